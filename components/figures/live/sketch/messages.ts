/** What passes between a page and the worker that sketches its figure. */
import { remembered } from "../../core/remembered.ts";
import { panelsOf, type Panel, type Position, type Scene } from "../../core/scene.ts";
import type { FigureSpec, Snapshot } from "../../core/state.ts";
import type { Font } from "./fonts.ts";
import type { Inks } from "./inks.ts";

export interface Opening {
  readonly spec: FigureSpec;
  readonly fonts: readonly Font[];
}

/** What one view is drawn from, besides the figure's state. */
export interface Materials {
  /** The axes that the page has drawn, as `axesOf` gives them. */
  readonly axes?: string;
  /** The worker finds the result itself. */
  readonly runsJob?: boolean;
  readonly result?: unknown;
  readonly isBusy?: boolean;
  readonly ghost?: readonly Panel[];
  readonly width?: number;
}

export const axesOf = remembered((scene: Scene): string =>
  JSON.stringify(panelsOf(scene).map(({ x, y, height }) => [x, y, height])),
);

export interface Order {
  readonly state: Snapshot;
  readonly materials: readonly Materials[];
  /** The places of the views to draw. */
  readonly wanted: readonly number[];
}

/** A canvas that lies over a view. */
export interface Screen {
  readonly view: number;
  readonly canvas: OffscreenCanvas;
  /** Its pixels for each of the page's. */
  readonly scale: number;
  /** The top left corner of each panel's axes on it. */
  readonly corners: readonly Position[];
}

/** An order without what the one before it gave. The worker then keeps what it made from that. */
export interface Amendment extends Omit<Order, "state"> {
  readonly state: Partial<Snapshot>;
  readonly screens: readonly Screen[];
  readonly inks: Inks;
}

/** The result of a job that the worker ran. */
export interface Finding {
  readonly view: number;
  readonly input: string;
  readonly result: unknown;
  readonly milliseconds: number;
}

export interface Answer {
  /** The places of the views that were drawn. */
  readonly painted?: readonly number[];
  readonly findings?: readonly Finding[];
  /** Nothing was drawn, for want of the inks of these lineages. */
  readonly lacking?: readonly string[];
  /** The page must draw the rest of this drag itself, and explain any fault. */
  readonly hasFailed?: boolean;
}
