import { InputError } from "#math/errors.ts";
import type { Scenario } from "#models/scenario.ts";
import { hasSpareCore } from "../core/cores.ts";
import { either, flag, oneOf, optional, positive, text } from "../core/options.ts";
import { remembered } from "../core/remembered.ts";
import type { Curve, Dot, Toggle } from "../core/scene.ts";
import { defineView, drawing } from "../core/view.ts";
import { sentences } from "../core/wording.ts";
import { restPointsOf, typeWords } from "./parts/rest-points.ts";
import { describeRuns, LONGEST, stateAt } from "./parts/runs.ts";
import { addedStart } from "./parts/starts.ts";
import { negativePrice } from "./plane/negative-price.ts";
import { nullclineOf } from "./plane/nullcline.ts";
import {
  areFor,
  outcomeMarks,
  outdated,
  type OutcomeMarks,
  outcomesOf,
  type Outcomes,
} from "./plane/outcomes.ts";
import { launchButtons, pathFinder, planeHandles } from "./plane/paths.ts";
import { isPlainFlow, isPlanar, planeOf } from "./plane/plane.ts";
import { fieldOf, separatricesOf } from "./plane/skeleton.ts";
import { describeRestPoints } from "./plane/wording.ts";

export default defineView({
  options: {
    /** The states across and up. */
    show: optional(text),
    until: optional(positive(LONGEST), 100),
    field: optional(flag, true),
    /** If given, there is a switch. */
    nullclines: optional(flag),
    equilibria: optional(either(flag, oneOf("dots")), true),
    separatrices: optional(flag, false),
    basins: optional(flag, false),
    cycles: optional(flag, false),
  },
  height: 290,
  create(setting, options) {
    const plane = planeOf(setting, options);
    const { x, y, names, project } = plane;
    const { scenario: first } = setting;
    const isMap = first.kind === "map";
    if (options.cycles && !isPlainFlow(first)) {
      throw new InputError("Limit cycles are found for flows with no seasons and no delay.");
    }
    const pathsIn = pathFinder(plane, options.until);
    const layer = <T>(
      isWanted: boolean,
      marksOf: (_: typeof plane, scenario: Scenario) => T[],
    ): ((scenario: Scenario) => T[]) =>
      remembered((scenario: Scenario) =>
        isPlanar(first) && isWanted ? marksOf(plane, scenario) : [],
      );
    const arrows = layer(options.field, fieldOf);
    const nullclines = isPlanar(first) ? names.map((name) => nullclineOf(plane, name)) : [];
    const separatrices = layer(options.separatrices || options.basins, separatricesOf);
    const unpriced = remembered((scenario: Scenario) =>
      isPlanar(first) ? negativePrice(plane, scenario) : undefined,
    );
    const marksOf = remembered((outcomes: Outcomes) => outcomeMarks(plane, outcomes));
    const isBrief = !options.basins && hasSpareCore();
    const foundIn = (scenario: Scenario, outcomes: Outcomes): OutcomeMarks =>
      isBrief || areFor(outcomes, scenario) ? marksOf(outcomes) : outdated(marksOf(outcomes));
    const hidden = first.states.filter((name) => !names.includes(name));

    return drawing<{ nullclines: boolean }, Outcomes>({
      own: { nullclines: options.nullclines ?? true },
      ...((options.basins || options.cycles) && {
        job: {
          isBrief,
          input: ({ scenario, starts }) => [
            scenario.parameters,
            hidden.map((name) => starts[0][name]),
          ],
          run: (moment) => outcomesOf(plane, moment, options.basins),
        },
      }),
      draw({ scenario, starts, cursor, own }, outcomes) {
        const paths = starts.map(pathsIn(scenario));
        const found = outcomes && foundIn(scenario, outcomes);
        const lines = paths.map(({ points }, i) => ({ points, name: `path from start ${i + 1}` }));
        const toggle: Toggle = {
          kind: "toggle",
          label: "Nullclines",
          value: own.nullclines,
          to: (value) => ({ own: { nullclines: value } }),
        };
        const corner = unpriced(scenario);
        const last = paths.at(-1)?.run;
        return {
          x,
          y,
          raster: found?.raster,
          areas: corner ? [corner.area] : [],
          arrows: arrows(scenario),
          curves: [
            ...(corner ? [corner.border] : []),
            ...(own.nullclines ? nullclines.flatMap((linesIn) => linesIn(scenario)) : []),
            ...separatrices(scenario),
            ...(isMap ? [] : lines).map((line): Curve => ({ ...line, weight: "thin" })),
            ...(found?.curves ?? []),
          ],
          clouds: isMap ? lines.map((line) => ({ ...line, size: 3.5 })) : [],
          heads: isMap ? [] : paths.flatMap(({ heads }) => heads),
          dots: [
            ...((options.equilibria && restPointsOf(scenario)) || []).map((point): Dot => ({
              at: project(point.at),
              stability: point.stability,
              label: options.equilibria === true ? typeWords(point) : undefined,
            })),
            ...(cursor ? paths : []).map(({ run }): Dot => ({
              at: project(stateAt(run, scenario, cursor ?? 0)),
              tone: "accent",
            })),
          ],
          notes: [...(found?.notes ?? []), ...(corner ? [corner.note] : [])],
          handles: planeHandles(plane, starts),
          place: (position) => addedStart(starts, { ...starts[0], ...plane.lift(position) }),
          controls: [
            ...(isPlanar(first) && options.nullclines !== undefined ? [toggle] : []),
            ...launchButtons(plane, starts),
          ],
          description: sentences(
            options.equilibria &&
              describeRestPoints(setting, scenario, names, options.equilibria === true),
            found?.description,
            corner && "In the grey corner the price would be negative, so the model fails there.",
          ),
          fate(told) {
            const untold = names.filter((name) => !told.includes(name));
            return last && untold.length > 0 ? describeRuns(setting, [last], names, untold) : "";
          },
        };
      },
    });
  },
});
