import type { Figure } from "../core/figure.ts";
import type { Panel, Scene } from "../core/scene.ts";
import type { FigureState } from "../core/state.ts";
import type { Actions } from "./controls.ts";
import type { Geometry } from "./geometry.ts";
import type { Shape } from "./shape.ts";

/** All that a figure is drawn from. */
export interface Picture {
  readonly figure: Figure;
  readonly state: FigureState;
  readonly scenes: readonly Scene[];
  readonly document: Document;
  readonly live?: Live;
}

/** What only a figure in a browser has. Lists have an entry for each view. */
export interface Live {
  readonly widths: readonly number[];
  readonly ghosts: readonly (Scene | undefined)[];
  /** The share done, for a view whose job is running. */
  readonly progress: readonly (number | undefined)[];
  /** During a drag, each view may get a canvas. These are the views whose canvases are shown. */
  readonly sketched?: readonly number[];
  /** Why the picture is not of the present state. */
  readonly fault?: string;
  /** The description, which may be a moment behind the scenes. */
  readonly description: string;
  /** The description, once it has stopped changing. */
  readonly announcement: string;
  /** The address in the Lab: of the state when it was last still, and of the present one. */
  readonly labLink?: { readonly settled: string; readonly now: () => string };
  readonly actions: (view?: number) => Actions;
  readonly overlay: (view: number, panel: Panel, geometry: Geometry) => Shape;
  readonly reset: () => void;
  readonly pin: () => void;
  readonly save: () => void;
}
