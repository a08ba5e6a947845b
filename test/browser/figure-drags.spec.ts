// The pictures that a worker paints while a slow figure is dragged.
import { LONGEST_PAUSE, PAUSE } from "#components/figures/live/drag.ts";
import { button, description, field, handle, open, POND, test } from "./support/figures.ts";
import { expect } from "./support/test.ts";

test.describe.configure({ mode: "default" });

const MARKET = {
  model: "market-reduced",
  set: { K: 4, c: 0.2 },
  sliders: ["c"],
  views: [{ view: "phase-plane", options: { separatrices: true } }, { view: "time-series" }],
};

/** Its slider is the view's own. */
const EULER = {
  model: "logistic",
  views: [{ view: "time-series", options: { until: 40, euler: 1 } }],
};

/**
 * Runs in the page, so that nothing depends on the machine's speed. Whatever is timed takes `tick`,
 * a lent job takes `jobTime`, and a hand pauses only when it lets go or is told to.
 */
function slowAndWatched([pause, longest]) {
  let now = 0;
  window.tick = 5;
  performance.now = () => (now += window.tick);
  for (const type of ["pointerdown", "keydown", "pointerup", "keyup"])
    addEventListener(type, () => (window.isMoving = type.endsWith("down")), { capture: true });
  const schedule = setTimeout;
  window.setTimeout = (callback, delay) => {
    // A job's rest after a reply may happen to be as long as a pause.
    const isPause = delay >= pause && delay <= longest && !(window.event instanceof MessageEvent);
    if (!isPause) return schedule(callback, delay);
    window.lastPause = delay;
    const timer = setInterval(() => {
      if (window.isMoving) return;
      clearInterval(timer);
      callback();
    }, pause);
    return timer;
  };
  window.jobTime = 0;
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      window.isReady = false;
      this.addEventListener("message", ({ data }) => {
        window.isReady = true;
        window.isPainting = false;
        if (data.painted) window.onPicture?.();
        for (const finding of data.findings ?? []) finding.milliseconds = window.jobTime;
      });
    }
    postMessage(...args) {
      window.isPainting = true;
      super.postMessage(...args);
    }
  };
}

/** Runs in the page. An order that is waiting is sent within a frame. */
async function lastMoveIsPainted() {
  for (let idleFrames = 0; idleFrames < 3; idleFrames = window.isPainting ? 0 : idleFrames + 1)
    await new Promise((passed) => requestAnimationFrame(() => setTimeout(passed)));
}

test.beforeEach(({ page }) => page.addInitScript(slowAndWatched, [PAUSE, LONGEST_PAUSE]));

const sketched = (page) => page.locator(".sketched");
const picture = async (page) => [...(await page.locator(".views").screenshot())];

async function moveTo(page, name, share, steps = 1) {
  const { x, y, width } = await handle(page, name).boundingBox();
  await page.mouse.move(x + share * width, y, { steps });
}

async function dragTo(page, name, share) {
  await page.mouse.move(0, 0);
  await handle(page, name).hover();
  await page.waitForFunction(() => window.isReady);
  await page.mouse.down();
  await moveTo(page, name, share, 3);
}

/** Leaves the hand on the quota's slider, with the worker painting every view. */
async function openMidDrag(page, share) {
  await open(page);
  await dragTo(page, "catch quota H", share);
  await expect(sketched(page)).toHaveCount(POND.views.length);
}

/** How many pixels of two PNG files differ by more than the smoothing of edges can explain. */
const pixelsApart = (page, ...files) =>
  page.evaluate(async (files) => {
    const pixelsOf = async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.filter = "blur(1px)";
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    };
    const [one, other] = await Promise.all(files.map(pixelsOf));
    return one.filter((green, i) => i % 4 === 1 && Math.abs(green - other[i]) > 25).length;
  }, files);

for (const [spec, slider] of [
  [POND, "catch quota H"],
  [MARKET, "cost per unit effort c"],
  [EULER, "Euler step h"],
]) {
  test(`a worker paints ${spec.model} as the page draws it, in either theme`, async ({ page }) => {
    await open(page, spec);
    await button(page, "Pin as ghost").click();
    for (const [colorScheme, share] of [
      ["light", 0.1],
      ["dark", 0.3],
    ]) {
      await page.emulateMedia({ colorScheme });
      const before = await picture(page);
      await dragTo(page, slider, share);
      await expect(sketched(page)).toHaveCount(spec.views.length);
      await expect(page.locator(".plot .lines:visible")).toHaveCount(0);
      await page.evaluate(lastMoveIsPainted);
      const during = await picture(page);
      await page.mouse.up();
      await expect(page.locator("canvas")).toHaveCount(0);
      expect(await pixelsApart(page, during, before)).toBeGreaterThan(500);
      expect(await pixelsApart(page, during, await picture(page))).toBeLessThan(10);
    }
  });
}

test("when the hand pauses the page draws the figure and its words, and the drag goes on", async ({
  page,
}) => {
  await openMidDrag(page, 0);
  await page.evaluate(() => (window.isMoving = false));
  await expect(description(page)).toContainText("800 t (stable)");
  await expect(sketched(page)).toHaveCount(0);
  await page.evaluate(() => (window.isMoving = true));
  await moveTo(page, "catch quota H", 0.5);
  await expect(sketched(page)).toHaveCount(POND.views.length);
});

/** Ends a drag with a redraw that takes so many milliseconds, and begins another. */
async function dragAgainAfter(page, tick, share) {
  await page.evaluate((tick) => (window.tick = tick), tick);
  await page.mouse.up();
  await dragTo(page, "catch quota H", share);
}

test("the slower the page's redraw, the longer a hand may hesitate without it", async ({
  page,
}) => {
  await openMidDrag(page, 0.2);
  const pauses = [await page.evaluate(() => window.lastPause)];
  for (const [tick, share] of [
    [5, 0.3],
    [30, 0.1],
    [90, 0.4],
  ]) {
    await dragAgainAfter(page, tick, share);
    await expect(sketched(page)).toHaveCount(POND.views.length);
    pauses.push(await page.evaluate(() => window.lastPause));
  }
  expect(pauses).toEqual([500, 100, 300, 500]);
});

test("a figure that proves quick is drawn by the page in the next drag", async ({ page }) => {
  await openMidDrag(page, 0.4);
  await dragAgainAfter(page, 1, 0);
  await expect(description(page)).toContainText("800 t (stable)");
  await expect(page.locator("canvas")).toHaveCount(0);
});

test("only a press on a handle readies the canvases, and nothing is seen to change", async ({
  page,
}) => {
  await open(page);
  const knob = page.locator("[data-view=growth-curve] .handle");
  await knob.hover();
  await page.waitForFunction(() => window.isReady);
  const before = await picture(page);
  await page.mouse.down();
  await expect(page.locator("canvas")).toHaveCount(POND.views.length);
  expect(await pixelsApart(page, await picture(page), before)).toBeLessThan(10);
  await page.mouse.up();
  await expect(page.locator("canvas")).toHaveCount(0);

  await page.locator("[data-view=growth-curve] .overlay").hover({ position: { x: 40, y: 5 } });
  await page.mouse.down();
  expect(await page.locator("canvas").count()).toBe(0);
});

const pretendCores = (page, cores) =>
  page.addInitScript(
    (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
    cores,
  );

/** Runs in the page. Moves a slider as a picture arrives, and says when the next is begun. */
const whenNextIsBegun = (slider) =>
  new Promise((resolve) => {
    window.onPicture = () => {
      window.onPicture = undefined;
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (...args) {
        resolve(window.event instanceof MessageEvent ? "at once" : "after a frame");
        post.apply(this, args);
      };
      move();
    };
    const move = () => {
      slider.stepUp();
      slider.dispatchEvent(new Event("input"));
    };
    move();
  });

for (const [cores, tick, when] of [
  [2, 5, "at once"],
  [2, 20, "after a frame"],
  [8, 20, "at once"],
]) {
  test(`with ${cores} cores and frames of ${tick} ms, a picture follows another ${when}`, async ({
    page,
  }) => {
    await pretendCores(page, cores);
    await openMidDrag(page, 0.2);
    await page.evaluate((tick) => (window.tick = tick), tick);
    expect(await handle(page, "catch quota H").evaluate(whenNextIsBegun)).toBe(when);
  });
}

test("a value that cannot be drawn is explained in the middle of a drag", async ({ page }) => {
  await open(page, { ...POND, ranges: { K: [-200, 1000] } });
  await dragTo(page, "carrying capacity K", 0);
  await expect(page.locator(".fault")).toContainText(/K.*200/);
  await expect(sketched(page)).toHaveCount(0);
});

test("the page takes over a drag when its axes are not those of the worker's marks", async ({
  page,
}) => {
  await openMidDrag(page, 0.4);
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (order, transfer) {
      order.materials[0].axes = "others";
      post.call(this, order, transfer);
    };
  });
  await moveTo(page, "catch quota H", 0);
  await expect(description(page)).toContainText("800 t (stable)");
  await expect(sketched(page)).toHaveCount(0);
});

test("the view whose handle is held stays with the page", async ({ page }) => {
  await open(page);
  await page.locator("[data-view=growth-curve] .handle").focus();
  await page.waitForFunction(() => window.isReady);
  for (let i = 0; i < 5; i++) await page.keyboard.down("ArrowUp");
  await expect(sketched(page)).toHaveCount(POND.views.length - 1);
  await expect(page.locator("[data-view=growth-curve]")).not.toHaveClass(/sketched/);
});

test("a key that is held down drags too, and the page draws the figure when it is let go", async ({
  page,
}) => {
  await open(page);
  await handle(page, "catch quota H").focus();
  await page.waitForFunction(() => window.isReady);
  for (let i = 0; i < 15; i++) await page.keyboard.down("ArrowRight");
  await expect(sketched(page)).toHaveCount(POND.views.length);
  await page.keyboard.up("ArrowRight");
  // 0.6 n (1 − n/800) = 105 at 400 ± 100√2.
  await expect(description(page)).toContainText("541.4 t (stable)");
  await expect(page.locator("[data-view=growth-curve] .handle")).toHaveAttribute(
    "aria-valuetext",
    /^105 t/,
  );
});

test("a browser with no canvas for workers draws every frame itself", async ({ page }) => {
  await page.addInitScript(() => {
    delete window.OffscreenCanvas;
    window.isReady = true;
  });
  await open(page);
  await dragTo(page, "catch quota H", 0);
  await expect(description(page)).toContainText("800 t (stable)");
  expect(page.workers()).toHaveLength(0);
});

for (const [spec, slider, numbers] of [
  [POND, "catch quota H", ["93", "94"]],
  [EULER, "Euler step h", ["1.3", "1.4"]],
]) {
  test(`the number beside ${slider} keeps up while the worker paints`, async ({ page }) => {
    await open(page, spec);
    await handle(page, slider).focus();
    await page.waitForFunction(() => window.isReady);
    for (let i = 0; i < 2; i++) await page.keyboard.down("ArrowRight");
    await expect(sketched(page)).toHaveCount(spec.views.length);
    for (const number of numbers) {
      await page.keyboard.down("ArrowRight");
      await expect(field(page, slider)).toHaveValue(number);
    }
    await page.keyboard.up("ArrowRight");
    await expect(sketched(page)).toHaveCount(0);
    await expect(field(page, slider)).toHaveValue(numbers.at(-1));
  });
}

async function openDiagram(page, cores) {
  await pretendCores(page, cores);
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message?.id) window.hasAsked = true;
      post.call(this, message, transfer);
    };
  });
  await open(page, { ...POND, views: [{ view: "bifurcation-diagram", options: { vary: "H" } }] });
  await expect(description(page)).toContainText("H = 120");
}

/** The fold is at rK/4. */
async function expectFold(page) {
  const fold = (0.6 * Number(await field(page, "carrying capacity").inputValue())) / 4;
  await expect(description(page)).toContainText(`fold at H = ${Number(fold.toPrecision(4))}`);
}

for (const [cores, asksAnotherWorker] of [
  [2, false],
  [8, true],
]) {
  test(`a bifurcation diagram follows a drag on ${cores} cores`, async ({ page }) => {
    await openDiagram(page, cores);
    await dragTo(page, "carrying capacity K", 0.2);
    await page.mouse.up();
    await expectFold(page);
    const settled = await picture(page);

    await button(page, "Reset").click();
    await expect(description(page)).toContainText("H = 120");
    await page.evaluate(() => (window.hasAsked = false));
    await dragTo(page, "carrying capacity K", 0.2);
    await expect(sketched(page)).toHaveCount(1);
    await expect.poll(async () => pixelsApart(page, await picture(page), settled)).toBeLessThan(10);
    await page.mouse.up();
    await expectFold(page);
    expect(await page.evaluate(() => window.hasAsked)).toBe(asksAnotherWorker);
  });
}

test("a diagram that proves slow waits for the hand, and ends on its last value", async ({
  page,
}) => {
  await openDiagram(page, 2);
  await page.evaluate(() => Object.assign(window, { jobTime: 1000, hasAsked: false }));
  await dragTo(page, "carrying capacity K", 0.2);
  let moves = 0;
  await expect(async () => {
    await moveTo(page, "carrying capacity K", 0.3 + (moves++ % 5) / 10);
    expect(await page.getByRole("progressbar").count()).toBe(1);
  }).toPass({ intervals: [50], timeout: 15_000 });
  expect(await page.evaluate(() => window.hasAsked)).toBe(false);
  await page.mouse.up();
  await expectFold(page);
});
