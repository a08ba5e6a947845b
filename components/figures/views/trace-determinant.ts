import { InputError } from "#math/errors.ts";
import { formatNumber } from "#math/format.ts";
import type { Equilibrium } from "#models/equilibria.ts";
import type { Scenario } from "#models/scenario.ts";
import { clamp, spread } from "#solver/numerics/range.ts";
import type { Range } from "#solver/system.ts";
import { flag, optional } from "../core/options.ts";
import { roundEnd } from "../core/rounding.ts";
import type { Dot, Panel, Position } from "../core/scene.ts";
import { defineView } from "../core/view.ts";
import { sentences } from "../core/wording.ts";
import { restNouns } from "./parts/formulas.ts";
import { isOnEdge, restPointsOf, typeWords, UNLISTED } from "./parts/rest-points.ts";
import { isPlanar } from "./plane/plane.ts";
import { pointWords } from "./plane/wording.ts";

export default defineView({
  options: {
    /** Also the equilibria at which a state is zero. */
    all: optional(flag, false),
  },
  create(setting, options) {
    const { scenario: first } = setting;
    const { states } = first;
    if (!isPlanar(first)) {
      throw new InputError(
        "Trace and determinant classify flows with two states, no seasons and no delay.",
      );
    }
    const shownIn = (scenario: Scenario): Equilibrium[] => {
      const points = restPointsOf(scenario) ?? [];
      const inner = points.filter((point) => !isOnEdge(scenario, point));
      return options.all || inner.length === 0 ? points : inner;
    };
    // The speed of the eigenvalues sets both axes, so that the parabola keeps its shape.
    const [, speed] = setting.roomFor((scenario) =>
      shownIn(scenario)
        .map(placeOf)
        .flatMap(([trace, determinant]) => [
          1.1 * Math.abs(trace),
          1.7 * Math.sqrt(Math.abs(determinant)),
        ]),
    );
    const top = roundEnd(0.35 * speed ** 2);
    const lowest = Math.min(...shownIn(first).map((point) => 1.2 * placeOf(point)[1]));
    const x = { label: "Trace", range: options.x ?? ([-speed, speed] as const) };
    const y = {
      label: "Determinant",
      range: options.y ?? ([Math.min(-0.4 * top, lowest), top] as const),
    };
    const chart = chartOf(x.range, y.range);

    return {
      draw({ scenario }) {
        const points = shownIn(scenario);
        return {
          x,
          y,
          ...chart,
          dots: points.map((point): Dot => {
            const [trace, determinant] = placeOf(point);
            const at = [clamp(trace, x.range), clamp(determinant, y.range)] as const;
            const isOff = at[0] !== trace || at[1] !== determinant;
            const name = `*${setting.describe(states[0]).symbol}* = ${formatNumber(point.at[states[0]], 3)}`;
            return {
              at,
              stability: point.stability,
              label: isOff ? `${name}, off the chart` : name,
            };
          }),
          description: sentences(
            restPointsOf(scenario)
              ? points.length === 0 && `There is no ${restNouns(scenario)[0]}.`
              : UNLISTED,
            ...points.map((point) => {
              const [trace, determinant] = placeOf(point).map((value) => formatNumber(value, 3));
              return `The ${typeWords(point)} at ${pointWords(point, states)} has trace ${trace} and determinant ${determinant}.`;
            }),
          ),
        };
      },
    };
  },
});

/** From the eigenvalues, in which what is lost in rounding is already zero. */
const placeOf = ({ eigenvalues: [a, b] }: Equilibrium): Position => [
  a.re + b.re,
  a.re * b.re - a.im * b.im,
];

function chartOf(
  [left, right]: Range,
  [bottom, top]: Range,
): Pick<Panel, "areas" | "curves" | "notes"> {
  const parabola = (trace: number): number => trace ** 2 / 4;
  const sides = [
    { end: left, word: "stable" },
    { end: right, word: "unstable" },
  ];
  return {
    areas: [
      {
        points: [
          [left, 0],
          [0, 0],
          [0, top],
          [left, top],
        ],
        tone: "right",
      },
    ],
    curves: [
      {
        points: [
          [0, 0],
          [0, top],
        ],
        weight: "guide",
      },
      {
        points: [
          [left, 0],
          [right, 0],
        ],
        weight: "guide",
      },
      {
        points: spread([left, right], 60).map((trace) => [trace, parabola(trace)]),
        weight: "thin",
        tone: "soft",
        name: "equal eigenvalues",
      },
    ],
    notes: [
      ...sides.flatMap(({ end, word }) => [
        { at: [0.48 * end, 0.88 * top] as const, label: `${word} spirals` },
        { at: [0.68 * end, 0.07 * top] as const, label: `${word} nodes` },
      ]),
      { at: [0.3 * right, 0.55 * bottom] as const, label: "saddles" },
    ].map((note) => ({ ...note, tone: "soft" })),
  };
}
