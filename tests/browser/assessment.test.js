import assert from "node:assert/strict";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { test } from "node:test";

import { device, downloaded, newFolder, parfish } from "./support/browser.js";
import { DIST } from "./support/places.js";
import { advice, box, follow, newFishery, openExample, press, reachCatchRate, sees, visit } from "./support/steps.js";

test("the page is under 4 MB", () => {
  assert.ok(fs.statSync(path.join(DIST, "parfish.html")).size < 4_000_000);
});

test("the example leads straight to the advice that the command gives, and exports as the same file", async (t) => {
  const page = await device(t);
  const shown = await openExample(page);
  await sees(page, "(simulated data)");
  const file = path.join(newFolder(), "reef.json");
  parfish("example", "reef", "-o", file);
  const expected = JSON.parse(parfish("assess", file, "--json"));
  for (const key of ["advice", "target", "limit"]) assert.ok(Math.abs(shown[key] / expected[key] - 1) < 1e-3, key);

  await visit(page, "backup");
  assert.equal(fs.readFileSync(await downloaded(page, () => press(page, "Save a backup")), "utf8"), fs.readFileSync(file, "utf8"));
});

test("one worker and four give the same numbers", async (t) => {
  const results = [];
  for (const workers of ["1", "4"]) {
    const page = await device(t, { before: `if (location.protocol === "file:") localStorage.setItem("parfish-workers", "${workers}")` });
    await openExample(page);
    await follow(page, "Settings");
    // Further workers join only a run that outlasts its planning.
    await box(page, "Draws").fill("500000");
    let started = 0;
    page.on("worker", () => started++);
    await follow(page, "See the advice");
    results.push([await advice(page), await page.locator("main").textContent()]);
    assert.equal(started, Number(workers));
  }
  assert.deepEqual(results[0], results[1]);
});

test("a long run shows progress, leaves the page usable, and can be cancelled", async (t) => {
  const page = await device(t);
  await openExample(page);
  await follow(page, "Settings");
  await box(page, "Draws").fill("1000000");
  await box(page, "Time step").selectOption({ label: "A month" });
  await follow(page, "See the advice");
  await page.waitForFunction(() => document.querySelector("[data-testid=progress] progress")?.value > 0);
  await press(page, "Cancel");
  await sees(page, "This result is out of date");
  assert.equal(await page.getByTestId("advice").count(), 0);
  await Promise.all(page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve))));
  assert.equal(page.workers().length, 0);
});

test("each control gives advice, and a setting out of range is refused", async (t) => {
  const page = await device(t);
  await openExample(page);
  for (const [control, words] of [["A catch quota", "Limit the total catch"], ["A closed area", "of the fishing grounds"]]) {
    await follow(page, "Settings");
    await box(page, "What management controls").selectOption({ label: control });
    await box(page, "Accepted risk").fill("120");
    await sees(page, "Not applied: give a value from 0 to 100.");
    await box(page, "Accepted risk").fill("12,5");
    await follow(page, "See the advice");
    assert.ok((await advice(page)).advice > 0);
    await sees(page, words);
  }
});

test("a refused number leaves the setting as it was, and not its first digits", async (t) => {
  const page = await device(t);
  await newFishery(page);
  await visit(page, "settings");
  const risk = box(page, "Accepted risk");
  await risk.fill("25");
  await risk.blur();
  for (const typed of ["150", "7x"]) {
    await risk.fill("");
    await risk.pressSequentially(typed);
    await page.locator("p.fault").waitFor();
    await visit(page, "data");
    await visit(page, "settings");
    assert.equal(await risk.inputValue(), "25");
  }
});

test("an empty fishery says what to do next", async (t) => {
  const page = await device(t);
  await newFishery(page, { effort: "" });
  await follow(page, "See the advice");
  await sees(page, "Nothing to advise from yet");
  assert.equal(await page.getByRole("alert").count(), 0);
  await reachCatchRate(page);
  await visit(page, "assess");
  await sees(page, 'total effort for "Hook and line" is missing');
  await follow(page, "Set up the fishery");
  await box(page, "Total effort of gear 1").fill("5000");
  await follow(page, "See the advice");
  await sees(page, "An interview that answers questions 6, 9 and 10 would");
});

test("figures are drawn at the screen's density", async (t) => {
  const page = await device(t, { deviceScaleFactor: 3 });
  await openExample(page);
  await page.waitForFunction(() => [...document.querySelectorAll(".figures canvas")].every((it) => it.width === 3 * it.clientWidth));
  const coloured = await page.locator("canvas").first().evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((value) => value < 200).length;
  });
  assert.ok(coloured > 10_000);
});

test("a worker that dies leaves a message and a usable app", async (t) => {
  const breakOnce = () => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (order) {
      if (order.Run !== 3 || window.hasDied) return postMessage.call(this, order);
      window.hasDied = true;
      this.dispatchEvent(new ErrorEvent("error"));
    };
  };
  const page = await device(t, { before: breakOnce });
  await press(page, "Open the example");
  await sees(page, "stopped unexpectedly");
  await press(page, "Run again");
  assert.ok((await advice(page)).advice > 0);
});

test("even with a network, the page can send nothing", async (t) => {
  let received = 0;
  const server = http.createServer((_, response) => response.end(String(++received)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close());
  const page = await device(t, { offline: false, expected: /Content Security Policy|127\.0\.0\.1/ });
  await page.evaluate(async (address) => {
    navigator.sendBeacon(address, "x");
    await fetch(address, { mode: "no-cors" }).catch(() => {});
    await Object.assign(new Image(), { src: address }).decode().catch(() => {});
  }, `http://127.0.0.1:${server.address().port}/`);
  assert.equal(received, 0);
});

test("a browser that cannot run it gets a plain message", async (t) => {
  assert.match(await (await device(t, { javaScriptEnabled: false })).locator("#starting").innerText(), /An iPad or iPhone cannot run it from Files/);
  await sees(await device(t, { before: "delete window.DecompressionStream" }), "This browser is too old");
});
