const DRAGGABLE = "[type=range], .overlay";

/** A hand that has changed nothing for this many milliseconds has paused. */
export const PAUSE = 100;

const isDraggable = ({ target }: Event): boolean =>
  target instanceof Element && target.closest(DRAGGABLE) !== null;

/** Follows the reader nearing, holding and letting go of a slider or a plot in `host`. */
export function watchDrags(
  host: HTMLElement,
  { near, hold, release }: Record<"near" | "hold" | "release", () => void>,
  signal: AbortSignal,
): void {
  const options = { signal, capture: true };
  const onNear = (event: Event): void => {
    if (isDraggable(event)) near();
  };
  const onDown = (event: PointerEvent): void => {
    if (event.button === 0 && isDraggable(event)) hold();
  };
  // A key that is held down drags too.
  const onKey = (event: KeyboardEvent): void => {
    if (event.repeat && isDraggable(event)) hold();
  };
  for (const type of ["pointerover", "focusin"]) host.addEventListener(type, onNear, options);
  host.addEventListener("pointerdown", onDown, options);
  host.addEventListener("keydown", onKey, options);
  for (const type of ["pointerup", "pointercancel", "keyup"])
    document.addEventListener(type, release, options);
  addEventListener("blur", release, { signal });
}
