import { hasSpareCore } from "../core/cores.ts";

/** The milliseconds for which a job may hold up the pictures of every view. */
const LONGEST = 33;
/** One slow run may be the compiler's or the collector's doing. */
const CHANCES = 2;

/** For want of a core, a brief job is lent to the worker that sketches, until it proves too slow. */
export class Loan {
  #chances: number;

  constructor(isBrief: boolean) {
    this.#chances = isBrief && !hasSpareCore() ? CHANCES : 0;
  }

  get isOpen(): boolean {
    return this.#chances > 0;
  }

  /** Notes how long a run took, and says whether the loan goes on. */
  renew(milliseconds: number): boolean {
    this.#chances = milliseconds > LONGEST ? this.#chances - 1 : CHANCES;
    return this.isOpen;
  }
}
