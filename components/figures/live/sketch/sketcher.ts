/** Has a worker paint views on canvases during a drag, so that they do not hold up the page. */
import { hasSpareCore } from "../../core/cores.ts";
import type { FigureSpec } from "../../core/state.ts";
import { fontsOf } from "./fonts.ts";
import { inksOf } from "./inks.ts";
import type { Amendment, Answer, Opening, Order } from "./messages.ts";
import { newScreensIn } from "./screens.ts";

/** The milliseconds from a move to the end of paint beyond which the page is falling behind. */
const LATE = 12;

/** Only one figure is dragged at a time, so a page needs only one worker. */
let stopLatest: (() => void) | undefined;

export class Sketcher {
  isReady = false;
  #worker?: Worker;
  #isBusy = false;
  #sent?: Order;
  #waiting?: Order;
  #isWanted = false;
  #isPageLate = false;
  /** The colour of the page's text when the worker was started. */
  #theme?: string;
  readonly #host: Element;
  readonly #spec: FigureSpec;
  readonly #deliver: (answer: Answer) => void;

  constructor(host: Element, spec: FigureSpec, deliver: (answer: Answer) => void) {
    this.#host = host;
    this.#spec = spec;
    this.#deliver = deliver;
  }

  /**
   * The worker first draws `rehearsal` unseen, to learn its inks before a drag needs them. If it
   * cannot be loaded it is never ready, and the page goes on drawing.
   */
  start(rehearsal: Order): void {
    if (typeof OffscreenCanvas === "undefined") return;
    const theme = getComputedStyle(this.#host).color;
    if (this.#worker && theme === this.#theme) return;
    stopLatest?.();
    stopLatest = this.stop.bind(this);
    this.#theme = theme;
    this.#waiting = rehearsal;
    this.#isBusy = true;
    this.#worker = new Worker(new URL("./sketch-worker.ts", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      const isWanted = this.#isWanted;
      this.isReady = true;
      this.#isBusy = false;
      if (isWanted && data.lacking) this.#waiting ??= this.#sent;
      // With no core to spare, a late page has its next frame before another picture is begun.
      if (data.painted && this.#isPageLate && !hasSpareCore())
        requestAnimationFrame(this.#sendAfterPaint.bind(this));
      else this.#send(data.lacking);
      if (isWanted) this.#deliver(data);
    };
    this.#worker.postMessage({ spec: this.#spec, fonts: fontsOf(document) } satisfies Opening);
  }

  /** Takes the place of any order that has not been begun. */
  order(order: Order): void {
    this.#waiting = order;
    this.#sendAfterPaint();
  }

  cancel(): void {
    this.#waiting = undefined;
    this.#isWanted = false;
  }

  stop(): void {
    this.cancel();
    this.#worker?.terminate();
    this.#worker = this.#sent = undefined;
    this.isReady = this.#isBusy = false;
  }

  /** So that the worker does not compete with this frame for a core. */
  #sendAfterPaint(): void {
    const began = performance.now();
    setTimeout(() => {
      this.#isPageLate = performance.now() - began > LATE;
      this.#send();
    });
  }

  #send(lacking?: readonly string[]): void {
    const [order, sent] = [this.#waiting, this.#sent];
    if (!order || this.#isBusy) return;
    const amendment: Amendment = {
      state: newIn(order.state, sent?.state),
      materials: order.materials.map((one, i) => newIn(one, sent?.materials[i])),
      wanted: order.wanted,
      screens: newScreensIn(this.#host),
      inks: lacking ? inksOf(lacking, this.#host) : {},
    };
    this.#worker?.postMessage(
      amendment,
      amendment.screens.map(({ canvas }) => canvas),
    );
    this.#sent = order;
    this.#waiting = undefined;
    this.#isBusy = this.#isWanted = true;
  }
}

function newIn<T extends object>(now: T, before?: T): Partial<T> {
  const entries = Object.entries(now).filter(
    ([name, value]) => value !== before?.[name as keyof T],
  );
  return Object.fromEntries(entries) as Partial<T>;
}
