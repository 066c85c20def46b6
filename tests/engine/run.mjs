// Runs tests/engine/*.test.ts, or those whose names hold an argument, with Node's own runner. Node 20 cannot read TypeScript.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { buildSync } from "esbuild";

const outdir = "artifacts/engine-tests";
const names = readdirSync("tests/engine").filter(
  (name) => name.endsWith(".test.ts") && name.includes(process.argv[2] ?? ""),
);
buildSync({
  entryPoints: names.map((name) => `tests/engine/${name}`),
  outdir,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
});

const files = names.map((name) => `${outdir}/${name.replace(/\.ts$/, ".js")}`);
const run = spawnSync(process.execPath, ["--enable-source-maps", "--test", "--test-reporter=spec", ...files], {
  stdio: "inherit",
});
process.exit(run.status ?? 1);
