import { InputError } from "#math/errors.ts";
import type { Values } from "#math/expression/tree.ts";
import { defaultStart, presetOf, type Scenario, type State } from "#models/scenario.ts";
import { clamp } from "#solver/numerics/range.ts";
import type { Range } from "#solver/system.ts";
import { checkName } from "./options.ts";
import { remembered } from "./remembered.ts";
import { rangeFor } from "./rounding.ts";
import type { Axis } from "./scene.ts";
import type { Source } from "./sources.ts";
import type { Change, FigureSpec, Start } from "./state.ts";
import { amount, axisLabel, describer, type Description } from "./wording.ts";

/**
 * How far an axis stretches for the sliders, as a multiple of what the first picture needs. A reader
 * takes one or two sliders to their ends, so these get the larger room if that holds everything.
 */
const [SOME_ROOM, FULL_ROOM] = [1.3, 2.5];

/** What stays fixed while a figure is played with. A `name` is a state, parameter, term or `t`. */
export interface Setting {
  /** As the figure opens. */
  readonly scenario: Scenario;
  readonly starts: readonly State[];
  readonly sliders: readonly string[];
  /** Whether the model is someone's own equations, which have no units and may blow up. */
  readonly isTyped: boolean;
  /** The opening scenario with other values. Throws if they are not valid. */
  readonly vary: Source;
  readonly describe: (name: string) => Description;
  readonly axis: (name: string, range: Range) => Axis;
  /** A value with its unit. */
  readonly say: (name: string, value: number, digits?: number) => string;
  /** "H = 90 t/yr". */
  readonly equate: (name: string, value: number) => string;
  /** The ends of a parameter's slider. */
  readonly rangeOf: (parameter: string) => Range;
  /** Sets a parameter, within those ends. */
  readonly slide: (parameter: string, value: number) => Change;
  /** An axis that holds zero and these values at first, and within reason at the sliders' ends. */
  readonly roomFor: (values: (scenario: Scenario) => readonly number[]) => Range;
}

export function settingOf(spec: FigureSpec, source: Source): Setting {
  const scenario = source(spec.set ?? {});
  const { model, parameters } = scenario;
  const preset = spec.preset === undefined ? undefined : presetOf(model, spec.preset);
  const { sliders = [], ranges = {} } = spec;
  const describe = describer(model, preset?.units, spec.names);
  const vary = remembered((values: Values): Scenario => source({ ...parameters, ...values }));

  function rangeOf(name: string): Range {
    checkName("parameter", name, Object.keys(parameters));
    const [low, high] = Object.hasOwn(ranges, name)
      ? ranges[name]
      : (preset?.ranges?.[name] ?? model.definition.parameters[name].range);
    return [Math.min(low, parameters[name]), Math.max(high, parameters[name])];
  }
  [...sliders, ...Object.keys(ranges)].forEach(rangeOf);

  function roomFor(values: (scenario: Scenario) => readonly number[]): Range {
    const first = values(scenario).filter(Number.isFinite);
    const [low, high] = [Math.min, Math.max].map((pick) => first.reduce((a, b) => pick(a, b), 0));
    const atEnds = sliders.flatMap((name) =>
      rangeOf(name).flatMap((end) => unlessRefused(() => values(vary({ [name]: end }))) ?? []),
    );
    const holdsAll = atEnds.every((value) => value <= FULL_ROOM * high);
    const stretch = sliders.length <= 2 && holdsAll ? FULL_ROOM : SOME_ROOM;
    const room: Range = [SOME_ROOM * low, stretch * high];
    return rangeFor([...first, ...atEnds.map((value) => clamp(value, room))]);
  }

  return {
    scenario,
    starts: startsOf(scenario, spec.starts ?? [{}]),
    sliders,
    isTyped: typeof spec.model === "object",
    vary,
    describe,
    axis: (name, range) => ({ label: axisLabel(describe(name)), range }),
    say: (name, value, digits) => amount(value, describe(name).unit, digits),
    equate: (name, value) => `${describe(name).symbol} = ${amount(value, describe(name).unit, 4)}`,
    rangeOf,
    slide: (name, value) => ({ parameters: { [name]: clamp(value, rangeOf(name)) } }),
    roomFor,
  };
}

export function startsOf(scenario: Scenario, starts: readonly Start[]): State[] {
  return starts.map((start) => {
    const given = typeof start === "number" ? { [scenario.states[0]]: start } : start;
    for (const [name, value = 0] of Object.entries(given)) {
      checkName("state", name, scenario.states);
      if (value < 0 && scenario.nonNegative) throw new InputError(`${name} cannot start below 0.`);
    }
    return { ...defaultStart(scenario), ...given } as State;
  });
}

/** The answer, or nothing if the solver refuses the question. */
export function unlessRefused<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
