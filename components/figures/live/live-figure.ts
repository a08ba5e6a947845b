import { download, find } from "#components/page/dom.ts";
import { siteUrl } from "#components/page/site-url.ts";
import { describeAll, type Figure } from "../core/figure.ts";
import { toHash } from "../core/link.ts";
import type { Play, Scene } from "../core/scene.ts";
import { changed, withPin, type Change, type FigureState } from "../core/state.ts";
import type { Actions, Slide } from "../draw/controls.ts";
import { drawFigure, drawSliders } from "../draw/figure.ts";
import type { Live } from "../draw/picture.ts";
import { patch } from "../draw/shape.ts";
import { drawOverlay } from "./overlay.ts";
import { Pacer } from "./pacer.ts";
import { Player } from "./player.ts";
import { Stage } from "./stage.ts";

/** How long the figure must be still, in milliseconds, before a screen reader is told of it. */
const QUIET = 700;

export interface LiveOptions {
  /** Where to begin, if not where Reset leads. */
  readonly state?: FigureState;
  /** The slow jobs' results for the opening state, if they are known. */
  readonly results?: readonly unknown[];
  /** Whether to offer "Open in the Lab". */
  readonly linked?: boolean;
  readonly onChange?: (state: FigureState) => void;
}

/** A figure alive in `host`, which has the class `figure-body`. What was drawn there is reused. */
export class LiveFigure {
  readonly figure: Figure;
  #state: FigureState;
  #widths: readonly number[] = [];
  #description = "";
  #announcement = "";
  #link?: string;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #host: HTMLElement;
  readonly #options: LiveOptions;
  readonly #stage: Stage;
  readonly #pacer: Pacer;
  readonly #player = new Player();
  /** Those of the sliders, which belong to no view. */
  readonly #shared = this.#actionsOf();
  readonly #resizes = new ResizeObserver(() => {
    this.#measure();
  });

  constructor(host: HTMLElement, figure: Figure, options: LiveOptions = {}) {
    this.figure = figure;
    this.#host = host;
    this.#options = options;
    this.#state = options.state ?? figure.initial;
    this.#stage = new Stage(figure, options.results ?? [], () => {
      this.#pacer.refreshSoon();
    });
    this.#pacer = new Pacer(host, figure.spec, this.#stage, {
      state: () => this.#state,
      widths: () => this.#widths,
      refresh: this.#refresh.bind(this),
      draw: this.#draw.bind(this),
      drawSliders: () => {
        const sliders = drawSliders(figure.setting, this.#state, this.#shared);
        patch(find(host, ":scope > .sliders", HTMLElement), sliders);
      },
    });
    this.#stage.show(this.#state);
    this.#draw();
    this.#measure();
    this.#resizes.observe(host);
  }

  get state(): FigureState {
    return this.#state;
  }

  set state(state: FigureState) {
    this.#player.stop();
    this.#show(state);
  }

  get scenes(): readonly Scene[] {
    return this.#stage.scenes;
  }

  /** `view` is the place of the view whose own state may change. */
  apply(change: Change, view?: number, slide?: Slide): void {
    this.#pacer.touch(view, slide);
    this.state = changed(this.#state, change, view);
  }

  /** Readies the worker that paints during a drag. Otherwise it waits until a pointer is near. */
  prepare(): void {
    this.#pacer.prepare();
  }

  destroy(): void {
    this.#player.stop();
    this.#pacer.stop();
    this.#resizes.disconnect();
    clearTimeout(this.#timer);
    for (const job of this.#stage.jobs) job.stop();
  }

  #show(state: FigureState): void {
    this.#state = state;
    this.#refresh();
    this.#options.onChange?.(state);
  }

  #refresh(): void {
    this.#pacer.show();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      // Until a job ends, the description mixes its old result with the new state.
      if (this.#stage.progress.every((done) => done === undefined))
        this.#announcement = this.#stage.fault ?? describeAll(this.scenes);
      this.#link = undefined;
      this.#draw();
    }, QUIET);
  }

  #measure(): void {
    const views = [...this.#host.querySelectorAll(".view")];
    const widths = views.map((view) => view.querySelector(".plot")?.clientWidth ?? 0);
    if (widths.includes(0) || String(widths) === String(this.#widths)) return;
    this.#widths = widths;
    this.#draw();
  }

  #draw(): void {
    const { figure, state, scenes } = this;
    // The scenes of sketched views are out of date.
    if (!this.#pacer.sketched) this.#description = describeAll(scenes);
    patch(this.#host, drawFigure({ figure, state, scenes, document, live: this.#live() }));
  }

  #live(): Live {
    const { ghosts, progress, fault } = this.#stage;
    const { figure, state } = this;
    const address = (): string => siteUrl("lab/index.html") + toHash({ spec: figure.spec, state });
    return {
      widths: this.#widths,
      ghosts,
      progress,
      sketched: this.#pacer.needsCanvases ? (this.#pacer.sketched ?? []) : undefined,
      fault,
      description: this.#description,
      announcement: this.#announcement,
      labLink: this.#options.linked
        ? { settled: (this.#link ??= address()), now: address }
        : undefined,
      actions: (view) => (view === undefined ? this.#shared : this.#actionsOf(view)),
      overlay: (view, panel, geometry) =>
        drawOverlay({ panel, geometry, apply: this.#actionsOf(view).apply }),
      reset: () => (this.state = figure.initial),
      pin: () => (this.state = withPin(state)),
      save: () => void this.#save(),
    };
  }

  #actionsOf(view?: number): Actions {
    const { playing } = this.#player;
    return {
      apply: (change, slide) => {
        this.apply(change, view, slide);
      },
      slide: view === undefined ? undefined : this.#pacer.slide,
      play: (control) => {
        this.#play(view ?? 0, control);
      },
      playing: playing?.view === view ? playing?.label : undefined,
    };
  }

  #play(view: number, control: Play): void {
    const { playing } = this.#player;
    if (playing?.view === view && playing.label === control.label) {
      this.#player.stop();
      this.#draw();
      return;
    }
    this.#player.start(view, control, (value) => {
      // The scene has been drawn again since, and its control may know more than the first did.
      const latest = this.scenes[view].controls?.find(
        (one): one is Play => one.kind === "play" && one.label === control.label,
      );
      this.#show(changed(this.#state, (latest ?? control).to(value), view));
    });
  }

  async #save(): Promise<void> {
    const { toCsv } = await import("../core/csv.ts");
    const name = this.#host.closest("[id]")?.id ?? "figure";
    download(`${name}.csv`, new Blob([toCsv(this.scenes)], { type: "text/csv" }));
  }
}
