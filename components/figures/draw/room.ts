/** Where the curves of a panel lie, in pixels, for those who look for room among them. */
import type { Position } from "../core/scene.ts";
import { isInside, type Geometry } from "./geometry.ts";

const CELL = 4;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export const around = ([x, y]: Position, reach: number): Box => ({
  left: x - reach,
  top: y - reach,
  width: 2 * reach,
  height: 2 * reach,
});

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

/** Counts the cells of a coarse grid, under a box, through which a curve passes. */
export function inkOf(
  strokes: readonly (readonly Position[])[],
  geometry: Geometry,
): (box: Box) => number {
  const cell = (pixels: number): number => Math.floor(pixels / CELL) + 2;
  const columns = cell(geometry.width) + 3;
  const inked = new Uint8Array(columns * (cell(geometry.height) + 3));
  for (const stroke of strokes) {
    for (const { 0: x, 1: y } of walk(stroke, geometry)) inked[cell(y) * columns + cell(x)] = 1;
  }
  return ({ left, top, width, height }) => {
    let count = 0;
    for (let row = cell(top + 2); row <= cell(top + height - 2); row++) {
      for (let column = cell(left); column <= cell(left + width); column++) {
        count += inked[row * columns + column];
      }
    }
    return count;
  };
}

/** Points along the visible part of a stroke, no more than a cell apart. */
export function walk(stroke: readonly Position[], geometry: Geometry): Position[] {
  const points: Position[] = [];
  for (let i = 1; i < stroke.length; i++) {
    const x = stroke[i - 1][0];
    const y = stroke[i - 1][1];
    const dx = stroke[i][0] - x;
    const dy = stroke[i][1] - y;
    const count = Math.min(400, Math.ceil(Math.sqrt(dx * dx + dy * dy) / CELL));
    for (let k = 1; k <= count; k++) {
      const point: Position = [x + (dx * k) / count, y + (dy * k) / count];
      if (isInside(geometry, point)) points.push(point);
    }
  }
  return points;
}

const SHARES = Array.from({ length: 21 }, (_, i) => i / 20);

/** Places along a curve, nearest first to a share of the way along it. */
export function anchorsAlong(
  strokes: readonly (readonly Position[])[],
  share: number,
  geometry: Geometry,
): Position[] {
  const points = strokes.flatMap((stroke) => walk(stroke, geometry));
  if (points.length === 0) return [];
  const lengths = [0];
  for (let i = 1; i < points.length; i++) {
    const step = Math.hypot(points[i][0] - points[i - 1][0], points[i][1] - points[i - 1][1]);
    lengths.push(lengths[i - 1] + Math.min(CELL, step));
  }
  const whole = lengths[lengths.length - 1];
  return SHARES.toSorted((a, b) => Math.abs(a - share) - Math.abs(b - share)).map(
    (part) => points[lengths.findIndex((length) => length >= part * whole)],
  );
}
