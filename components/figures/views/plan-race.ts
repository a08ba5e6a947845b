import { formatNumber } from "#math/format.ts";
import { EFFORT } from "#models/economics/fishery.ts";
import { planValue } from "#models/economics/optimal-control.ts";
import { clamp, spread } from "#solver/numerics/range.ts";
import { TIME } from "#solver/system.ts";
import { option, optional } from "../core/options.ts";
import { snap, stepOf } from "../core/rounding.ts";
import type { Curve, Handle, Position } from "../core/scene.ts";
import type { Change } from "../core/state.ts";
import { defineView, drawing, type Job } from "../core/view.ts";
import { dollars, priceOf } from "./parts/money.ts";
import { stockOf } from "./parts/one-stock.ts";
import {
  bestPlan,
  levelLine,
  PLAN_OPTIONS,
  planAxes,
  planInput,
  sampled,
  type Best,
} from "./parts/plans.ts";

/** More handles than this would overlap on a phone. */
const MOST_STAGES = 10;
const STAGES = option<number>(`a whole number from 1 to ${MOST_STAGES}`, (value) =>
  spread([1, MOST_STAGES], MOST_STAGES - 1).includes(value as number),
);

type Own = Readonly<{ efforts: readonly number[]; revealed: boolean }>;

export default defineView({
  options: {
    ...PLAN_OPTIONS,
    /** How many equal stretches the plan has, each with one effort. */
    stages: optional(STAGES, MOST_STAGES),
  },
  create(setting, { horizon, economics, stages }) {
    const { say } = setting;
    const axes = planAxes(setting, horizon, economics);
    const x = axes.time;
    const breaks = spread(x.range, stages);
    const middles = breaks.slice(1).map((end, i) => (breaks[i] + end) / 2);
    const stageAt = (t: number): number =>
      clamp(Math.floor((stages * t) / horizon), [0, stages - 1]);
    const job: Job<Own, Best> = {
      isBrief: true,
      input: planInput,
      *run({ scenario, starts: [from] }) {
        yield { done: 1, result: bestPlan(scenario, { from, horizon, economics }) };
      },
    };

    return drawing<Own, Best>({
      own: { efforts: middles.map(() => setting.scenario.parameters[EFFORT]), revealed: false },
      job,
      draw({ scenario, starts: [from], own }, best) {
        const cap = priceOf("Emax", scenario, economics);
        // A link may carry anything.
        const efforts = middles.map((_, i) =>
          Number.isFinite(own.efforts[i]) ? clamp(own.efforts[i], [0, cap]) : 0,
        );
        const effort = (t: number): number => efforts[stageAt(t)];
        const { presentValue, at } = planValue(scenario, {
          from,
          horizon,
          economics,
          effort,
          breaks,
        });

        const paint = ([t0, E0]: Position, [t1, E1]: Position): Change => {
          const [first, last] = [stageAt(t0), stageAt(t1)];
          const painted = efforts.map((level, i) => {
            if (i < Math.min(first, last) || i > Math.max(first, last)) return level;
            const share = first === last ? 1 : (i - first) / (last - first);
            return clamp(snap(E0 + share * (E1 - E0), stepOf(axes.effort.range, 500)), [0, cap]);
          });
          return { own: { efforts: painted } };
        };
        const handles = efforts.map((level, i): Handle => ({
          name: `Effort from ${formatNumber(breaks[i])} to ${say(TIME, breaks[i + 1])}`,
          value: say(EFFORT, level),
          at: [middles[i], level],
          tone: "effort",
          moves: "y",
          to: ([, E]) => ({ own: { efforts: efforts.with(i, clamp(E, [0, cap])) } }),
        }));
        const steps = efforts.flatMap((level, i): Position[] => [
          [breaks[i], level],
          [breaks[i + 1], level],
        ]);
        const rival = (points?: Best["n"]): Curve[] =>
          own.revealed && points ? [{ points, weight: "thin", label: "best", labelAt: 0.5 }] : [];
        const score = best && scoreOf(presentValue, best.presentValue);
        return {
          x,
          y: axes.effort,
          height: 210,
          areas: [{ points: [[0, 0], ...steps, [horizon, 0]], tone: "effort" }],
          curves: [
            levelLine(x, cap),
            ...rival(best?.E),
            { points: steps, tone: "effort", name: "your effort" },
          ],
          notes: score
            ? [
                {
                  at: [horizon / 2, (cap + axes.effort.range[1]) / 2],
                  label: `You score ${score}`,
                  tone: "money",
                },
              ]
            : [],
          handles,
          paint,
          below: [
            {
              x,
              y: axes.stock,
              height: 120,
              curves: [
                ...rival(best?.n),
                { points: sampled((t) => at(t).n, horizon), tone: "stock", name: "your stock" },
              ],
            },
          ],
          controls: [
            {
              kind: "toggle",
              label: "Show the best plan",
              value: own.revealed,
              to: (revealed) => ({ own: { revealed } }),
            },
          ],
          description: `Your plan is worth ${dollars(presentValue)}${score ? `, which is ${score}` : ""}. It leaves ${say(stockOf(setting), at(horizon).n, 3)} in the sea.`,
        };
      },
    });
  },
});

/** Rounded down, so that only the best plan scores 100%. */
function scoreOf(value: number, best: number): string | undefined {
  if (!(best > 0)) return undefined;
  return `${formatNumber(Math.floor((1000 * value) / best) / 10)}% of the best`;
}
