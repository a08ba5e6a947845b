import { afterEach, describe, expect, test, vi } from "vitest";
import { describeAll, loadFigure, momentOf, scenesOf } from "#components/figures/core/figure.ts";
import { changed } from "#components/figures/core/state.ts";
import { rk4 } from "../../exercises/support.ts";
import { control, curve, gap, opened } from "./scenes.ts";

const BISTABLE = { model: "market-reduced", set: { K: 4, c: 0.2 } };
const market = ([n, E]) => [n * (1 - n / 4) - n * E, E * ((1 - n * E) * n - 0.2)];
// The roots of n (1 − n (1 − n/4)) = 0.2.
const [LOW, MIDDLE, HIGH] = [0.2661, 1.1748, 2.5591];
const endOf = (start) => rk4(market, rk4(market, start, 2, 200), 200, 1000)[0];
const named = (scene, name) => scene.curves.filter((one) => (one.label ?? one.name) === name);

const HOPF = {
  equations: { x: "a x - y - x (x^2 + y^2)", y: "x + a y - y (x^2 + y^2)" },
  within: { x: [-3, 3], y: [-3, 3] },
};

describe("a market with two stable states", async () => {
  const { scene } = await opened("phase-plane", BISTABLE, { basins: true });

  test("has two filled points and a saddle between them", () => {
    const inner = scene.dots.filter(({ at }) => at[0] > 0 && at[1] > 0);
    expect(inner.map(({ stability }) => stability)).toEqual(["stable", "saddle", "stable"]);
    expect(inner.map(({ label }) => label)).toEqual(["stable spiral", "saddle", "stable node"]);
    [LOW, MIDDLE, HIGH].forEach((n, i) => {
      expect(inner[i].at[0]).toBeCloseTo(n, 3);
      expect(inner[i].at[1]).toBeCloseTo(1 - n / 4, 3);
    });
  });

  test("starts just either side of the separatrix end at different points", () => {
    const branches = named(scene, "separatrix");
    expect(branches).toHaveLength(2);
    for (const { points } of branches) {
      const seen = points.filter(([n, E]) => n > 0.05 && E < scene.y.range[1]);
      for (const share of [0.2, 0.5, 0.9]) {
        const i = Math.floor(share * seen.length);
        const [[n, E], [nextN, nextE]] = [seen[i], seen[i + 1]];
        const step = 0.002 / Math.hypot(nextN - n, nextE - E);
        const ends = [step, -step].map((side) =>
          endOf([n + side * (nextE - E), E - side * (nextN - n)]),
        );
        expect(Math.min(...ends)).toBeCloseTo(LOW, 3);
        expect(Math.max(...ends)).toBeCloseTo(HIGH, 3);
      }
    }
  });

  test("each cell is shaded, and its basin named, by where it ends", () => {
    const { rows, tones } = scene.raster;
    const words = new Set();
    for (let j = 5; j < rows.length; j += 17) {
      for (let i = 3; i < rows[j].length; i += 13) {
        const start = [
          (scene.x.range[1] * (i + 0.5)) / rows[j].length,
          (scene.y.range[1] * (j + 0.5)) / rows.length,
        ];
        const { label } = scene.notes.find(({ tone }) => tone === tones[rows[j][i]]);
        expect(Number(/[\d.]+/.exec(label)[0])).toBeCloseTo(endOf(start), 2);
        words.add(label);
      }
    }
    expect(words.size).toBe(2);
  });

  test("the arrows, the nullclines and the negative price follow the equations", () => {
    for (const { at, along } of scene.arrows) {
      expect(along).toEqual(market(at).map((rate) => expect.closeTo(rate, 9)));
    }
    expect(gap(curve(scene, "*n*′ = 0").points, (n) => 1 - n / 4)).toBeLessThan(1e-6);
    expect(gap(curve(scene, "*E*′ = 0").points, (n) => (n - 0.2) / n ** 2)).toBeLessThan(1e-6);
    expect(gap(scene.areas[0].points.slice(0, -2), (n) => 1 / n)).toBeLessThan(1e-6);
    expect(scene.description).toContain("price would be negative");
  });
});

test("a click, a button and a handle each launch a path", async () => {
  const { scene, after } = await opened("phase-plane", BISTABLE, { until: 300 });
  const clicked = after(scene.place([0.3, 0.8]));
  expect(curve(clicked, "path from start 2").points[0]).toEqual([0.3, 0.8]);
  expect(curve(clicked, "path from start 2").points.at(-1)[0]).toBeCloseTo(LOW, 3);
  expect(after(control(scene, "Add a start").change).handles).toHaveLength(2);
  expect(curve(after(scene.handles[0].to([2, 1])), "path from start 1").points[0]).toEqual([2, 1]);
});

test("open access gives its eigenvalues, unless they are left for the reader", async () => {
  // The Jacobian at (1, 3/4) has trace −1/4 and determinant 3/8.
  const spec = { model: "open-access" };
  const { scene } = await opened("phase-plane", spec);
  expect(scene.description).toMatch(/stable spiral at \(1, 0.75\), eigenvalues −0.125\s±\s0.599i/);
  const bare = await opened("phase-plane", spec, { equilibria: "dots", nullclines: false });
  expect(bare.scene.description).not.toMatch(/spiral|eigenvalue/);
  expect(curve(bare.scene, "*n*′ = 0")).toBeUndefined();
  expect(curve(bare.after(control(bare.scene, "Nullclines").to(true)), "*n*′ = 0")).toBeDefined();
});

test.each([
  ["alone", [], ["stock effort 100"]],
  ["beside a time series", [{ until: 40 }], ["stock effort 40"]],
  ["beside a series of the stock", [{ until: 40, show: "n" }], ["effort 100", "stock 40"]],
  [
    "beside a series of each",
    [
      { until: 40, show: "n" },
      { until: 40, show: "E" },
    ],
    ["stock 40", "effort 40"],
  ],
  [
    "beside a switch of policy",
    [{ until: 40, policy: { at: 5, set: { c: 2 } } }],
    ["stock effort 100", "stock effort 40"],
  ],
])("the plane tells what no series tells of a start's fate: %s", async (_, series, told) => {
  const views = [
    { view: "phase-plane" },
    ...series.map((options) => ({ view: "time-series", options })),
  ];
  const words = describeAll(scenesOf(await loadFigure({ model: "open-access", views })));
  const fates = words.match(/From .*? after \d+\syears/g);
  expect(fates.map((fate) => fate.match(/stock|effort|\d+(?=\syears)/g).join(" "))).toEqual(told);
});

test("typed equations show their limit cycle", async () => {
  const { scene } = await opened("phase-plane", { model: HOPF, set: { a: 4 } }, { cycles: true });
  const radii = curve(scene, "stable cycle").points.map(([x, y]) => Math.hypot(x, y));
  expect([Math.min(...radii), Math.max(...radii)]).toEqual([
    expect.closeTo(2, 3),
    expect.closeTo(2, 3),
  ]);
  expect(scene.description).toContain("a period of 6.28");
});

describe("a cycle that was found for other values", () => {
  afterEach(() => vi.unstubAllGlobals());

  async function drawnLate(hardwareConcurrency) {
    vi.stubGlobal("navigator", { hardwareConcurrency });
    const views = [{ view: "phase-plane", options: { cycles: true } }];
    const figure = await loadFigure({ model: HOPF, set: { a: 4 }, views });
    const [{ job, draw }] = figure.views;
    const { result } = [...job.run(momentOf(figure, figure.initial, 0))].at(-1);
    const state = changed(figure.initial, { parameters: { a: -1 } });
    return { job, scene: draw(momentOf(figure, state, 0), result) };
  }

  test("is a nameless guide on two cores, where the search waits for a pause", async () => {
    const { job, scene } = await drawnLate(2);
    expect(job.isBrief).toBe(false);
    expect(scene.curves.filter(({ tone }) => tone === "price")).toMatchObject([
      { weight: "guide", label: undefined },
    ]);
    expect(scene.description).not.toContain("period");
  });

  test("is drawn in full on more, where the search follows a drag", async () => {
    const { job, scene } = await drawnLate(4);
    expect(job.isBrief).toBe(true);
    expect(named(scene, "stable cycle")).toHaveLength(1);
  });
});

test("three states are projected, with no field", async () => {
  const { scene } = await opened("phase-plane", { ...BISTABLE, model: "market" }, { show: "n p" });
  expect(scene.arrows).toEqual([]);
  const stable = scene.dots.filter(({ stability }) => stability === "stable");
  expect(stable.map(({ at }) => at)).toEqual(
    [LOW, HIGH].map((n) => [n, 0.2 / n].map((x) => expect.closeTo(x, 3))),
  );
});

test("the trace and determinant place each equilibrium", async () => {
  const { scene, after } = await opened("trace-determinant", { model: "open-access" });
  expect(scene.dots).toMatchObject([{ at: [expect.closeTo(-0.25, 9), expect.closeTo(0.375, 9)] }]);
  const [trace, determinant] = after({ parameters: { c: 3.5 } }).dots[0].at;
  expect([trace, determinant]).toEqual([expect.closeTo(-0.875, 9), expect.closeTo(0.21875, 9)]);
  const all = await opened("trace-determinant", { model: "open-access" }, { all: true });
  expect(all.scene.dots.filter(({ at }) => at[1] < 0)).toHaveLength(2);
});

test.each([
  ["phase-plane", "logistic", {}, "needs two states"],
  ["phase-plane", "market", { show: "n n" }, "must name two states"],
  ["phase-plane", "market", { show: "n P" }, 'no state "P"'],
  ["trace-determinant", "market", {}, "two states"],
])("%s refuses %s with %j", async (view, model, options, message) => {
  await expect(opened(view, { model }, options)).rejects.toThrow(message);
});

describe("beside a time series", () => {
  const linked = () =>
    loadFigure({
      model: "open-access-saturating",
      preset: "settling",
      sliders: ["K"],
      ranges: { K: [1.5, 5] },
      starts: [{ n: 2, E: 1 }],
      views: [{ view: "phase-plane" }, { view: "time-series", options: { until: 100 } }],
    });

  test("a path's fate is told once, from both its coordinates", async () => {
    const words = describeAll(scenesOf(await linked()));
    expect(words.match(/From .*?, the stock/g)).toEqual([
      "From n = 2 t, E = 1 trips/yr, the stock",
    ]);
  });

  test("the axes hold the swings at the end of the slider", async () => {
    const figure = await linked();
    const [, series] = scenesOf(figure, changed(figure.initial, { parameters: { K: 5 } }));
    for (const { y, curves } of [series, ...series.below]) {
      const highest = Math.max(...curves[0].points.map(([, height]) => height));
      expect(highest).toBeGreaterThan(3.5);
      expect(highest).toBeLessThan(y.range[1]);
    }
  });
});
