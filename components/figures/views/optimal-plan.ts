import { EFFORT } from "#models/economics/fishery.ts";
import { referencePoints } from "#models/economics/reference-points.ts";
import { clamp } from "#solver/numerics/range.ts";
import { TIME } from "#solver/system.ts";
import { flag, optional } from "../core/options.ts";
import { stepOf } from "../core/rounding.ts";
import type { Panel, Slider } from "../core/scene.ts";
import { unlessRefused, type Setting } from "../core/setting.ts";
import { defineView, drawing, type Job } from "../core/view.ts";
import { dollars, priceOf } from "./parts/money.ts";
import { stockOf } from "./parts/one-stock.ts";
import {
  bestPlan,
  levelLine,
  PLAN_OPTIONS,
  planAxes,
  planInput,
  startHandle,
  valueAt,
  type Best,
} from "./parts/plans.ts";

export default defineView({
  options: {
    ...PLAN_OPTIONS,
    /** Adds a slider that shortens the horizon. */
    shorten: optional(flag, false),
    /** Adds a panel of the shadow price. */
    price: optional(flag, false),
    /** Marks the golden-rule stock. */
    turnpike: optional(flag, true),
  },
  create(setting, options) {
    const { economics, horizon: longest } = options;
    const axes = planAxes(setting, longest, economics);
    const x = axes.time;
    const step = stepOf(x.range, 40);
    const horizonOf = (own: { horizon: number }): number => clamp(own.horizon, [step, longest]);
    const job: Job<{ horizon: number }, Best> = {
      isBrief: true,
      input: (moment) => [planInput(moment), moment.own],
      *run({ scenario, starts: [from], own }) {
        yield { done: 1, result: bestPlan(scenario, { from, horizon: horizonOf(own), economics }) };
      },
    };

    return drawing({
      own: { horizon: longest },
      job,
      draw({ scenario, starts, own }, best) {
        const steady = options.turnpike
          ? unlessRefused(() => referencePoints(scenario, economics).optimal)
          : undefined;
        const effort: Panel = {
          x,
          y: axes.effort,
          height: 120,
          curves: [
            levelLine(x, priceOf("Emax", scenario, economics), "cap"),
            { points: best?.E ?? [], tone: "effort", name: "effort" },
          ],
        };
        const price: Panel = {
          x,
          y: axes.price,
          height: 120,
          curves: [
            levelLine(x, priceOf("p", scenario, economics), "market price"),
            { points: best?.shadowPrice ?? [], tone: "price", name: "shadow price" },
          ],
        };
        const slider: Slider = {
          kind: "slider",
          label: "horizon",
          unit: setting.describe(TIME).unit,
          value: horizonOf(own),
          range: [step, longest],
          step,
          to: (horizon) => ({ own: { horizon } }),
        };
        return {
          x,
          y: { ...axes.stock, range: options.y ?? axes.stock.range },
          height: 150,
          curves: [
            ...(steady ? [levelLine(x, steady.n, "golden rule")] : []),
            { points: best?.n ?? [], tone: "stock", name: "stock" },
          ],
          handles: [startHandle(setting, starts, axes.stock)],
          below: options.price ? [effort, price] : [effort],
          controls: options.shorten ? [slider] : [],
          description: best
            ? describe(setting, best, options.price)
            : "The best plan is being worked out.",
        };
      },
    });
  },
});

function describe(setting: Setting, best: Best, isPriced: boolean): string {
  const [horizon] = best.n[best.n.length - 1];
  const course = (name: string, points: Best["n"]): string => {
    const [first, middle, last] = [0, horizon / 2, horizon].map((t) =>
      setting.say(name, valueAt(points, t), 3),
    );
    return `starts at ${first}, is ${middle} halfway and ends at ${last}`;
  };
  return [
    `The best plan${best.converged ? "" : " found"} is worth ${dollars(best.presentValue)}.`,
    `The stock ${course(stockOf(setting), best.n)}.`,
    `The effort ${course(EFFORT, best.E)}.`,
    ...(isPriced
      ? [`The shadow price starts at ${dollars(best.shadowPrice[0][1], 3)} and ends at zero.`]
      : []),
  ].join(" ");
}
