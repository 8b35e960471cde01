import assert from "node:assert/strict";
import { test } from "node:test";

import { device } from "./support/browser.js";
import * as user from "./support/steps.js";

const { amountBox, box, choose, follow, press, saved, sees, skip, step, type, visit } = user;

async function atCatchRate(t, setUp = async () => {}) {
  const page = await device(t);
  await user.newFishery(page);
  await setUp(page);
  await user.reachCatchRate(page);
  return page;
}

test("the report's interview is entered by tapping, survives a reload, and is in the results", async (t) => {
  const page = await device(t);
  await user.newFishery(page);
  assert.ok((await user.takeReportInterview(page)) <= 21);
  await sees(page, "about 4 are left");
  await sees(page, "Nothing looks wrong");
  await page.getByText("All the answers").click();
  await sees(page, user.REPORT_ORDER);
  const code = await page.locator(".bar .quiet").innerText();
  await press(page, "Finish");
  await saved(page);

  await page.reload();
  await visit(page, "assess");
  await user.advice(page);
  await sees(page, "too few to show how uncertain");
  const cells = await page.getByRole("row", { name: code }).getByRole("cell").allInnerTexts();
  assert.deepEqual([cells[1], cells[2], cells[5]], ["Stock and preferences", String(17 / 40), "0.486"]);
  assert.ok(!(await page.locator("main").textContent()).includes("Fisher One"));
});

test("cards show the fisher's amounts; a choice can be undone, and dominance overruled", async (t) => {
  const page = await atCatchRate(t);
  await user.describeStock(page);
  await user.reachCards(page);
  const first = await user.pairShown(page);
  await choose(page, "cards", first[0]);
  assert.notDeepEqual((await user.pairShown(page)).sort(), [...first].sort());
  await press(page, "Undo");
  assert.deepEqual(await user.pairShown(page), first);

  await user.rankCards(page);
  await sees(page, "425 fish in 20 days");
  await press(page, "Move Card K up");
  await sees(page, "Above card J, which gives at least as much catch");
  assert.equal((await page.locator(".ranked .card-head b").allInnerTexts()).join(""), "ANBOFKJIMHQDGPELC");
});

test("a slip is queried at once and again at the end, where it is mended or confirmed", async (t) => {
  const page = await atCatchRate(t);
  await press(page, "Back");
  await press(page, "Back");
  await amountBox(page, "usual_effort").fill("35");
  await sees(page, "30 at most");
  await press(page, "Check");
  await sees(page, "35 days each lunar month. This is more than fits");
  await press(page, "Leave as it is");
  await sees(page, "(Checked)");
  await press(page, "Mend");
  await amountBox(page, "usual_effort").fill("25");
  await press(page, "Check");
  await step(page, "review").waitFor();
  assert.equal(await page.getByText("more than fits").count(), 0);
});

test("a pause keeps the place, the note and a question not known", async (t) => {
  const page = await atCatchRate(t);
  await page.getByText("Note", { exact: true }).click();
  await box(page, "Note").fill("Varies with the tide");
  await press(page, "Does not know");
  await follow(page, "Pause");
  await saved(page);
  await page.reload();
  await page.getByText("Paused: tap to go on").click();
  await step(page, "trend").waitFor();
  await press(page, "Back");
  assert.equal(await box(page, "Note").inputValue(), "Varies with the tide");
  assert.equal(await step(page, "cpue_now").locator(".tag").innerText(), "Does not know");
});

test("2.5 is still 2.5 after a change of language, and 1,250 gets a question", async (t) => {
  const page = await atCatchRate(t);
  await amountBox(page, "cpue_now").fill("2.5");
  await box(page, "Language").selectOption("fr");
  await page.locator(".bar a").click();
  await user.interviewRows(page).getByRole("link").click();
  assert.equal(await amountBox(page, "cpue_now").inputValue(), "2.5");
  assert.equal(await amountBox(page, "cpue_now").getAttribute("aria-invalid"), "false");

  await box(page, "Langue").selectOption("en");
  await sees(page, "how many fish do you usually catch");
  await amountBox(page, "cpue_now").fill("1,250");
  await sees(page, 'Which does "1,250" mean?');
  await press(page, "1.25");
  await page.locator('.amount input[aria-invalid="false"]').waitFor();
  await amountBox(page, "cpue_now").fill("123.123.12");
  await sees(page, '"123.123.12" is not a number');
});

test("baskets convert, and other gears and kinds of catch are asked about", async (t) => {
  const page = await atCatchRate(t, async (page) => {
    for (const thing of ["unit", "gear", "kind", "kind"]) await press(page, `Add a ${thing}`);
    await box(page, "Name of unit 1").fill("baskets");
    await box(page, "Size of unit 1").fill("8,5");
  });
  await step(page, "cpue_now").locator("select").selectOption({ label: "baskets" });
  await type(page, "cpue_now", "2");
  await box(page, "Catch of Kind 1").fill("12");
  await box(page, "Catch of Kind 2").fill("5");
  await press(page, "Next");
  while (!(await step(page, "other_gears").count())) await press(page, "Skip");
  await press(page, "Gear 2");
  await press(page, "Next");
  await sees(page, "With Gear 2, how many sets");
  while (!(await step(page, "household").count())) await press(page, "Skip");
  await user.reachCards(page);
  await user.rankCards(page);
  await sees(page, "340 fish in 20 days");
  await press(page, "Next");
  await user.scoreGaps(page);
  await press(page, "Move Kind 2 up");
  await press(page, "This order is right");
  await sees(page, "You put Kind 2 before Kind 1");
  await press(page, "Strongly");
  await step(page, "review").waitFor();
});

test("a fisher who declines is asked nothing, and practice stores nothing", async (t) => {
  const page = await device(t);
  await user.newFishery(page);
  await follow(page, "Go to the interviews");
  await press(page, "New interview");
  await choose(page, "consent", "no");
  await press(page, "Finish");
  await sees(page, "Declined");
  await saved(page);

  const before = await user.everythingStored(page);
  await follow(page, "Practise");
  await choose(page, "consent", "yes");
  await skip(page, "name");
  await choose(page, "parts", "preferences");
  await box(page, "Language").selectOption("es");
  await step(page, "main_gear").waitFor();
  await page.locator(".bar a").click();
  assert.equal(await user.interviewRows(page).count(), 1);
  assert.equal(await user.everythingStored(page), before);
});

test("a paper interview is typed in on one page", async (t) => {
  const page = await device(t);
  await user.newFishery(page);
  await follow(page, "Go to the interviews");
  await press(page, "Type in from paper");
  await box(page, "Agrees to take part").selectOption("yes");
  const answers = {
    "Usual catch in one day": "17",
    "On an unfished ground, at least": "30",
    "On an unfished ground, at most": "50",
    "Time to recover": "3",
    "Longest wait for a fifth more": "4,5",
    "Order of the cards": user.REPORT_ORDER.toLowerCase(),
  };
  for (const [label, text] of Object.entries(answers)) await box(page, label).fill(text);
  await box(page, "Gap between cards AN").focus();
  await page.keyboard.type(user.GAPS.join(""), { delay: 30 });
  await sees(page, "Nothing looks wrong");
  await press(page, "Finish");
  await visit(page, "assess");
  assert.match(await page.getByRole("row", { name: "F-" }).innerText(), /Stock and preferences\s+0\.425.*0\.486/s);
});

test("an interview can be taken with the keyboard alone", async (t) => {
  const page = await device(t);
  await user.newFishery(page);
  await follow(page, "Go to the interviews");
  const tabTo = async (text) => {
    for (let tabs = 0; tabs < 60; tabs++) {
      await page.keyboard.press("Tab");
      if (await page.evaluate((text) => document.activeElement.matches("button") && document.activeElement.textContent.includes(text), text)) return page.keyboard.press("Enter");
    }
    assert.fail(`the Tab key never reached "${text}"`);
  };
  for (const text of ["New interview", "Yes, I agree", "Next", "Only preferences", "Hook and line"]) await tabTo(text);
  for (const text of ["3", "20", "17", "5", "100", "80", "6", "26", "6", "70", "2"]) {
    await page.locator(".amount input:focus").waitFor();
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  for (const text of ["Cannot choose", "Next"]) await tabTo(text);
  await tabTo("fish in");
  while (await step(page, "cards").count()) await page.keyboard.press("Enter");
  await tabTo("Next");
  for (let gap = 0; gap < 16; gap++) await tabTo("Clearly");
  await tabTo("Finish");
  await sees(page, "Finished");
});

test("a project's own right-to-left language keeps scales and numbers as they are", async (t) => {
  const page = await atCatchRate(t, async (page) => {
    await follow(page, "Wording");
    await box(page, "Language to reword").selectOption("own");
    await box(page, "Name of the language").fill("العربية");
    await page.getByLabel("Written from right to left").check();
    await page.locator('[name="q-cpue_now"]').fill("كم {catch} تصطاد في اليوم؟");
  });
  await box(page, "Language").selectOption("own");
  await sees(page, "كم fish تصطاد في اليوم؟");
  const direction = (locator) => locator.first().evaluate((element) => getComputedStyle(element).direction);
  assert.deepEqual([await direction(page.locator("form")), await direction(amountBox(page, "cpue_now"))], ["rtl", "ltr"]);
  await user.describeStock(page);
  await user.reachCards(page);
  await user.rankCards(page);
  await press(page, "Next");
  const left = async (size) => (await page.locator(`.scale [data-choice="${size}"]`).boundingBox()).x;
  assert.ok((await left(0)) < (await left(4)));
  await visit(page, "assess");
  assert.equal(await direction(page.locator("canvas")), "ltr");
});

test("the list of fishers gives a draw, who is done, and total effort", async (t) => {
  const page = await device(t);
  await user.newFishery(page, { effort: "" });
  await visit(page, "fishers");
  await box(page, "One fisher a line: name, site, main gear").fill([...Array(12).keys()].map((n) => `Fisher ${n}, ${n < 8 ? "North" : "South"}`).join("\n"));
  await press(page, "Add to the list");
  await box(page, "How many").fill("3");
  await box(page, "How to draw").selectOption({ label: "In proportion by site" });
  await press(page, "Draw");
  await sees(page, "Listed: 12. Drawn: 3. Of those, done: 0.");
  assert.equal(await page.getByRole("listitem").filter({ hasText: "Drawn" }).filter({ hasText: "North" }).count(), 2);

  await press(page, "Interview");
  await choose(page, "consent", "yes");
  assert.match(await box(page, "Fisher's name").inputValue(), /^Fisher \d+$/);
  await press(page, "Next");
  while (!(await step(page, "effort_last_year").count())) await press(page, "Skip");
  await type(page, "effort_last_year", "200");
  await press(page, "Check");
  await press(page, "Finish");
  await follow(page, "Fishers");
  await sees(page, "done: 1.");
  await press(page, "Use as total effort");
  await visit(page, "fishery");
  assert.equal(await box(page, "Total effort of gear 1").inputValue(), "2400");
});

test("no slip of a finger answers two questions or wipes the cards", async (t) => {
  const page = await device(t);
  await user.newFishery(page);
  await user.reachCatchRate(page);
  await user.button(page, "Does not know").dblclick();
  await user.press(page, "Back");
  await user.step(page, "cpue_now").waitFor();

  await user.describeStock(page);
  await user.reachCards(page);
  await user.rankCards(page);
  await user.press(page, "Back");
  await user.press(page, "Start the choices again");
  await user.press(page, "Cancel");
  assert.deepEqual(await user.pairShown(page), []);
  await user.press(page, "Start the choices again");
  await page.getByRole("dialog").getByRole("button", { name: "Start the choices again" }).click();
  await user.step(page, "cards").locator("[data-choice]").first().waitFor();
});
