import { expect, expectAccessible, test } from "./support/test.ts";
import { answer, exerciseOn, givens, savedBy, sitAs, solveBalance } from "./support/work.ts";

const PAGE = "assignments/homework-1/index.html";
const BALANCE = "Births less deaths";

test("an ID gives the same variant on any device, and a hand-in file carries the work", async ({
  page,
}) => {
  await page.goto(PAGE);
  await sitAs(page, " ");
  await expect(page.getByRole("alert")).toHaveText("An ID needs a letter or a digit.");
  await sitAs(page, "AB 0417");
  const balance = await exerciseOn(page, BALANCE);
  const numbers = await givens(balance);
  await solveBalance(balance);
  await expect(page.getByRole("button", { name: /^(Solution|Try another)/ })).toHaveCount(0);
  const file = await savedBy(page, "Hand in");
  expect(file.name).toBe("homework-1-AB-0417.json");
  await expectAccessible(page);

  await page.evaluate(() => localStorage.clear());
  await page.goto(PAGE);
  await sitAs(page, "ab0418");
  expect(await givens(await exerciseOn(page, BALANCE))).not.toEqual(numbers);
  await page.getByRole("button", { name: "Change ID" }).click();
  await sitAs(page, "ab0417");
  expect(await givens(await exerciseOn(page, BALANCE))).toEqual(numbers);
  await expect(page.locator("#tally-total")).toHaveText("0 of 20");

  await page.getByRole("link", { name: "progress page" }).click();
  await page.getByLabel("Import a file").setInputFiles(file);
  await expect(page.getByText("4 of 20 points")).toBeVisible();
});

test("the page says what the last file lacks, and attempts outlast a reload", async ({ page }) => {
  await page.goto(PAGE);
  await sitAs(page, "a1");
  const balance = await exerciseOn(page, BALANCE);
  await balance.getByRole("textbox").first().fill("7");
  await expect(page.getByText("typed in exercise 1 has not been marked")).toBeVisible();
  await savedBy(page, "Hand in");
  await expect(page.locator("#receipt")).toContainText("Now upload it");

  for (const wrong of [7, 8, 9]) await answer(balance, "rate", wrong, "incorrect");
  await page.reload();
  await expect(page.locator("#receipt")).toContainText("hand in again");
  await expect((await exerciseOn(page, BALANCE)).getByRole("textbox").first()).not.toBeEditable();
  await expect(page.locator("#hand-in-caution")).toBeEmpty();
});

test("a wrong equilibrium is not shown drifting to the key, even where solutions are given", async ({
  page,
}) => {
  // The course's own assignment has no such exercise.
  await page.route(/_virtual_course\..*js$/, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(
      /solutions:!1,exercises:\[\{id:(.)exponential\/balance/,
      "solutions:true,exercises:[{id:$1logistic/phase-line",
    );
    await route.fulfill({ response, body });
  });
  await page.goto(PAGE);
  await sitAs(page, "a1");
  const exercise = await exerciseOn(page, "Draw the phase line");
  await exercise.getByRole("textbox").fill("0 unstable; 123 stable");
  await exercise.getByRole("textbox").press("Enter");
  await expect(exercise.locator(".verdict")).toContainText("earns 50%");
  // In practice the offer's place is made with the verdict, and its button comes later.
  expect(await exercise.locator(".shown > *").count()).toBe(0);
});
