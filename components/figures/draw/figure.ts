/** A whole figure as elements: the same at build time and alive, so that nothing shifts between. */
import { describeAll } from "../core/figure.ts";
import type { Slider } from "../core/scene.ts";
import type { Setting } from "../core/setting.ts";
import type { Snapshot } from "../core/state.ts";
import { button, drawControl, lowered, type Actions } from "./controls.ts";
import type { Picture } from "./picture.ts";
import { classes, shape, type Child, type Shape } from "./shape.ts";
import { drawView } from "./view.ts";

export function drawFigure(picture: Picture): Shape[] {
  const { figure, state, scenes, live } = picture;
  const rows: Shape[][][] = [];
  for (const [i, { place }] of figure.views.entries()) {
    if (i === 0 || place === "row") rows.push([]);
    const row = rows[rows.length - 1];
    if (row.length === 0 || place === "beside") row.push([]);
    row[row.length - 1].push(drawView(picture, i));
  }
  return [
    shape(
      "div",
      { class: classes("views", live?.fault && "stale") },
      rows.map((row) =>
        shape(
          "div",
          { class: "row" },
          row.map((column) => shape("div", { class: "column" }, column)),
        ),
      ),
    ),
    shape("div", { class: "sliders" }, drawSliders(figure.setting, state, live?.actions())),
    drawWords(live?.fault ?? live?.description ?? describeAll(scenes), live?.fault !== undefined),
    drawTools(picture),
    shape("p", { class: "visually-hidden", role: "status" }, live?.announcement),
  ];
}

function drawWords(words: string, isFault: boolean): Shape {
  return shape("p", { class: classes("description", isFault && "fault") }, unbroken(words));
}

/** Keeps a number on one line with the word after it, mostly its unit, and any "c =" before it. */
function unbroken(words: string): Child[] {
  return words
    .split(/(\S+ = \S+(?:(?<=\d) \S+)?|\S*\d \S+)/)
    .map((part, i) => (i % 2 ? shape("span", {}, lowered(part)) : lowered(part)));
}

/** A slider that has not moved keeps its shapes, which `patch` then passes over. */
const lastDrawn = new WeakMap<Actions, readonly { value: number; drawn: Shape }[]>();

export function drawSliders(setting: Setting, state: Snapshot, actions?: Actions): Shape[] {
  const before = actions && lastDrawn.get(actions);
  const sliders = setting.sliders.map((name, i) => {
    const value = state.parameters[name];
    if (before?.[i].value === value) return before[i];
    return { value, drawn: drawControl(sliderOf(setting, name, value), actions) };
  });
  if (actions) lastDrawn.set(actions, sliders);
  return sliders.map(({ drawn }) => drawn);
}

function sliderOf(setting: Setting, name: string, value: number): Slider {
  const { meaning, symbol, unit, quantity } = setting.describe(name);
  return {
    kind: "slider",
    label: meaning,
    symbol,
    unit,
    tone: quantity,
    value,
    range: setting.rangeOf(name),
    to: (next) => ({ parameters: { [name]: next } }),
  };
}

function drawTools({ state, live }: Picture): Shape {
  const link = live?.labLink;
  const onclick =
    link &&
    ((event: Event) => {
      (event.currentTarget as HTMLAnchorElement).href = link.now();
    });
  return shape(
    "div",
    { class: "tools" },
    button("Reset", live?.reset),
    button("Pin as ghost", live?.pin, { "aria-pressed": String(Boolean(state.pinned)) }),
    button("CSV", live?.save, { "aria-label": "Download as CSV" }),
    (!live || link) && shape("a", { href: link?.settled, onclick }, "Open in the Lab"),
  );
}
