import { width, type Box } from "../equilibria/box.ts";
import type { Equations } from "../equilibria/equations.ts";
import { luFactor, luSolve } from "../numerics/lu.ts";
import { between, type Vector } from "../numerics/vectors.ts";

const MAX_CORRECTIONS = 8;
/** Newton's method squares its error, so a last correction this small leaves only rounding. */
const LAST_CORRECTION = 1e-8;
const ROUNDING = 1e-14;
/** No scale is more than this share of the box, so that a curve across it has enough points. */
const LARGEST_SCALE = 1 / 3;

export interface Place {
  readonly point: Vector;
  /** Of unit length on the curve's own scale. */
  readonly tangent: Vector;
  /** The sign of the Jacobian bordered by the tangent. It flips where two curves cross. */
  readonly orientation: number;
}

/**
 * The solutions of equations with one unknown to spare. Lengths are measured against the size of
 * each unknown, down to its floor, so that small features are followed as closely as large ones.
 */
export class Curve {
  readonly within: Box;
  readonly #equations: Equations;
  readonly #floors: Vector;
  readonly #matrix: Float64Array;
  readonly #pivots: Int32Array;
  readonly #vector: Float64Array;

  constructor(equations: Equations, within: Box, floors: Vector) {
    this.within = within;
    this.#equations = equations;
    this.#floors = floors;
    this.#matrix = new Float64Array(within.length ** 2);
    this.#pivots = new Int32Array(within.length);
    this.#vector = new Float64Array(within.length);
  }

  scale(point: Vector, axis: number): number {
    const size = Math.max(Math.abs(point[axis]), this.#floors[axis]);
    return Math.min(size, LARGEST_SCALE * width(this.within[axis]) || size);
  }

  /** The inner product of two directions, on the scale that holds at a point. */
  inner(a: Vector, b: Vector, point: Vector): number {
    let sum = 0;
    for (let i = 0; i < a.length; i++) {
      const scale = this.scale(point, i);
      sum += (a[i] / scale) * (b[i] / scale);
    }
    return sum;
  }

  distance(from: Vector, to: Vector): number {
    const chord = to.map((x, i) => x - from[i]);
    return Math.sqrt(this.inner(chord, chord, from));
  }

  /** The place a share of the way between two that are close together. */
  along(from: Vector, to: Vector, share: number): Place | undefined {
    const chord = to.map((x, i) => x - from[i]);
    return this.correct(between(from, to, share), chord);
  }

  /** The place near a guess that has the same value of one unknown. */
  pinned(guess: Vector, axis: number): Place | undefined {
    const heading = guess.map((_, i) => Number(i === axis));
    return this.correct(guess, heading);
  }

  /** Where the curve meets the plane through `guess` that is square to `heading`. */
  correct(guess: Vector, heading: Vector): Place | undefined {
    const [matrix, pivots, vector] = [this.#matrix, this.#pivots, this.#vector];
    const size = guess.length;
    const last = size - 1;
    const scales = guess.map((_, i) => this.scale(guess, i));
    const point = guess.slice();

    for (let count = 0; count < MAX_CORRECTIONS; count++) {
      const { values, jacobian } = this.#equations.at(point);
      for (let j = 0; j < size; j++) {
        for (let i = 0; i < last; i++) matrix[i * size + j] = jacobian[i][j] * scales[j];
        matrix[last * size + j] = heading[j] / scales[j];
        vector[j] = j < last ? values[j] : 0;
      }
      if (!luFactor(matrix, pivots)) return undefined;
      luSolve(matrix, pivots, vector);
      let change = 0;
      for (let j = 0; j < size; j++) {
        point[j] -= vector[j] * scales[j];
        // A curve that lies in an axis must stay exactly in it.
        if (Math.abs(point[j]) < ROUNDING * scales[j]) point[j] = 0;
        change = Math.max(change, Math.abs(vector[j]));
      }
      if (change <= LAST_CORRECTION) return this.#placeAt(point, scales);
      if (!(change < 1)) return undefined;
    }
    return undefined;
  }

  /** Reads the tangent off the factors that the last correction left. */
  #placeAt(point: Vector, scales: Vector): Place {
    const [matrix, pivots, vector] = [this.#matrix, this.#pivots, this.#vector];
    const size = point.length;
    vector.fill(0)[size - 1] = 1;
    luSolve(matrix, pivots, vector);
    let [squares, orientation] = [0, 1];
    for (let i = 0; i < size; i++) {
      squares += vector[i] ** 2;
      orientation *= Math.sign(matrix[i * size + i]) * (pivots[i] === i ? 1 : -1);
    }
    const tangent = scales.map((scale, i) => (scale * vector[i]) / Math.sqrt(squares));
    return { point, tangent, orientation };
  }
}
