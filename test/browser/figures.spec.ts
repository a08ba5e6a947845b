// Figures by mouse and keyboard. figures-in-lessons.spec.ts tries those in the site.
import { readFile } from "node:fs/promises";
import {
  at,
  button,
  description,
  drag,
  enter,
  field,
  handle,
  open,
  test,
} from "./support/figures.ts";
import { expect, expectAccessible } from "./support/test.ts";

test.describe.configure({ mode: "default" });

test("dragging the quota past the peak moves every view, and a ghost and Reset recall the start", async ({
  page,
}) => {
  await open(page);
  const [curves, ghosts] = [":not(.ghost) >", ".ghost >"].map((parent) =>
    page.locator(`[data-view=time-series] ${parent} .curve:not(.guide)`),
  );
  const paths = (locator) =>
    locator.evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  await button(page, "Pin as ghost").click();
  const [before, axes] = [await paths(curves), await page.locator(".ticks-y").allTextContents()];
  await drag(
    page,
    await at(page, "growth-curve", 0.95, 0.45),
    await at(page, "growth-curve", 0.9, 0.7),
  );

  await expect(field(page, "catch quota")).toHaveValue("140");
  await expect(page.locator(".dot.stable")).toHaveCount(0);
  await expect(page.locator(".dot.cross")).toHaveCount(2);
  await expect(page.getByRole("status")).toContainText("There is no equilibrium");
  expect(before).toHaveLength(2);
  expect(await paths(ghosts)).toEqual(before);
  expect(await paths(curves)).not.toEqual(before);
  expect(await page.locator(".ticks-y").allTextContents()).toEqual(axes);

  await button(page, "Reset").click();
  await expect(field(page, "catch quota")).toHaveValue("90");
  await expect(ghosts).toHaveCount(0);
  expect(await paths(curves)).toEqual(before);
  await expectAccessible(page);
});

test("of two handles that overlap, the nearer is dragged", async ({ page }) => {
  await open(page);
  await drag(page, await at(page, "time-series", 0, 0.3), await at(page, "time-series", 0, 0.8));
  await expect(handle(page, "Start 1 on the phase line")).toHaveAttribute(
    "aria-valuetext",
    "800 t",
  );
  await expect(handle(page, "Start 2: stock")).toHaveAttribute("aria-valuetext", "340 t");
  await expect(handle(page, "Start 1: stock")).toBeFocused();
});

test("the keyboard moves, adds and removes starts, and moves sliders", async ({ page }) => {
  await open(page);
  for (const key of ["ArrowUp", "ArrowRight", "Shift+ArrowUp"])
    await handle(page, "Start 2: stock").press(key);
  await expect(description(page)).toContainText("382 t");
  await button(page, "Add a start").press("Enter");
  await handle(page, "Start 3: stock").press("Delete");
  await expect(handle(page, "Start 2: stock")).toBeFocused();
  await handle(page, "catch quota H").press("Home");
  await expect(description(page)).toContainText("800 t (stable)");
  await field(page, "catch quota").press("ArrowUp");
  await expect(handle(page, "catch quota H")).toHaveValue("1");
});

test("a value that makes no sense is explained, and the picture waits for a better one", async ({
  page,
}) => {
  await open(page);
  await enter(page, "carrying capacity", "-5");
  await expect(page.locator(".fault")).toContainText(/K.*5/);
  await expect(page.locator("[data-view=phase-line] .dot")).toHaveCount(2);
  await enter(page, "carrying capacity", "800");
  await enter(page, "carrying capacity", "");
  await expect(field(page, "carrying capacity")).toHaveValue("800");
  await expect(description(page)).toContainText("600 t (stable)");
});

test("Play runs and pauses, and under reduced motion goes straight to the end", async ({
  page,
}) => {
  await open(page);
  const dot = page.locator("[data-view=time-series] .dot").first();
  await button(page, "Play").click();
  await expect(dot).toBeVisible();
  await button(page, "Pause").click();
  expect(parseFloat(await dot.getAttribute("x"))).toBeLessThan(100);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await button(page, "Play").click();
  expect(await dot.getAttribute("x")).toBe("100%");
});

test("the log scale, the CSV file and the Lab's link follow the present state", async ({
  page,
}) => {
  await open(page);
  await enter(page, "catch quota", "0");
  await page.getByLabel("Log scale").check();
  await expect(page.locator("[data-view=time-series] .ticks-y text")).toHaveText([
    "10",
    "20",
    "50",
    "100",
    "200",
    "500",
    "1,000",
  ]);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "CSV").click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toMatch(/2,stable,Stock n \(t\),800,/);

  const hash = await page.getByRole("link", { name: "Open in the Lab" }).evaluate((link) => {
    link.addEventListener("click", (event) => event.preventDefault());
    link.click();
    return link.hash;
  });
  await page.goto(`index.html?again${hash}`);
  await expect(field(page, "catch quota")).toHaveValue("0");
  await expect(page.getByLabel("Log scale")).toBeChecked();
});

test("a click on a phase plane launches a path to the point whose basin it is in", async ({
  page,
}) => {
  const views = [{ view: "phase-plane", options: { basins: true, x: [0, 4], y: [0, 1.5] } }];
  await open(page, { model: "market-reduced", views });
  await expect(description(page)).toContainText("There are 2 basins", { timeout: 60_000 });
  await page.mouse.click(...(await at(page, "phase-plane", 0.1, 0.5)));
  await expect(description(page)).toContainText(/the stock is 0.266\st/);
  await button(page, "Add a start").press("Enter");
  await expect(handle(page, "Start 3 on the phase plane")).toBeVisible();
  await expectAccessible(page);
});

test("typed equations are drawn under a policy that forbids eval", async ({ page }) => {
  const model = { equations: { x: "a x - x^3" }, within: { x: [-3, 3] } };
  await open(page, { model, sliders: ["a"], views: [{ view: "phase-line" }] });
  await enter(page, "a", "4");
  await expect(description(page)).toContainText("−2 (stable), 0 (unstable) and 2 (stable)");
});
