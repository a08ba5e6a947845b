// Figures mounted from a link, with no Astro.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { leanPlot } from "#build/lean-plot.ts";
import { figureWorker } from "#build/figure-worker.ts";
import { serve } from "./serve.ts";
import { test as base } from "./test.ts";

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
    async ({}, use) => {
      const outDir = await mkdtemp(join(tmpdir(), "shoal-figures-"));
      const root = join(import.meta.dirname, "figures");
      await build({
        root,
        logLevel: "error",
        plugins: [leanPlot(), figureWorker()],
        build: { outDir },
      });
      const site = await serve(outDir, {
        headers: { "Content-Security-Policy": "script-src 'self'" },
      });
      await use(site);
      await site.close();
      await rm(outDir, { recursive: true });
    },
    { scope: "worker" },
  ],
});

// 0.6 n (1 − n/800) = H: for H = 90 at 200 and 600, and nowhere once H passes 120.
export const POND = {
  model: "quota",
  sliders: ["H", "K"],
  starts: [300, 340],
  views: [
    { view: "growth-curve", options: { x: [0, 1000], y: [0, 200] } },
    { view: "phase-line", options: { x: [0, 1000] } },
    { view: "time-series", options: { y: [0, 1000], play: true, log: false } },
  ],
};

export const open = (page, spec = POND) =>
  page.goto(`index.html#1.${Buffer.from(JSON.stringify({ spec })).toString("base64url")}`);
export const description = (page) => page.locator(".description");
export const button = (page, name) => page.getByRole("button", { name });
export const handle = (page, name) => page.getByRole("slider", { name, exact: true });
export const field = (page, name) => page.getByRole("spinbutton", { name });

export async function enter(page, name, value) {
  await field(page, name).fill(value);
  await field(page, name).press("Enter");
}

/** The place on the screen that lies so far across a view, and so far up it. */
export async function at(page, view, across, up) {
  const { x, y, width, height } = await page.locator(`[data-view=${view}] .plot`).boundingBox();
  return [x + across * width, y + (1 - up) * height];
}

export async function drag({ mouse }, from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 4 });
  await mouse.up();
}
