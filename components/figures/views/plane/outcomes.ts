/** The long work of a phase plane: its limit cycles, and where each start ends. */
import { listed } from "#math/words.ts";
import { basins, type Basins, type Fate } from "#models/basins.ts";
import type { Stability } from "#models/equilibria.ts";
import { limitCycles, type Cycle } from "#models/phase-portrait.ts";
import type { Scenario, State } from "#models/scenario.ts";
import { TIME } from "#solver/system.ts";
import type { Curve, Note, Position, Raster, Tone } from "../../core/scene.ts";
import type { Moment, Progress } from "../../core/view.ts";
import { sentences } from "../../core/wording.ts";
import { bordersOf } from "../parts/borders.ts";
import { STABILITY_WORDS } from "../parts/one-stock.ts";
import { packed } from "../parts/packed.ts";
import { heartsOf, regionsOf, type Regions } from "../parts/regions.ts";
import { isWithout } from "../parts/rest-points.ts";
import { isPlanar, type Plane } from "./plane.ts";

const MOST_POINTS = 400;
const TONES: readonly Tone[] = ["catch", "money", "accent", "price", "right", "caution"];
const [EXTINCT, ESCAPES] = ["dies out", "runs away"];

export interface Outcomes {
  /** The values that they were found for. */
  readonly parameters: Scenario["parameters"];
  readonly cycles: readonly { stability: Stability; period: number; points: Position[] }[];
  readonly regions?: Regions;
  /** The basins that last, highest first, so that each keeps its colour as a slider moves. */
  readonly ranking?: readonly string[];
}

export function* outcomesOf(
  plane: Plane,
  { scenario, starts }: Moment,
  shaded: boolean,
): Generator<Progress<Outcomes>> {
  const drawn = ({ stability, period, points }: Cycle): Outcomes["cycles"][number] => {
    const stride = Math.ceil(points.length / MOST_POINTS);
    const kept = [...points.filter((_, i) => i % stride === 0), points[0]];
    return { stability, period, points: kept.map(plane.project).map(packed) };
  };
  const { parameters } = scenario;
  if (!shaded) {
    yield { done: 1, result: { parameters, cycles: limitCycles(scenario).map(drawn) } };
    return;
  }
  const found = basins(scenario);
  const cycles = found.cycles.map(drawn);
  const ranking = found.equilibria
    .flatMap(({ stability }, index) =>
      stability === "stable" ? (nameOf(plane, found, { kind: "equilibrium", index }) ?? []) : [],
    )
    .reverse();
  const kindAt = (position: Position): string | undefined => {
    if (scenario.nonNegative && Math.min(...position) < 0) return undefined;
    return nameOf(plane, found, found.fateOf({ ...starts[0], ...plane.lift(position) }));
  };
  const halvings = scenario.states.length > 2 ? 2 : 3;
  for (const { done, result } of regionsOf(kindAt, plane.ranges, halvings)) {
    yield { done, result: result && { parameters, cycles, regions: result, ranking } };
  }
}

function nameOf({ setting, names }: Plane, found: Basins, fate: Fate): string | undefined {
  const placeOf = (at: State): string =>
    setting.isTyped
      ? `to (${names.map((name) => setting.say(name, at[name], 3)).join(", ")})`
      : `to ${setting.say(setting.scenario.states[0], at[setting.scenario.states[0]], 3)}`;
  switch (fate.kind) {
    case "equilibrium": {
      const { at } = found.equilibria[fate.index];
      return isWithout(setting, "stock", at) ? EXTINCT : placeOf(at);
    }
    case "orbit":
      return placeOf(found.orbits[fate.index].at);
    case "cycle":
      return found.cycles.length > 1 ? `to cycle ${fate.index + 1}` : "to the cycle";
    case "extinction":
      return EXTINCT;
    case "escape":
      return ESCAPES;
    case "undecided":
      return undefined;
  }
}

export interface OutcomeMarks {
  readonly raster?: Raster;
  readonly notes: readonly Note[];
  readonly curves: readonly Curve[];
  readonly description: string;
}

export const areFor = ({ parameters }: Outcomes, scenario: Scenario): boolean =>
  Object.entries(scenario.parameters).every(([name, value]) => parameters[name] === value);

/** What was found for other values keeps its place, faintly, but claims nothing. */
export const outdated = ({ raster, curves }: OutcomeMarks): OutcomeMarks => ({
  raster,
  notes: [],
  curves: curves.map((curve) => ({ ...curve, weight: "guide", label: undefined })),
  description: "",
});

export function outcomeMarks(
  { setting, ranges }: Plane,
  { cycles, regions, ranking = [] }: Outcomes,
): OutcomeMarks {
  const kinds = regions?.kinds ?? [];
  const order = [...new Set([...ranking, ...kinds])].filter((kind) => kind !== EXTINCT);
  const tones = kinds.map((kind) =>
    kind === EXTINCT
      ? "wrong"
      : kind === ESCAPES
        ? "soft"
        : TONES[order.indexOf(kind) % TONES.length],
  );
  const notes = (regions ? heartsOf(regions, ranges) : []).flatMap((at, i) =>
    at ? { at, label: kinds[i], tone: tones[i] } : [],
  );
  const fates = notes.map(({ label }) => (label.startsWith("to ") ? `goes ${label}` : label));
  return {
    raster: regions && { rows: regions.rows, tones },
    notes,
    curves: [
      // In a plane, separatrices and unstable cycles already part the basins.
      ...(regions && !isPlanar(setting.scenario) ? bordersOf(regions, ranges) : []).map(
        (points): Curve => ({ points, weight: "guide", tone: "soft" }),
      ),
      ...cycles.map(({ stability, points }): Curve => ({
        points,
        tone: "price",
        dashed: stability !== "stable",
        label: `${STABILITY_WORDS[stability]} cycle`,
      })),
    ],
    description: sentences(
      ...cycles.map(
        ({ stability, period }) =>
          `There is ${stability === "stable" ? "a stable" : "an unstable"} cycle with a period of ${setting.say(TIME, period, 3)}.`,
      ),
      fates.length === 1 && `Every shaded start ${fates[0]}.`,
      fates.length > 1 &&
        `There are ${fates.length} basins: ${listed(fates.map((fate) => `one ${fate}`))}.`,
    ),
  };
}
