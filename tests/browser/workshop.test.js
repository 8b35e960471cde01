import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { device, downloaded } from "./support/browser.js";
import { OUTPUT, SIZES, inspect } from "./support/inspect.js";
import * as user from "./support/steps.js";

const { box, follow, press, sees, visit } = user;
const PROJECTOR = { width: 1920, height: 1080 };

const atStep = (page, step) => page.locator(`.workshop[data-step="${step}"] .stage :is(.sea, .panel:not(.progress))`).first().waitFor();

async function click(page, step) {
  await page.keyboard.press("PageDown");
  await atStep(page, step);
}

/** Each setting is the positions of the four sliders. */
async function keepOptions(page, ...settings) {
  for (const positions of settings) {
    for (const [index, position] of positions.entries()) await page.locator("input[type=range]").nth(index).fill(String(position));
    await page.locator(".controls > button").click();
  }
}

async function opened(page, file) {
  const tab = await page.context().newPage();
  await tab.goto(pathToFileURL(file).href);
  return tab;
}

test("five steps with a clicker end in an agreed action, which the report holds", async (t) => {
  const page = await device(t, { viewport: PROJECTOR });
  const { advice } = await user.openExample(page);
  await visit(page, "");
  await page.getByRole("link", { name: /^Workshop/ }).click();
  for (let boats = 1; boats < 12; boats++) await press(page, "Add a boat");
  await sees(page, "Too few fish are left to breed");

  await click(page, 2);
  await sees(page, "Records and surveys say");
  await click(page, 3);
  assert.equal(await page.locator(".chart .faint").count(), 3 * 40);
  await press(page, "Basket trap");
  assert.equal(await page.locator(".chart .faint").count(), 3 * 16);

  await click(page, 4);
  await sees(page, "Of 40 fishers, 0 would be better off and 0 worse off");
  await press(page, "The advice");
  // The advice is the limit, at the accepted risk of 20%.
  await sees(page, "In 2 of these 10 futures");
  assert.ok(Math.abs((await box(page, "Time spent fishing").inputValue()) - (100 * advice) / 24_000) <= 2.5);
  await keepOptions(page, [85, 155, 5, 2]);
  await sees(page, "lean years come first");

  await click(page, 5);
  await box(page, "Hands: Option A").fill("6");
  await box(page, "Hands: Option B").fill("30");
  await press(page, "One more hand for Option B");
  await page.getByRole("region", { name: "Option B" }).getByRole("button", { name: "Agree" }).click();
  await box(page, "How we will check").fill("<b>The beach recorder</b> counts boats");
  await box(page, "We meet again on").fill("2027-06-01");
  const rules = await page.locator(".rules li").allInnerTexts();
  assert.equal(rules.length, 3);
  await user.saved(page);
  await page.reload();

  await follow(page, "Poster and report");
  // What was agreed must not change with later data.
  await visit(page, "fishery");
  await box(page, "Total effort of gear 1").fill("12000");
  await visit(page, "report");
  const report = await opened(page, await downloaded(page, () => press(page, "Save the report")));
  const agreed = await report.locator("#agreed").innerText();
  for (const part of [...rules, "<b>The beach recorder</b> counts boats", "2027-06-01", "\t31"]) assert.ok(agreed.includes(part), part);
});

for (const language of ["en", "sw"]) {
  test(`every step fits a projector, and the poster one page, in ${language}`, async (t) => {
    const page = await device(t, { viewport: PROJECTOR, reducedMotion: "reduce" });
    await user.openExample(page);
    await visit(page, "report");
    for (const joined of await page.getByRole("checkbox").all()) await joined.check();
    await box(page, "Language").selectOption(language);
    const look = async (name) => {
      await inspect(page, `${language}-workshop-${name}`, language === "en" ? [PROJECTOR, ...SIZES] : [PROJECTOR]);
      assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight), `step ${name} needs scrolling`);
    };
    await visit(page, "workshop");
    await look(1);
    for (const step of [2, 3, 4, 5]) {
      await click(page, step);
      if (step === 4) await keepOptions(page, [100, 80, 0, 1], [100, 155, 30, 1], [60, 155, 0, 1], [75, 90, 10, 4]);
      await look(step);
    }
    await page.locator(".option button.grow").last().click();
    await page.locator("textarea").fill("Simulated: the beach recorder writes down each boat's days and catch, one week in four.");
    await page.locator("input[type=date]").fill("2027-06-01");
    await look("agreed");

    await visit(page, "report");
    for (const product of ["report", "poster"]) {
      const tab = await opened(page, await downloaded(page, () => press(page, `Save the ${product}`)));
      const pdf = await tab.pdf({ path: path.join(OUTPUT, `${language}-${product}.pdf`), preferCSSPageSize: true });
      assert.equal(await tab.locator("figure > svg:not(:has(> title)), figure > svg:not(:has(> desc))").count(), 0);
      if (product === "poster") assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g).length, 1);
      else await inspect(tab, `${language}-report`, SIZES.slice(0, 1));
    }
  });
}

test("the analyst's studies run, and figures and the workbook save", async (t) => {
  const page = await device(t);
  await user.openExample(page);
  await sees(page, "The target is riskier than the limit");
  const saved = async (name) => fs.readFileSync(await downloaded(page, () => page.getByRole("button", { name }).first().click()));
  assert.match(String(await saved("Save as SVG")), /^<svg .*<title>How much each level is preferred/);
  assert.equal((await saved("Save as PNG")).toString("latin1", 1, 4), "PNG");

  await visit(page, "sensitivity");
  await box(page, "Name of the scenario").fill("Before the meeting");
  await press(page, "Save the present settings");
  await page.getByText("Saved scenarios").click();
  await page.getByRole("cell", { name: "Before the meeting" }).waitFor();
  await inspect(page, "sensitivity");
  await visit(page, "learning");
  await sees(page, "Knowing everything would be worth");
  await inspect(page, "learning");

  await visit(page, "rounds");
  await box(page, "Current round").selectOption({ label: "Round 2 (new)" });
  await user.beginInterview(page);
  await visit(page, "rounds");
  await sees(page, "From round 1 (40 interviews) to round 2 (1 interview), there are too few answers to tell");
  await box(page, "Current round").selectOption({ label: "Round 1" });
  await sees(page, "From round 1");
  await inspect(page, "rounds");
  await visit(page, "checklist");
  await page.getByLabel("The results were shown to the fishers").check();
  await inspect(page, "checklist");
  await visit(page, "report");
  await inspect(page, "take-aways");
  assert.match(String(await saved("Save the report")), /The results were shown to the fishers<\/td><td>Done/);
  assert.equal((await saved("Save the workbook")).toString("latin1", 0, 2), "PK");
});
