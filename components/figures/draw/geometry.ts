import type { ScaleOptions } from "@observablehq/plot";
import { clamp } from "#solver/numerics/range.ts";
import type { Axis, Panel, Position } from "../core/scene.ts";

/** The width inside the axes on a phone. A picture drawn for it also fits anything wider. */
export const NARROW = 280;

const PANEL_HEIGHT = 210;
const LINE_HEIGHT = 36;
const LINE: Axis = { label: "", range: [-1, 1] };

/** From a panel's units to pixels and back. The origin is the top left corner inside the axes. */
export interface Geometry {
  readonly width: number;
  readonly height: number;
  readonly scales: { readonly x: ScaleOptions; readonly y: ScaleOptions };
  /** Equal for panels that map their units alike. */
  readonly key: string;
  readonly toPixels: (position: Position) => Position;
  readonly fromPixels: (pixels: Position) => Position;
  /** A distance across as a percentage, so that a picture fits any width with no script. */
  readonly across: (pixels: number) => string;
}

export function geometryOf(panel: Panel, width: number): Geometry {
  const { height = panel.y ? PANEL_HEIGHT : LINE_HEIGHT } = panel;
  const scales = { x: scaleOf(panel.x, [0, width]), y: scaleOf(panel.y ?? LINE, [height, 0]) };
  const [x, y] = [shareOf(panel.x), shareOf(panel.y ?? LINE)];
  return {
    width,
    height,
    scales,
    key: JSON.stringify(scales),
    toPixels: (position) => [width * x.of(position[0]), height * (1 - y.of(position[1]))],
    fromPixels: (pixels) => [x.at(pixels[0] / width), y.at(1 - pixels[1] / height)],
    across: (pixels) => `${Math.round((1e4 * pixels) / width) / 100}%`,
  };
}

function scaleOf({ log, range }: Axis, pixels: [number, number]): ScaleOptions {
  return { type: log ? "log" : "linear", domain: range, range: pixels };
}

/** How far along an axis a value lies, and the reverse. Plot's scales agree, but are slow to make. */
function shareOf({
  log,
  range: [low, high],
}: Axis): Record<"of" | "at", (value: number) => number> {
  const span = log ? Math.log(high / low) : high - low;
  return log
    ? { of: (value) => Math.log(value / low) / span, at: (share) => low * Math.exp(share * span) }
    : { of: (value) => (value - low) / span, at: (share) => low + share * span };
}

/** A handle whose value is off the axes waits at their edge. */
export const withinAxes = ({ x, y }: Panel, at: Position): Position => [
  clamp(at[0], x.range),
  y ? clamp(at[1], y.range) : at[1],
];

export const isInside = ({ width, height }: Geometry, { 0: x, 1: y }: Position): boolean =>
  x > -1 && x < width + 1 && y > -1 && y < height + 1;

export const tenths = (pixels: number): number => Math.round(10 * pixels) / 10;
