import type { Scenario, State } from "#models/scenario.ts";
import { oneOf, optional, positive, range, text, type Declared, type Given } from "./options.ts";
import type { Scene } from "./scene.ts";
import type { Setting } from "./setting.ts";
import type { Own } from "./state.ts";

/** Options that every view takes. A view applies `x` and `y` itself; the figure does the rest. */
export const COMMON_OPTIONS = {
  x: optional(range),
  y: optional(range),
  height: optional(positive(800)),
  title: optional(text),
  place: optional(oneOf("beside", "under", "row")),
};

/** The figure's state at one moment, as one view sees it. */
export interface Moment<O = Own> {
  readonly scenario: Scenario;
  readonly starts: readonly State[];
  readonly cursor: number | null;
  readonly own: O;
}

export interface Progress<R = unknown> {
  /** From 0 to 1. */
  readonly done: number;
  /** What there is to draw so far, as JSON. The last one goes into the page, so keep it small. */
  readonly result?: R;
}

/** Long work. It runs in a worker, and is dropped at its next `yield` if its input changes. */
export interface Job<O, R> {
  /** All that the result depends on, as JSON. */
  readonly input: (moment: Moment<O>) => unknown;
  readonly run: (moment: Moment<O>) => Iterable<Progress<R>>;
  /** It takes only a few frames, so it is not dropped, and its results follow a drag. */
  readonly isBrief?: boolean;
}

export interface Drawing<O = Own, R = unknown> {
  /** The view's own state at first. A link must give each entry the same type. */
  readonly own?: O;
  readonly job?: Job<O, R>;
  /** Pure. `result` is the job's latest, which lags behind while the job runs. */
  readonly draw: (moment: Moment<O>, result?: R) => Scene;
}

/** Wrap a drawing that has `own` or a `job` in this, so that `draw` knows their types. */
export const drawing = <O extends Own, R>(typed: Drawing<O, R>): Drawing =>
  typed as unknown as Drawing;

export interface View<D extends Declared = Declared> {
  readonly options: D;
  /** Beside the view before it unless it says otherwise; `row` starts a new row. */
  readonly place?: "under" | "row";
  /** For a view that needs more than the usual height. A view beside it grows to match. */
  readonly height?: number;
  /** Runs once. Fix the axes here, and throw an `InputError` if the model does not suit. */
  readonly create: (
    setting: Setting,
    options: Given<D & typeof COMMON_OPTIONS>,
  ) => Drawing | Promise<Drawing>;
}

export const defineView = <D extends Declared>(view: View<D>): View<D> => view;
