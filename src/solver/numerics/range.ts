import type { Range } from "../system.ts";

export const clamp = (value: number, range: Range): number =>
  Math.min(range[1], Math.max(range[0], value));

/** `count` + 1 evenly spaced values, ends included. */
export const spread = ([low, high]: Range, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) =>
    i === count ? high : low + ((high - low) * i) / count,
  );

/** The middles of `count` equal cells. */
export const centres = ([low, high]: Range, count: number): number[] =>
  Array.from({ length: count }, (_, i) => low + ((high - low) * (i + 0.5)) / count);
