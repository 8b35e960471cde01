import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { device, downloaded, writeFile } from "./support/browser.js";
import { ROOT } from "./support/places.js";
import * as user from "./support/steps.js";

const { amountBox, box, everythingStored, follow, inDatabase, interviewRows, openFiles, press, saved, sees, visit } = user;

async function withDraft(t, options) {
  const page = await device(t, options);
  await user.newFishery(page);
  await user.reachCatchRate(page);
  return page;
}

async function anotherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

async function backup(page) {
  await visit(page, "backup");
  return downloaded(page, () => press(page, "Save a backup"));
}

test("17 typed, the field still in focus, the tab killed: 17 is there on reopening", async (t) => {
  const page = await withDraft(t);
  await page.keyboard.type("17");
  await saved(page);
  const address = page.url();
  const session = await page.context().newCDPSession(page);
  session.send("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
  const tab = await page.context().newPage();
  await tab.goto(address);
  assert.equal(await amountBox(tab, "cpue_now").inputValue(), "17");
});

test("one draft answered in two tabs, with 5 and with 7, is a shown conflict", async (t) => {
  const first = await withDraft(t);
  await saved(first);
  const second = await anotherTab(first);
  await amountBox(second, "cpue_now").waitFor();
  await amountBox(first, "cpue_now").fill("5");
  await saved(first);
  await amountBox(second, "cpue_now").fill("7");
  await sees(second, "changed in two places at once");
  assert.deepEqual((await second.locator(".version strong").allInnerTexts()).sort(), ["5 fish", "7 fish"]);

  await saved(second);
  await first.reload();
  assert.ok(await user.button(first, "Keep what is chosen").isDisabled());
  await first.getByText("7 fish").click();
  await press(first, "Keep what is chosen");
  assert.equal(await amountBox(first, "cpue_now").inputValue(), "7");
});

test("a tab that is returned to takes in another's interviews, and backs them up", async (t) => {
  const first = await withDraft(t);
  await saved(first);
  const second = await anotherTab(first);
  await user.beginInterview(second, { name: "Fisher Two" });
  await saved(second);
  await visit(first, "interviews");
  await first.evaluate(() => dispatchEvent(new Event("focus")));
  await sees(first, "Fisher Two");
  assert.match(fs.readFileSync(await backup(first), "utf8"), /Fisher Two/);
});

test("a tab that is returned to shows the number that another typed", async (t) => {
  const first = await device(t);
  await user.newFishery(first);
  await visit(first, "settings");
  await saved(first);
  const second = await anotherTab(first);
  await box(second, "Accepted risk").fill("12");
  await saved(second);
  await first.evaluate(() => dispatchEvent(new Event("focus")));
  await first.waitForFunction(() => document.querySelector('[aria-label="Accepted risk"]').value === "12");
});

test("closing is questioned while an answer is on its way to the disk", async (t) => {
  const page = await withDraft(t);
  await saved(page);
  const isQuestioned = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  assert.equal(await isQuestioned(), false);
  await page.evaluate(() => new Promise((resolve) => {
    indexedDB.open("parfish").onsuccess = ({ target }) => {
      const store = target.result.transaction("entries", "readwrite").objectStore("entries");
      const hold = () => window.isReleased || (store.count().onsuccess = hold);
      resolve(void hold());
    };
  }));
  await amountBox(page, "cpue_now").fill("17");
  assert.equal(await isQuestioned(), true);
  await page.evaluate("window.isReleased = true");
  await saved(page);
  assert.equal(await isQuestioned(), false);
});

test("one export imported twice makes no duplicates, and an edited copy applies", async (t) => {
  const [tablet, office] = [await withDraft(t), await device(t)];
  await amountBox(tablet, "cpue_now").fill("17");
  await follow(tablet, "Pause");
  await sees(tablet, "1 interview exists only on this device. The browser may clear its storage");
  const first = await downloaded(tablet, () => press(tablet, "Save a backup"));
  assert.equal(await tablet.getByText("only on this device").count(), 0);
  await interviewRows(tablet).getByRole("link").click();
  await amountBox(tablet, "cpue_now").fill("18");

  await openFiles(office, first, first, await backup(tablet), first);
  await interviewRows(office).waitFor();
  assert.deepEqual((await office.locator(".notices p").allInnerTexts()).slice(1).map((text) => text.at(-2)), ["0", "1", "0"]);
  await interviewRows(office).getByRole("link").click();
  assert.equal(await amountBox(office, "cpue_now").inputValue(), "18");
});

test("a connection closed mid-interview is reopened, and the answer saved", async (t) => {
  const keepConnections = () => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...parts) {
      window.connection = this;
      return transaction.apply(this, parts);
    };
  };
  const page = await withDraft(t, { before: keepConnections });
  await saved(page);
  await page.evaluate(() => window.connection.close());
  await amountBox(page, "cpue_now").fill("17");
  await saved(page);
  await page.reload();
  assert.equal(await amountBox(page, "cpue_now").inputValue(), "17");
});

test("storage cleared mid-interview gets the whole project again", async (t) => {
  const page = await withDraft(t);
  await saved(page);
  await inDatabase(page, (store) => store.clear());
  await amountBox(page, "cpue_now").fill("17");
  await saved(page);
  await page.reload();
  await sees(page, "With Hook and line, how many fish");
});

test("with storage denied the app starts, warns, works and saves to a file", async (t) => {
  const deny = () => {
    const refuse = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    IDBFactory.prototype.open = refuse;
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: refuse });
  };
  const page = await device(t, { before: deny });
  await sees(page, "not letting ParFish store anything");
  await user.newFishery(page);
  await user.reachCatchRate(page);
  await amountBox(page, "cpue_now").fill("17");
  await sees(page, "Not saved");
  await visit(page, "");
  await press(page, "New fishery");
  await sees(page, "neither stored nor in a file");
  await press(page, "Cancel");
  assert.match(fs.readFileSync(await downloaded(page, () => press(page, "Save a backup")), "utf8"), /"cpue_now":\{"text":"17"\}/);
});

test("full storage is a visible failure, and is mended once there is room", async (t) => {
  const page = await withDraft(t);
  await saved(page);
  // A full disk shows as a transaction that aborts after its writes were accepted.
  await page.evaluate(() => {
    const { commit } = IDBTransaction.prototype;
    IDBTransaction.prototype.commit = IDBTransaction.prototype.abort;
    window.makeRoom = () => (IDBTransaction.prototype.commit = commit);
  });
  await amountBox(page, "cpue_now").fill("17");
  await sees(page, "This device is not storing your work");
  assert.match(fs.readFileSync(await downloaded(page, () => press(page, "Save a backup")), "utf8"), /"text":"17"/);
  await page.evaluate(() => void window.makeRoom());
  await saved(page);
  await page.reload();
  assert.equal(await amountBox(page, "cpue_now").inputValue(), "17");
});

test("a file cut short, with junk after it, or from a newer release is refused and touches nothing", async (t) => {
  const page = await withDraft(t);
  const text = fs.readFileSync(await backup(page), "utf8").replace("Fisher One", "Changed");
  await saved(page);
  await page.reload();
  const before = await everythingStored(page);
  const faults = { "cut short": text.slice(0, -40), "after its end": `${text}junk`, "newer release": text.replace('"version":1', '"version":99'), "not a ParFish project": "a,b" };
  for (const [words, contents] of Object.entries(faults)) {
    await openFiles(page, writeFile("broken.json", contents));
    await sees(page, new RegExp(`broken.json was not opened, and nothing stored was changed.*${words}`));
  }
  assert.equal(await everythingStored(page), before);
});

test("stored data that cannot be read are kept and can be exported", async (t) => {
  const page = await withDraft(t);
  await follow(page, "Pause");
  await saved(page);
  await inDatabase(page, (store) => {
    store.put('{"version":7,"name":"From the future"}', "project/future");
    store.put("precious", "in/future/record/interview/a");
    store.getAllKeys().onsuccess = ({ target }) => store.put('[{"half an interview', target.result.find((key) => key.endsWith("fishery/main")));
  });
  await page.reload();
  await sees(page, "1 stored record cannot be read");
  await visit(page, "fishery");
  await box(page, "Name of the fishery").fill("Typed again");
  await saved(page);
  await page.reload();
  for (const [screen, kept] of [["interviews", "half an interview"], ["", "precious"]]) {
    await visit(page, screen);
    assert.ok(fs.readFileSync(await downloaded(page, () => press(page, "Save what cannot be read")), "utf8").includes(kept));
  }
});

test("deleting goes to a bin, from which an interview is restored or erased for good", async (t) => {
  const page = await withDraft(t);
  const old = await backup(page);
  for (const action of ["Restore", "Erase for good"]) {
    await follow(page, "Interviews");
    await press(page, "Delete Fisher One");
    await sees(page, "No interviews yet");
    await follow(page, "Bin");
    await press(page, action);
  }
  await page.getByRole("dialog").getByRole("button", { name: "Erase for good" }).click();
  await follow(page, "Backup");
  await openFiles(page, old);
  await sees(page, "Records added or changed: 0");
  await saved(page);
  assert.ok(!(await everythingStored(page)).includes("Fisher One"));
});

test("a whole project goes to the bin and comes back", async (t) => {
  const page = await withDraft(t);
  await visit(page, "");
  await press(page, "Delete Test reef");
  await follow(page, "Bin");
  await press(page, "Restore");
  await sees(page, "The bin is empty");
  await visit(page, "");
  await press(page, "Test reef");
  await interviewRows(page).waitFor();
  assert.equal(await interviewRows(page).count(), 1);
});

test("storage written by format 1 opens whole", async (t) => {
  const page = await device(t);
  const sample = (name) => fs.readFileSync(path.join(ROOT, "tests/formats/1", name), "utf8");
  await sees(page, "Open the example");
  await inDatabase(page, `(store) => Object.entries(${sample("storage.json")}).forEach(([key, text]) => store.put(text, key))`);
  await page.reload();
  await page.getByRole("button", { name: /^Frozen sample/ }).click();
  await interviewRows(page).first().waitFor();
  assert.deepEqual(JSON.parse(fs.readFileSync(await backup(page), "utf8")), JSON.parse(sample("project.json")));
});
