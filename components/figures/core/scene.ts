/** What a view asks to have drawn. Positions are in the axes' own units; `*n*` in a label is italic. */
import type { Stability } from "#models/equilibria.ts";
import type { Quantity } from "#models/model.ts";
import type { Range } from "#solver/system.ts";
import type { Change } from "./state.ts";

export type Position = readonly [x: number, y: number];

/** A quantity's colour, or a neutral one. Marks with no tone are in ink. */
export type Tone = Quantity | "ink" | "soft" | "accent" | "right" | "wrong" | "caution";

export interface Axis {
  /** With the unit: "Stock *n* (t)". */
  readonly label: string;
  readonly range: Range;
  readonly log?: boolean;
  /** Its numbers are years, written as 1970. */
  readonly calendar?: boolean;
  /** Where to put numbers, if not at round values. */
  readonly ticks?: readonly number[];
}

export interface Mark {
  readonly tone?: Tone;
  /** Written beside the mark, clear of other labels. It also names the mark in a CSV file. */
  readonly label?: string;
}

export interface Curve extends Mark {
  /** A point that is not finite leaves a gap. */
  readonly points: readonly Position[];
  readonly dashed?: boolean;
  /** `thin` suits one of many; `guide` is a reference line, left out of ghosts and CSV files. */
  readonly weight?: "thin" | "guide";
  /** How far along to try the label first, from 0 to 1. */
  readonly labelAt?: number;
  /** Its name in a CSV file, if it has no label. */
  readonly name?: string;
}

/** A tinted polygon. */
export interface Area extends Mark {
  readonly points: readonly Position[];
}

export interface Dot extends Mark {
  readonly at: Position;
  /** Stable is filled, unstable hollow, a saddle half filled. */
  readonly stability?: Stability;
  /** For what is not an equilibrium: a cross marks extinction, a diamond a special point. */
  readonly shape?: "cross" | "diamond";
}

/** Many small dots in one path: data, or the iterates of a map. */
export interface Cloud extends Mark {
  readonly points: readonly Position[];
  /** The width of a dot in pixels; 5 unless given. */
  readonly size?: number;
  /** It only marks the corners of a curve, so a CSV file leaves it out. */
  readonly decorative?: boolean;
  readonly name?: string;
}

/** Only the direction of `along` is shown. */
export interface Arrow {
  readonly at: Position;
  readonly along: Position;
}

/** Words with no mark of their own. */
export interface Note extends Mark {
  readonly at: Position;
  readonly label: string;
}

/** A grid of tinted cells that fills the panel. */
export interface Raster {
  /** Lowest row first. Each character is a digit that picks a tone; any other leaves a blank. */
  readonly rows: readonly string[];
  readonly tones: readonly Tone[];
}

export interface Handle extends Mark {
  /** For screen readers: "Catch quota". */
  readonly name: string;
  /** Its present value in words: "90 t/yr". */
  readonly value: string;
  readonly at: Position;
  readonly moves: "x" | "y" | "xy";
  /** The position is rounded, and within the axes. */
  readonly to: (position: Position) => Change;
  /** What one press of an arrow key moves it by, if not a fiftieth of the axis. */
  readonly step?: number;
  /** What Delete or a double click does. */
  readonly remove?: Change;
}

/** One pair of axes and what lies on them. */
export interface Panel {
  readonly x: Axis;
  /** With none, the panel is a single line at y = 0, and runs from −1 to 1. */
  readonly y?: Axis;
  /** Of the area inside the axes, in pixels. */
  readonly height?: number;
  readonly raster?: Raster;
  readonly areas?: readonly Area[];
  /** A direction field, merged into one path. */
  readonly arrows?: readonly Arrow[];
  /** The same with no heads: a slope field. */
  readonly slopes?: readonly Arrow[];
  readonly curves?: readonly Curve[];
  /** Arrowheads that sit on a curve or a line. */
  readonly heads?: readonly (Arrow & Mark)[];
  readonly clouds?: readonly Cloud[];
  readonly dots?: readonly Dot[];
  readonly notes?: readonly Note[];
  readonly handles?: readonly Handle[];
  /** A click or tap. Offer a button that does the like, for the keyboard. */
  readonly place?: (position: Position) => Change;
  /** Each stretch of a stroke drawn across the panel. Offer handles too, for the keyboard. */
  readonly paint?: (from: Position, to: Position) => Change;
}

export interface Slider {
  readonly kind: "slider";
  readonly label: string;
  readonly symbol?: string;
  readonly unit?: string;
  readonly tone?: Tone;
  readonly value: number;
  readonly range: Range;
  readonly step?: number;
  readonly to: (value: number) => Change;
}

/** A button that runs `value` up through its range, and pauses it. */
export interface Play {
  readonly kind: "play";
  readonly label: string;
  readonly value: number;
  readonly range: Range;
  readonly seconds: number;
  readonly to: (value: number) => Change;
}

/** Whole numbers, one at a time, with a button each way. */
export interface Stepper {
  readonly kind: "stepper";
  readonly label: string;
  readonly value: number;
  readonly range: Range;
  readonly to: (value: number) => Change;
}

export interface Toggle {
  readonly kind: "toggle";
  readonly label: string;
  readonly value: boolean;
  readonly to: (value: boolean) => Change;
}

export interface Choice {
  readonly kind: "choice";
  readonly label: string;
  readonly value: string;
  /** The words shown for each value. */
  readonly choices: Readonly<Record<string, string>>;
  readonly to: (value: string) => Change;
}

export interface Button {
  readonly kind: "button";
  readonly label: string;
  /** With none, the button is disabled. */
  readonly change?: Change;
}

export type Control = Slider | Play | Stepper | Toggle | Choice | Button;

export interface Scene extends Panel {
  /** Sentences about the present state. One that another view also gives is shown once. */
  readonly description: string;
  /** The states whose final value the description gives, for every start. */
  readonly fatesTold?: readonly string[];
  /** Where the newest start leads, leaving out the states that linked views have told. */
  readonly fate?: (told: readonly string[]) => string;
  /** More panels, stacked under this one. Those that share its `x` object share its axis. */
  readonly below?: readonly Panel[];
  readonly controls?: readonly Control[];
}

export const panelsOf = (scene: Scene): Panel[] => [scene, ...(scene.below ?? [])];

/** A label without its italics. */
export const plain = (label: string): string => label.replaceAll("*", "");
