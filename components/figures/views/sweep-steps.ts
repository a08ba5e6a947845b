import { formatNumber } from "#math/format.ts";
import { sweep, type Sweep } from "#models/economics/optimal-control.ts";
import { clamp } from "#solver/numerics/range.ts";
import type { Range } from "#solver/system.ts";
import { optional, positive } from "../core/options.ts";
import type { Axis, Control, Curve, Panel, Position } from "../core/scene.ts";
import { defineView, drawing, type Job, type Moment } from "../core/view.ts";
import { dollars } from "./parts/money.ts";
import { PLAN_OPTIONS, planAxes, planInput, sampled, traceOf, type Trace } from "./parts/plans.ts";

const ROUNDS: Range = [1, 200];
const WEIGHTS: Range = [0.05, 1];

type Own = Readonly<{ round: number; weight: number }>;

interface Round extends Trace {
  readonly round: number;
  readonly calledFor: readonly Position[];
  readonly change: number;
  /** The round in which the sweep settles, if it does. */
  readonly settles: number | null;
}

const roundOf = ({ round }: Own): number => Math.floor(clamp(round, ROUNDS));
const weightOf = ({ weight }: Own): number => clamp(weight, WEIGHTS);

export default defineView({
  options: {
    ...PLAN_OPTIONS,
    /** At first, how far each round moves towards the effort that is called for. */
    weight: optional(positive(1), 1),
  },
  create(setting, { horizon, economics, weight }) {
    const axes = planAxes(setting, horizon, economics);
    const x = axes.time;

    // Stepping from round to round must not start the sweep again.
    let latest: { input: string; sweep: Sweep } | undefined;
    function sweepOf(moment: Moment<Own>): Sweep {
      const relaxation = weightOf(moment.own);
      const input = JSON.stringify([planInput(moment), relaxation]);
      if (latest?.input !== input) {
        const outlook = { from: moment.starts[0], horizon, economics };
        latest = {
          input,
          sweep: sweep(moment.scenario, { ...outlook, relaxation, iterations: ROUNDS[1] }),
        };
      }
      return latest.sweep;
    }
    const job: Job<Own, Round> = {
      isBrief: true,
      input: (moment) => [planInput(moment), weightOf(moment.own), roundOf(moment.own)],
      *run(moment) {
        const { iterates, converged } = sweepOf(moment);
        const round = Math.min(roundOf(moment.own), iterates.length);
        const iterate = iterates[round - 1];
        const calledFor = sampled(iterate.calledFor, horizon);
        const settles = converged ? iterates.length : null;
        const result = {
          ...traceOf(iterate, horizon),
          round,
          calledFor,
          change: iterate.change,
          settles,
        };
        yield { done: 1, result };
      },
    };

    return drawing({
      own: { round: 1, weight },
      job,
      draw({ own }, now) {
        const below = (y: Axis, curve: Curve): Panel => ({ x, y, height: 90, curves: [curve] });
        return {
          x,
          y: axes.effort,
          height: 150,
          curves: [
            {
              points: now?.calledFor ?? [],
              weight: "thin",
              dashed: true,
              label: "called for",
              labelAt: 0.6,
            },
            { points: now?.E ?? [], tone: "effort", label: "guess", labelAt: 0.3 },
          ],
          below: [
            below(axes.stock, { points: now?.n ?? [], tone: "stock", name: "stock" }),
            below(axes.price, {
              points: now?.shadowPrice ?? [],
              tone: "price",
              name: "shadow price",
            }),
          ],
          controls: controlsOf(own, now?.settles ?? ROUNDS[1]),
          description: now ? describe(now) : "The sweep is being worked out.",
        };
      },
    });
  },
});

function controlsOf(own: Own, lastRound: number): Control[] {
  const range: Range = [ROUNDS[0], lastRound];
  const rounds = { range, to: (round: number) => ({ own: { round } }) };
  return [
    { ...rounds, kind: "stepper", label: "Round", value: clamp(roundOf(own), range) },
    {
      ...rounds,
      kind: "play",
      label: "Run",
      value: clamp(own.round, range),
      seconds: lastRound / 4,
    },
    {
      kind: "slider",
      label: "weight",
      symbol: "w",
      value: weightOf(own),
      range: WEIGHTS,
      step: WEIGHTS[0],
      to: (weight) => ({ own: { weight } }),
    },
  ];
}

function describe({ round, presentValue, change, settles }: Round): string {
  const outcome = settles
    ? `With this weight the sweep settles in round ${settles}.`
    : `With this weight the sweep has not settled after ${ROUNDS[1]} rounds.`;
  return `In round ${round} the guess is worth ${dollars(presentValue)}, and on average it is ${formatNumber(100 * change, 2)}% of the cap away from the effort it calls for. ${outcome}`;
}
