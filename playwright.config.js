import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./test/browser/support/chromium.ts";

const FEATURES = [
  // On a starved CPU, Chromium can stop drawing any page that scrolls to a tile which it is still
  // painting ahead of need: the background painter yields without waking the foreground one
  // (CategorizedWorkerPoolJob::Run). With no area painted ahead, there is no such tile.
  "SmallerInterestArea:size_in_pixels/0",
  // Playwright's own choices, which this list replaces.
  "CDPScreenshotNewSurface",
  "SkipListAccountsWithoutGaiaCookies",
];

export default defineConfig({
  testDir: "test/browser",
  fullyParallel: true,
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    launchOptions: {
      executablePath: await chromiumPath(),
      args: ["--disable-gpu", `--enable-features=${FEATURES.join(",")}`],
    },
  },
});
