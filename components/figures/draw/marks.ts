/** A panel's marks as SVG. Lines stretch with the panel; dots and words keep their size. */
import type { Dot, Panel, Position } from "../core/scene.ts";
import { isInside, tenths, withinAxes, type Geometry } from "./geometry.ts";
import { labelOf, labelsOf } from "./lettering.ts";
import { linesOf, rasterOf } from "./lines.ts";
import { directionOf } from "./paths.ts";
import { classes, shape, toned, type Child, type Shape } from "./shape.ts";

/** An earlier panel is shown behind this one only if it measures the same thing. */
export const ghostsFor = (panel: Panel, earlier?: Panel): Panel[] =>
  earlier && earlier.y?.label === panel.y?.label ? [earlier] : [];

export function marksOf(panel: Panel, ghosts: readonly Panel[], geometry: Geometry): Shape[] {
  const { raster, dots = [], heads = [], handles = [] } = panel;
  const { toPixels } = geometry;
  const pin = ([x, y]: Position, names: string | undefined, ...parts: Shape[]): Shape | false => {
    const place = { x: geometry.across(x), y: tenths(y), class: names };
    return isInside(geometry, [x, y]) && shape("svg", place, parts);
  };
  const labels = labelsOf(panel, geometry);
  const pinned: Child[][] = [
    labels.map(
      ({ leader, anchor, tone }) =>
        leader && pin(anchor, classes("leader", toned(tone)), leaderOf(leader, anchor)),
    ),
    heads.map((head) => {
      const [dx, dy] = directionOf(head, geometry);
      const transform = `rotate(${Math.round((180 / Math.PI) * Math.atan2(dy, dx))})`;
      const path = shape("path", { d: "M5 0l-9 4.5l2-4.5l-2-4.5z", transform });
      return (
        Number.isFinite(dx + dy) && pin(toPixels(head.at), classes("head", toned(head.tone)), path)
      );
    }),
    dots.map((dot) =>
      pin(
        toPixels(dot.at),
        classes("dot", dot.stability, dot.shape, toned(dot.tone)),
        ...dotOf(dot),
      ),
    ),
    handles.map(({ at, tone }) =>
      pin(
        toPixels(withinAxes(panel, at)),
        classes("knob", toned(tone)),
        shape("circle", { class: "halo", r: 11 }),
        shape("circle", { class: "core", r: 6 }),
      ),
    ),
    labels.map((placed) => labelOf(placed, geometry)),
  ];
  return [
    shape("g", {}, raster && rasterOf(raster, geometry)),
    ...linesOf(panel, ghosts, geometry),
    ...pinned.map((layer) => shape("g", { class: "pins" }, layer)),
  ];
}

/** Measured from the anchor, as its label is, so that the two stay joined at any width. */
function leaderOf(ends: readonly Position[], [x, y]: Position): Shape {
  const offsets = ends.map((end) => `${tenths(end[0] - x)} ${tenths(end[1] - y)}`);
  return shape("path", { d: `M${offsets.join("L")}` });
}

function dotOf({ stability, shape: form }: Dot): Shape[] {
  if (form === "cross") return [shape("path", { d: "M-4-4l8 8m0-8l-8 8" })];
  if (form === "diamond") return [shape("path", { d: "M0-6l6 6l-6 6l-6-6z" })];
  const ring = shape("circle", { r: stability ? 5 : 3.5 });
  if (stability === "saddle") return [ring, shape("path", { d: "M0-5a5 5 0 0 0 0 10z" })];
  return stability === "nonhyperbolic" ? [ring, shape("circle", { r: 1.2 })] : [ring];
}
