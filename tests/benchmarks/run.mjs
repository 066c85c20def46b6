// Measures the product beside Hugo with Pagefind, on the same pages' text, in one run. See docs/performance.md.
//   node tests/benchmarks/run.mjs [build] [serve] [browser]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { measureBrowser } from "./browser.mjs";
import { measureBuilds } from "./builds.mjs";
import { measureServe } from "./serve.mjs";

const parts = { build: measureBuilds, serve: measureServe, browser: measureBrowser };
const asked = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "handbook-benchmark-"));
try {
  // Compiled ahead of time, as the self-contained downloads are.
  const publish = ["publish", "generator/Cli", "--use-current-runtime", "-p:PublishReadyToRun=true", "-v", "quiet"];
  execFileSync("dotnet", [...publish, "-o", "artifacts/benchmark"], { stdio: "inherit" });
  console.log(`${cpus().length} × ${cpus()[0].model}`);
  for (const [name, measure] of Object.entries(parts)) {
    if (asked.length === 0 || asked.includes(name))
      await measure(join(process.cwd(), "artifacts/benchmark/handbook"), folder);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
