import { expect, test } from "vitest";
import { parse } from "#math/expression/parse.ts";
import { switchTimes } from "#solver/integration/systems/switches.ts";

test("the same equations switch at other times for other values, or over another span", () => {
  const equations = [parse("step(t - a) + step(t - 5)")];
  const times = (a, span) => switchTimes(equations, { a }, span).toSorted();
  expect(times(1, [0, 4])).toEqual([1]);
  expect(times(1, [0, 4])).toEqual([1]);
  expect(times(2, [0, 4])).toEqual([2]);
  expect(times(2, [0, 6])).toEqual([2, 5]);
});
