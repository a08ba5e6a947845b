/**
 * How the style sheets paint each kind of mark, so that a canvas can paint it alike. A kind is named
 * by its lineage, which is the tags and classes that lead to it: "svg g.pins svg.dot circle".
 */
import { patch, shape, type Shape } from "../../draw/shape.ts";

export interface Ink {
  readonly fill: string;
  readonly fillOpacity: number;
  readonly stroke: string;
  readonly strokeOpacity: number;
  readonly opacity: number;
  readonly clips: boolean;
  readonly dashes: number[];
  readonly pen: Pick<CanvasRenderingContext2D, "lineWidth" | "lineCap" | "lineJoin">;
  readonly font: string;
}

export type Inks = Readonly<Record<string, Ink>>;

/** What lies between a figure and the marks of one of its views. */
export const rootOf = (isBusy = false): string =>
  `div${isBusy ? ".busy" : ""} div.panel div.plot svg`;

export const lineageOf = ({ tag, attributes }: Shape, parent: string): string =>
  `${parent} ${[tag, attributes.class].filter(Boolean).join(" ").replaceAll(" ", ".")}`;

export function* lineagesIn(shapes: Shape["children"], parent: string): Generator<string> {
  for (const one of shapes) {
    if (typeof one === "string") continue;
    const lineage = lineageOf(one, parent);
    yield lineage;
    yield* lineagesIn(one.children, lineage);
  }
}

/** Reads each from an unseen element of that lineage in `host`. */
export function inksOf(lineages: readonly string[], host: Element): Inks {
  const probes = document.createElement("div");
  probes.className = "probes";
  patch(
    probes,
    lineages.flatMap((lineage) => nested(lineage.split(" "))),
  );
  host.append(probes);
  const inks = [...probes.querySelectorAll(":empty")].map(inkOf);
  probes.remove();
  return Object.fromEntries(lineages.map((lineage, i) => [lineage, inks[i]]));
}

function nested(steps: readonly string[]): Shape[] {
  if (steps.length === 0) return [];
  const [tag, ...names] = steps[0].split(".");
  return [shape(tag, { class: names.join(" ") }, nested(steps.slice(1)))];
}

function inkOf(element: Element): Ink {
  const style = getComputedStyle(element);
  return {
    fill: style.fill,
    fillOpacity: Number(style.fillOpacity),
    stroke: style.stroke,
    strokeOpacity: Number(style.strokeOpacity),
    opacity: Number(style.opacity),
    clips: style.overflow !== "visible",
    dashes: style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? [],
    pen: {
      lineWidth: parseFloat(style.strokeWidth),
      lineCap: style.strokeLinecap as CanvasLineCap,
      lineJoin: style.strokeLinejoin as CanvasLineJoin,
    },
    font: `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`,
  };
}
