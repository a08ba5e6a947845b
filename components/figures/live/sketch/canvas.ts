/** Paints on a canvas the small part of SVG that a panel's marks are made of. */
import type { Attributes, Shape } from "../../draw/shape.ts";
import { lineageOf, type Ink, type Inks } from "./inks.ts";

export interface Easel {
  readonly context: OffscreenCanvasRenderingContext2D;
  readonly inks: Inks;
  /** The panel's, in pixels. */
  readonly width: number;
  /** From a view box to pixels. It stretches paths, but not the width of their strokes. */
  readonly stretch?: DOMMatrix2DInit;
}

export function paint(shapes: Shape["children"], parent: string, easel: Easel): void {
  const { context } = easel;
  for (const one of shapes) {
    if (typeof one === "string") continue;
    const lineage = lineageOf(one, parent);
    const ink = easel.inks[lineage];
    context.save();
    context.globalAlpha *= ink.opacity;
    if (one.tag === "g") paint(one.children, lineage, easel);
    else if (one.tag === "svg") paint(one.children, lineage, entered(one.attributes, ink, easel));
    else if (one.tag === "text") write(one, lineage, easel);
    else trace(one, ink, easel);
    context.restore();
  }
}

function moveTo({ x = 0, dx = 0, y = 0 }: Attributes, { context, width }: Easel): void {
  context.translate((parseFloat(String(x)) * width) / 100 + Number(dx), Number(y));
}

function entered(attributes: Attributes, { clips }: Ink, easel: Easel): Easel {
  const { context, width } = easel;
  moveTo(attributes, easel);
  if (!attributes.viewBox) return easel;
  const height = Number(attributes.height);
  if (clips) {
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
  }
  const [left, top, across, down] = String(attributes.viewBox).split(" ").map(Number);
  const [a, d] = [width / across, height / down];
  return { ...easel, stretch: { a, d, e: -a * left, f: -d * top } };
}

function trace({ attributes }: Shape, ink: Ink, { context, stretch }: Easel): void {
  const { d, r, transform, "stroke-width": size } = attributes;
  const path = new Path2D();
  if (r) path.arc(0, 0, Number(r), 0, 2 * Math.PI);
  else path.addPath(new Path2D(String(d)), stretch);
  if (transform) context.rotate((Number(/-?\d+/.exec(String(transform))) * Math.PI) / 180);
  const opacity = context.globalAlpha;
  if (dip(context, ink, "fill", opacity)) context.fill(path);
  if (!dip(context, ink, "stroke", opacity)) return;
  if (size) context.lineWidth = Number(size);
  context.stroke(path);
}

/** A label's stroke is its halo, so it goes under the letters. */
function write({ attributes, children }: Shape, lineage: string, easel: Easel): void {
  const { context, inks } = easel;
  let length = 0;
  const runs = children.map((child) => {
    const isPlain = typeof child === "string";
    const words = isPlain ? child : (child.children[0] as string);
    const { font } = inks[isPlain ? lineage : lineageOf(child, lineage)];
    const start = length;
    context.font = font;
    length += context.measureText(words).width;
    return { words, font, start };
  });
  moveTo(attributes, easel);
  const before =
    (["start", "middle", "end"].indexOf(String(attributes["text-anchor"])) * length) / 2;
  const opacity = context.globalAlpha;
  for (const part of ["stroke", "fill"] as const) {
    if (!dip(context, inks[lineage], part, opacity)) continue;
    for (const { words, font, start } of runs) {
      context.font = font;
      context[`${part}Text`](words, start - before, 0);
    }
  }
}

/** Readies the context to fill or to stroke, and says whether this ink does. */
function dip(
  context: Easel["context"],
  ink: Ink,
  part: "fill" | "stroke",
  opacity: number,
): boolean {
  if (ink[part] === "none") return false;
  context[`${part}Style`] = ink[part];
  context.globalAlpha = opacity * ink[`${part}Opacity`];
  if (part === "stroke") Object.assign(context, ink.pen).setLineDash(ink.dashes);
  return true;
}
