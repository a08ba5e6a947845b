// The long jobs that figures leave to workers.
import { description, enter, handle, open, test } from "./support/figures.ts";
import { expect, expectAccessible } from "./support/test.ts";

test.describe.configure({ mode: "default" });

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
