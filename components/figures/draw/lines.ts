/** The marks that stretch with a panel: rasters, areas, fields, curves and clouds. */
import type { Cloud, Curve, Panel, Position, Raster } from "../core/scene.ts";
import type { Geometry } from "./geometry.ts";
import { cloudPath, fieldPath, pathOf, rasterPath, strokesOf } from "./paths.ts";
import { classes, shape, toned, type Child, type Shape } from "./shape.ts";

/** Lines are clipped this far outside the axes, so that one along an axis keeps its full width. */
const BLEED = 3;

/** Remembers what was worked out from an object, for as long as the axes stay as they are. */
function kept<K extends object, V>(work: (from: K, geometry: Geometry) => V): typeof work {
  const memory = new WeakMap<K, { key: string; value: V }>();
  return (from, geometry) => {
    const known = memory.get(from);
    const value = known?.key === geometry.key ? known.value : work(from, geometry);
    memory.set(from, { key: geometry.key, value });
    return value;
  };
}

export const strokes = kept(strokesOf);
const line = kept((points: readonly Position[], geometry) => pathOf(strokes(points, geometry)));
const cloud = kept(cloudPath);

export const rasterOf = kept((raster: Raster, { height }) => {
  const { rows, tones } = raster;
  const viewBox = `0 0 ${rows.at(0)?.length ?? 1} ${rows.length || 1}`;
  return shape(
    "svg",
    { viewBox, height, preserveAspectRatio: "none", class: "raster" },
    tones.map((tone, i) => shape("path", { class: toned(tone), d: rasterPath(raster, i) })),
  );
});

export function linesOf(panel: Panel, ghosts: readonly Panel[], geometry: Geometry): Shape[] {
  const { areas = [], arrows = [], slopes = [], curves = [], clouds = [] } = panel;
  const path = (d: string, ...names: (string | false | undefined)[]): Shape =>
    shape("path", { class: classes(...names), d });
  const curveOf = ({ points, tone, dashed, weight }: Curve): Shape =>
    path(line(points, geometry), "curve", toned(tone), dashed && "dashed", weight);
  const cloudOf = ({ points, tone, size = 5 }: Cloud): Shape =>
    shape("path", {
      class: classes("cloud", toned(tone)),
      "stroke-width": size,
      d: cloud(points, geometry),
    });
  const height = geometry.height + 2 * BLEED;
  const viewBox = `0 ${-10 * BLEED} ${10 * geometry.width} ${10 * height}`;
  const layer = (names: string, ...children: Child[]): Shape =>
    shape(
      "svg",
      { viewBox, y: -BLEED, height, preserveAspectRatio: "none", class: names },
      children,
    );
  const pastCurves = ghosts
    .flatMap((ghost) => ghost.curves ?? [])
    .filter(({ weight }) => weight !== "guide");
  const pastClouds = ghosts.flatMap((ghost) => ghost.clouds ?? []);
  return [
    layer(
      "lines",
      shape(
        "g",
        {},
        areas.map(({ points, tone }) => path(line(points, geometry), "area", toned(tone))),
      ),
      path(fieldPath(arrows, geometry, true), "field"),
      path(fieldPath(slopes, geometry, false), "field"),
      shape("g", { class: "ghost" }, pastCurves.map(curveOf), pastClouds.map(cloudOf)),
      shape("g", {}, curves.map(curveOf)),
    ),
    // A dot on the edge of the panel is drawn whole.
    layer("lines unclipped", clouds.map(cloudOf)),
  ];
}
