/** The canvases that lie over a figure's views during a drag. */
import type { Position } from "../../core/scene.ts";
import type { Screen } from "./messages.ts";

const given = new WeakSet<HTMLCanvasElement>();

/** Those that no worker has yet been given. Each can be given only once. */
export function newScreensIn(host: Element): Screen[] {
  return [...host.querySelectorAll(".view")].flatMap((element, view) => {
    const canvas = element.querySelector("canvas");
    if (!canvas || given.has(canvas)) return [];
    given.add(canvas);
    const scale = devicePixelRatio;
    const frame = canvas.getBoundingClientRect();
    // A browser puts both a canvas and an SVG picture on whole pixels.
    const between = (from: number, to: number): number =>
      Math.round(scale * to) - Math.round(scale * from);
    canvas.width = between(frame.left, frame.right);
    canvas.height = between(frame.top, frame.bottom);
    // So that it is not stretched if the view's controls take another line.
    canvas.style.height = `${canvas.height / scale}px`;
    const corners = [...element.querySelectorAll(".plot")].map((plot): Position => {
      const { left, top } = plot.getBoundingClientRect();
      return [between(frame.left, left), between(frame.top, top)];
    });
    return { view, canvas: canvas.transferControlToOffscreen(), scale, corners };
  });
}
