// Importing, opening, assessing, listing, merging and typing with 2,000 simulated interviews, beside 200.
import fs from "node:fs";
import path from "node:path";

import * as user from "../tests/browser/support/steps.js";
import { inBrowser, medians, parfish, rounded, scratch, seconds, secondsUntil } from "./support.js";

/** A project of copies of the example's interviews, numbered from `first`. */
function project(first, count) {
  const example = JSON.parse(parfish("example", "reef"));
  const interviews = Object.entries(example.records).filter(([key]) => key.startsWith("interview/"));
  const copies = Array.from({ length: count }, (_, index) => [`interview/copy${first + index}`, interviews[(first + index) % interviews.length][1]]);
  const file = path.join(scratch, `interviews-${first}-${count}.json`);
  fs.writeFileSync(file, JSON.stringify({ ...example, records: { "fishery/main": example.records["fishery/main"], ...Object.fromEntries(copies) } }));
  return file;
}

async function measure(page, files) {
  const take = (file, words) => seconds(() => user.openFiles(page, file).then(() => user.sees(page, words)).then(() => page.locator("main:not([inert])").waitFor()));
  const found = { import: await take(files[0], "opened as") };
  await user.saved(page);
  await page.reload();
  found["start and open"] = await page.waitForFunction(() => document.querySelector("[data-testid=interviews] li") && performance.now() / 1000).then((time) => time.jsonValue());
  found.assess = await secondsUntil(page, () => (location.hash = "#/assess"), "[data-testid=advice]");
  await user.visit(page, "backup");
  found["merge, half new"] = await take(files[1], "merged");
  await user.saved(page);
  await user.visit(page, "bin");
  found.list = await secondsUntil(page, () => (location.hash = "#/interviews"), "[data-testid=interviews] li");
  await user.beginInterview(page);
  await user.amountBox(page, "years_fishing").waitFor();
  await user.saved(page);
  const mistype = () => Object.assign(document.querySelector(".amount input"), { value: "x" }).dispatchEvent(new Event("input", { bubbles: true }));
  found.keystroke = await secondsUntil(page, mistype, "p.fault");
  return found;
}

export default async function () {
  const rows = {};
  for (const count of [200, 2000]) {
    const files = [project(0, count), project(count / 2, count)];
    rows[`${count} interviews, seconds`] = await medians(() => inBrowser((page) => measure(page, files)));
  }
  const [few, many] = Object.values(rows);
  rows.ratio = Object.fromEntries(Object.keys(few).map((key) => [key, rounded(many[key] / few[key])]));
  return rows;
}
