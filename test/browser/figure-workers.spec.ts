// What figures leave to workers: long jobs, and the drawing during a drag.
import { button, description, enter, handle, open, POND, test } from "./support/figures.ts";
import { expect, expectAccessible } from "./support/test.ts";

test.describe.configure({ mode: "default" });

/** Runs in the page. A clock that races makes every figure seem slow. */
function slowAndWatched() {
  const now = performance.now.bind(performance);
  performance.now = () => 1000 * now();
  window.sketches = [];
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => window.sketches.push(data?.length));
    }
  };
}

test("long work shows its progress in a worker, and gives way to newer input", async ({ page }) => {
  const views = [{ view: "random-years", options: { trials: 300, until: 40 } }];
  await open(page, { model: "quota", sliders: ["H"], set: { H: 0 }, views });
  await expect(page.getByRole("progressbar")).toBeVisible();
  await enter(page, "catch quota", "160");
  await expect(page.getByRole("progressbar")).toBeHidden({ timeout: 60_000 });
  await expect(description(page)).toContainText("dies out in 300 under the quota and in 0 under");
  expect(page.workers()).toHaveLength(1);
});

test("a regime map is dropped half done when its input changes, and its point moves by keyboard", async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.replies = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", ({ data }) =>
          window.replies.push([data.id, data.finished]),
        );
      }
    };
  });
  const views = [{ view: "regime-map", options: { vary: "c K", x: [0.1, 0.6], y: [2, 5] } }];
  await open(page, { model: "market-reduced", sliders: ["A"], views });
  // The change is made inside the page, as soon as there is progress, so that the job cannot end first.
  await page.waitForFunction(() => {
    if (!(document.querySelector("progress")?.value > 0)) return false;
    const slider = document.querySelector("[type=range]");
    slider.value = "1.2";
    return slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await expect(page.getByRole("progressbar")).toBeHidden({ timeout: 60_000 });
  const replies = await page.evaluate(() => window.replies);
  expect(replies[0][0]).toBe(1);
  expect(replies.filter(([, finished]) => finished)).toEqual([[2, true]]);
  // The cusp is at rK = 3A.
  await expect(description(page)).toContainText(/cusp at .* K = 3.6\st/);

  await handle(page, "Cost per unit effort and carrying capacity on the map").press("ArrowDown");
  await expect(description(page)).toContainText(/K = 3.9\d?\st, the outcome/);
  await expectAccessible(page);
});

test("while a slow figure is dragged a worker draws it, just as the page does on release", async ({
  page,
}) => {
  await page.addInitScript(slowAndWatched);
  const pictures = () =>
    page.locator(".plot > svg").evaluateAll((all) => all.map((svg) => svg.innerHTML));
  await open(page, { ...POND, ranges: { K: [-200, 1000] } });
  await button(page, "Pin as ghost").click();
  const dragToEnd = async (name, end) => {
    await handle(page, name).hover();
    await page.waitForFunction(() => window.sketches.length > 0);
    await page.mouse.down();
    const { x, y, width } = await handle(page, name).boundingBox();
    await page.mouse.move(x + end * width, y, { steps: 3 });
  };

  await dragToEnd("catch quota H", 0);
  await expect(description(page)).toContainText("800 t (stable)");
  expect(await page.evaluate(() => window.sketches.at(-1))).toBe(POND.views.length);
  const sketched = await pictures();
  await page.mouse.up();
  expect(await pictures()).toEqual(sketched);

  await dragToEnd("carrying capacity K", 0);
  await expect(page.locator(".fault")).toContainText(/K.*200/);
  await page.mouse.up();
});

test("a key that is held down drags too, and the page draws the figure when it is let go", async ({
  page,
}) => {
  await page.addInitScript(slowAndWatched);
  await open(page);
  await handle(page, "catch quota H").focus();
  await page.waitForFunction(() => window.sketches.length > 0);
  for (let i = 0; i < 15; i++) await page.keyboard.down("ArrowRight");
  // 0.6 n (1 − n/800) = 105 at 400 ± 100√2.
  await expect(description(page)).toContainText("541.4 t (stable)");
  expect(await page.evaluate(() => window.sketches.at(-1))).toBe(POND.views.length);
  await page.keyboard.up("ArrowRight");
  await expect(page.locator("[data-view=growth-curve] .handle")).toHaveAttribute(
    "aria-valuetext",
    /^105 t/,
  );
});
