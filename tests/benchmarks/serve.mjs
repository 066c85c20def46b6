import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { copyHandbook, launchBrowser, spread } from "./common.mjs";

const EDITS = 10;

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
    const times = [];
    for (let edit = 1; edit <= EDITS; edit++) {
      const mark = `改${"あ".repeat(edit)}版`;
      const start = performance.now();
      writeFileSync(file, original.replace("title:\n  ja: ", `$&${mark}`));
      await page.waitForEvent("domcontentloaded");
      times.push(performance.now() - start);
      if (!(await page.textContent("h1")).includes(mark)) throw new Error("The page did not change");
      // The next edit waits for this one's link check and proof, which print a line.
      await lines.next();
    }
    console.log(`Saving to seeing: ${spread(times)}`);
  } finally {
    await browser.close();
    server.kill();
  }
}
