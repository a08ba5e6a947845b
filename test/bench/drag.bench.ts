// Surveys every slider of every figure in the built site, and of every model in the Lab, and then
// drags the heaviest from end to end, a step a frame. A frame is timed from the slider's event until
// the page has been laid out and painted, plus the script that has run since the frame before. The
// aim for the 95th percentile is 16 ms, and 33 ms with the CPU slowed four times. Run
// `npm run build` first. With FIGURES=all it drags every figure and model.
import { globSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { catalogue } from "#models/catalogue.ts";
import { chromiumPath } from "../browser/support/chromium.ts";
import { serve } from "../browser/support/serve.ts";
import { drag, survey, timeScript } from "./in-page.ts";

const DIST = join(import.meta.dirname, "../../dist");
const LAB = "lab/index.html";
const [FRAMES, DRAGS, HEAVIEST] = [100, 3, 2];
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
    await slider.hover();
    await page.waitForTimeout(REACHING);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.mouse.down();
    const { times, ...rest } = await slider.evaluate(drag, FRAMES);
    return { median: quantile(times, 0.5), high: quantile(times, 0.95), ...rest };
  });

async function measure(slider, slowdown, count) {
  const drags = [];
  while (drags.length < count) drags.push(await dragOnce(slider, slowdown));
  const all = (name) => drags.map((one) => Math.round(one[name]));
  const middle = (name) => quantile(all(name), 0.5);
  return {
    figure: slider.name,
    views: slider.views,
    slowed: slowdown,
    "median (ms)": middle("median"),
    "95th (ms)": middle("high"),
    "of each drag": all("high").join(" "),
    "pictures a second": middle("rate"),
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
const rows = [];
for (const slider of [...chosen, await inLab("the Lab as it opens", LAB)]) {
  for (const slowdown of [1, 4]) rows.push(await measure(slider, slowdown, isAll ? 1 : DRAGS));
}
console.log(
  `Of ${figures.length} figures:`,
  isAll ? "all." : "the heaviest with linked views, the heaviest with one view, and the lightest.",
  `Then the Lab, with ${isAll ? "each" : "the heaviest"} of ${labs.length} models and as it opens.`,
);
console.table(rows);
await browser.close();
await site.close();
