/** Keeps a figure's scenes in step with its state, and the last good ones when that fails. */
import { InputError } from "#math/errors.ts";
import { inputOf, momentOf, scenesOf, type Figure } from "../core/figure.ts";
import { remembered } from "../core/remembered.ts";
import { panelsOf, type Panel, type Scene } from "../core/scene.ts";
import { unlessRefused } from "../core/setting.ts";
import type { FigureState, Snapshot } from "../core/state.ts";
import { JobRunner } from "./jobs.ts";
import { axesOf, type Materials } from "./sketch/messages.ts";

const tracesOf = remembered((ghost: Scene): Panel[] =>
  panelsOf(ghost).map(({ x, y, curves, clouds }) => ({ x, y, curves, clouds })),
);

export class Stage {
  readonly scenes: Scene[];
  readonly jobs: readonly JobRunner[];
  ghosts: (Scene | undefined)[] = [];
  fault?: string;
  #pinned?: Snapshot;
  readonly #figure: Figure;
  /** The input and result of each job as the figure opens, if the page came with them. */
  readonly #known: readonly { input?: string; result: unknown }[];
  /** What each scene was drawn from, so that a change in one view leaves the others alone. */
  readonly #sources: (readonly unknown[])[];

  /** `notify` is called when a job has news. */
  constructor(figure: Figure, results: readonly unknown[], notify: () => void) {
    this.#figure = figure;
    this.jobs = figure.views.map(({ job }) => new JobRunner(job?.isBrief ?? false, notify));
    this.scenes = scenesOf(figure, figure.initial, results);
    this.#sources = figure.views.map((_, i) => sourcesOf(figure.initial, i, results[i]));
    this.#known = results.map((result, i) => ({
      input:
        result === null || result === undefined ? undefined : inputOf(figure, figure.initial, i),
      result,
    }));
  }

  /** The share done, for each view whose job is running. */
  get progress(): (number | undefined)[] {
    return this.jobs.map(({ done }) => done);
  }

  /** Returns the places of the views that are out of date because `canWait` let them be. */
  show(state: FigureState, canWait: (view: number) => boolean = () => false): number[] {
    const waiting: number[] = [];
    const faults = this.#figure.views.map((_, i) =>
      this.#draw(state, i, canWait(i) ? waiting : undefined),
    );
    this.fault = faults.find(Boolean);
    if (state.pinned !== this.#pinned) this.ghosts = [];
    this.#pinned = state.pinned;
    for (const i of this.scenes.keys())
      this.ghosts[i] ??= state.pinned && this.#ghostOf(state.pinned, i);
    return waiting;
  }

  /** What a worker needs to draw each view, besides the state. */
  materials(widths: readonly number[]): Materials[] {
    return this.jobs.map(({ result, done, isLent }, i) => {
      const ghost = this.ghosts[i];
      return {
        axes: axesOf(this.scenes[i]),
        runsJob: isLent,
        ...(!isLent && { result, isBusy: done !== undefined }),
        ghost: ghost && tracesOf(ghost),
        width: widths[i],
      };
    });
  }

  /** The ghost of a view with a job waits until that job has finished with the pinned input. */
  #ghostOf(pinned: Snapshot, i: number): Scene | undefined {
    const { job, draw } = this.#figure.views[i];
    return unlessRefused(() => {
      const [input, known] = [inputOf(this.#figure, pinned, i), this.#known.at(i)];
      const result = input === known?.input ? known.result : this.jobs[i].resultFor(input);
      return job && result === undefined
        ? undefined
        : draw(momentOf(this.#figure, pinned, i), result);
    });
  }

  /** Returns what went wrong, if anything did. */
  #draw(state: Snapshot, i: number, waiting?: number[]): string | undefined {
    const { job, draw } = this.#figure.views[i];
    const runner = this.jobs[i];
    try {
      if (job && !(waiting && runner.isLent)) {
        const [input, known] = [inputOf(this.#figure, state, i), this.#known.at(i)];
        if (input === known?.input) runner.adopt(input, known.result);
        else runner.request(input, { spec: this.#figure.spec, state, view: i });
      }
      const sources = sourcesOf(state, i, runner.result);
      if (sources.every((source, k) => source === this.#sources[i][k])) return runner.fault;
      const moment = momentOf(this.#figure, state, i);
      if (waiting) waiting.push(i);
      else [this.scenes[i], this.#sources[i]] = [draw(moment, runner.result), sources];
      return runner.fault;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      reportError(error);
      return "This figure cannot be drawn with these values.";
    }
  }
}

function sourcesOf(
  { parameters, starts, cursor, views }: Snapshot,
  i: number,
  result: unknown,
): unknown[] {
  return [parameters, starts, cursor, views[i], result ?? undefined];
}
