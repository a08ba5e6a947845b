/** How a bifurcation diagram is drawn and told. */
import { listed } from "#math/words.ts";
import type { BifurcationKind } from "#models/bifurcations.ts";
import type { Stability } from "#models/equilibria.ts";
import type { Scenario } from "#models/scenario.ts";
import { searchBox } from "#models/search-box.ts";
import { spread } from "#solver/numerics/range.ts";
import type { Range } from "#solver/system.ts";
import { rangeFor } from "../../core/rounding.ts";
import type { Curve, Dot, Tone } from "../../core/scene.ts";
import type { Setting } from "../../core/setting.ts";
import { isSeasonal, measureOf, restNouns } from "../parts/formulas.ts";
import { nounOf, STABILITY_WORDS, stockRange } from "../parts/one-stock.ts";
import { UNLISTED } from "../parts/rest-points.ts";
import { steadyStatesOf } from "../parts/steady-states.ts";
import type { Special } from "./branches.ts";
import { moved } from "./parameter.ts";
import type { Strand } from "./strands.ts";

export interface Height {
  readonly value: number;
  readonly stability: Stability;
}

/** What is shown of each equilibrium, or of each seasonal cycle at the start of a period. */
export function heightsOf(scenario: Scenario, show: string): Height[] | undefined {
  const measure = measureOf(scenario, show);
  return steadyStatesOf(scenario)
    ?.map(({ at, stability }) => ({ value: measure(at, 0), stability }))
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.value - b.value);
}

/** An upright axis that holds the branches all along the range. */
export function heightRange(setting: Setting, vary: string, range: Range, show: string): Range {
  const { scenario, starts, isTyped } = setting;
  const index = scenario.states.indexOf(show);
  if (isTyped && index >= 0) return searchBox(scenario)[index];
  const heights = spread(range, isSeasonal(scenario) ? 1 : 6)
    .flatMap((value) => moved(setting, scenario, { [vary]: value }) ?? [])
    .concat(scenario)
    .flatMap((member) => heightsOf(member, show) ?? [])
    .map(({ value }) => 1.1 * value);
  if (index < 0) return rangeFor(heights);
  const room = scenario.states.length === 1 ? stockRange(setting)[1] / 1.06 : starts[0][show];
  return rangeFor([...heights, room]);
}

const lengthOf = ({ points }: Strand): number =>
  Math.abs((points.at(-1)?.[0] ?? 0) - (points.at(0)?.[0] ?? 0));

/** The longest stable and the longest unstable branch are labelled, preferring those above zero. */
export function branchCurves(strands: readonly Strand[], tone?: Tone, noun = ""): Curve[] {
  const worth = (strand: Strand): number =>
    lengthOf(strand) * (strand.points.at(strand.points.length / 2)?.[1] === 0 ? 0.01 : 1);
  const ranked = strands.toSorted((a, b) => worth(b) - worth(a));
  return strands.map((strand) => {
    const words = STABILITY_WORDS[strand.stability];
    const isNamed = ranked.find(({ stability }) => STABILITY_WORDS[stability] === words) === strand;
    const name = `${words} ${noun}`.trim();
    return {
      points: strand.points,
      tone,
      dashed: strand.stability !== "stable",
      ...(isNamed ? { label: name, labelAt: 0.5 } : { name }),
    };
  });
}

const KINDS: Readonly<Record<BifurcationKind, string>> = {
  fold: "fold",
  transcritical: "transcritical",
  pitchfork: "pitchfork",
  hopf: "Hopf",
  flip: "flip",
};

export const specialDots = (special: readonly Special[]): Dot[] =>
  special.map(({ kind, at }) => ({ at, shape: "diamond", label: KINDS[kind] }));

export function describeSpecial(
  setting: Setting,
  vary: string,
  special: readonly Special[],
): string {
  const places = special.map(
    ({ kind, at }) =>
      `a ${KINDS[kind]}${kind === "fold" ? "" : " point"} at ${setting.equate(vary, at[0])}`,
  );
  return `There is ${listed([...new Set(places)]) || "no bifurcation in this range"}.`;
}

export function describeSlice(
  setting: Setting,
  scenario: Scenario,
  vary: string,
  show: string,
): string {
  const heights = heightsOf(scenario, show)?.map(
    ({ value, stability }) => `${setting.say(show, value, 4)} (${STABILITY_WORDS[stability]})`,
  );
  if (!heights) return UNLISTED;
  const [none, some] = isSeasonal(scenario)
    ? ["no cycle repeats with the seasons", "can start each period at"]
    : [`there is no ${restNouns(scenario)[0]}`, "can rest at"];
  const outcome = `${nounOf(setting, show)} ${some} ${listed([...new Set(heights)])}`;
  const now = setting.equate(vary, scenario.parameters[vary]);
  return `At ${now}, ${heights.length > 0 ? outcome : none}.`;
}
