/**
 * Decides where and when a figure is drawn. While a slow one is dragged, a worker sketches every
 * view but one whose handle is held. When the hand pauses or lets go, the page draws them all.
 */
import type { FigureSpec, FigureState } from "../core/state.ts";
import type { Slide } from "../draw/controls.ts";
import { pauseBefore, watchDrags } from "./drag.ts";
import type { Answer, Order } from "./sketch/messages.ts";
import { Sketcher } from "./sketch/sketcher.ts";
import type { Stage } from "./stage.ts";

/** The milliseconds of script in a frame that leave enough for layout and paint. */
const BUDGET = 4;

interface Painter {
  readonly state: () => FigureState;
  readonly widths: () => readonly number[];
  /** Puts the stage's scenes on the page. */
  readonly draw: () => void;
  readonly drawSliders: () => void;
  /** Shows the present state again. */
  readonly refresh: () => void;
}

interface Drag {
  view?: number;
  slide?: Slide;
  isMoving?: boolean;
  /** Once a worker has taken part in a drag, it goes on doing so. */
  isSketched?: boolean;
  hasFailed?: boolean;
}

export class Pacer {
  /** The places of the views whose canvases are shown, while the worker is sketching. */
  sketched?: readonly number[];
  /** The milliseconds of the page's last redraw. Until one is timed, the figure counts as slow. */
  #cost = Infinity;
  #shown: FigureState;
  #drag?: Drag;
  #pause?: ReturnType<typeof setTimeout>;
  #frame = 0;
  /** What the page has drawn around the canvases. While it stays so, only the sliders change. */
  #surroundings?: string;
  readonly #stage: Stage;
  readonly #painter: Painter;
  readonly #sketcher: Sketcher;
  readonly #listening = new AbortController();

  constructor(host: HTMLElement, spec: FigureSpec, stage: Stage, painter: Painter) {
    this.#stage = stage;
    this.#painter = painter;
    this.#shown = painter.state();
    this.#sketcher = new Sketcher(host, spec, this.#receive.bind(this));
    const near = this.prepare.bind(this);
    const hold = (): void => {
      if (this.#drag) return;
      this.prepare();
      this.#drag = {};
    };
    // The canvases are laid out while the hand is still, so that its first move is quick.
    const grip = (): void => {
      if (this.#drag && this.#canSketch(this.#drag) && !stage.fault) this.#sketch(this.#drag);
    };
    const release = (): void => {
      const isSketched = this.#drag?.isSketched;
      this.#drag = undefined;
      if (isSketched) painter.refresh();
    };
    watchDrags(host, { near, hold, grip, release }, this.#listening.signal);
  }

  get needsCanvases(): boolean {
    return Boolean(this.#drag?.isSketched);
  }

  /** The latest move of a slider, while the page's scenes lag behind it. */
  get slide(): Slide | undefined {
    return this.sketched && this.#drag?.slide;
  }

  prepare(): void {
    if (this.#cost > BUDGET) this.#sketcher.start(this.#orderFor([...this.#stage.scenes.keys()]));
  }

  /** Notes a change by the reader, and which view's handle or control made it, if any view's did. */
  touch(view?: number, slide?: Slide): void {
    const drag = this.#drag;
    if (!drag) return;
    drag.view = view;
    drag.slide = slide;
    drag.isMoving = true;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      drag.isMoving = false;
      if (this.sketched) this.refreshSoon();
    }, pauseBefore(this.#cost));
  }

  show(): void {
    const [drag, sketcher, state] = [this.#drag, this.#sketcher, this.#painter.state()];
    const isChanged = state !== this.#shown;
    this.#shown = state;
    cancelAnimationFrame(this.#frame);
    if (drag && !sketcher.isReady) this.prepare();
    if (drag?.isMoving && this.#canSketch(drag)) {
      this.#sketch(drag);
      return;
    }
    // A job's news redraws only its own view, which says little of what a drag would cost.
    const isTelling = isChanged || Boolean(this.sketched?.length);
    const began = performance.now();
    sketcher.cancel();
    this.sketched = this.#surroundings = undefined;
    this.#stage.show(state);
    this.#painter.draw();
    if (isTelling) this.#cost = performance.now() - began;
  }

  /** In the next frame, unless a change of state comes first. */
  refreshSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.#painter.refresh);
  }

  stop(): void {
    this.#listening.abort();
    this.#sketcher.stop();
    clearTimeout(this.#pause);
    cancelAnimationFrame(this.#frame);
  }

  #canSketch({ isSketched = false, hasFailed }: Drag): boolean {
    return (isSketched || this.#cost > BUDGET) && this.#sketcher.isReady && !hasFailed;
  }

  #sketch(drag: Drag): void {
    const stage = this.#stage;
    drag.isSketched = true;
    // A handle is part of its view's picture, which must then keep up with the hand.
    const wanted = stage.show(this.#shown, (view) => Boolean(drag.slide) || view !== drag.view);
    this.sketched = this.sketched?.filter((view) => wanted.includes(view)) ?? [];
    this.#sketcher.order(this.#orderFor(wanted));
    const surroundings = JSON.stringify([this.sketched, stage.fault, stage.progress]);
    if (drag.view === undefined && surroundings === this.#surroundings) this.#painter.drawSliders();
    else this.#painter.draw();
    this.#surroundings = surroundings;
  }

  #orderFor(wanted: readonly number[]): Order {
    const { state, widths } = this.#painter;
    return { state: state(), wanted, materials: this.#stage.materials(widths()) };
  }

  #receive({ painted, findings = [], hasFailed }: Answer): void {
    for (const finding of findings) this.#stage.jobs[finding.view].adoptLent(finding);
    if (hasFailed && this.#drag) {
      this.#drag.hasFailed = true;
      this.#painter.refresh();
    } else if (painted && String(painted) !== String(this.sketched)) {
      this.sketched = painted;
      this.refreshSoon();
    }
  }
}
