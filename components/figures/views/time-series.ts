import type { Scenario, State } from "#models/scenario.ts";
import { clamp } from "#solver/numerics/range.ts";
import { periodOf } from "#solver/orbits/period.ts";
import { TIME } from "#solver/system.ts";
import { remembered } from "../core/remembered.ts";
import type { Cloud, Control } from "../core/scene.ts";
import { defineView, drawing } from "../core/view.ts";
import { sentences } from "../core/wording.ts";
import { describeStepping, steppingOf, stepSlider } from "./parts/euler.ts";
import { observationsOf } from "./parts/observations.ts";
import { stockRange } from "./parts/one-stock.ts";
import { describePolicy, erasOf, measureAcross, switchHandle } from "./parts/policy.ts";
import { curveOf, describeRuns, LONGEST, runOf, type Run } from "./parts/runs.ts";
import { namesShown, SERIES_OPTIONS } from "./parts/series-options.ts";
import { seriesPanel } from "./parts/series-panel.ts";
import { slopeField } from "./parts/slope-field.ts";
import { addedStart, addStartButton } from "./parts/starts.ts";
import { logarithmic, stripHeight, stripsOf } from "./parts/strips.ts";
import { levelLines, playControl } from "./parts/time-marks.ts";

export default defineView({
  options: SERIES_OPTIONS,
  async create(setting, options) {
    const { states, period } = setting.scenario;
    const [stock] = states;
    const names = namesShown(setting, options);
    const x = setting.axis(TIME, options.x ?? [0, options.until]);
    const until = clamp(x.range[1], [0, LONGEST]);
    const data = (await observationsOf(options.data)).filter(([t]) => t <= until);
    const observed: Cloud[] = data.length > 0 ? [{ points: data, label: "data", size: 6 }] : [];
    const isOneStock = states.length === 1 && names[0] === stock;
    const takesStarts = isOneStock && !options.euler && !options.data;
    const statesShown = names.filter((name) => states.includes(name));
    const told = statesShown.length > 0 ? statesShown : states;
    const cycleLines =
      isOneStock && period && options.equilibria
        ? (await import("./parts/cycles.ts")).cycleLines
        : undefined;

    const runsOf = (scenario: Scenario, starts: readonly State[], policy = options.policy): Run[] =>
      starts.map((from) => runOf(setting, scenario, { from, until, changes: policy && [policy] }));
    const openingRuns = remembered((scenario: Scenario) => runsOf(scenario, setting.starts));
    const heights = (scenario: Scenario, name: string): number[] => {
      const measure = measureAcross(erasOf(setting, scenario, until, options.policy), name);
      const drawn = openingRuns(scenario).flatMap((run) => curveOf(run, measure));
      return [...drawn, ...(name === names[0] ? data : [])].map(([, value]) => value);
    };
    // Beside a phase line or a growth curve, the stock has the axis that it has there.
    const usual = isOneStock ? stockRange(setting) : undefined;
    const fits =
      usual && (setting.isTyped || heights(setting.scenario, stock).every((n) => n <= usual[1]));
    const [first, ...others] = stripsOf(
      setting,
      names,
      heights,
      options.y ?? (fits ? usual : undefined),
    );
    const logAxis = logarithmic(first.y, [
      ...setting.starts.map((start) => start[names[0]]),
      ...data.map(([, y]) => y),
    ]);

    return drawing({
      own: {
        log: options.log ?? false,
        step: options.euler ?? 0,
        switchAt: options.policy?.at ?? 0,
      },
      draw({ scenario, starts, cursor, own }) {
        const y = own.log ? logAxis : first.y;
        const policy = options.policy && { ...options.policy, at: clamp(own.switchAt, x.range) };
        const eras = erasOf(setting, scenario, until, policy);
        const runs = runsOf(scenario, starts, policy);
        const slider = options.euler
          ? stepSlider(setting, own.step, options.euler, until)
          : undefined;
        const steppings = slider
          ? starts.map((from) => steppingOf(scenario, from, slider.value, until))
          : [];
        const strobe = options.strobe ? periodOf(scenario) : undefined;
        const series = { x, eras, policy, starts, runs, steppings, cursor, strobe };
        const [top, ...below] = [{ ...first, y }, ...others].map((strip) => ({
          ...seriesPanel(setting, series, strip),
          height: stripHeight(others.length + 1),
        }));
        const levels = isOneStock && options.equilibria ? (cycleLines ?? levelLines)(eras) : [];
        const controls: (Control | false | undefined)[] = [
          options.play && playControl(cursor, x),
          takesStarts && addStartButton(starts, stock, first.y.range),
          options.log !== undefined && {
            kind: "toggle",
            label: "Log scale",
            value: own.log,
            to: (log) => ({ own: { log } }),
          },
          slider,
        ];
        return {
          ...top,
          below,
          slopes: options.field ? slopeField(eras, x, y) : [],
          curves: [...levels, ...(top.curves ?? [])],
          clouds: [...(top.clouds ?? []), ...observed],
          handles: [...(top.handles ?? []), ...(policy ? [switchHandle(setting, policy, y)] : [])],
          place: takesStarts ? ([, n]) => addedStart(starts, { [stock]: n }) : undefined,
          controls: controls.filter((control) => !!control),
          description: sentences(
            policy && describePolicy(setting, policy),
            describeRuns(setting, runs, told),
            steppings.length > 0 && describeStepping(setting, steppings[0], runs[0], stock),
          ),
          // After a switch of policy, the starts lead elsewhere than in the other views.
          fatesTold: policy ? [] : told,
        };
      },
    });
  },
});
