// Surveys every slider of every figure in the built site, and of every model in the Lab, and then
// drags the heaviest from end to end, a step a frame. A frame is timed from the slider's event until
// the page has been laid out and painted, plus the script that has run since the frame before. The
// aim for the 95th percentile is 16 ms, and 33 ms with the CPU slowed four times. A quick frame is no
// use with a stale picture, so it also gives the mean time, at the end of a frame, since the move
// that the picture shows. Run `npm run build` first. With FIGURES=all it drags every figure and model.
import { globSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { catalogue } from "#models/catalogue.ts";
import { mean } from "#solver/numerics/vectors.ts";
import { chromiumPath } from "../browser/support/chromium.ts";
import { serve } from "../browser/support/serve.ts";
import { drag, survey, thumbOf, timeScript } from "./in-page.ts";

const DIST = join(import.meta.dirname, "../../dist");
const LAB = "lab/index.html";
const [FRAMES, ROUNDS, HEAVIEST] = [100, 7, 2];
/** The milliseconds that a reader looks at a figure, and then has a hand on its slider unmoved. */
const [LOOKING, REACHING] = [1500, 400];

const files = globSync("lessons/*/index.html", { cwd: DIST }).sort();
if (files.length === 0) throw new Error('There is no built site. Run "npm run build" first.');
const site = await serve(DIST);
const browser = await chromium.launch({ executablePath: await chromiumPath() });

const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

async function visit(file, work) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.addInitScript(timeScript);
  await page.goto(site.url + file);
  return work(page).finally(() => page.close());
}

async function awake(page, selector) {
  await page.$eval(selector, (figure) => figure.scrollIntoView());
  await page.waitForSelector(`${selector}:not(:has([aria-busy])) [type=range]:enabled`);
  return page.locator(selector);
}

async function heaviestSlider(page, selector) {
  const sliders = await (await awake(page, selector)).evaluate(survey);
  return { selector, ...sliders.reduce((a, b) => (a.cost > b.cost ? a : b)) };
}

/** Each drag is the first on a fresh page, so no code is warm. */
const dragOnce = ({ file, selector, place }, slowdown) =>
  visit(file, async (page) => {
    const slider = (await awake(page, selector)).locator("[type=range]").nth(place);
    await page.waitForTimeout(LOOKING);
    await slider.hover({ position: await slider.evaluate(thumbOf) });
    await page.waitForTimeout(REACHING);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.mouse.down();
    return slider.evaluate(drag, FRAMES);
  });

/** The percentiles are of every frame of every drag, since one drag's 95th rests on five frames. */
function rowOf({ slider, slowdown, drags }) {
  const all = (name) => drags.flatMap((one) => one[name]);
  const middle = (name) => Math.round(quantile(all(name), 0.5));
  return {
    figure: slider.name,
    views: slider.views,
    slowed: slowdown,
    "median (ms)": middle("times"),
    "95th (ms)": Number(quantile(all("times"), 0.95).toFixed(1)),
    "of each drag": drags.map(({ times }) => Math.round(quantile(times, 0.95))).join(" "),
    "pictures a second": middle("rate"),
    "age of picture (ms)": Math.round(mean(all("ages"))),
    "hesitation (ms)": middle("hesitation"),
    "release (ms)": middle("release"),
  };
}

const figures = [];
for (const file of files) {
  await visit(file, async (page) => {
    const ids = await page.$$eval("shoal-figure:has([type=range])", (all) => all.map((f) => f.id));
    for (const id of ids) {
      const name = `${file.split("/")[1]}#${id}`;
      figures.push({ name, file, ...(await heaviestSlider(page, `shoal-figure#${id}`)) });
    }
  });
}
const inLab = async (name, file) => ({
  name,
  file,
  ...(await visit(file, (page) => heaviestSlider(page, ".lab"))),
});
const labs = [];
for (const model of Object.keys(catalogue))
  labs.push(await inLab(`the Lab, ${model}`, `${LAB}#model=${model}`));
for (const group of [figures, labs]) group.sort((a, b) => b.cost - a.cost);

const isAll = process.env.FIGURES === "all";
const heaviest = (isWanted) => figures.filter(isWanted).slice(0, HEAVIEST);
const chosen = isAll
  ? [...figures, ...labs]
  : [
      ...heaviest(({ views }) => views > 1),
      ...heaviest(({ views }) => views === 1),
      figures.at(-1),
      ...labs.slice(0, HEAVIEST),
    ];
const trials = [...chosen, await inLab("the Lab as it opens", LAB)].flatMap((slider) =>
  [1, 4].map((slowdown) => ({ slider, slowdown, drags: [] })),
);
// The figures take turns, so that a slow minute on the machine falls on them all alike.
for (let round = 0; round < (isAll ? 1 : ROUNDS); round++) {
  for (const { slider, slowdown, drags } of trials) drags.push(await dragOnce(slider, slowdown));
}
console.log(
  `Of ${figures.length} figures:`,
  isAll ? "all." : "the heaviest with linked views, the heaviest with one view, and the lightest.",
  `Then the Lab, with ${isAll ? "each" : "the heaviest"} of ${labs.length} models and as it opens.`,
);
console.table(trials.map(rowOf));
await browser.close();
await site.close();
