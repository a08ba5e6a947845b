/** Finds the times at which equations jump or bend because of a function of time alone. */
import { InputError } from "#math/errors.ts";
import { simplify } from "#math/expression/algebra.ts";
import { compile } from "#math/expression/compile.ts";
import { differentiate } from "#math/expression/differentiate.ts";
import {
  call,
  children,
  nodesOf,
  operation,
  symbolsIn,
  type Expression,
  type Values,
} from "#math/expression/tree.ts";
import { TIME, type Range } from "../../system.ts";
import { MAX_SWITCHES } from "../limits.ts";

const LEAST_LOOKS = 256;
const LOOKS_PER_RADIAN = 16;

export function hasSwitch(equation: Expression): boolean {
  return nodesOf(equation).some((node) => branchOf(node) && symbolsIn(node).has(TIME));
}

/** Whether the rate jumps or bends at a time that depends on the state, and so cannot be known. */
export function hasCorner(equation: Expression): boolean {
  return nodesOf(equation).some((node) => {
    const argument = branchOf(node)?.argument;
    return argument && [...symbolsIn(argument)].some((name) => name !== TIME);
  });
}

/** A Poincaré map asks the same question for each of its starts. */
const latest = new WeakMap<readonly Expression[], { question: string; times: readonly number[] }>();

/** In no order, and perhaps more than once. */
export function switchTimes(
  equations: readonly Expression[],
  parameters: Values,
  span: Range,
): readonly number[] {
  const question = String([span, Object.entries(parameters)]);
  const known = latest.get(equations);
  if (known?.question === question) return known.times;
  const times = equations.flatMap((equation) => within(simplify(equation, parameters), span));
  latest.set(equations, { question, times });
  return times;
}

function within(node: Expression, span: Range): number[] {
  const inner = children(node).flatMap((child) => within(child, span));
  const branching = branchOf(node);
  if (!branching) return inner;
  const symbols = symbolsIn(branching.argument);
  if (symbols.size !== 1 || !symbols.has(TIME)) return inner;

  // Between its own switches the argument is smooth, and between two looks it is taken as monotone.
  const branch = compile(call(branching.by, branching.argument), [TIME]);
  const found: number[] = [];
  const edges = [span[0], ...inner.toSorted((a, b) => a - b), span[1]];
  for (let k = 1; k < edges.length; k++) {
    const [low, high] = [edges[k - 1], edges[k] - 2 * Number.EPSILON * Math.abs(edges[k])];
    const looks = looksFor(branching.argument, low, high);
    for (let look = 0; look < looks && low < high; look++) {
      const [left, right] = [look, look + 1].map((i) => low + ((high - low) * i) / looks);
      collectChanges((t) => branch([t]), left, Math.min(right, high), found);
    }
  }
  return inner.concat(found);
}

/** The call takes a new branch whenever `by` of `argument` takes a new value. */
function branchOf(node: Expression): { by: "step" | "floor"; argument: Expression } | undefined {
  if (node.kind !== "call") return undefined;
  const [first, second] = node.args;
  switch (node.name) {
    case "step":
    case "sign":
    case "abs":
      return { by: "step", argument: first };
    case "min":
    case "max":
      return { by: "step", argument: operation("-", first, second) };
    case "floor":
      return { by: "floor", argument: first };
    case "mod":
      return { by: "floor", argument: operation("/", first, second) };
    default:
      return undefined;
  }
}

const slopes = new WeakMap<
  Expression,
  { isStraight: boolean; speeds: ((t: number) => number)[] }
>();

/** One look for a straight line; for a curve, enough to follow its fastest wave. */
function looksFor(argument: Expression, low: number, high: number): number {
  const shape = slopes.get(argument) ?? {
    isStraight: !symbolsIn(differentiate(argument, TIME)).has(TIME),
    speeds: nodesOf(argument).flatMap((node) => {
      if (node.kind !== "call" || !["sin", "cos", "tan"].includes(node.name)) return [];
      const speed = compile(differentiate(node.args[0], TIME), [TIME]);
      return [(t: number) => Math.abs(speed([t]))];
    }),
  };
  slopes.set(argument, shape);
  if (shape.isStraight) return 1;
  const speeds = shape.speeds.flatMap((speed) => [speed(low), speed(high)]).filter(Number.isFinite);
  const radians = Math.max(0, ...speeds) * (high - low);
  if (radians > Math.PI * MAX_SWITCHES) throw tooMany();
  return Math.max(LEAST_LOOKS, Math.ceil(LOOKS_PER_RADIAN * radians));
}

/** Bisects down to neighbouring floats, and keeps the first time of each new branch. */
function collectChanges(
  branch: (t: number) => number,
  low: number,
  high: number,
  found: number[],
): void {
  const last = branch(high);
  for (let left = low, value = branch(low); !Object.is(value + 0, last + 0); value = branch(left)) {
    let right = high;
    for (
      let middle = (left + right) / 2;
      left < middle && middle < right;
      middle = (left + right) / 2
    ) {
      if (Object.is(branch(middle) + 0, value + 0)) left = middle;
      else right = middle;
    }
    if (found.push(right) > MAX_SWITCHES) throw tooMany();
    left = right;
  }
}

function tooMany(): InputError {
  return new InputError(
    `The equations switch more than ${MAX_SWITCHES} times. Ask for a shorter time.`,
  );
}
