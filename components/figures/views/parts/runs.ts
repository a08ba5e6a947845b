/** Solutions as a figure needs them: sampled for drawing, and told in words. */
import { listed } from "#math/words.ts";
import type { Scenario, State } from "#models/scenario.ts";
import { searchBox } from "#models/search-box.ts";
import { trajectory, type Trajectory } from "#models/trajectory.ts";
import type { Schedule } from "#solver/integration/systems/schedule.ts";
import { spread } from "#solver/numerics/range.ts";
import { TIME, type Range } from "#solver/system.ts";
import type { Dot, Position } from "../../core/scene.ts";
import type { Setting } from "../../core/setting.ts";
import { nounOf } from "./one-stock.ts";

export const LONGEST = 5000;
export const TOLERANCE = 1e-6;
const SAMPLES = 100;
const MOST_STEPS = 1500;
/** Typed equations are followed until they are this many times the size of their box. */
const ESCAPE = 1e6;

export interface Run extends Trajectory {
  readonly from: State;
  readonly samples: readonly (readonly [t: number, state: State])[];
}

export interface RunOptions extends Schedule {
  readonly from: State;
  readonly until: number;
}

export function runOf({ isTyped }: Setting, scenario: Scenario, options: RunOptions): Run {
  const isMap = scenario.kind === "map";
  const escapes = searchBox(scenario).map(([low, high], i): [string, Range] => [
    scenario.states[i],
    [low - ESCAPE * (high - low), high + ESCAPE * (high - low)],
  ]);
  const run = trajectory(scenario, {
    ...options,
    until: isMap ? Math.floor(options.until) : options.until,
    tolerance: TOLERANCE,
    within: isTyped ? Object.fromEntries(escapes) : undefined,
  });
  const times = isMap ? run.times : timesToDraw(run);
  return { ...run, from: options.from, samples: times.map((t) => [t, run.at(t)]) };
}

/** The solver's steps land on every corner; even times and midpoints smooth what lies between. */
function timesToDraw({ times, end }: Trajectory): number[] {
  if (times.length > MOST_STEPS) return spread([0, end], 2 * MOST_STEPS);
  const middles = times.slice(1).map((t, i) => (t + times[i]) / 2);
  const sorted = new Float64Array(times.concat(middles, spread([0, end], SAMPLES))).sort();
  return Array.from(sorted).filter((t, i) => i === 0 || t > sorted[i - 1]);
}

export const curveOf = (
  { samples }: Run,
  measure: (state: State, t: number) => number,
): Position[] => samples.map((sample) => [sample[0], measure(sample[1], sample[0])]);

/** Where a run is at a time that may lie past its end, or between a map's steps. */
export function stateAt(run: Trajectory, { kind }: Scenario, t: number): State {
  const within = Math.max(0, Math.min(t, run.end));
  return run.at(kind === "map" ? Math.floor(within) : within);
}

/** The stock that has come from each start by the time of the cursor. */
export function stocksAt(
  setting: Setting,
  scenario: Scenario,
  starts: readonly State[],
  cursor: number | null,
): number[] {
  if (!cursor) return [];
  const until = Math.max(1, Math.min(cursor, LONGEST));
  return starts.map(
    (from) =>
      stateAt(runOf(setting, scenario, { from, until }), scenario, cursor)[scenario.states[0]],
  );
}

export function extinctionsOf(runs: readonly Run[]): Dot[] {
  const times = runs.flatMap(({ extinctAt }) => extinctAt ?? []);
  const last = times.indexOf(Math.max(...times));
  return times.map((t, i) => ({
    at: [t, 0],
    shape: "cross",
    tone: "wrong",
    label: i === last ? "extinct" : undefined,
  }));
}

export function timeWords({ describe, say }: Setting, t: number): string {
  return describe(TIME).unit ? `after ${say(TIME, t, 3)}` : `at time ${say(TIME, t, 3)}`;
}

/** "n = 2 t, E = 1 trips/yr". */
export const stateWords = (setting: Setting, names: readonly string[], state: State): string =>
  names.map((name) => setting.equate(name, state[name])).join(", ");

/** One sentence for each outcome, however many starts lead to it. */
export function describeRuns(
  setting: Setting,
  runs: readonly Run[],
  names: readonly string[],
  namesAtEnd = names,
): string {
  const startWords = (from: State): string =>
    names.length > 1 ? stateWords(setting, names, from) : setting.say(names[0], from[names[0]], 4);
  const outcomeOf = (run: Run): string => {
    if (run.extinctAt !== null)
      return `${nounOf(setting, setting.scenario.states[0])} dies out ${timeWords(setting, run.extinctAt)}`;
    const last = run.at(run.end);
    const values = namesAtEnd.map(
      (name) => `${nounOf(setting, name)} is ${finalValue(setting, run, name, last)}`,
    );
    return `${listed(values)} ${timeWords(setting, run.end)}`;
  };
  const groups = new Map<string, Run[]>();
  for (const run of runs) {
    const outcome = outcomeOf(run);
    groups.set(outcome, [...(groups.get(outcome) ?? []), run]);
  }
  return [...groups]
    .map(([outcome, group]) => {
      const starts = group.map(({ from }) => startWords(from));
      return `From ${listed(starts)}, ${outcome}.`;
    })
    .join(" ");
}

function finalValue({ say }: Setting, { from }: Run, name: string, last: State): string {
  const isTrace = last[name] !== 0 && Math.abs(last[name]) < 1e-4 * Math.abs(from[name]);
  return isTrace ? "almost zero" : say(name, last[name], 3);
}
