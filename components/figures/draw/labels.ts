/** Puts each label beside its mark, inside the panel, and clear of other labels, dots and curves. */
import { plain, type Position, type Tone } from "../core/scene.ts";
import { isInside, type Geometry } from "./geometry.ts";

/** The size of the type in pixels: a generous mean width, and the height of a line. */
const LETTER = 6.5;
const LINE = 15;
const CELL = 4;
const GAP = 6;
/** Crowding a handle is as bad as covering this many cells of a curve. */
const HALO_INK = 12;

export interface Wanted {
  readonly label: string;
  readonly tone?: Tone;
  /** The points that it may sit beside, best first, in pixels. */
  readonly anchors: readonly Position[];
  /** Whether it may sit right on an anchor, as it may when there is no mark there. */
  readonly centred?: boolean;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Placed extends Wanted, Box {
  readonly anchor: Position;
  /** −1 if it ends at its anchor, 0 if centred on it, 1 if it starts there. */
  readonly side: number;
}

/** Which way from the anchor, across and down, best first. */
const SIDES: readonly Position[] = [
  [0, -1],
  [1, -1],
  [-1, -1],
  [0, 1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
];

/** A label with no free place is left out: the figure's description still says it. */
export function placeLabels(
  wanted: readonly Wanted[],
  obstacles: {
    readonly strokes: readonly (readonly Position[])[];
    readonly dots: readonly Position[];
    /** A label close to one of these would seem to name it. */
    readonly handles: readonly Position[];
  },
  geometry: Geometry,
): Placed[] {
  const inkUnder = inkOf(obstacles.strokes, geometry);
  const taken = obstacles.dots.map((dot) => around(dot, 5));
  const halos = obstacles.handles.map((handle) => around(handle, 14));
  return wanted.flatMap((one) => {
    let [best, least]: [Placed | undefined, number] = [undefined, Infinity];
    for (const place of placesFor(one)) {
      if (!fits(place, geometry) || taken.some((box) => overlap(box, place))) continue;
      const ink = inkUnder(place) + (halos.some((halo) => overlap(halo, place)) ? HALO_INK : 0);
      if (ink < least) [best, least] = [place, ink];
      if (ink === 0) break;
    }
    if (best) taken.push(best);
    return best ?? [];
  });
}

const around = ([x, y]: Position, reach: number): Box => ({
  left: x - reach,
  top: y - reach,
  width: 2 * reach,
  height: 2 * reach,
});

function* placesFor(wanted: Wanted): Generator<Placed> {
  const width = LETTER * plain(wanted.label).length;
  const sides: readonly Position[] = wanted.centred ? [[0, 0], ...SIDES] : SIDES;
  for (const anchor of wanted.anchors) {
    for (const [side, down] of sides) {
      const left = anchor[0] - width / 2 + side * (width / 2 + GAP + (down === 0 ? 3 : 0));
      const top = anchor[1] - LINE / 2 + down * (wanted.centred ? LINE : LINE / 2 + GAP);
      yield { ...wanted, anchor, side, left, top, width, height: LINE };
    }
  }
}

const fits = ({ left, top, width, height }: Box, panel: Geometry): boolean =>
  left >= 2 && left + width <= panel.width + GAP && top >= -GAP && top + height <= panel.height + 3;

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width &&
  b.left < a.left + a.width &&
  a.top < b.top + b.height &&
  b.top < a.top + a.height;

/** Counts the cells of a coarse grid, under a box, through which a curve passes. */
function inkOf(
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
