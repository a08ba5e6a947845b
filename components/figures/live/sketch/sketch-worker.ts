/** It is sent an opening, and then orders. It answers each message once. */
import { InputError } from "#math/errors.ts";
import { inputOf, loadFigure, momentOf, resultOf, type Figure } from "../../core/figure.ts";
import { remembered } from "../../core/remembered.ts";
import { panelsOf } from "../../core/scene.ts";
import type { Snapshot } from "../../core/state.ts";
import { geometryOf, NARROW } from "../../draw/geometry.ts";
import { ghostsFor, marksOf } from "../../draw/marks.ts";
import type { Shape } from "../../draw/shape.ts";
import { paint } from "./canvas.ts";
import { addFonts } from "./fonts.ts";
import { lineagesIn, rootOf, type Inks } from "./inks.ts";
import {
  axesOf,
  type Amendment,
  type Answer,
  type Finding,
  type Materials,
  type Opening,
  type Screen,
} from "./messages.ts";

declare const fonts: FontFaceSet;

interface Sketch {
  readonly view: number;
  /** The axes that the page has drawn are not the ones for these marks. */
  readonly needsAxes: boolean;
  readonly root: string;
  readonly width: number;
  /** The marks of each panel. */
  readonly panels: readonly (readonly Shape[])[];
}

function sketchOf(figure: Figure, state: Snapshot, view: number, materials: Materials): Sketch {
  const { axes, result, isBusy, ghost = [], width = NARROW } = materials;
  const scene = figure.views[view].draw(momentOf(figure, state, view), result);
  const panels = panelsOf(scene).map((panel, k) =>
    marksOf(panel, ghostsFor(panel, ghost.at(k)), geometryOf(panel, width)),
  );
  // Only a raster looks different while it is worked on, and each root needs inks of its own.
  const root = rootOf(isBusy && panelsOf(scene).some(({ raster }) => raster));
  return { view, needsAxes: axesOf(scene) !== axes, root, width, panels };
}

/** Firefox throws if a worker asks a page's canvas for its context again. */
const contextOf = remembered(
  (canvas: OffscreenCanvas) => canvas.getContext("2d") as OffscreenCanvasRenderingContext2D,
);

function show(
  { root, width, panels }: Sketch,
  { canvas, scale, corners }: Screen,
  inks: Inks,
): void {
  const context = contextOf(canvas);
  context.resetTransform();
  context.clearRect(0, 0, canvas.width, canvas.height);
  for (const [k, marks] of panels.entries()) {
    context.setTransform(scale, 0, 0, scale, ...corners[k]);
    paint(marks, root, { context, inks, width });
  }
}

function serve(figure: Figure): void {
  let state: Snapshot = figure.initial;
  let materials: readonly Materials[] = [];
  let inks: Inks = {};
  const screens: Screen[] = [];
  const latest = new Map<number, Finding>();

  function find(view: number): Finding {
    const [input, known] = [inputOf(figure, state, view), latest.get(view)];
    if (known?.input === input) return known;
    const began = performance.now();
    const result = resultOf(figure, state, view);
    const finding = { view, input, result, milliseconds: performance.now() - began };
    latest.set(view, finding);
    return finding;
  }

  async function answer(news: Amendment): Promise<Answer> {
    state = { ...state, ...news.state };
    materials = news.materials.map((one, i) => ({ ...materials[i], ...one }));
    for (const screen of news.screens) screens[screen.view] = screen;
    inks = { ...inks, ...news.inks };
    await Promise.allSettled(Object.values(news.inks).map(({ font }) => fonts.load(font)));
    const findings = news.wanted.filter((view) => materials[view].runsJob).map(find);
    const sketches = news.wanted.map((view) =>
      sketchOf(figure, state, view, { result: latest.get(view)?.result, ...materials[view] }),
    );
    if (sketches.some(({ needsAxes }) => needsAxes)) return { hasFailed: true };
    const lineages = sketches.flatMap(({ root, panels }) => [...lineagesIn(panels.flat(), root)]);
    const lacking = [...new Set(lineages)].filter((lineage) => !(lineage in inks));
    if (lacking.length > 0) return { lacking };
    // With no screens it was a rehearsal.
    if (screens.length === 0) return {};
    for (const sketch of sketches) show(sketch, screens[sketch.view], inks);
    return { painted: news.wanted, findings };
  }

  onmessage = ({ data }: MessageEvent<Amendment>) => {
    answer(data).then(reply, (error: unknown) => {
      if (!(error instanceof InputError)) reportError(error);
      reply({ hasFailed: true });
    });
  };
  reply({});
}

function reply(answer: Answer): void {
  postMessage(answer);
}

onmessage = ({ data }: MessageEvent<Opening>) => {
  addFonts(data.fonts, fonts);
  void loadFigure(data.spec).then(serve);
};
