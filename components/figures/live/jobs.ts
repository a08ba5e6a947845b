/** One view's slow job, run in a worker that starts only when it is first needed. */
import { hasSpareCore } from "../core/cores.ts";
import type { FigureSpec, Snapshot } from "../core/state.ts";
import type { Progress } from "../core/view.ts";
import { PAUSE } from "./drag.ts";
import type { Finding } from "./sketch/messages.ts";

/** The milliseconds for which a lent job may hold up the pictures of every view. */
const LONGEST_LENT = 33;
/** One slow run may be the compiler's or the collector's doing. */
const CHANCES = 2;

export interface Task {
  readonly spec: FigureSpec;
  readonly state: Snapshot;
  readonly view: number;
}

export interface Request extends Task {
  readonly id: number;
}

export interface Reply extends Progress {
  readonly id: number;
  readonly finished?: boolean;
  readonly fault?: string;
}

export class JobRunner {
  result: unknown;
  /** The share done, until the result is the final one for the latest input. */
  done?: number;
  fault?: string;
  #input?: string;
  #id = 0;
  #isWorking = false;
  #began = 0;
  #restsUntil = 0;
  #waiting?: Task;
  #timer?: ReturnType<typeof setTimeout>;
  #worker?: Worker;
  #slowRunsInARow = 0;
  readonly #isMarkedBrief: boolean;
  readonly #hasSpareCore = hasSpareCore();
  readonly #notify: () => void;

  constructor(isBrief: boolean, notify: () => void) {
    this.#isMarkedBrief = isBrief;
    this.#notify = notify;
  }

  get #isBrief(): boolean {
    return this.#isMarkedBrief && this.#slowRunsInARow < CHANCES;
  }

  /** For want of a core, a brief job is run during a drag by the worker that sketches its view. */
  get isLent(): boolean {
    return this.#isBrief && !this.#hasSpareCore;
  }

  /** Takes the result of a lent run. A job that has proved slow is long work from now on. */
  adoptLent({ input, result, milliseconds }: Finding): void {
    if (!this.isLent || this.resultFor(input) !== undefined) return;
    this.adopt(input, result);
    this.#slowRunsInARow = milliseconds > LONGEST_LENT ? this.#slowRunsInARow + 1 : 0;
  }

  /** Takes a result that is already known, and drops any work in hand. */
  adopt(input: string, result: unknown): void {
    this.#drop();
    this.#input = input;
    this.result = result;
    this.done = this.fault = undefined;
  }

  /** Long work is dropped, and begun again after a pause. Brief work is finished first. */
  request(input: string, task: Task): void {
    if (input === this.#input) return;
    const isFirst = this.#input === undefined;
    this.#input = input;
    this.done = 0;
    this.fault = undefined;
    if (!this.#isBrief) this.#drop();
    this.#waiting = task;
    this.#beginAfter(this.#isBrief || isFirst ? this.#restsUntil - performance.now() : PAUSE);
  }

  /** The result, if it is the final one for this input. */
  resultFor(input: string): unknown {
    return input === this.#input && this.done === undefined && !this.fault
      ? this.result
      : undefined;
  }

  stop(): void {
    this.#drop();
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #drop(): void {
    clearTimeout(this.#timer);
    if (this.#isWorking) this.#worker?.postMessage(null);
    this.#isWorking = false;
    this.#waiting = undefined;
  }

  #beginAfter(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#begin.bind(this), delay);
  }

  #begin(): void {
    if (!this.#waiting || this.#isWorking) return;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ ...this.#waiting, id: ++this.#id } satisfies Request);
    this.#waiting = undefined;
    this.#isWorking = true;
    this.#began = performance.now();
  }

  #start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.#receive(data);
    };
    worker.onerror = () => {
      this.stop();
      this.done = undefined;
      this.fault = "Part of this figure could not be loaded. Check your connection.";
      this.#notify();
    };
    return worker;
  }

  #receive({ id, done, result, finished, fault }: Reply): void {
    if (id !== this.#id || !this.#isWorking) return;
    this.result = result ?? this.result;
    this.#isWorking = !finished;
    // Brief jobs run back to back would take a whole core from the drag that they follow.
    const rest = Math.min(PAUSE, 2 * (performance.now() - this.#began));
    this.#restsUntil = performance.now() + rest;
    if (this.#waiting) this.#beginAfter(rest);
    else [this.done, this.fault] = [finished ? undefined : done, fault];
    this.#notify();
  }
}
