/** A figure with its model and views loaded: all that is needed to turn a state into scenes. */
import { InputError } from "#math/errors.ts";
import { capitalised } from "#math/words.ts";
import { readOptions } from "./options.ts";
import type { Scene } from "./scene.ts";
import { settingOf, type Setting } from "./setting.ts";
import { loadSource, loadView } from "./sources.ts";
import type { FigureSpec, FigureState, Snapshot } from "./state.ts";
import { COMMON_OPTIONS, type Drawing, type Moment, type View } from "./view.ts";

export interface PlacedView extends Drawing {
  readonly title?: string;
  readonly place: "beside" | "under" | "row";
}

export interface Figure {
  readonly spec: FigureSpec;
  readonly setting: Setting;
  readonly views: readonly PlacedView[];
  readonly initial: FigureState;
}

export async function loadFigure(spec: FigureSpec): Promise<Figure> {
  const [source, loaded] = await Promise.all([
    loadSource(spec),
    Promise.all(spec.views.map(({ view }) => loadView(view))),
  ]);
  const setting = settingOf(spec, source);
  const isBeside = (i: number): boolean =>
    i > 0 &&
    i < loaded.length &&
    (spec.views[i].options?.place ?? loaded[i].place ?? "beside") === "beside";
  const heightAt = (i: number): number | undefined =>
    (isBeside(i) ? loaded[i - 1].height : undefined) ??
    (isBeside(i + 1) ? loaded[i + 1].height : undefined);
  const views = await Promise.all(
    spec.views.map(({ view, options = {} }, i) =>
      naming(tagOf(view), () => placed(loaded[i], setting, options, heightAt(i))),
    ),
  );
  const { scenario, starts } = setting;
  const own = views.map((view) => view.own ?? {});
  const initial = { parameters: scenario.parameters, starts, cursor: null, views: own };
  return { spec, setting, views, initial };
}

export const tagOf = (view: string): string => `<${view.split("-").map(capitalised).join("")}>`;

async function placed(
  view: View,
  setting: Setting,
  given: object,
  neighbourHeight?: number,
): Promise<PlacedView> {
  const options = readOptions({ ...COMMON_OPTIONS, ...view.options }, given);
  const { title, height, place = view.place ?? "beside" } = options;
  const drawing = await view.create(setting, options);
  const matched = Math.max(view.height ?? 0, neighbourHeight ?? 0);
  const draw: Drawing["draw"] = (moment, result) => {
    const scene = drawing.draw(moment, result);
    const isPlain = scene.y && !scene.height && !scene.below?.length;
    const wanted = height ?? (isPlain ? matched : 0);
    return wanted ? { ...scene, height: wanted } : scene;
  };
  return { ...drawing, draw, title, place };
}

/** Puts the place of a fault before its message. */
export async function naming<T>(place: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

export function momentOf({ setting }: Figure, state: Snapshot, view: number): Moment {
  const { parameters, starts, cursor, views } = state;
  return { scenario: setting.vary(parameters), starts, cursor, own: views[view] };
}

/** All that the result of a view's job depends on, in a form that can be compared. */
export const inputOf = (figure: Figure, state: Snapshot, view: number): string =>
  JSON.stringify([figure.views[view].job?.input(momentOf(figure, state, view))]);

/** Runs a view's job to its end, here and now. */
export function resultOf(figure: Figure, state: Snapshot, view: number): unknown {
  let last: unknown;
  for (const { result } of figure.views[view].job?.run(momentOf(figure, state, view)) ?? [])
    last = result ?? last;
  return last;
}

export const resultsOf = (figure: Figure, state: Snapshot = figure.initial): unknown[] =>
  figure.views.map((_, i) => resultOf(figure, state, i));

export function scenesOf(
  figure: Figure,
  state: Snapshot = figure.initial,
  results: readonly unknown[] = resultsOf(figure, state),
): Scene[] {
  return figure.views.map(({ draw }, i) =>
    draw(momentOf(figure, state, i), results[i] ?? undefined),
  );
}

/** The scenes' sentences, each once. */
export function describeAll(scenes: readonly Scene[]): string {
  const told = scenes.flatMap(({ fatesTold = [] }) => fatesTold);
  const sentences = scenes
    .flatMap(({ description, fate }) => [description, fate?.(told) ?? ""].filter(Boolean))
    .flatMap((words) => words.split(/(?<=\.) (?=[A-Z])/));
  return [...new Set(sentences)].join(" ").trim();
}
