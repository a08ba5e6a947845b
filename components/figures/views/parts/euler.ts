/** Euler's method, drawn beside the solution that it approximates. */
import { counted } from "#math/words.ts";
import type { Scenario, State } from "#models/scenario.ts";
import { eulerSteps } from "#models/trajectory.ts";
import { formatNumber } from "#math/format.ts";
import { clamp } from "#solver/numerics/range.ts";
import { TIME } from "#solver/system.ts";
import { stepOf } from "../../core/rounding.ts";
import type { Position, Slider } from "../../core/scene.ts";
import type { Setting } from "../../core/setting.ts";
import { timeWords, type Run } from "./runs.ts";

export interface Stepping {
  readonly step: number;
  readonly states: readonly State[];
}

export function steppingOf(scenario: Scenario, from: State, step: number, until: number): Stepping {
  return {
    step,
    states: eulerSteps(scenario, { from, step, count: Math.floor(until / step + 1e-9) }),
  };
}

export const cornersOf = ({ step, states }: Stepping, name: string): Position[] =>
  states.map((state, k) => [k * step, state[name]]);

/** It runs up to half the time shown, or to the step that the figure opens with. */
export function stepSlider(
  { describe }: Setting,
  value: number,
  opening: number,
  until: number,
): Slider {
  const finest = Math.min(opening, stepOf([0, until], 400));
  const range = [finest, Math.max(opening, until / 2)] as const;
  return {
    kind: "slider",
    label: "Euler step",
    symbol: "h",
    unit: describe(TIME).unit,
    tone: "effort",
    value: clamp(value, range),
    range,
    step: finest,
    to: (step) => ({ own: { step: clamp(step, range) } }),
  };
}

export function describeStepping(
  setting: Setting,
  { step, states }: Stepping,
  run: Run,
  name: string,
): string {
  const count = states.length - 1;
  const t = Math.min(count * step, run.end);
  const [stepped, exact] = [states[count][name], run.at(t)[name]];
  const error = Math.abs(stepped / exact - 1);
  const verdict =
    Number.isFinite(error) && error > 1e-5
      ? `, which is ${formatNumber(100 * error, 2)}% too ${stepped < exact ? "low" : "high"}`
      : "";
  return `Euler’s method takes ${counted(count, "step")} and gives ${setting.say(name, stepped, 3)} ${timeWords(setting, t)}${verdict}.`;
}
