import { InputError } from "#math/errors.ts";
import type { Values } from "#math/expression/tree.ts";
import { capitalised, listed } from "#math/words.ts";
import { foldCurves } from "#models/fold-curves.ts";
import type { Scenario } from "#models/scenario.ts";
import { clamp } from "#solver/numerics/range.ts";
import { optional, shaped, text, words } from "../core/options.ts";
import { remembered } from "../core/remembered.ts";
import type { Curve, Panel, Position } from "../core/scene.ts";
import { unlessRefused } from "../core/setting.ts";
import { defineView, drawing, type Moment, type Progress } from "../core/view.ts";
import { sentences } from "../core/wording.ts";
import { moved, othersThan, validPart, variedIn } from "./diagram/parameter.ts";
import { bordersOf, unfolded } from "./parts/borders.ts";
import { isSeasonal } from "./parts/formulas.ts";
import { namedOnce } from "./parts/named-once.ts";
import { packed } from "./parts/packed.ts";
import { heartsOf, regionsOf, type Regions } from "./parts/regions.ts";
import { stage } from "./parts/stages.ts";
import { missOf, zerosOf } from "./regimes/condition.ts";
import { regimeOf, toneOf } from "./regimes/regime.ts";

interface Chart {
  readonly regions: Regions;
  readonly folds: readonly (readonly Position[])[];
  readonly cusps: readonly Position[];
  readonly marked?: readonly (readonly Position[])[];
}

export default defineView({
  options: {
    /** The parameters across and up. */
    vary: optional(text),
    mark: optional(shaped({ where: text, label: text })),
  },
  height: 260,
  create(setting, options) {
    const names = variedIn(setting, words(options.vary), 2);
    const { scenario: first } = setting;
    const hasSeasons = isSeasonal(first);
    if (hasSeasons && (!first.period || first.kind === "map" || first.states.length > 1)) {
      throw new InputError("Equations that change with time need one state and a period.");
    }
    const ranges = [options.x, options.y].map((given, i) => given ?? setting.rangeOf(names[i]));
    const [x, y] = names.map((name, i) => setting.axis(name, ranges[i]));
    const miss = options.mark && missOf(first, options.mark.where);
    const valuesAt = ([across, up]: Position): Values => ({ [names[0]]: across, [names[1]]: up });
    const placeWords = (at: Position): string =>
      listed(names.map((name, i) => setting.equate(name, at[i])));

    function foldsOf(scenario: Scenario): Pick<Chart, "folds" | "cusps"> {
      const [across, up] = names.map((vary, i) => ({
        vary,
        range: validPart(setting, scenario, vary, ranges[i]),
      }));
      const found = hasSeasons
        ? undefined
        : unlessRefused(() => foldCurves(scenario, [across, up]));
      return {
        folds: found?.curves.map((curve) => curve.map(({ values }) => packed(values))) ?? [],
        cusps: found?.cusps.map(({ values }) => packed(values)) ?? [],
      };
    }

    function* run({ scenario }: Moment): Generator<Progress<Chart>> {
      const ask =
        <T>(question: (member: Scenario) => T) =>
        (position: Position): T | undefined => {
          const member = moved(setting, scenario, valuesAt(position));
          return member && question(member);
        };
      const kindAt = ask((member) => regimeOf(setting, member));
      const halvings = hasSeasons || first.states.length > 3 ? 2 : 3;
      let chart: Chart | undefined;
      for (const { done, result: regions } of regionsOf(kindAt, ranges, halvings)) {
        if (regions) chart = { folds: [], cusps: [], regions };
        yield { done: 0.8 * done, result: regions && chart };
      }
      if (!chart) return;
      chart = { ...chart, ...foldsOf(scenario) };
      yield { done: 0.9, result: chart };
      if (!miss) return;
      const marked = yield* stage(
        zerosOf((at) => ask(miss)(at) ?? NaN, ranges),
        [0.9, 1],
      );
      yield { done: 1, result: { ...chart, marked } };
    }

    const marksOf = remembered(({ regions, folds, cusps, marked = [] }: Chart) => {
      const tones = regions.kinds.map(toneOf);
      const curves = [
        ...unfolded(bordersOf(regions, ranges), folds, ranges).map((points): Curve => ({
          points,
          weight: "guide",
          tone: "soft",
        })),
        ...namedOnce(folds, "fold", { weight: "thin", labelAt: 0.25 }),
        ...namedOnce(marked, options.mark?.label ?? "", {
          tone: "catch",
          dashed: true,
          labelAt: 0.6,
        }),
      ];
      return {
        raster: { rows: regions.rows, tones },
        curves,
        dots: cusps.map((at) => ({ at, shape: "diamond", label: "cusp" })),
        notes: heartsOf(regions, ranges).flatMap((at, i) =>
          at ? { at, label: regions.kinds[i], tone: tones[i] } : [],
        ),
      } satisfies Partial<Panel>;
    });

    return drawing({
      job: { input: ({ scenario }) => othersThan(scenario, ...names), run },
      draw({ scenario }, chart) {
        const now: Position = [scenario.parameters[names[0]], scenario.parameters[names[1]]];
        const regime = regimeOf(setting, scenario);
        const marks = chart && marksOf(chart);
        const place: Panel["place"] = ([across, up]) => {
          const parameters = valuesAt([
            clamp(across, setting.rangeOf(names[0])),
            clamp(up, setting.rangeOf(names[1])),
          ]);
          return moved(setting, scenario, parameters) ? { parameters } : {};
        };
        const meanings = names.map((name) => setting.describe(name).meaning || name);
        return {
          x,
          y,
          ...marks,
          handles: [
            {
              name: `${capitalised(listed(meanings))} on the map`,
              value: placeWords(now),
              at: [clamp(now[0], x.range), clamp(now[1], y.range)],
              moves: "xy",
              to: place,
            },
          ],
          place,
          description: sentences(
            regime && `At ${placeWords(now)}, the outcome is ${regime}.`,
            marks &&
              marks.notes.length > 1 &&
              `The map’s regions are: ${marks.notes.map(({ label }) => label).join("; ")}.`,
            ...(chart?.cusps ?? []).map((at) => `Two folds meet in a cusp at ${placeWords(at)}.`),
          ),
        };
      },
    });
  },
});
