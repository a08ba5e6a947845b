/** Sliders, buttons and the like. With no `Actions` they are drawn disabled, as at build time. */
import { formatNumber, roundTo } from "#math/format.ts";
import { clamp } from "#solver/numerics/range.ts";
import { snap, stepOf } from "../core/rounding.ts";
import type { Control, Play, Slider } from "../core/scene.ts";
import type { Change } from "../core/state.ts";
import { amount } from "../core/wording.ts";
import { classes, shape, toned, type Attributes, type Child, type Shape } from "./shape.ts";

/** Where a slider has been moved to. It is known by its `to`. */
export type Slide = Pick<Slider, "to" | "value">;

export interface Actions {
  readonly apply: (change: Change, slide?: Slide) => void;
  /** A move that the view's scene has yet to catch up with. */
  readonly slide?: Slide;
  /** Starts a play control, or pauses it. */
  readonly play: (control: Play) => void;
  /** The label of the one that is playing. */
  readonly playing?: string;
}

const STOPS = 200;
/** A slider whose ends differ by this factor or more moves by ratios. */
const LOGARITHMIC = 200;

const inputOf = (event: Event): HTMLInputElement => event.currentTarget as HTMLInputElement;

export function button(
  label: Child,
  onclick: (() => void) | undefined,
  attributes: Attributes = {},
): Shape {
  return shape(
    "button",
    { type: "button", class: "quiet", disabled: !onclick, onclick, ...attributes },
    label,
  );
}

export function drawControl(control: Control, actions?: Actions): Shape {
  /** A button with nothing to do stays focusable, or the keyboard would lose its place. */
  const press = (label: string, change?: Change, name?: string): Shape =>
    button(
      label,
      actions &&
        (() => {
          if (change) actions.apply(change);
        }),
      {
        "aria-label": name,
        "aria-disabled": actions && !change ? "true" : undefined,
      },
    );
  const whenChanged = (read: (input: HTMLInputElement) => Change): Attributes => ({
    disabled: !actions,
    onchange:
      actions &&
      ((event: Event) => {
        actions.apply(read(inputOf(event)));
      }),
  });

  switch (control.kind) {
    case "slider":
      return drawSlider(
        actions?.slide?.to === control.to ? { ...control, ...actions.slide } : control,
        actions,
      );
    case "button":
      return press(control.label, control.change);
    case "play": {
      const isPlaying = actions?.playing === control.label;
      const onclick =
        actions &&
        (() => {
          actions.play(control);
        });
      return button(isPlaying ? "Pause" : control.label, onclick, {
        class: classes("quiet play", isPlaying && "playing"),
      });
    }
    case "toggle": {
      const input = {
        type: "checkbox",
        checked: control.value,
        ...whenChanged(({ checked }) => control.to(checked)),
      };
      return shape("label", {}, shape("input", input), control.label);
    }
    case "choice": {
      const choices = Object.entries(control.choices).map(([value, words]) =>
        shape("option", { value, selected: value === control.value }, words),
      );
      return shape(
        "label",
        {},
        control.label,
        shape(
          "select",
          whenChanged(({ value }) => control.to(value)),
          choices,
        ),
      );
    }
    case "stepper": {
      const { label, value, range, to } = control;
      const by = (step: number): Change | undefined =>
        clamp(value + step, range) === value ? undefined : to(value + step);
      return shape(
        "span",
        { class: "stepper", role: "group", "aria-label": label },
        press("−", by(-1), `${label}: previous`),
        shape("span", {}, `${label} ${formatNumber(value)}`),
        press("+", by(1), `${label}: next`),
      );
    }
  }
}

function drawSlider(slider: Slider, actions?: Actions): Shape {
  const { label, symbol, unit = "", tone, value, range, step = stepOf(range, STOPS) } = slider;
  const name = [label, symbol].filter(Boolean).join(" ");
  const isLog = !slider.step && range[0] > 0 && range[1] / range[0] >= LOGARITHMIC;
  const track = isLog
    ? {
        min: Math.log10(range[0]),
        max: Math.log10(range[1]),
        step: "any",
        value: Math.log10(value),
      }
    : {
        min: snap(range[0] - step / 2.001, step),
        max: snap(range[1] + step / 2.001, step),
        step,
        value,
      };
  const shown = roundTo(value, 7);
  const apply = (next: number): void =>
    actions?.apply(slider.to(next), { to: slider.to, value: next });

  const dragged = (event: Event): void => {
    const position = inputOf(event).valueAsNumber;
    apply(clamp(isLog ? roundTo(10 ** position, 3) : position, range));
  };
  const typed = (event: Event): void => {
    const input = inputOf(event);
    if (Number.isFinite(input.valueAsNumber)) apply(input.valueAsNumber);
    else input.value = String(shown);
  };
  // Left to itself the field would step by 1, whatever the size of the number.
  const stepped = (event: KeyboardEvent): void => {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    apply(clamp(snap(value + (event.key === "ArrowUp" ? step : -step), step), range));
  };

  const disabled = !actions;
  return shape(
    "div",
    { class: classes("slider", toned(tone)) },
    shape(
      "span",
      { class: "meaning" },
      symbol && shape("span", { class: "symbol" }, lowered(symbol)),
      label,
    ),
    field("track", {
      type: "range",
      ...track,
      "aria-label": name,
      "aria-valuetext": amount(value, unit),
      disabled,
      oninput: actions && dragged,
    }),
    field("exact", {
      type: "number",
      step: "any",
      value: shown,
      "aria-label": `${name}, exact value${unit && ` in ${unit}`}`,
      disabled,
      onchange: actions && typed,
      onkeydown: actions && stepped,
    }),
    shape("span", { class: "unit" }, unit),
  );
}

/** An input that is itself an item of a grid has the whole page laid out when its value changes. */
const field = (name: string, attributes: Attributes): Shape =>
  shape("span", { class: name }, shape("input", attributes));

/** Plain text has no lowered letters, so a name such as E_max arrives with an underscore. */
export function lowered(words: string): Child {
  return words.split(/_([\p{L}\d]+)/u).map((part, i) => (i % 2 ? shape("sub", {}, part) : part));
}
