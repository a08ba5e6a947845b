/** Path data, kept short: a tenth of a pixel, relative moves, and no point that the eye would miss. */
import { clamp } from "#solver/numerics/range.ts";
import type { Arrow, Position, Raster } from "../core/scene.ts";
import { isInside, type Geometry } from "./geometry.ts";

/** In pixels. A picture drawn at build time may be stretched to three times its width. */
const UNSEEN = 0.08;
const FAR = [-1e5, 1e5] as const;

/** The unbroken stretches of a curve, in pixels. */
export function strokesOf(points: readonly Position[], { toPixels }: Geometry): Position[][] {
  const strokes: Position[][] = [[]];
  for (let i = 0; i < points.length; i++) {
    // An array pattern would make an iterator for every point, until the code is optimised.
    const { 0: x, 1: y } = toPixels(points[i]);
    const stroke = strokes[strokes.length - 1];
    if (Number.isFinite(x + y)) stroke.push([clamp(x, FAR), clamp(y, FAR)]);
    else if (stroke.length > 0) strokes.push([]);
  }
  return strokes.filter((stroke) => stroke.length > 1).map(simplified);
}

/** Douglas and Peucker's method. */
function simplified(points: readonly Position[]): Position[] {
  const kept = [points[0]];
  const ends = [points.length - 1];
  for (let first = 0; ends.length > 0;) {
    const last = ends[ends.length - 1];
    const farthest = farthestFromChord(points, first, last);
    if (farthest === undefined) {
      kept.push(points[last]);
      first = last;
      ends.pop();
    } else ends.push(farthest);
  }
  return kept;
}

/** Of the points between these two that stray far enough to be seen. */
function farthestFromChord(
  points: readonly Position[],
  first: number,
  last: number,
): number | undefined {
  let farthest: number | undefined;
  let most = UNSEEN ** 2;
  for (let i = first + 1; i < last; i++) {
    const gap = squaredGap(points[i], points[first], points[last]);
    if (gap <= most) continue;
    farthest = i;
    most = gap;
  }
  return farthest;
}

function squaredGap(point: Position, from: Position, to: Position): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const x = point[0] - from[0];
  const y = point[1] - from[1];
  const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return (x - share * dx) ** 2 + (y - share * dy) ** 2;
}

/** In tenths of a pixel, which keeps every number whole. */
export function pathOf(strokes: readonly (readonly Position[])[]): string {
  let [data, penX, penY] = ["", 0, 0];
  for (const stroke of strokes) {
    for (let i = 0; i < stroke.length; i++) {
      const x = Math.round(10 * stroke[i][0]);
      const y = Math.round(10 * stroke[i][1]);
      data += `${i === 0 ? "m" : " "}${x - penX} ${y - penY}`;
      penX = x;
      penY = y;
    }
  }
  return data.replaceAll(" -", "-");
}

/** Strokes of no length, which round caps turn into dots. */
export function cloudPath(points: readonly Position[], geometry: Geometry): string {
  const pixels = points.map(geometry.toPixels).filter((point) => isInside(geometry, point));
  return pathOf(pixels.map((point) => [point, point]));
}

/** The direction on the screen as a unit vector; NaN if there is none. */
export function directionOf({ at, along }: Arrow, { toPixels, fromPixels }: Geometry): Position {
  const [x, y] = toPixels(at);
  // What one pixel is worth here, which varies along a log axis.
  const beside = fromPixels([x + 1, y + 1]);
  const [dx, dy] = [along[0] / (beside[0] - at[0]), along[1] / (beside[1] - at[1])];
  const length = Math.hypot(dx, dy);
  return [dx / length, dy / length];
}

const HALF_ARROW = 5.5;
const BARB = 3.2;

export function fieldPath(arrows: readonly Arrow[], geometry: Geometry, headed: boolean): string {
  return pathOf(
    arrows.flatMap((arrow) => {
      const [x, y] = geometry.toPixels(arrow.at);
      const [dx, dy] = directionOf(arrow, geometry);
      if (!Number.isFinite(x + y + dx + dy)) return [];
      const offset = (on: number, aside = 0): Position => [
        x + on * dx - aside * dy,
        y + on * dy + aside * dx,
      ];
      const [tip, back] = [offset(HALF_ARROW), HALF_ARROW - BARB];
      const shaft = [offset(-HALF_ARROW), tip];
      return headed ? [shaft, [offset(back, 0.6 * BARB), tip, offset(back, -0.6 * BARB)]] : [shaft];
    }),
  );
}

/** The cells of one tone, as runs along each row, in a grid whose cells are one unit wide. */
export function rasterPath({ rows }: Raster, tone: number): string {
  const runs = new RegExp(`${tone}+`, "g");
  return rows
    .flatMap((row, i) =>
      [...row.matchAll(runs)].map(
        ({ index, 0: { length } }) => `M${index} ${rows.length - 1 - i}h${length}v1h-${length}`,
      ),
    )
    .join("");
}
