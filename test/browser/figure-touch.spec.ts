// Figures on a phone, by touch.
import { at, description, field, handle, open, test } from "./support/figures.ts";
import { expect } from "./support/test.ts";

test.describe.configure({ mode: "default" });
test.use({ viewport: { width: 360, height: 1000 }, hasTouch: true });

async function swipe(page, from, to) {
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  const along = (share) => ({
    x: from[0] + share * (to[0] - from[0]),
    y: from[1] + share * (to[1] - from[1]),
  });
  await touch("touchStart", along(0));
  for (const share of [0.5, 1]) await touch("touchMove", along(share));
  await touch("touchEnd");
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** A tap lands on a whole pixel, so a value is right to about one part in 200 of its axis. */
const expectNear = (locator, value, span) =>
  expect.poll(async () => Math.abs((await locator.inputValue()) - value)).toBeLessThan(span / 200);

test("a finger drags a handle and a slider and adds a start, and nothing is too wide", async ({
  page,
}) => {
  await open(page);
  await swipe(
    page,
    await at(page, "growth-curve", 0.95, 0.45),
    await at(page, "growth-curve", 0.95, 0.25),
  );
  await expect(field(page, "catch quota")).toHaveValue("50");
  const [x, y] = await middleOf(handle(page, "catch quota H"));
  await swipe(page, [x, y], [0, y]);
  await expect(description(page)).toContainText("800 t (stable)");
  await page.touchscreen.tap(...(await at(page, "time-series", 0.5, 0.9)));
  await expect(handle(page, "Start 3: stock")).toHaveAttribute("aria-valuetext", /^(89\d|90\d) t/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a tap launches a path on a phase plane, and a finger carries it to the other basin", async ({
  page,
}) => {
  const views = [{ view: "phase-plane", options: { x: [0, 4], y: [0, 1.5] } }];
  await open(page, { model: "market-reduced", views });
  const launch = await at(page, "phase-plane", 0.1, 0.5);
  await page.touchscreen.tap(...launch);
  await expect(description(page)).toContainText(/the stock is 0.266\st/);
  await swipe(page, launch, await at(page, "phase-plane", 0.9, 0.1));
  await expect(handle(page, "Start 2 on the phase plane")).toHaveAttribute(
    "aria-valuenow",
    /^3\.[56]/,
  );
  await expect(description(page)).not.toContainText(/the stock is 0.266\st/);
});

test("a finger moves the cursor of a bifurcation diagram, and the point on a regime map", async ({
  page,
}) => {
  const views = [
    { view: "bifurcation-diagram", options: { vary: "c", x: [0.1, 0.6] } },
    { view: "regime-map", options: { vary: "c K", x: [0.1, 0.6], y: [2, 5] } },
  ];
  await open(page, { model: "market-reduced", sliders: ["c", "K"], views });
  const [cost, capacity] = [field(page, "cost per unit effort"), field(page, "carrying capacity")];
  const cursor = await middleOf(handle(page, "Cost per unit effort on the diagram"));
  await swipe(page, cursor, await at(page, "bifurcation-diagram", 0.8, 0.7));
  await expectNear(cost, 0.5, 0.5);
  const point = handle(page, "Cost per unit effort and carrying capacity on the map");
  await swipe(page, await middleOf(point), await at(page, "regime-map", 0.4, 1 / 3));
  await expectNear(cost, 0.3, 0.5);
  await expectNear(capacity, 3, 3);
});
