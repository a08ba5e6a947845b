import { catalogue } from "#models/catalogue.ts";
import { openLab, settled } from "./support/lab.ts";
import { expect, test } from "./support/test.ts";

/** Runs in the page. Slow work is awaited as the model opens, and at both ends of its last slider. */
async function faultsAtTheEnds() {
  const lab = document.querySelector(".lab");
  const faults = [];
  const rest = async () => {
    while (lab.querySelector("[aria-busy]")) await new Promise((on) => setTimeout(on, 10));
  };
  const inspect = (when) => {
    const complaint = lab.querySelector(".description.fault, .message:not(:empty)");
    if (complaint) faults.push(`${when}: ${complaint.textContent}`);
    if (/NaN|Infinity|undefined/.test(lab.innerHTML)) faults.push(`${when}: not a number`);
    for (const plot of lab.querySelectorAll(".view:not([aria-busy]) .plot")) {
      const marks = '.curve:not(.guide, [d=""]), .cloud:not([d=""]), .dot, .head';
      if (!plot.querySelector(marks)) {
        faults.push(`${when}: ${plot.closest(".view").dataset.view} is empty`);
      }
    }
  };
  inspect("at first");
  const sliders = [...lab.querySelectorAll(".sliders [type=range]")];
  for (const slider of sliders) {
    const field = slider.closest(".slider").querySelector("[type=number]");
    const opening = field.value;
    for (const end of ["min", "max"]) {
      slider.value = slider[end];
      slider.dispatchEvent(new Event("input"));
      if (slider === sliders.at(-1)) await rest();
      inspect(`${slider.ariaLabel} at its ${end}`);
    }
    field.value = opening;
    field.dispatchEvent(new Event("change"));
  }
  return { faults, sliders: sliders.length };
}

test("every model opens, and each slider goes to both ends", async ({ page }) => {
  test.slow();
  await openLab(page, "#model=logistic");
  for (const [id, { definition }] of Object.entries(catalogue)) {
    await page.getByLabel("Model", { exact: true }).selectOption(id);
    await settled(page);
    expect
      .soft(await page.evaluate(faultsAtTheEnds), id)
      .toEqual({ faults: [], sliders: Object.keys(definition.parameters).length });
  }
});
