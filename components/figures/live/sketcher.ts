/** Has a worker draw views during a drag, so that a slow one does not hold up the page. */
import type { Panel } from "../core/scene.ts";
import type { FigureSpec, Snapshot } from "../core/state.ts";
import type { Sketched } from "../draw/marks.ts";

/** What one view is drawn from, besides the figure's state. */
export interface Materials {
  readonly result?: unknown;
  readonly ghost?: readonly Panel[];
  readonly width?: number;
}

export interface Order {
  readonly state: Snapshot;
  readonly materials: readonly Materials[];
  /** The places of the views to draw. */
  readonly wanted: readonly number[];
}

/** An order without what the one before it gave. The worker then keeps what it made from that. */
export interface Amendment extends Omit<Order, "state"> {
  readonly state: Partial<Snapshot>;
}

export interface Sketch {
  readonly view: number;
  readonly panels: readonly Sketched[];
  readonly description: string;
}

/** Null if a view could not be drawn. */
export type Sketches = readonly Sketch[] | null;

/** Only one figure is dragged at a time, so a page needs only one worker. */
let stopLatest: (() => void) | undefined;

export class Sketcher {
  isReady = false;
  #worker?: Worker;
  #isBusy = false;
  #sent?: Order;
  #waiting?: Order;
  #isWanted = false;
  readonly #spec: FigureSpec;
  readonly #deliver: (sketches: Sketches) => void;

  constructor(spec: FigureSpec, deliver: (sketches: Sketches) => void) {
    this.#spec = spec;
    this.#deliver = deliver;
  }

  /** If the worker cannot be loaded it is never ready, and the page goes on drawing. */
  start(): void {
    if (this.#worker) return;
    stopLatest?.();
    stopLatest = this.stop.bind(this);
    this.#worker = new Worker(new URL("./sketch-worker.ts", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }: MessageEvent<Sketches>) => {
      const isWanted = this.#isWanted;
      this.isReady = true;
      this.#isBusy = false;
      this.#send();
      if (isWanted) this.#deliver(data);
    };
    this.#worker.postMessage(this.#spec);
  }

  /** Takes the place of any order that has not been begun. */
  order(order: Order): void {
    this.#waiting = order;
    // Once this frame is painted, so that the worker does not compete with it for a core.
    setTimeout(this.#send.bind(this));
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

  #send(): void {
    const [order, sent] = [this.#waiting, this.#sent];
    if (!order || this.#isBusy) return;
    this.#worker?.postMessage({
      state: newIn(order.state, sent?.state),
      materials: order.materials.map((one, i) => newIn(one, sent?.materials[i])),
      wanted: order.wanted,
    } satisfies Amendment);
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
