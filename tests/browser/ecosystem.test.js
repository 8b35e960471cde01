// The food-web boards: sliders that answer at once, and a map on which to close cells.
import assert from "node:assert/strict";
import { test } from "node:test";

import { device, parfish, writeFile } from "./support/browser.js";
import { inspect } from "./support/inspect.js";
import { box, newFishery, openFiles, press, saved, sees, visit } from "./support/steps.js";

/** Imports a method's templates and sets it up. Returns the page, and the command's sentences for some settings. */
async function setUp(t, method, tables) {
  const page = await device(t);
  await newFishery(page);
  const files = tables.map((table) => writeFile(`${table}.csv`, parfish("methods", method, "--template", table)));
  for (const file of files) {
    await visit(page, "data");
    await openFiles(page, file);
    await press(page, "Add to the project");
  }
  await visit(page, "methods");
  await page.locator(`[data-method="${method}"]`).getByRole("button", { name: "Set up" }).click();
  const says = (...settings) => JSON.parse(parfish("run", method, ...files, "--json", ...settings.flatMap((it) => ["--set", it]))).summary;
  return { page, says };
}

test("a slider answers as the command does, and is kept", async (t) => {
  const { page, says } = await setUp(t, "ecosim", ["groups", "diet"]);
  await box(page, "Effort of traps").fill("55");
  await box(page, "Effort of traps").press("ArrowLeft");
  await box(page, "Effort of nets").fill("150");
  await sees(page, says("effort=traps=0.5; nets=1.5").join(" "));
  assert.equal(await box(page, "Effort by fleet").inputValue(), "traps=0.5; nets=1.5");
  await inspect(page, "ecosim-sliders");

  await saved(page);
  await page.reload();
  assert.equal(await box(page, "Effort of nets").inputValue(), "150");
  await box(page, "Effort by fleet").fill("trawls=2");
  await sees(page, '"trawls" is not the name of a fleet');
  await box(page, "Plant production").fill("80");
  await press(page, "Back to no change");
  await sees(page, "landings in year 25 are about the same");
});

test("a tap or a key closes a cell, and the run uses it", async (t) => {
  const { page, says } = await setUp(t, "ecospace", ["map", "groups", "diet"]);
  await box(page, "Side of a cell (km)").fill("5");
  await press(page, "Run");
  await sees(page, says("cell_size=5")[0]);
  await inspect(page, "ecospace-map");

  const cell = box(page, "Close row 1, column 3: reef");
  await cell.tap();
  await sees(page, "5 cells closed");
  await sees(page, "The last result is out of date");
  await cell.press("Space");
  await sees(page, "4 cells closed");
  await page.keyboard.press("Space");
  await sees(page, "5 cells closed");
  await press(page, "Run");
  await sees(page, "With 17% of the sea closed");
});

test("an optional table is offered but never used unasked, and the result comes into view", async (t) => {
  const { page } = await setUp(t, "ecopath", ["groups", "diet", "catch"]);
  const hint = page.getByText('"catch" has these columns');
  await hint.waitFor();
  await box(page, "Catch by fleet and group").selectOption({ label: "catch" });
  await hint.waitFor({ state: "detached" });
  await press(page, "Run");
  await page.getByTestId("result").waitFor();
  await page.waitForFunction(() => Math.abs(document.querySelector("[data-testid=result]").getBoundingClientRect().top) < innerHeight / 4);
});
