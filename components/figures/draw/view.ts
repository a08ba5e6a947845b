/** One view of a figure: its panels, its own controls and its progress. */
import { panelsOf, type Panel, type Scene } from "../core/scene.ts";
import { drawControl } from "./controls.ts";
import { ghostsFor } from "./marks.ts";
import { drawPanel } from "./panel.ts";
import type { Picture } from "./picture.ts";
import { classes, shape, type Shape } from "./shape.ts";

/** A scene that has not changed keeps its shapes, which `patch` then passes over. */
const lastDrawn = new WeakMap<Scene, { width?: number; ghost?: Scene; drawn: Shape }>();

/** A phase line takes over the axis of the view above it, whose controls then come after both. */
function joinsAbove({ figure, scenes }: Picture, i: number): boolean {
  const view = figure.views.at(i);
  return (
    i > 0 && view?.place === "under" && !view.title && !scenes[i].y && Boolean(scenes[i - 1].y)
  );
}

export function drawView(picture: Picture, i: number): Shape {
  const { figure, scenes, document, live } = picture;
  const { title, job } = figure.views[i];
  const panels = panelsOf(scenes[i]);
  const ghost = live?.ghosts[i];
  const width = live?.widths[i];
  const done = live?.progress[i];
  const leadsInto = joinsAbove(picture, i + 1) ? scenes[i + 1] : undefined;
  const owners = leadsInto ? [] : joinsAbove(picture, i) ? [i - 1, i] : [i];
  const controls = owners.flatMap((owner) =>
    (scenes[owner].controls ?? []).map((control) => drawControl(control, live?.actions(owner))),
  );
  const draw = (panel: Panel, k: number): Shape =>
    drawPanel(panel, {
      document,
      width,
      ghosts: ghostsFor(panel, ghost && panelsOf(ghost).at(k)),
      sharesX: JSON.stringify((panels.at(k + 1) ?? leadsInto)?.x) === JSON.stringify(panel.x),
      overlay: live && ((geometry) => live.overlay(i, panel, geometry)),
    });
  const last = live && lastDrawn.get(scenes[i]);
  const isSame = last && last.width === width && last.ghost === ghost;
  const drawn = isSame ? last.drawn : shape("div", {}, panels.map(draw));
  lastDrawn.set(scenes[i], { width, ghost, drawn });
  return shape(
    "div",
    {
      class: classes(
        "view",
        done !== undefined && "busy",
        live?.sketched?.includes(i) && "sketched",
      ),
      "data-view": figure.spec.views[i].view,
      "aria-busy": done === undefined ? undefined : "true",
    },
    title && shape("p", { class: "heading" }, title),
    drawn,
    controls.length > 0 && shape("div", { class: "controls" }, controls),
    job &&
      shape("progress", { value: done ?? 1, hidden: done === undefined, "aria-label": "Working" }),
    live?.sketched && shape("canvas", { "aria-hidden": "true" }),
  );
}
