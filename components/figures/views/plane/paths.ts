/** The path from each start, and the ways to launch another. */
import type { Scenario, State } from "#models/scenario.ts";
import { remembered } from "../../core/remembered.ts";
import { snap, stepOf } from "../../core/rounding.ts";
import type { Arrow, Button, Handle, Position } from "../../core/scene.ts";
import { runOf, stateWords, type Run } from "../parts/runs.ts";
import { middlesOf } from "../parts/slope-field.ts";
import { addedStart, movedStart, removedStart, startName } from "../parts/starts.ts";
import type { Plane } from "./plane.ts";

/** How far along a path its arrowheads are, with each axis as one unit. */
const HEADS = [0.12, 0.55, 1.2];
/** A longer step is filled in, so that a bend looks round. */
const STRIDE = 0.012;
const MOST_FILLED = 4;

export interface Path {
  readonly run: Run;
  readonly points: readonly Position[];
  readonly heads: readonly Arrow[];
}

/** Dragging one start leaves the other paths as they were. */
export function pathFinder(
  plane: Plane,
  until: number,
): (scenario: Scenario) => (from: State) => Path {
  return remembered((scenario: Scenario) =>
    remembered((from: State): Path => {
      const run = runOf(plane.setting, scenario, { from, until });
      const points = pointsOf(plane, run, scenario.kind === "map" ? 0 : MOST_FILLED);
      return { run, points, heads: headsAlong(plane, points, HEADS) };
    }),
  );
}

function pointsOf({ project, gap }: Plane, { samples, at }: Run, mostFilled: number): Position[] {
  const points = [project(samples[0][1])];
  for (let i = 1; i < samples.length; i++) {
    const before = samples[i - 1][0];
    const step = samples[i][0] - before;
    const next = project(samples[i][1]);
    const count = Math.min(mostFilled, Math.floor(gap(points[points.length - 1], next) / STRIDE));
    for (let k = 1; k <= count; k++) points.push(project(at(before + (step * k) / (count + 1))));
    points.push(next);
  }
  return points;
}

function headsAlong(
  { gap }: Plane,
  points: readonly Position[],
  marks: readonly number[],
): Arrow[] {
  const heads: Arrow[] = [];
  for (let [i, length] = [1, 0]; i < points.length && heads.length < marks.length; i++) {
    const [before, at] = [points[i - 1], points[i]];
    length += gap(before, at);
    if (length > marks[heads.length])
      heads.push({ at, along: [at[0] - before[0], at[1] - before[1]] });
  }
  return heads;
}

export const planeHandles = (plane: Plane, starts: readonly State[]): Handle[] =>
  starts.map((start, i) => ({
    name: `${startName(starts, i)} on the phase plane`,
    value: stateWords(plane.setting, plane.names, start),
    at: plane.project(start),
    tone: "soft",
    moves: "xy",
    to: (position) => movedStart(starts, i, plane.lift(position)),
    remove: removedStart(starts, i),
  }));

/** The keyboard's way to launch a path: from as far as can be from the other starts. */
export function launchButtons(plane: Plane, starts: readonly State[]): Button[] {
  const [across, up] = [plane.x, plane.y].map((axis) =>
    middlesOf(axis, 4).map((value) => snap(value, stepOf(axis.range, 50))),
  );
  const room = (at: Position): number =>
    Math.min(...starts.map((start) => plane.gap(at, plane.project(start))));
  const [best] = across
    .flatMap((x) => up.map((y): Position => [x, y]))
    .sort((a, b) => room(b) - room(a));
  return [
    {
      kind: "button",
      label: "Add a start",
      change: addedStart(starts, { ...starts[0], ...plane.lift(best) }),
    },
    {
      kind: "button",
      label: "Clear old paths",
      change: starts.length > 1 ? { starts: starts.slice(-1) } : undefined,
    },
  ];
}
