// Playwright cannot drive a stock Firefox, so this runs apart, on the site that `npm test` built.
import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { loadExercises } from "#cli/exercises.ts";
import { variantOf } from "#grading/exercise/variant.ts";
import { modelAnswer } from "#grading/mark.ts";
import { onPath } from "../browser/support/chromium.ts";
import { serve } from "../browser/support/serve.ts";

const executablePath = process.env.SHOAL_FIREFOX ?? onPath(["firefox-esr", "firefox"]);
assert(executablePath, "No Firefox was found. Install it, or set SHOAL_FIREFOX to its path.");

async function reach(page, selector, awake) {
  await page.$eval(selector, (element) => element.scrollIntoView());
  return page.waitForSelector(selector + awake);
}

/** Drags a slider about until a worker has painted the figure three times. */
async function dragUntilPainted(page, slider) {
  await page.evaluate(() => {
    // A clock that races makes the figure seem slow.
    const now = performance.now.bind(performance);
    performance.now = () => 1000 * now();
    window.pictures = 0;
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", ({ data }) => data.painted && window.pictures++);
      }
    };
  });
  await slider.hover();
  await page.mouse.down();
  const { x, y, width } = await slider.boundingBox();
  for (let move = 0; (await page.evaluate(() => window.pictures)) < 3; move++) {
    assert(move < 500, "The worker did not go on painting.");
    await page.mouse.move(x + (width * (move % 10)) / 10, y);
  }
  await page.mouse.up();
}

async function solve(page, exercise) {
  const host = `shoal-exercise[data-exercise="${exercise.id}"]`;
  const widget = await reach(page, host, " [data-ready]");
  const { parts } = variantOf(exercise, await widget.evaluate(({ dataset }) => dataset.seed));
  for (const [name, { answer, options }] of Object.entries(parts)) {
    const form = `${host} form[data-part="${name}"]`;
    const inputs = await page.$$(`${form} input`);
    if (options) await inputs[options.findIndex(({ name }) => name === answer.key)].click();
    else await inputs[0].type(modelAnswer(answer));
    await page.keyboard.press("Enter");
    await page.waitForSelector(`${form}[data-tone=correct]`);
  }
}

test("a lesson's figures move and its exercises are marked, in Firefox", async (t) => {
  const site = await serve("dist", { prefix: "/a/b/c/" });
  t.after(() => site.close());
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  await page.goto(`${site.url}lessons/logistic/index.html`);

  const figure = await reach(page, "#pond", "[data-alive]");
  const capacity = (await figure.$$("input[type=range]"))[1];
  await dragUntilPainted(page, capacity);
  await capacity.press("End");
  await page.waitForFunction(
    (element) => /800,000\sfish \(stable\)/.test(element.textContent),
    {},
    figure,
  );

  const exercises = [...(await loadExercises(undefined, ["logistic"])).values()];
  for (const exercise of exercises) await solve(page, exercise);

  await page.goto(`${site.url}index.html`);
  await page.waitForSelector(
    `[aria-label="${exercises.length} of ${exercises.length} exercises solved"]`,
  );
  assert.deepEqual(errors, []);
});
