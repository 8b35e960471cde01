// The first screen of a new browser, and each of the three users' taps, with the processor slowed fourfold and not.
import * as user from "../tests/browser/support/steps.js";
import { inBrowser, medians, rounded } from "./support.js";

const ANALYSTS_TABS = [
  "Settings", "Preferences", "Evidence", "Methods", "Sources", "Status", "Explore", "What to learn", "Rounds", "Report", "Checklist",
  "Set-up", "Wording", "Advice",
];

/** Runs in the page: keeps the time from each tap or keystroke to the end of the first frame that shows its effect. */
function timeTaps() {
  window.taps = [];
  const time = ({ target }) => {
    const [start, link] = [performance.now(), target.closest("a")];
    const name = `${location.hash.split("/")[1]}: ${target.textContent.slice(0, 20)}`;
    const end = () => requestAnimationFrame(() => setTimeout(() => window.taps.push({ ms: performance.now() - start, name })));
    if (link && link.hash !== location.hash) addEventListener("hashchange", end, { once: true });
    else end();
  };
  for (const kind of ["click", "input"]) addEventListener(kind, time, true);
}

async function settled(page) {
  await page.waitForTimeout(500);
  await page.getByTestId("progress").waitFor({ state: "detached" });
  await page.waitForTimeout(500);
}

/** Each prepares, and returns the taps to be timed. */
const JOBS = {
  async interviewer(page) {
    await user.newFishery(page);
    return () => user.takeReportInterview(page);
  },
  async facilitator(page) {
    await user.openExample(page);
    await user.visit(page, "workshop/1");
    return async () => {
      for (const way of ["Next", "Back"].flatMap((it) => Array(4).fill(it))) {
        await settled(page);
        await page.locator("nav.steps").getByRole("button", { name: way }).click();
      }
    };
  },
  async analyst(page) {
    await user.openExample(page);
    return async () => {
      for (const tab of ANALYSTS_TABS) {
        await settled(page);
        await user.follow(page, tab);
      }
    };
  },
};

const measure = (job, rate) => () =>
  inBrowser(async (page) => {
    const start = await page.evaluate(() => performance.now() / 1000);
    const work = await JOBS[job](page);
    await page.evaluate(timeTaps);
    await work();
    await settled(page);
    const taps = (await page.evaluate("taps")).sort((a, b) => a.ms - b.ms);
    const slow = taps.filter((it) => it.ms > 100);
    if (slow.length > 0) console.log(`${job}, slowed ${rate} times:`, slow.map((it) => `${it.name} (${Math.round(it.ms)} ms)`).join("; "));
    return { "first screen, s": start, taps: taps.length, "median ms": taps[taps.length >> 1].ms, "over 100 ms": slow.length, "longest ms": taps.at(-1).ms };
  }, { rate });

export default async function () {
  const rows = {};
  for (const job of Object.keys(JOBS)) {
    const [full, slowed] = [await medians(measure(job, 1)), await medians(measure(job, 4))];
    rows[`${job} (baseline)`] = full;
    rows[`${job}, slowed fourfold`] = { ...slowed, "median x baseline": rounded(slowed["median ms"] / full["median ms"]) };
  }
  return rows;
}
