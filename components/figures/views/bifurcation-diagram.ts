import { InputError } from "#math/errors.ts";
import { roundTo } from "#math/format.ts";
import { clamp } from "#solver/numerics/range.ts";
import { flag, optional, text, words } from "../core/options.ts";
import { remembered } from "../core/remembered.ts";
import type { Curve, Play, Position } from "../core/scene.ts";
import { defineView, drawing, type Moment, type Progress } from "../core/view.ts";
import { sentences } from "../core/wording.ts";
import {
  cycleBranches,
  seasonalBranches,
  steadyBranches,
  type Branches,
} from "./diagram/branches.ts";
import {
  branchCurves,
  describeSlice,
  describeSpecial,
  heightRange,
  heightsOf,
  specialDots,
} from "./diagram/marks.ts";
import { cursorOn, othersThan, validPart, variedIn } from "./diagram/parameter.ts";
import { slowSweep, sweepMarks, sweptValue } from "./diagram/slow-sweep.ts";
import type { Strand } from "./diagram/strands.ts";
import { isSeasonal, measureOf } from "./parts/formulas.ts";
import { nounOf } from "./parts/one-stock.ts";
import { stage } from "./parts/stages.ts";
import { isPlainFlow } from "./plane/plane.ts";

interface Diagram extends Branches {
  readonly cycles?: readonly Strand[];
  readonly path?: readonly Position[];
}

export default defineView({
  options: {
    vary: optional(text),
    /** A state or a term. */
    show: optional(text),
    sweep: optional(flag, false),
    cycles: optional(flag, false),
  },
  create(setting, options) {
    const { states, kind, period } = setting.scenario;
    const [vary] = variedIn(setting, words(options.vary), 1);
    const { show = states[0], sweep } = options;
    measureOf(setting.scenario, show);
    const hasSeasons = isSeasonal(setting.scenario);
    if (hasSeasons && (!period || kind === "map" || states.length > 1)) {
      throw new InputError(
        "Equations that change with time need one state and a period. Try <OrbitDiagram />.",
      );
    }
    if (options.cycles && (states.length < 2 || !isPlainFlow(setting.scenario))) {
      throw new InputError(
        "Limit cycles are found for flows with two or more states and no delay.",
      );
    }
    const x = setting.axis(vary, options.x ?? setting.rangeOf(vary));
    const y = setting.axis(show, options.y ?? heightRange(setting, vary, x.range, show));
    const span = y.range[1] - y.range[0];
    const tone = setting.describe(show).quantity;
    const curvesOf = remembered(({ branches, cycles = [] }: Diagram): Curve[] => [
      ...branchCurves(branches, tone),
      ...branchCurves(cycles, "ink", "cycle").map((curve): Curve => ({ ...curve, weight: "thin" })),
    ]);

    function* run({ scenario, starts }: Moment): Generator<Progress<Diagram>> {
      const range = validPart(setting, scenario, vary, x.range);
      const family = { setting, scenario, vary, range, show, span };
      let result: Diagram = hasSeasons
        ? yield* stage(seasonalBranches(family), [0, 0.5])
        : steadyBranches(family);
      yield { done: hasSeasons ? 0.5 : 0.1, result };
      if (options.cycles) {
        const cycles = yield* stage(cycleBranches(family, result.special), [0.1, 0.7]);
        result = { ...result, cycles };
      }
      if (sweep) result = { ...result, path: yield* stage(slowSweep(family, starts[0]), [0.7, 1]) };
      yield { done: 1, result };
    }

    return drawing({
      own: { swept: 0 },
      job: {
        isBrief: !hasSeasons && !options.cycles && !sweep,
        input: ({ scenario, starts }) => [othersThan(scenario, vary), sweep && starts[0]],
        run,
      },
      draw({ scenario, own }, diagram) {
        const { line, ...cursor } = cursorOn(setting, scenario, vary, { x, y });
        const swept = clamp(own.swept, [0, 2]);
        const trail = sweepMarks(diagram?.path ?? [], swept, span);
        const play: Play = {
          kind: "play",
          label: "Sweep up and back",
          value: swept,
          range: [0, 2],
          seconds: 14,
          to(share) {
            const value = sweptValue(validPart(setting, scenario, vary, x.range), share);
            return { own: { swept: share }, ...setting.slide(vary, roundTo(value, 3)) };
          },
        };
        return {
          x,
          y,
          ...cursor,
          curves: [line, ...(diagram ? curvesOf(diagram) : []), ...trail.curves],
          heads: trail.heads,
          dots: [
            ...specialDots(diagram?.special ?? []),
            ...(heightsOf(scenario, show) ?? []).map(({ value, stability }) => ({
              at: [scenario.parameters[vary], value] as const,
              stability,
            })),
            ...trail.dots,
          ],
          controls: sweep ? [play] : [],
          description: sentences(
            diagram && describeSpecial(setting, vary, diagram.special),
            describeSlice(setting, scenario, vary, show),
            ...trail.jumps.map(
              ({ leg, value }) =>
                `On the way ${leg}, ${nounOf(setting, show)} jumps near ${setting.say(vary, value, 2)}.`,
            ),
          ),
        };
      },
    });
  },
});
