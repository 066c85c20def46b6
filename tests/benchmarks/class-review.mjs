// node tests/benchmarks/class-review.mjs SITE_DIR [RUNS]
// Times 500 result files from their drop to the painted class review, and the reload of that class, in Chromium.
import { readdirSync, readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import { launchBrowser, percentile } from "./common.mjs";

const LEARNERS = 500;
const TARGET_MS = 2000;
const [site, runs = "5"] = process.argv.slice(2);
if (!site) {
  console.error("Usage: node tests/benchmarks/class-review.mjs SITE_DIR [RUNS]");
  process.exit(2);
}

async function resultFiles(page) {
  const assets = join(site, "assets");
  for (const name of readdirSync(assets).filter((file) => /^data-(bank|protocols|calls)\./.test(file))) {
    runInThisContext(readFileSync(join(assets, name), "utf8"));
  }
  const outfile = resolve("artifacts/benchmarks/large-class.mjs");
  buildSync({ entryPoints: ["tests/benchmarks/large-class.ts"], outfile, bundle: true, format: "esm" });
  const { largeClass } = await import(pathToFileURL(outfile).href);
  const { handbook, edition } = JSON.parse(await page.locator("#_page").textContent());
  const { bank, protocols, calls } = globalThis.handbookData;
  return largeClass(LEARNERS, { handbook, edition, bank: bank.value, protocols: protocols.value, calls: calls.value });
}

// Runs in the page. Gives the time of the first paint that has every learner's row.
async function painted(count) {
  const frame = () => new Promise(requestAnimationFrame);
  while (document.querySelectorAll("tr[data-learner]").length < count) await frame();
  await frame();
  await new Promise((done) => setTimeout(done));
  return performance.now();
}

function drop(codes) {
  const dataTransfer = new DataTransfer();
  for (const [index, code] of codes.entries()) dataTransfer.items.add(new File([code], `${index}.txt`));
  const start = performance.now();
  dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
  return start;
}

const browser = await launchBrowser();

// The main thread's processor time says what the page itself costs when the machine is busy with something else.
async function processorTime(session) {
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "ThreadTime").value * 1000;
}

const times = { Drop: [], "Drop, main thread's processor time": [], Reload: [] };
let codes;
for (let run = 0; run < Number(runs); run++) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
  await page.goto(`${pathToFileURL(resolve(site, "ja/instructor.html"))}#view=review`);
  await page.locator("[name=results]").waitFor();
  codes ??= await resultFiles(page);

  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const used = await processorTime(session);
  const start = await page.evaluate(drop, codes);
  times.Drop.push((await page.evaluate(painted, LEARNERS)) - start);
  times["Drop, main thread's processor time"].push((await processorTime(session)) - used);
  await page.reload();
  times.Reload.push(await page.evaluate(painted, LEARNERS));
  await page.close();
}

console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`);
await browser.close();
for (const [name, all] of Object.entries(times)) {
  const median = percentile(all, 0.5);
  console.log(`${name}, ${LEARNERS} results: median ${Math.round(median)} ms of ${all.map(Math.round).join(", ")}`);
  if (median > TARGET_MS) process.exitCode = 1;
}
