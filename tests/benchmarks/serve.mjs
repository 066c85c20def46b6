import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { copyHandbook, launchBrowser, spread } from "./common.mjs";

const EDITS = 10;
/** Long enough for the link check and the proof of the last save to be under way. */
const HURRIED_PAUSE = 700;

/** From saving a protocol's file until the open page shows the new title. */
export async function measureServe(handbook, folder) {
  const root = copyHandbook(join(folder, "served"));
  const server = spawn(handbook, ["serve", root, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const browser = await launchBrowser();
  try {
    let address;
    while (!address) address = /http:\S+/.exec((await lines.next()).value)?.[0];
    const page = await browser.newPage();
    await page.goto(`${address}ja/kochi/cpr.html`);

    const file = join(root, "protocols/kochi/cpr.yaml");
    const original = readFileSync(file, "utf8");
    let edits = 0;
    const timeEdit = async () => {
      const mark = `改${"あ".repeat(++edits)}版`;
      const start = performance.now();
      writeFileSync(file, original.replace("title:\n  ja: ", `$&${mark}`));
      await page.waitForEvent("domcontentloaded");
      const time = performance.now() - start;
      if (!(await page.textContent("h1")).includes(mark)) throw new Error("The page did not change");
      return time;
    };

    // The link check and the proof print a line when they are over.
    const paces = { "": () => lines.next(), ", while the last save is verified": () => setTimeout(HURRIED_PAUSE) };
    for (const [pace, pause] of Object.entries(paces)) {
      const times = [];
      while (times.length < EDITS) {
        times.push(await timeEdit());
        await pause();
      }
      console.log(`Saving to seeing${pace}: ${spread(times)}`);
    }
  } finally {
    await browser.close();
    server.kill();
  }
}
