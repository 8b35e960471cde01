// Timing and memory, in Chromium and natively.
import { execFile, execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

import { DIST, chromiumOptions } from "../tests/browser/support/places.js";

const { chromium } = createRequire(new URL("../tests/browser/", import.meta.url))("playwright-core");
const REPEATS = 3;

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "parfish-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

export const parfish = (...words) => execFileSync(process.env.PARFISH, words, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
export const rounded = (value) => Number(value.toPrecision(3));

export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Each figure that `measure` returns, as its median over a few runs. */
export async function medians(measure) {
  const runs = [];
  while (runs.length < REPEATS) runs.push(await measure());
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[Math.floor(REPEATS / 2)];
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, rounded(median(key))]));
}

/** Seconds from doing `action` in the page until `selector` is there and drawn, without the driver's delays. */
export function secondsUntil(page, action, selector) {
  return page.evaluate(`new Promise((resolve) => {
    const start = performance.now();
    const look = () => document.querySelector(${JSON.stringify(selector)}) ? setTimeout(() => resolve((performance.now() - start) / 1000)) : requestAnimationFrame(look);
    (${action})();
    requestAnimationFrame(look);
  })`);
}

/** Runs `work(page, peakMegabytes)` on the first screen of a new browser with empty storage, its processor slowed `rate` times. */
export async function inBrowser(work, { workers, rate } = {}) {
  const context = await chromium.launchPersistentContext(fs.mkdtempSync(path.join(scratch, "profile-")), { ...chromiumOptions(), offline: true, locale: "en" });
  try {
    context.setDefaultTimeout(600_000);
    const page = context.pages()[0];
    if (rate) await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
    await page.goto(pathToFileURL(path.join(DIST, "parfish.html")).href);
    await page.locator("main h1").waitFor();
    if (workers) await page.evaluate((count) => localStorage.setItem("parfish-workers", count), workers);
    const session = await context.browser().newBrowserCDPSession();
    // The peak of the page's process, workers included, less the browser's own code, which all tabs share. Linux only.
    const peakMegabytes = async () => {
      const { processInfo } = await session.send("SystemInfo.getProcessInfo");
      const peak = ({ id }) => {
        const status = fs.readFileSync(`/proc/${id}/status`, "utf8");
        const megabytes = (name) => Number(status.match(`${name}:\\s+(\\d+)`)[1]) / 1024;
        return megabytes("VmHWM") - megabytes("RssFile");
      };
      return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak));
    };
    return await work(page, peakMegabytes);
  } finally {
    await context.close();
  }
}

/** Runs a task, given as JSON, in the page's own workers. Returns each stage's seconds, and the outcome's details. */
export const inWorkers = (page, task, count = 1) =>
  page.evaluate(async ({ task, count }) => {
    const ask = (worker, order) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => (data.Failed ? reject(new Error(data.Failed)) : resolve(data));
        worker.postMessage(order);
      });
    let last = performance.now();
    const lap = () => (-last + (last = performance.now())) / 1000;
    const workers = Array.from({ length: count }, () => window.parfishLoader.startWorker());
    const [{ Planned }] = await Promise.all(workers.map((worker) => ask(worker, { Plan: task })));
    const [plan, parts] = [lap(), []];
    let next = 0;
    const work = async (worker) => {
      for (let chunk = next++; chunk < Planned.chunks; chunk = next++) parts[chunk] = (await ask(worker, { Run: chunk })).Part;
    };
    await Promise.all(workers.map(work));
    const run = lap();
    const { details } = (await ask(workers[0], { Finish: parts })).Done;
    const finish = lap();
    workers.forEach((worker) => worker.terminate());
    return { plan, run, finish, seconds: plan + run + finish, details: Object.fromEntries(details) };
  }, { task, count });

/** Runs a program to its end. Returns what it printed, its seconds, its CPU seconds and its peak memory. */
export async function measured(program, ...words) {
  const start = performance.now();
  const { stdout, stderr } = await promisify(execFile)("time", ["-f", "%M %U %S", program, ...words], { maxBuffer: 1 << 28 });
  const [kilobytes, user, system] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  return { stdout, seconds: (performance.now() - start) / 1000, cpu: user + system, megabytes: kilobytes / 1024 };
}
