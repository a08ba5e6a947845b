/** A parameter as an axis, with a cursor that sets it. */
import { InputError } from "#math/errors.ts";
import type { Values } from "#math/expression/tree.ts";
import { capitalised } from "#math/words.ts";
import type { Scenario } from "#models/scenario.ts";
import { clamp } from "#solver/numerics/range.ts";
import type { Range } from "#solver/system.ts";
import { checkName } from "../../core/options.ts";
import type { Axis, Curve, Panel } from "../../core/scene.ts";
import { unlessRefused, type Setting } from "../../core/setting.ts";

/** The parameters asked for, made up to `count` from the sliders and then from the rest. */
export function variedIn(setting: Setting, asked: readonly string[], count: number): string[] {
  const known = Object.keys(setting.scenario.parameters);
  for (const name of asked) checkName("parameter", name, known);
  const names = [...new Set([...asked, ...setting.sliders, ...known])];
  if (asked.length <= count && names.length >= count) return names.slice(0, count);
  throw new InputError(`This view varies ${count > 1 ? "two parameters" : "one parameter"}.`);
}

export const othersThan = ({ parameters }: Scenario, ...names: string[]): Values =>
  Object.fromEntries(Object.entries(parameters).filter(([name]) => !names.includes(name)));

/** The scenario with other values, if they are valid. */
export const moved = (setting: Setting, from: Scenario, values: Values): Scenario | undefined =>
  unlessRefused(() => setting.vary({ ...from.parameters, ...values }));

/** As much of a range as keeps the model valid: a threshold, say, must stay below the capacity. */
export function validPart(setting: Setting, scenario: Scenario, name: string, range: Range): Range {
  const [low, high] = range.map((end) => {
    if (moved(setting, scenario, { [name]: end })) return end;
    let [good, bad] = [scenario.parameters[name], end];
    for (let count = 0; count < 10; count++) {
      const middle = (good + bad) / 2;
      if (moved(setting, scenario, { [name]: middle })) good = middle;
      else bad = middle;
    }
    return good;
  });
  return [low, high];
}

/** The handle rides at the top, where it hides no equilibrium. */
export function cursorOn(
  setting: Setting,
  scenario: Scenario,
  name: string,
  { x, y }: { x: Axis; y: Axis },
): Pick<Panel, "handles" | "place"> & { line: Curve } {
  const { meaning, symbol, quantity: tone } = setting.describe(name);
  const value = scenario.parameters[name];
  const place: Panel["place"] = ([to]) =>
    setting.slide(name, clamp(to, validPart(setting, scenario, name, x.range)));
  return {
    line: { points: y.range.map((height) => [value, height]), weight: "guide", tone },
    handles: [
      {
        name: `${capitalised(meaning || symbol)} on the diagram`,
        value: setting.say(name, value, 5),
        at: [clamp(value, x.range), y.range[1]],
        tone,
        moves: "x",
        to: place,
      },
    ],
    place,
  };
}
