/** The renderer: one panel, as elements. It needs no figure, and runs with or without a browser. */
import { plain, type Axis, type Panel } from "../core/scene.ts";
import { frameOf } from "./frame.ts";
import { geometryOf, NARROW, type Geometry } from "./geometry.ts";
import { italicised } from "./lettering.ts";
import { marksOf } from "./marks.ts";
import { classes, shape, type Shape } from "./shape.ts";

export interface PanelOptions {
  /** For Plot: the browser's, or at build time linkedom's. */
  readonly document: Document;
  /** Inside the axes, in pixels. It decides how many numbers fit and where labels go. */
  readonly width?: number;
  /** Earlier panels, whose curves are drawn faintly. */
  readonly ghosts?: readonly Panel[];
  /** Leaves the x axis to the panel below. */
  readonly sharesX?: boolean;
  /** For screen readers, in place of the axes' names. */
  readonly description?: string;
  /** An element to lay over the area inside the axes. */
  readonly overlay?: (geometry: Geometry) => Shape;
}

export function drawPanel(panel: Panel, options: PanelOptions): Shape {
  const { document, width = NARROW, ghosts = [], sharesX = false, overlay } = options;
  const { x, y } = panel;
  const { description = plain(y ? `${y.label} against ${x.label}` : `${x.label}, on a line`) } =
    options;
  const geometry = geometryOf(panel, width);
  const picture = shape(
    "svg",
    { role: "img", "aria-label": description, width: "100%", height: geometry.height },
    frameOf(panel, geometry, !sharesX, document),
    shape("g", { class: "marks" }, marksOf(panel, ghosts, geometry)),
  );
  const title = (axis: string, { label, log }: Axis): Shape =>
    shape(
      "div",
      { class: `title-${axis}`, "aria-hidden": "true" },
      italicised(label, "span"),
      log && !/\blog\b/.test(label) && ", log scale",
    );
  return shape(
    "div",
    { class: classes("panel", !y && "on-a-line") },
    y && title("y", y),
    shape("div", { class: "plot" }, picture, overlay?.(geometry)),
    !sharesX && title("x", x),
  );
}
