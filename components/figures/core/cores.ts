/** A drag keeps one core busy with the page and one with the picture, so other work needs a third. */
export const hasSpareCore = (): boolean =>
  typeof navigator !== "undefined" && navigator.hardwareConcurrency > 2;
