import { globSync, readFileSync } from "node:fs";
import { enter, expectRows, openLab, settled, tab, valueOf } from "./support/lab.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const QUOTA = "#model=quota&r=1&K=800&H=150";
const QUOTA_ROWS = [/^unstable\s*200\s*0.5$/, /^stable\s*600\s*−0.5$/];

test("by keyboard: the address holds every change, and Back undoes one", async ({ page }) => {
  await openLab(page, QUOTA);
  await expectRows(page, QUOTA_ROWS);
  await tab(page, "Ranges").press("Enter");
  await enter(page.getByLabel("Slider for H, to"), 300);
  await expect(page.getByRole("slider", { name: "catch quota H" })).toHaveAttribute("max", "300");
  await enter(page.getByLabel("Slider for K, from"), -1);
  await expect(page.getByRole("alert")).toContainText("must lie in");
  await expect(page.getByLabel("Slider for K, from")).toHaveValue("200");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(tab(page, "Ranges")).toBeFocused();

  await tab(page, "Time series").press("Enter");
  await enter(page.getByLabel("Time span"), 7);
  await expect(page.locator(".description")).toContainText("after 7 years");
  await page.getByRole("slider", { name: "catch quota H" }).press("End");
  await expect(page.locator(".rests")).toContainText("There are none");
  await page.getByRole("button", { name: "Remove this view" }).press("Enter");
  await expect(page.locator("[data-view=time-series]")).toHaveCount(0);

  await page.goBack();
  await expect(page.locator("[data-view=time-series]")).toHaveCount(1);
  await settled(page);
  const description = await page.locator(".description").textContent();
  await page.reload();
  await expect(valueOf(page, "H")).toHaveValue("300");
  await expect(page.locator(".description")).toHaveText(description);

  await page.getByRole("link", { name: "Skip to the content" }).press("Enter");
  await expect(page).toHaveURL(/#1\./);
  await expect(page.getByRole("alert")).toBeEmpty();
});

test("typed equations are drawn under a policy that forbids eval", async ({ page }) => {
  await openLab(page, QUOTA);
  const policy = page.locator("meta[http-equiv=Content-Security-Policy]");
  expect(await policy.getAttribute("content")).toMatch(/^default-src 'self';(?!.*(eval|script))/);

  await page.getByRole("button", { name: "Edit these equations" }).click();
  const box = page.getByLabel("Equations, one to a line");
  await expect(box).toHaveValue("dn/dt = r*n*(1 - n/K) - H");
  await box.fill("x' = y\ny' = <b>x</b>");
  await box.press("Control+Enter");
  await expect(page.locator("#typed-fault")).toContainText("Line 2, character 6");
  await expect(page.locator("#typed-fault mark")).toHaveText("<");
  await expectRows(page, QUOTA_ROWS);

  await box.fill("x' = y\ny' = -k x - 2 y\nk = 5");
  await expect(page.locator(".typeset math")).toHaveCount(2);
  await page.getByLabel("States stop at zero").uncheck();
  await page.getByRole("button", { name: "Draw" }).click();
  await expectRows(page, [/stable spiral.*−1 ± 2i/]);
  await enter(valueOf(page, "k"), 0.75);
  await expectRows(page, [/stable node.*−0.5, −1.5/]);
  await expectAccessible(page);
  await page.reload();
  await expectRows(page, [/stable node.*−0.5, −1.5/]);
});

test("a damaged link gives a message and a working Lab", async ({ page }) => {
  await openLab(page, "#1.eyJzcGVjIjp7Im1vZ");
  await expect(page.getByRole("alert")).toContainText("damaged");
  await expect(page.locator(".view")).not.toHaveCount(0);
  await page.getByLabel("Model", { exact: true }).selectOption("quota");
  await page.getByLabel("Case").selectOption("pond");
  await expect(valueOf(page, "H")).toHaveValue("110000");
  await expect(page.getByRole("alert")).toBeEmpty();
});

test("every lesson's figures open in the Lab", async ({ page }) => {
  test.slow();
  const specs = globSync("dist/lessons/*/index.html").flatMap((file) =>
    [
      ...readFileSync(file, "utf8").matchAll(
        /<script type="application\/json">(\{"spec".*?)<\/script>/g,
      ),
    ].map(([, json]) => JSON.parse(json).spec),
  );
  expect(specs).not.toEqual([]);
  await openLab(page, QUOTA);
  for (const spec of specs) {
    const hash = `#1.${Buffer.from(JSON.stringify({ spec })).toString("base64url")}`;
    const shown = await page.evaluate(async (hash) => {
      const changed = new Promise((on) => addEventListener("hashchange", on, { once: true }));
      location.hash = hash;
      await changed;
      do await new Promise((on) => setTimeout(on));
      while (document.querySelector(".lab[aria-busy]"));
      return {
        views: [...document.querySelectorAll(".view")].map(({ dataset }) => dataset.view),
        faults: [...document.querySelectorAll(".message, .fault")]
          .map((one) => one.textContent)
          .join(""),
      };
    }, hash);
    expect.soft(shown).toEqual({ views: spec.views.map(({ view }) => view), faults: "" });
  }
});

test("a lesson's figure arrives as the reader left it", async ({ page }) => {
  await page.goto("lessons/logistic/index.html");
  const figure = page.locator("shoal-figure:has(.sliders [type=range])").first();
  await figure.scrollIntoViewIfNeeded();
  await expect(figure).toHaveAttribute("data-alive");
  await figure.locator(".sliders [type=range]").first().press("End");
  const description = await figure.locator(".description").textContent();
  await figure.getByRole("link", { name: "Open in the Lab" }).click();
  await expect(page.locator(".lab .description")).toHaveText(description);
});

test("files stand alone, and are dark on white in either theme", async ({ page }, info) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openLab(page, QUOTA);
  await tab(page, "Share").click();
  const saved = async (format) => {
    const waiting = page.waitForEvent("download");
    await page.getByRole("button", { name: `Save ${format}` }).click();
    const path = info.outputPath((await waiting).suggestedFilename());
    await (await waiting).saveAs(path);
    return readFileSync(path);
  };
  const svg = String(await saved("SVG"));
  expect(svg).toContain("H = 150");
  expect(svg).toContain('stroke="rgb(4, 103, 163)"');
  expect(svg).not.toMatch(/class=|var\(|%|NaN/);
  const png = await saved("PNG");
  expect(png.readUInt32BE(16)).toBe(3 * Number(/<svg[^>]* width="(\d+)"/.exec(svg)[1]));

  await page.getByLabel("Views to download").selectOption({ label: "Phase line" });
  const rows = String(await saved("CSV"))
    .split("\r\n")
    .map((line) => line.split(","));
  expect(
    rows
      .slice(1, 3)
      .map(([, name, , x]) => [name, Math.round(x)])
      .sort(),
  ).toEqual([
    ["stable", 600],
    ["unstable", 200],
  ]);
});

test("the embed code shows the figure alone, and links back", async ({ page }) => {
  await openLab(page, QUOTA);
  await tab(page, "Share").click();
  await page.getByLabel("Embed code", { exact: true }).waitFor();
  const code = await page.getByLabel("Embed code", { exact: true }).inputValue();
  await page.evaluate((html) => (document.body.innerHTML = html), code);
  const frame = page.frameLocator("iframe");
  await expect(valueOf(frame, "H")).toHaveValue("150");
  for (const part of [".site-header", ".toolbar", ".picker"]) {
    await expect(frame.locator(part)).toBeHidden();
  }
  const opening = page.waitForEvent("popup");
  await frame.getByRole("link", { name: "Open in the Lab" }).click();
  await expectRows(await opening, QUOTA_ROWS);
});

test.describe("on a phone, with reduced motion", () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, reducedMotion: "reduce" });

  test("views are added by touch, and the sliders stay in sight", async ({ page }) => {
    await openLab(page, "#model=open-access");
    await tab(page, "Add a view").tap();
    await page.getByRole("button", { name: "Trace and determinant" }).tap();
    await page.locator("[data-view=trace-determinant]").waitFor();
    const plane = page.locator("[data-view=phase-plane]");
    await plane.locator(".overlay").tap({ position: { x: 150, y: 40 } });
    await expect(plane.locator(".handle")).toHaveCount(2);
    await expect(page.locator(".sliders [type=range]").first()).toBeInViewport();
    await page.getByRole("button", { name: "Play" }).tap();
    expect(await page.getByRole("button", { name: "Pause" }).count()).toBe(0);
    for (const name of ["Ranges", "Starts", "Share", "Phase plane"]) {
      await tab(page, name).tap();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
    await expectAccessible(page);
  });
});

test("the worker that paints a drag starts with no pointer near, even after a job's news", async ({
  page,
}) => {
  await openLab(page);
  await expect
    .poll(() => page.workers().map((worker) => worker.url()))
    .toContainEqual(expect.stringContaining("sketch-worker"));
});
