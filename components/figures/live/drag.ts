import { clamp } from "#solver/numerics/range.ts";

const DRAGGABLE = "[type=range], .overlay";
/** A press anywhere else on a plot is more often a tap or the start of a scroll. */
const GRIPS = "[type=range], .handle";

/** A hand that has changed nothing for this many milliseconds has paused. */
export const PAUSE = 100;
export const LONGEST_PAUSE = 500;

/** Work that would hold up a hand that had only hesitated waits in proportion to its cost. */
export const pauseBefore = (milliseconds: number): number =>
  clamp(10 * milliseconds, [PAUSE, LONGEST_PAUSE]);

const isOn = (selector: string, { target }: Event): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** Follows the reader nearing, holding and letting go of a slider or a plot in `host`. */
export function watchDrags(
  host: HTMLElement,
  { near, hold, grip, release }: Record<"near" | "hold" | "grip" | "release", () => void>,
  signal: AbortSignal,
): void {
  const options = { signal, capture: true };
  const onNear = (event: Event): void => {
    if (isOn(DRAGGABLE, event)) near();
  };
  const onDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    if (isOn(DRAGGABLE, event)) hold();
    if (isOn(GRIPS, event)) grip();
  };
  // A key that is held down drags too.
  const onKey = (event: KeyboardEvent): void => {
    if (event.repeat && isOn(DRAGGABLE, event)) hold();
  };
  for (const type of ["pointerover", "focusin"]) host.addEventListener(type, onNear, options);
  host.addEventListener("pointerdown", onDown, options);
  host.addEventListener("keydown", onKey, options);
  for (const type of ["pointerup", "pointercancel", "keyup"])
    document.addEventListener(type, release, options);
  addEventListener("blur", release, { signal });
}
