import { InputError } from "#math/errors.ts";
import { listed } from "#math/words.ts";
import { scenario as scenarioOf, type Scenario, type State } from "#models/scenario.ts";
import { TIME } from "#solver/system.ts";
import { checkName, optional, positive, text, words } from "../core/options.ts";
import type { Panel, Position } from "../core/scene.ts";
import { loadModel } from "../core/sources.ts";
import { defineView } from "../core/view.ts";
import { amount, axisLabel, describer } from "../core/wording.ts";
import { measureOf } from "./parts/formulas.ts";
import { reducedValues, REDUCTIONS } from "./parts/reductions.ts";
import { curveOf, LONGEST, runOf, timeWords } from "./parts/runs.ts";
import { startHandles } from "./parts/starts.ts";
import { stripHeight } from "./parts/strips.ts";

const PRICE = "p";
const NEGATIVE = " The reduced model’s price falls below zero, where it no longer holds.";

interface Pair {
  readonly full: Position[];
  readonly reduced: Position[];
  /** The time at which they are farthest apart, and how far. */
  readonly widest: Position;
}

export default defineView({
  options: {
    until: optional(positive(LONGEST), 20),
    /** Any of n, E and p. */
    show: optional(text, "n E p"),
  },
  async create(setting, options) {
    const { id } = setting.scenario.model.definition;
    if (!Object.hasOwn(REDUCTIONS, id)) {
      throw new InputError(
        `This view needs a model that can be reduced: ${listed(Object.keys(REDUCTIONS))}.`,
      );
    }
    const reduction = REDUCTIONS[id];
    const model = await loadModel(reduction.model);
    const names = words(options.show);
    for (const name of names.length > 0 ? names : [""])
      checkName("quantity", name, [...model.states, PRICE]);
    const x = setting.axis(TIME, options.x ?? [0, options.until]);
    const until = Math.min(x.range[1], LONGEST);
    const total = (state: State, name: string): number =>
      (reduction.sums?.[name] ?? [name]).reduce((sum, part) => sum + state[part], 0);

    function compared(scenario: Scenario, from: State): { pairs: Pair[]; isNegative: boolean } {
      const simple = scenarioOf(
        model,
        reducedValues(reduction, Object.keys(model.definition.parameters), scenario.parameters),
      );
      const start = Object.fromEntries(model.states.map((name) => [name, total(from, name)]));
      const [whole, part] = [
        runOf(setting, scenario, { from, until }),
        runOf(setting, simple, { from: start, until }),
      ];
      const pairs = names.map((name) => {
        const measure = measureOf(simple, name === PRICE ? "price" : name);
        const full = curveOf(whole, (state) => total(state, name));
        const gaps = full.map(([t, value]): Position => [
          t,
          Math.abs(value - measure(part.at(t), t)),
        ]);
        return {
          full,
          reduced: curveOf(part, measure),
          widest: gaps.reduce((a, b) => (b[1] > a[1] ? b : a)),
        };
      });
      const prices = curveOf(part, measureOf(simple, "price"));
      return { pairs, isNegative: prices.some(([, price]) => price < 0) };
    }

    const described = names.map((name) =>
      (model.states.includes(name) ? describer(model) : setting.describe)(name),
    );
    const axes = described.map((description, i) => ({
      label: axisLabel(description),
      range:
        (i === 0 ? options.y : undefined) ??
        setting.roomFor((scenario) => {
          const { full, reduced } = compared(scenario, setting.starts[0]).pairs[i];
          return [...full, ...reduced].map(([, value]) => value);
        }),
    }));

    return {
      draw({ scenario, starts }) {
        const { pairs, isNegative } = compared(scenario, starts[0]);
        const [top, ...below] = pairs.map(({ full, reduced }, i): Panel => ({
          x,
          y: axes[i],
          height: stripHeight(names.length),
          curves: [
            {
              points: full,
              tone: described[i].quantity,
              name: "full",
              label: i === 0 ? "full" : undefined,
              labelAt: 0.3,
            },
            {
              points: reduced,
              weight: "thin",
              name: "reduced",
              label: i === 0 ? "reduced" : undefined,
              labelAt: 0.6,
            },
          ],
          handles: scenario.states.includes(names[i])
            ? startHandles(setting, starts, names[i]).slice(0, 1)
            : [],
        }));
        const [when, gap] = pairs[0].widest;
        const [{ meaning, unit }] = described;
        return {
          ...top,
          below,
          description: `The two models differ in ${meaning} by at most ${amount(gap, unit, 2)}, ${timeWords(setting, when)}.${isNegative ? NEGATIVE : ""}`,
        };
      },
    };
  },
});
