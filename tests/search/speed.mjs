// Times the header's search in Chromium with the CPU slowed 4 times, on a built site and on ten times its content.
//   node tests/search/speed.mjs [SITE]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const SLOWDOWN = 4;
const EVERY_NTH_QUERY = 10;

const home = pathToFileURL(resolve(process.argv[2] ?? "output", "ja/index.html")).href;
const queries = readFileSync(new URL("tuning.tsv", import.meta.url), "utf8")
  .split("\n")
  .filter((line, index) => line.includes("\t") && index % EVERY_NTH_QUERY === 1)
  .map((line) => line.split("\t")[0]);

/** Runs in the page. Each copy has its own ids, so it is a result of its own, with its own vocabulary. */
async function multiplyContent(times) {
  const { root, assets } = JSON.parse(document.getElementById("_page").textContent);
  const script = Object.assign(document.createElement("script"), { src: root + assets["data-search.js"] });
  await new Promise((loaded) => document.head.appendChild(script).addEventListener("load", loaded));
  const data = handbookData.search.value;
  const copies = Array.from({ length: times }, (_, copy) => copy);
  data.pages = copies.flatMap((copy) => data.pages.map((page) => ({ ...page, id: page.id + copy })));
  data.topics = copies.flatMap((copy) => data.topics.map((topic) => ({ ...topic, topic: topic.topic + copy })));
}

/** Runs in the page. A keystroke is timed from its input event until the results are laid out. */
async function typeAll(queries) {
  const input = document.querySelector(".site-search input");
  const pause = (time) => new Promise((over) => setTimeout(over, time));
  const type = (text) => {
    const start = performance.now();
    input.value = text;
    input.dispatchEvent(new Event("input"));
    document.body.getBoundingClientRect();
    return performance.now() - start;
  };

  const start = performance.now();
  input.focus();
  type("AED");
  while (!document.querySelector("[data-result]")) await pause(5);
  const firstUse = performance.now() - start;

  const times = [];
  for (const query of queries) {
    for (let length = 1; length <= query.length; length++) {
      await pause(60);
      times.push(type(query.slice(0, length)));
    }
  }
  times.sort((one, other) => one - other);
  const at = (share) => Math.round(times[Math.ceil(share * times.length) - 1]);
  return `first use ${Math.round(firstUse)} ms; ${times.length} keystrokes: median ${at(0.5)} ms, 95% ${at(0.95)} ms, worst ${at(1)} ms`;
}

const profile = mkdtempSync(join(tmpdir(), "handbook-speed-"));
const flags = ["--headless", "--no-sandbox", "--disable-gpu", "--remote-debugging-pipe", `--user-data-dir=${profile}`];
const browser = spawn(process.env.HANDBOOK_BROWSER ?? "chromium", flags, {
  stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
});

let unread = "";
browser.stdio[4].setEncoding("utf8").on("data", (chunk) => {
  const messages = (unread + chunk).split("\0");
  unread = messages.pop();
  for (const message of messages.map((text) => JSON.parse(text))) {
    browser.emit(message.method ?? `reply ${message.id}`, message.result);
  }
});

let lastId = 0;
async function send(method, params, sessionId) {
  const id = ++lastId;
  browser.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
  return (await once(browser, `reply ${id}`))[0];
}

for (const times of [1, 10]) {
  const { targetId } = await send("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await send("Target.attachToTarget", { targetId, flatten: true });
  const run = async (action, argument) => {
    const expression = `(${action})(${JSON.stringify(argument)})`;
    const { result } = await send("Runtime.evaluate", { expression, awaitPromise: true }, sessionId);
    return result.value ?? result.description;
  };
  await send("Page.enable", {}, sessionId);
  await send("Emulation.setFocusEmulationEnabled", { enabled: true }, sessionId);
  await Promise.all([once(browser, "Page.loadEventFired"), send("Page.navigate", { url: home }, sessionId)]);
  if (times > 1) await run(multiplyContent, times);
  await send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN }, sessionId);
  console.log(`Content x${times}: ${await run(typeAll, queries)}`);
  await send("Target.closeTarget", { targetId });
}
await Promise.all([once(browser, "exit"), send("Browser.close")]);
rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
