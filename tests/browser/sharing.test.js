import assert from "node:assert/strict";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { device, downloaded, newFolder, parfish } from "./support/browser.js";
import { DIST } from "./support/places.js";
import * as user from "./support/steps.js";

const { amountBox, box, everythingStored, follow, interviewRows, openFiles, press, saved, sees, visit } = user;
const HOSTILE = "</script><img src=x onerror=alert(1)> =SUM(A1)";

async function saveAs(page, name) {
  await visit(page, "backup");
  return downloaded(page, () => press(page, name));
}

const saveCopy = (page) => saveAs(page, "Save a copy with this project inside");
const deviceWith = (t, copy, options) => device(t, { address: pathToFileURL(copy).href, ...options });

async function names(page) {
  await visit(page, "interviews");
  return (await interviewRows(page).locator("strong").allInnerTexts()).sort();
}

test("a saved copy opens on another device and saves itself again, with names kept as text", async (t) => {
  const first = await device(t);
  await user.newFishery(first, { name: HOSTILE });
  await user.beginInterview(first, { name: HOSTILE });
  const copy = await saveCopy(first);
  const second = await deviceWith(t, copy);
  await user.beginInterview(second, { name: "Fisher Two" });
  const copyOfCopy = await saveCopy(second);
  const third = await deviceWith(t, copyOfCopy);
  assert.deepEqual(await names(third), [HOSTILE, "Fisher Two"]);
  assert.equal(await third.locator("img").count(), 0);
  assert.ok(fs.statSync(copyOfCopy).size - fs.statSync(copy).size < 2000);
});

test("another tablet's copy, opened in a tab that has the project, is merged", async (t) => {
  const office = await device(t);
  await user.newFishery(office);
  await user.beginInterview(office);
  const tablet = await deviceWith(t, await saveCopy(office));
  await user.beginInterview(tablet, { name: "Fisher Two" });
  await office.goto(pathToFileURL(await saveCopy(tablet)).href);
  assert.deepEqual(await names(office), ["Fisher One", "Fisher Two"]);
});

test("five tablets with wrong clocks merge to one project, in the app as in the command", async (t) => {
  const office = await device(t);
  await user.newFishery(office);
  await user.reachCatchRate(office, { name: "Shared" });
  const copy = await saveCopy(office);

  const files = [];
  for (const [index, year] of [1999, 2026, 2071, 2003, 2026].entries()) {
    const tablet = await deviceWith(t, copy, { before: `Date = class extends Date { constructor() { super(${year}, 0, 1); } }` });
    await visit(tablet, "interviews");
    if (index < 2) {
      await interviewRows(tablet).getByRole("link").click();
      await amountBox(tablet, "cpue_now").fill(String(5 + 2 * index));
    }
    await user.beginInterview(tablet, { name: `Fisher ${Math.min(index, 3)}` });
    files.push(await saveAs(tablet, "Save a backup"));
    await tablet.close();
  }

  await openFiles(office, ...files);
  await sees(office, "2 things need your decision");
  const merged = path.join(newFolder(), "merged.json");
  const summary = JSON.parse(parfish("merge", ...files.toReversed(), "-o", merged, "--json"));
  assert.deepEqual([summary.interviews, summary.conflicts[0].fields, summary.repeats.length], [6, ["cpue_now"], 1]);
  assert.equal(fs.readFileSync(await saveAs(office, "Save a backup"), "utf8"), fs.readFileSync(merged, "utf8"));

  await visit(office, "conflicts");
  await office.getByText("5 fish").click();
  await press(office, "Keep what is chosen");
  await press(office, "They are different people");
  await sees(office, "Nothing needs your decision");
});

test("a passphrase encrypts the project in storage and in files", async (t) => {
  const page = await device(t);
  await user.newFishery(page);
  await user.beginInterview(page);
  await visit(page, "backup");
  for (const label of ["Passphrase", "The same again"]) await box(page, label).fill("low tide at noon");
  await press(page, "Set the passphrase");
  await sees(page, "This project is encrypted");
  await user.beginInterview(page, { name: "Fisher Two" });
  const copy = await saveCopy(page);
  await saved(page);
  assert.doesNotMatch((await everythingStored(page)) + fs.readFileSync(copy, "utf8"), /Fisher (One|Two)/);

  await page.reload();
  for (const locked of [page, await deviceWith(t, copy)]) {
    for (const passphrase of ["high tide", "low tide at noon"]) {
      await locked.getByRole("dialog").getByLabel("Passphrase", { exact: true }).fill(passphrase);
      await press(locked, "Open");
      if (passphrase === "high tide") await sees(locked, "That passphrase is wrong");
    }
    assert.deepEqual(await names(locked), ["Fisher One", "Fisher Two"]);
    await saved(locked);
    assert.doesNotMatch(await everythingStored(locked), /Fisher (One|Two)/);
  }

  await follow(page, "Backup");
  await press(page, "Remove the passphrase");
  await sees(page, "no longer encrypted");
  await page.reload();
  assert.deepEqual(await names(page), ["Fisher One", "Fisher Two"]);
});

test("the share sheet is given a text file, which counts as a backup", async (t) => {
  const shareSheet = () => Object.assign(navigator, { canShare: () => true, share: async ({ files }) => void (window.shared = files[0]) });
  const page = await device(t, { before: shareSheet });
  await user.newFishery(page);
  await user.beginInterview(page);
  await visit(page, "backup");
  await press(page, "Share");
  await sees(page, "Every interview is also in a saved file");
  const [name, text] = await page.evaluate(async () => [window.shared.name, await window.shared.text()]);
  assert.match(name, /^test-reef-.*\.parfish\.txt$/);
  assert.ok(text.includes("Fisher One"));
});

test("the hosted folder installs, works offline, and updates only after it is closed", async (t) => {
  let release = "first";
  const types = { ".html": "text/html", ".js": "text/javascript", ".png": "image/png", ".webmanifest": "application/manifest+json" };
  const server = http.createServer((request, response) => {
    const file = path.join(DIST, "hosted", path.basename(request.url) || "index.html");
    if (release === "offline" || !fs.existsSync(file)) return response.destroy();
    const contents = fs.readFileSync(file);
    response.setHeader("Content-Type", types[path.extname(file)]);
    const marked = { ".html": () => String(contents).replace("<title>", `<title>${release} `), ".js": () => String(contents).replace("`${PREFIX}", `$&${release}`) };
    response.end(marked[path.extname(file)]?.() ?? contents);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  t.after(() => server.close().closeAllConnections());
  const address = `http://127.0.0.1:${server.address().port}/`;

  const page = await device(t, { address, offline: false, expected: /^http:\/\/127\.0\.0\.1/ });
  await page.evaluate(() => navigator.serviceWorker.ready);
  const { installabilityErrors } = await (await page.context().newCDPSession(page)).send("Page.getInstallabilityErrors");
  assert.deepEqual(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"), []);
  release = "offline";
  await page.reload();
  await user.newFishery(page);
  await user.reachCatchRate(page);

  release = "second";
  await page.evaluate(async () => {
    const registration = await (await navigator.serviceWorker.ready).update();
    while (!registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
  });
  await amountBox(page, "cpue_now").fill("17");
  await saved(page);
  await page.reload();
  assert.equal(await page.title(), "first ParFish");

  const interview = page.url();
  for (let tries = 0; tries < 50 && (await page.title()) !== "second ParFish"; tries++) {
    await page.goto("about:blank");
    await page.waitForTimeout(300);
    await page.goto(interview);
  }
  assert.equal(await page.title(), "second ParFish");
  assert.equal(await amountBox(page, "cpue_now").inputValue(), "17");
});
