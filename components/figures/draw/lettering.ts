/** The words on a panel. */
import type { Panel, Position } from "../core/scene.ts";
import { isInside, tenths, type Geometry } from "./geometry.ts";
import { placeLabels, type Placed, type Wanted } from "./labels.ts";
import { strokes } from "./lines.ts";
import { anchorsAlong } from "./room.ts";
import { classes, shape, toned, type Child, type Shape } from "./shape.ts";

export function labelsOf(panel: Panel, geometry: Geometry): Placed[] {
  const { curves = [], clouds = [], areas = [], dots = [], handles = [], notes = [] } = panel;
  const visible = (points: readonly Position[]): Position[] =>
    points.map(geometry.toPixels).filter((point) => isInside(geometry, point));
  const wanted: Wanted[] = [];
  for (const { label, tone, at } of handles)
    if (label) wanted.push({ label, tone, anchors: visible([at]) });
  for (const { label, tone, at } of dots)
    if (label) wanted.push({ label, tone, anchors: visible([at]), mayStandOff: true });
  for (const { label, tone, at } of notes)
    wanted.push({ label, tone, anchors: visible([at]), centred: true });
  for (const { label, tone, points } of areas) {
    if (label) wanted.push({ label, tone, anchors: middleOf(visible(points)), centred: true });
  }
  // These come last because they have many places to choose from.
  for (const { label, tone, points, labelAt = 0.85 } of curves) {
    if (label)
      wanted.push({
        label,
        tone,
        anchors: anchorsAlong(strokes(points, geometry), labelAt, geometry),
      });
  }
  for (const { label, tone, points } of clouds) {
    if (label) wanted.push({ label, tone, anchors: visible(points.slice(0, 100)).reverse() });
  }
  if (wanted.length === 0) return [];
  const few = clouds.flatMap(({ points }) => (points.length > 100 ? [] : points));
  const marks = visible([...handles, ...dots].map(({ at }) => at));
  const obstacles = {
    strokes: curves.flatMap(({ points }) => strokes(points, geometry)),
    dots: [...marks, ...visible(few)],
    marks,
  };
  return placeLabels(wanted, obstacles, geometry);
}

function middleOf(points: readonly Position[]): Position[] {
  const mean = (i: number): number =>
    points.reduce((sum, point) => sum + point[i], 0) / points.length;
  return points.length > 0 ? [[mean(0), mean(1)]] : [];
}

export function labelOf(
  { label, tone, anchor, side, left, top, width }: Placed,
  { across }: Geometry,
): Shape {
  const attributes = {
    class: classes("label", toned(tone)),
    x: across(anchor[0]),
    dx: tenths(left + (width * (1 - side)) / 2 - anchor[0]),
    y: tenths(top + 11.5),
    "text-anchor": ["end", "middle", "start"][side + 1],
  };
  return shape("text", attributes, italicised(label, "tspan"));
}

export function italicised(label: string, tag: string): Child[] {
  return label.split("*").map((part, i) => (i % 2 ? shape(tag, { class: "symbol" }, part) : part));
}
