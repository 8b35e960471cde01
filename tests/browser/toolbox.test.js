// Every method, from its own template to a result, as the command gives it.
import assert from "node:assert/strict";
import { test } from "node:test";

import { device, parfish, writeFile } from "./support/browser.js";
import { SIZES, inspect } from "./support/inspect.js";
import { box, newFishery, openFiles, press, visit } from "./support/steps.js";

/** A sentence with its numbers taken out: a long chain of draws can part ways between two machines. */
const wording = (sentence) => sentence.replace(/\d+([,.]\d+)*/g, "#");

function isInView(element) {
  const { left, top } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + 5, top + 5));
}

for (const { key, tables, settings } of JSON.parse(parfish("methods", "--json")).methods) {
  test(`${key} runs in the app on its template`, async (t) => {
    const page = await device(t);
    await newFishery(page);
    await box(page, "Unit of catch").fill("kg");
    const needed = tables.filter((table, index) => index === 0 || !table.optional);
    const files = needed.map((table) => writeFile(`${table.key}.csv`, parfish("methods", key, "--template", table.key)));
    for (const file of files) {
      await visit(page, "data");
      await openFiles(page, file);
      await press(page, "Add to the project");
    }
    await visit(page, "methods");
    const card = page.locator(`[data-method="${key}"]`);
    assert.equal(await card.locator(".tag").innerText(), "Data ready");
    await card.getByRole("button", { name: "Set up" }).click();
    await box(page, "Name of this run").waitFor();
    for (const fold of await page.getByText("More settings").all()) await fold.click();
    for (const table of needed) await box(page, table.label).selectOption({ label: table.key });
    const examples = settings.filter((setting) => setting.example);
    for (const { label, unit, example } of examples) {
      const control = box(page, unit ? `${label} (${unit})` : label);
      await ((await control.evaluate((it) => it.matches("select"))) ? control.selectOption(example) : control.fill(example));
    }
    await press(page, "Run");
    const headline = page.getByTestId("result").locator(".headline");
    const shown = await headline.innerText({ timeout: 120_000 });
    await page.waitForFunction(isInView, await headline.elementHandle());
    assert.equal(await page.locator(".banner", { hasText: shown }).count(), 0, "a warning repeats the headline");
    const { summary } = JSON.parse(parfish("run", key, ...files, "--json", ...examples.flatMap((it) => ["--set", `${it.key}=${it.example}`])));
    // In a project, amounts also carry its unit.
    assert.equal(wording(shown).replaceAll(" kg", ""), wording(summary[0]).replaceAll(" kg", ""));
    await inspect(page, `method-${key}`, SIZES.slice(0, 1));
  });
}
