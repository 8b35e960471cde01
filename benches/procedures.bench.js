// Bentley and Stokes's whole search (18,175 rules, 300 futures, 100 years) in Chromium and natively, beside NumPy.
// ParFish's times include its check on 30,000 fresh futures, and its report. NumPy's are of the search alone,
// which the last column compares.
import assert from "node:assert/strict";
import fs from "node:fs";
import { fileURLToPath } from "node:url";

import { inBrowser, inWorkers, measured, medians, parfish, rounded } from "./support.js";

const TABLE = fileURLToPath(new URL("../src/methods/procedures/parameters.csv", import.meta.url));
const BASELINE = fileURLToPath(new URL("baselines/procedures.py", import.meta.url));
const PAPER = { levels: 50, replicates: 300 };
/** Few rules on many futures: enough to tell whether two simulations agree, and whether memory grows. */
const DEEP = { levels: 6, replicates: 20_000 };

async function numpy({ levels, replicates }, precision) {
  const { stdout, megabytes } = await measured(process.env.PYTHON ?? "python3", BASELINE, TABLE, `${levels}`, `${replicates}`, precision);
  return { ...JSON.parse(stdout), megabytes };
}

const command = (settings) => ["run", "procedures", TABLE, "--json", ...Object.entries(settings).flatMap(([key, value]) => ["--set", `${key}=${value}`])];

async function native(settings) {
  const { seconds, megabytes } = await measured(process.env.PARFISH, ...command(settings));
  return { seconds, megabytes };
}

function chromium(settings, workers) {
  const [headers, ...cells] = fs.readFileSync(TABLE, "utf8").trim().split("\n").map((line) => line.split(","));
  const parameters = { headers, rows: cells.map((row, at) => [at + 2, ...row]) };
  const typed = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, `${value}`]));
  const task = JSON.stringify({ Method: { key: "procedures", request: { tables: { parameters }, settings: typed, seed: 1 } } });
  return inBrowser(async (page, peakMegabytes) => {
    const { seconds, finish } = await inWorkers(page, task, workers);
    return { seconds, search: seconds - finish, megabytes: await peakMegabytes() };
  });
}

/** The largest gap between ParFish's means and NumPy's, in standard errors. Their random numbers differ. */
function largestGap(theirs) {
  const ours = JSON.parse(parfish(...command(DEEP))).tables.search;
  assert.equal(ours.length, theirs.length);
  const near = (own, other) => Math.abs((own ?? 0) - other) <= 1e-5 * other;
  const gaps = theirs.flatMap(({ rule, cv, threshold, level, means, errors }) => {
    const row = ours.find((it) => it.rule === rule && near(it.cv, cv) && near(it.threshold, threshold) && near(it.tac ?? it.rate, level));
    // A chance that NumPy never met has no spread there, and nor has a certain cost.
    const least = (key) => (key === "risk" ? 1 / DEEP.replicates : 1e-4 * Math.abs(means[key]) + 1e-9);
    return Object.keys(means).map((key) => Math.abs(row[key] - means[key]) / Math.hypot(errors[key], errors[key], least(key)));
  });
  return Math.max(...gaps);
}

export default async function () {
  const deep = await numpy(DEEP, "float64");
  const gap = largestGap(deep.rules);
  assert.ok(gap < 4.5, `ParFish and NumPy differ by ${gap} standard errors`);
  console.log(`On ${deep.count} rules and 20,000 futures, six measures each differ from NumPy's by at most ${rounded(gap)} standard errors.`);

  const timed = async () => {
    const { seconds, megabytes } = await numpy(PAPER, "float64");
    return { seconds, megabytes };
  };
  const found = {
    "NumPy (baseline)": await medians(timed),
    "NumPy in single precision": await numpy(PAPER, "float32"),
    "native command": await medians(() => native(PAPER)),
    "Chromium, 1 worker": await medians(() => chromium(PAPER, 1)),
    "Chromium, 2 workers": await medians(() => chromium(PAPER, 2)),
  };
  const [baseline, single, own] = Object.values(found).map((it) => it.seconds);
  const rows = {};
  for (const [name, { seconds, search, megabytes }] of Object.entries(found)) {
    const ratios = { "speed x NumPy": rounded(baseline / seconds), "x single precision": rounded(single / seconds), "time x native": rounded(seconds / own) };
    rows[name] = { seconds: rounded(seconds), "peak MB": rounded(megabytes), ...ratios, ...(search && { "search alone x NumPy": rounded(baseline / search) }) };
  }
  for (const replicates of [200, 20_000]) {
    const settings = { levels: 12, replicates };
    for (const [name, { seconds, megabytes }] of Object.entries({ native: await native(settings), Chromium: await chromium(settings, 1) })) {
      rows[`372 rules, ${replicates} futures, ${name}`] = { seconds: rounded(seconds), "peak MB": rounded(megabytes) };
    }
  }
  return rows;
}
