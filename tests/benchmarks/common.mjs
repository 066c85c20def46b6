import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";

export function percentile(values, share) {
  return values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];
}

export function spread(times) {
  const at = (share) => Math.round(percentile(times, share));
  return `median ${at(0.5)} ms, 95% ${at(0.95)} ms, worst ${at(1)} ms (${times.length} times)`;
}

export function filesUnder(folder, ending) {
  return readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(ending));
}

/** The shipped handbook with each authority `times` over. The copies' titles differ, so no chart or page is a duplicate. */
export function copyHandbook(to, times = 1) {
  for (const part of ["handbook.yaml", "protocols", "content"]) cpSync(part, join(to, part), { recursive: true });
  for (const authority of readdirSync("protocols")) {
    for (let copy = 2; copy <= times; copy++) {
      const folder = join(to, "protocols", `${authority}-${copy}`);
      cpSync(join("protocols", authority), folder, { recursive: true });
      for (const file of filesUnder(folder, ".yaml").map((name) => join(folder, name))) {
        const mark = String.fromCharCode(64 + copy);
        writeFileSync(file, readFileSync(file, "utf8").replace(/^(\s+(?:ja|en): [^"'>|\n].*)$/gm, `$1 ${mark}`));
      }
    }
  }
  return to;
}

export function launchBrowser() {
  return chromium.launch({ executablePath: process.env.HANDBOOK_BROWSER ?? "/usr/bin/chromium" });
}
