// What every screen must pass. Each is also saved as an image in output/, to be looked at.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

import { ROOT } from "./places.js";

export const SIZES = [{ width: 800, height: 1280 }, { width: 1280, height: 800 }, { width: 360, height: 640 }];
export const OUTPUT = path.join(ROOT, "tests/browser/output");
const AXE = fs.readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

function layoutFaults() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
  for (const control of document.querySelectorAll("a, button, input, select, textarea, summary")) {
    const { width, height } = (control.closest("label.switch") ?? control).getBoundingClientRect();
    if (control.checkVisibility() && Math.min(width, height) < 47.9) faults.push(`${width}x${height}: ${control.outerHTML.slice(0, 120)}`);
    if (control.matches("button") && control.scrollWidth > control.clientWidth + 1) faults.push(`clipped: ${control.textContent}`);
  }
  return faults;
}

export async function inspect(page, name, sizes = SIZES) {
  for (const size of sizes.toReversed()) {
    await page.setViewportSize(size);
    await page.evaluate(() => scrollTo(0, 0));
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await page.waitForFunction(() => [...document.querySelectorAll("canvas")].every((it) => it.hasAttribute("width") || !it.checkVisibility()));
    await page.screenshot({ path: path.join(OUTPUT, `${name}-${size.width}.png`), fullPage: !(await page.locator(".interview, dialog").count()) });
    assert.deepEqual(await page.evaluate(layoutFaults), [], `${name} at ${size.width}`);
  }
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(AXE);
  // The enhanced rule asks for a contrast of 7 to 1, for sunlight.
  const { violations } = await page.evaluate("axe.run({ preload: false, rules: { 'color-contrast-enhanced': { enabled: true } } })");
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  assert.deepEqual(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`), [], name);
}
