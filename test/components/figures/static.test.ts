import { parseHTML } from "linkedom";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { markerOf } from "#components/figures/build/markers.ts";
import { figuresOf } from "#components/figures/build/page.ts";
import { htmlOf, staticFigure } from "#components/figures/build/static.ts";
import { onRequest } from "#components/figures/build/strays.ts";
import { toCsv } from "#components/figures/core/csv.ts";
import { drawPanel } from "#components/figures/draw/panel.ts";
import { document } from "#document";
import { opened } from "./scenes.ts";

const tag = (view, options = {}) => markerOf({ view, options });
const figure = (attributes, view = tag("time-series")) =>
  staticFigure(attributes, `${view}<p>Try it.</p>`);
const parsed = (html) => parseHTML(`<div>${html}</div>`).document;
const drawn = (panel) => parsed(htmlOf([drawPanel(panel, { document })]));
const places = (page, selector) =>
  [...page.querySelectorAll(selector)].map((mark) =>
    ["x", "y"].map((name) => parseFloat(mark.getAttribute(name))),
  );

describe("at build time", () => {
  test("equilibria lie at their places on the axes, filled or hollow", async () => {
    const { body, caption } = await figure(
      { model: "quota" },
      tag("growth-curve", { x: [0, 1000], y: [0, 180], height: 200 }),
    );
    expect(places(parsed(body), ".dot.unstable")).toEqual([[20, 100]]);
    expect(places(parsed(body), ".dot.stable")).toEqual([[60, 100]]);
    expect(caption).toBe("<p>Try it.</p>");
  });

  test.each([
    [{ range: [0, 400] }, 200, "200"],
    [{ range: [1, 1000], log: true }, 100, "100"],
    [{ range: [0, 8e5] }, 4e5, "400k"],
    [{ range: [1960, 2000], calendar: true }, 1980, "1980"],
  ])("a mark lines up with the number that Plot puts on the axis %j", (scale, value, words) => {
    const axis = { label: "", ...scale };
    const page = drawn({ x: axis, y: axis, dots: [{ at: [value, value] }] });
    const [[x, y]] = places(page, ".dot");
    const tick = (name) =>
      [...page.querySelectorAll(`.ticks-${name} text`)].find(
        ({ textContent }) => textContent === words,
      );
    expect(parseFloat(tick("x").getAttribute("x"))).toBeCloseTo(x, 1);
    expect(parseFloat(tick("y").getAttribute("y"))).toBeCloseTo(y, 1);
  });

  test("a curve breaks where it is undefined", () => {
    const axis = { label: "", range: [0, 10] };
    const points = [
      [0, 0],
      [1, 1],
      [2, NaN],
      [9, 9],
      [10, 10],
    ];
    expect(
      drawn({ x: axis, y: axis, curves: [{ points }] })
        .querySelector(".curve")
        .getAttribute("d"),
    ).toBe("m0 2100 280-210m2240-1680 280-210");
  });

  test("labels that want one place are kept apart, and stay text", () => {
    const axis = { label: "", range: [0, 10] };
    const page = drawn({
      x: axis,
      y: axis,
      notes: ["<b>one</b>", "two"].map((label) => ({ at: [5, 5], label })),
    });
    const [[, first], [, second]] = places(page, ".label");
    expect(Math.abs(first - second)).toBeGreaterThanOrEqual(13);
    expect(page.querySelector(".label").textContent).toBe("<b>one</b>");
  });

  test("a region keeps its name where a curve's label could go elsewhere", () => {
    const axis = { label: "", range: [0, 10] };
    const level = (y) => [0, 10].map((x) => [x, y]);
    const page = drawn({
      x: axis,
      y: axis,
      height: 40,
      curves: [{ points: level(0), label: "a curve with a long name", labelAt: 0.5 }],
      notes: [{ at: [5, 3], label: "region" }],
    });
    const region = [...page.querySelectorAll(".label")].find((one) => one.textContent === "region");
    expect(region.getAttribute("text-anchor")).toBe("middle");
    expect(Number(region.getAttribute("y"))).toBeCloseTo(32, 0);
  });

  test("a dot's label keeps away from a handle that it would seem to name", () => {
    const axis = { label: "", range: [0, 10] };
    const labelHeight = (handles) =>
      places(
        drawn({ x: axis, y: axis, dots: [{ at: [5, 5], label: "saddle" }], handles }),
        ".label",
      )[0][1];
    expect(labelHeight([])).toBeLessThan(105);
    expect(labelHeight([{ at: [5, 6.5] }])).toBeGreaterThan(105);
  });

  describe("on axes whose unit is a pixel", () => {
    const axes = { x: { label: "", range: [0, 280] }, y: { label: "", range: [0, 210] } };
    const eye = { at: [140, 105], label: "stable spiral" };

    test("a label stands off from a spiral, with a leader from its eye", () => {
      const points = Array.from({ length: 241 }, (_, i) =>
        [Math.cos, Math.sin].map((wave, k) => eye.at[k] + (i / 10) * wave(i / 8)),
      );
      expect(drawn({ ...axes, dots: [eye] }).querySelector(".leader")).toBeNull();

      const page = drawn({ ...axes, dots: [eye], curves: [{ points }] });
      expect(places(page, ".leader")).toEqual([[50, 105]]);
      const leader = page.querySelector(".leader path").getAttribute("d");
      const [x0, y0, x1, y1] = leader.match(/-?[\d.]+/g).map(Number);
      const [dx, baseline, side] = ["dx", "y", "text-anchor"].map((name) =>
        page.querySelector(".label").getAttribute(name),
      );
      // These letters are about 70 pixels long and 10 high.
      const middle = [140 + Number(dx) + { start: 35, middle: 0, end: -35 }[side], baseline - 5];
      const gapTo = (x, y) => Math.max(Math.abs(x - middle[0]) - 35, Math.abs(y - middle[1]) - 5);
      expect(Math.min(...points.map(([x, y]) => gapTo(x, 210 - y)))).toBeGreaterThan(0);
      expect(Math.hypot(x0, y0)).toBeLessThan(10);
      expect(gapTo(140 + x1, 105 + y1)).toBeLessThan(6);
    });

    test("a dot's label does not end at another dot, which it would seem to name", () => {
      const dots = [{ at: [0, 0], label: "stable node" }, { at: [75, 0] }];
      const [[, baseline]] = places(drawn({ ...axes, dots }), ".label");
      expect(210 - baseline).toBeGreaterThan(15);
    });
  });
});

describe("an author's slip names its fix", () => {
  test.each([
    [{ model: "logistc" }, undefined, /no model "logistc".*logistic/],
    [{ model: "quota", preset: "pound" }, undefined, /no preset "pound".*pond/],
    [{ model: "quota", sliders: "h" }, undefined, /no parameter "h".*H/],
    [{ model: "quota", set: { K: -1 } }, undefined, /K/],
    [{ model: "quota", slider: "H" }, undefined, /no option "slider".*sliders/],
    [{ model: "quota", starts: [{ x: 1 }] }, undefined, /no state "x"/],
    [{ model: "quota", starts: [] }, undefined, /at least one start/],
    [{ model: "quota" }, tag("time-series", { untill: 3 }), /<TimeSeries>.*"untill".*until/],
    [{ model: "quota" }, tag("time-series", { until: "3" }), /"until" must be a positive number/],
    [{ model: "quota" }, tag("time-series", { data: "yest" }), /no data set "yest".*yeast/],
    [{ model: "quota" }, tag("time-series", { policy: { at: 1, set: { E: 0 } } }), /"E"/],
    [{ model: "quota" }, "", /Put a view inside/],
  ])("%j %s", (attributes, view, message) =>
    expect(figure(attributes, view)).rejects.toThrow(message),
  );

  test("in a page's ids and <Try> links", async () => {
    const [page, built] = [figuresOf({}), await figure({ model: "quota" })];
    await page.addFigure("pond", built.figure);
    await expect(page.addFigure("pond", built.figure)).rejects.toThrow(/Two figures/);
    await expect(page.addAttempt("pond", { view: { logs: true } })).rejects.toThrow(
      /<Try figure="pond">.*"logs".*log/,
    );
  });

  test("in a view outside any figure", async () => {
    const page = () =>
      new Response(tag("phase-line"), { headers: { "Content-Type": "text/html" } });
    await expect(onRequest({}, page)).rejects.toThrow("<PhaseLine> must be inside a <Figure>.");
  });
});

test("a CSV file holds what is drawn, and no formula that a spreadsheet would run", async () => {
  const { scene } = await opened(
    "formula-plot",
    {},
    { x: [0, 2], curves: [{ formula: "-x", label: "=1+1" }] },
  );
  const { data } = Papa.parse(toCsv([scene]), { header: true, skipEmptyLines: true });
  expect(data).toHaveLength(scene.curves[0].points.length);
  expect(data.at(-1)).toMatchObject({ series: "'=1+1", x: "2", y: "-2" });
});
