import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { addServiceWorker } from "#build/offline.ts";
import { siteFiles } from "#build/site-files.ts";
import { serve } from "./support/serve.ts";
import { surplusIn } from "./support/surplus.ts";
import { expect, expectAccessible, test as base } from "./support/test.ts";

const LESSON = "lessons/logistic/index.html";
const SAVED = "Saved on this device";

/** A host of the test's own. Playwright's offline mode is not to be relied on for a worker. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  host: async ({}, use) => {
    const start = (port) => serve(() => host.folder, { prefix: "/x/y/", port, headers: CACHED });
    const host = {
      folder: "dist",
      url: "",
      down: () => server.close(),
      up: async () => (server = await start(Number(new URL(host.url).port))),
    };
    let server = await start(0);
    host.url = server.url;
    await use(host);
    await server.close();
  },
});

/** As GitHub Pages sends. */
const CACHED = { "Cache-Control": "max-age=600" };

async function save(page, url) {
  await page.goto(`${url}index.html`);
  await page.getByRole("button", { name: "Save for offline" }).click();
  await expect(page.getByText(SAVED)).toBeVisible({ timeout: 60_000 });
}

/** A release of two pages, each of which shows its own version and its script's. */
async function release(folder, version) {
  const script = `assets/mark-${version}.js`;
  cpSync("dist/assets", join(folder, "assets"), { recursive: true });
  writeFileSync(join(folder, script), `document.title += " script ${version}";`);
  const page = readFileSync("dist/index.html", "utf8")
    .replace(/ data-digest="\w+"/, "")
    .replace(
      /<title>.*?<\/title>/,
      `<title>page ${version}</title><script src="${script}"></script>`,
    );
  for (const name of ["index.html", "other.html"]) writeFileSync(join(folder, name), page);
  await addServiceWorker(folder, resolve("."));
  return folder;
}

/** Waits for the browser to try the release that is deployed, and tells how that ended. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((next) => worker.addEventListener("statechange", next, { once: true }));
    }
    return worker.state;
  });

test("once saved, pages never visited work with no network", async ({ page, host }) => {
  await page.goto(`${host.url}index.html`);
  await page.getByRole("button", { name: "Save for offline" }).click();
  await expect(page.getByRole("progressbar", { name: "Saved so far" })).toBeVisible();
  await expect(page.getByText(SAVED)).toBeVisible({ timeout: 60_000 });
  await expectAccessible(page, "footer");
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
  await host.down();

  const files = siteFiles("dist").filter((file) => !/^(\.|404|service-worker)/.test(file));
  const missing = await page.evaluate(async (files) => {
    const found = await Promise.all(files.map((file) => fetch(file).catch(() => undefined)));
    return files.filter((_, i) => !found[i]?.ok);
  }, files);
  expect(missing).toEqual([]);

  await page.goto(`${host.url}lessons/logistic/`);
  const figure = page.locator("figure", { has: page.locator("input[type=range]") }).first();
  await figure.scrollIntoViewIfNeeded();
  const drawing = () =>
    figure.locator("svg path").evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  const before = await drawing();
  await expect(async () => {
    await figure.locator("input[type=range]").first().press("PageUp");
    expect(await drawing()).not.toEqual(before);
  }).toPass();
  await expect(await (await surplusIn(page)).answer("peak")).toContainText("Correct");

  await page.goto(`${host.url}search/index.html?q=yeast`);
  await expect(page.locator("#results mark").first()).toContainText(/yeast/i);
});

test("a deployment shows at once, and replaces the saved one only whole", async ({
  page,
  host,
  complaints,
}, info) => {
  const titleOf = async (name) => {
    await page.goto(host.url + name);
    return page.title();
  };
  host.folder = await release(info.outputPath("1"), 1);
  await save(page, host.url);

  // The upload is under way: one page is still the old one.
  host.folder = await release(info.outputPath("2"), 2);
  const newPage = readFileSync(join(host.folder, "other.html"));
  cpSync(info.outputPath("1/other.html"), join(host.folder, "other.html"));
  expect(await titleOf("index.html")).toBe("page 2 script 2");
  expect(await update(page)).toBe("redundant");
  await host.down();
  expect(await titleOf("index.html")).toBe("page 1 script 1");
  expect(await titleOf("other.html")).toBe("page 1 script 1");

  writeFileSync(join(host.folder, "other.html"), newPage);
  await host.up();
  expect(await update(page)).toBe("activated");
  await host.down();
  expect(await titleOf("other.html")).toBe("page 2 script 2");
  expect(await titleOf("index.html")).toBe("page 2 script 2");
  complaints.splice(
    0,
    Infinity,
    ...complaints.filter((each) => !/fetching the script|not the file/.test(each)),
  );
});

test("saving that is cut short says so, and can be tried again", async ({ page, host }, info) => {
  host.folder = await release(info.outputPath("site"), 1);
  const other = readFileSync(join(host.folder, "other.html"));
  rmSync(join(host.folder, "other.html"));
  await page.goto(`${host.url}index.html`);
  await page.getByRole("button", { name: "Save for offline" }).click();
  await expect(page.getByText("Saving stopped")).toBeVisible();

  writeFileSync(join(host.folder, "other.html"), other);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByText(SAVED)).toBeVisible();
});

test("a course inside another's folder is saved and removed apart", async ({
  page,
  host,
}, info) => {
  host.folder = await release(info.outputPath("outer"), "outer");
  await release(info.outputPath("outer/inner"), "inner");
  await save(page, host.url);
  await save(page, `${host.url}inner/`);
  await page.getByRole("button", { name: "Remove the saved copy" }).click();
  await expect(page.getByRole("button", { name: "Save for offline" })).toBeVisible();
  expect(await page.evaluate(() => caches.keys())).toEqual([`shoal offline ${host.url}`]);

  await host.down();
  await page.goto(`${host.url}other.html`);
  await expect(page).toHaveTitle("page outer script outer");
});

test("opened from disk, a lesson can be read and says how to get more", async ({
  page,
  complaints,
}) => {
  await page.goto(pathToFileURL(join("dist", LESSON)).href);
  await expect(page.getByText("opened from disk")).toBeVisible();
  await expect(page.locator("figure svg").first()).toBeVisible();
  await expect(page.locator("body")).toHaveCSS("font-family", /Source Serif/);
  await page.getByRole("link", { name: "Contents", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Contents" })).toBeVisible();

  await page.goto(LESSON);
  await expect(page.getByText("opened from disk")).toBeHidden();
  // Browsers refuse modules from disk, and go on saying so until the page is left.
  expect(complaints.splice(0).filter((words) => !words.includes("file://"))).toEqual([]);
});
