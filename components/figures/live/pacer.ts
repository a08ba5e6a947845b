/**
 * Decides where and when a figure is drawn. While a slow one is dragged, a worker sketches every
 * view but the one in the reader's hand. On release the page draws them all itself.
 */
import type { FigureSpec, FigureState } from "../core/state.ts";
import { PAUSE, watchDrags } from "./drag.ts";
import { Sketcher, type Sketches } from "./sketcher.ts";
import type { Stage } from "./stage.ts";

/** The milliseconds of script in a frame that leave enough for layout and paint. */
const BUDGET = 4;

interface Painter {
  /** Puts the stage's scenes on the page. */
  readonly draw: () => void;
  /** Shows the present state again. */
  readonly refresh: () => void;
}

interface Drag {
  view?: number;
  isMoving?: boolean;
  isSketched?: boolean;
  hasFailed?: boolean;
}

export class Pacer {
  /** Taken to be so until it has been timed, so that the worker is ready for the first drag. */
  #isSlow = true;
  #drag?: Drag;
  #pause?: ReturnType<typeof setTimeout>;
  /** The frame that will show the workers' news, unless a change of state shows it first. */
  #frame = 0;
  #hasJobNews = false;
  readonly #stage: Stage;
  readonly #painter: Painter;
  readonly #sketcher: Sketcher;
  readonly #listening = new AbortController();

  constructor(host: HTMLElement, spec: FigureSpec, stage: Stage, painter: Painter) {
    this.#stage = stage;
    this.#painter = painter;
    this.#sketcher = new Sketcher(spec, this.#receive.bind(this));
    const near = (): void => {
      if (this.#isSlow) this.#sketcher.start();
    };
    const hold = (): void => {
      this.#drag ??= {};
    };
    const release = (): void => {
      const isSketched = this.#drag?.isSketched;
      this.#drag = undefined;
      if (isSketched) painter.refresh();
    };
    watchDrags(host, { near, hold, release }, this.#listening.signal);
  }

  /** Whether a slow figure is on the move, too fast for its words to be read. */
  get isHurried(): boolean {
    return Boolean(this.#drag?.isSketched && this.#drag.isMoving);
  }

  /** Notes a change by the reader, and which view's handle or control made it, if any view's did. */
  touch(view?: number): void {
    const drag = this.#drag;
    if (!drag) return;
    drag.view = view;
    drag.isMoving = true;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      drag.isMoving = false;
      if (drag.isSketched) this.#drawSoon();
    }, PAUSE);
  }

  show(state: FigureState, widths: readonly number[]): void {
    const [drag, sketcher] = [this.#drag, this.#sketcher];
    cancelAnimationFrame(this.#frame);
    this.#hasJobNews = false;
    if (drag && this.#isSlow) sketcher.start();
    if (drag && this.#isSlow && sketcher.isReady && !drag.hasFailed) {
      drag.isSketched = true;
      const wanted = this.#stage.show(state, (view) => view !== drag.view);
      sketcher.order({ state, wanted, materials: this.#stage.materials(widths) });
      this.#painter.draw();
      return;
    }
    const began = performance.now();
    sketcher.cancel();
    this.#stage.show(state);
    this.#painter.draw();
    this.#isSlow = performance.now() - began > BUDGET;
  }

  refreshSoon(): void {
    this.#hasJobNews = true;
    this.#drawSoon();
  }

  stop(): void {
    this.#listening.abort();
    this.#sketcher.stop();
    clearTimeout(this.#pause);
    cancelAnimationFrame(this.#frame);
  }

  #drawSoon(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      if (this.#hasJobNews) this.#painter.refresh();
      else this.#painter.draw();
    });
  }

  #receive(sketches: Sketches): void {
    if (sketches) {
      for (const sketch of sketches) this.#stage.adopt(sketch);
      this.#drawSoon();
    } else if (this.#drag) {
      this.#drag.hasFailed = true;
      this.#painter.refresh();
    }
  }
}
