import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { copyHandbook, filesUnder, percentile } from "./common.mjs";

const PEER_PACKAGES = resolve("artifacts/peer");
const PAGEFIND = join(PEER_PACKAGES, "node_modules/@pagefind/linux-x64/bin/pagefind_extended");

export function measureBuilds(handbook, folder) {
  if (!existsSync(PAGEFIND)) execFileSync("npm", ["install", "--prefix", PEER_PACKAGES, "pagefind@1.6.0"]);

  for (const [times, runs] of [
    [1, 5],
    [10, 3],
  ]) {
    const root = copyHandbook(join(folder, `times-${times}`), times);
    const site = join(root, "output");
    const peer = join(folder, `peer-${times}`);
    const published = join(peer, "public");
    const ours = [];
    const theirs = [];
    for (let run = 0; run < runs; run++) {
      for (const built of [site, published]) rmSync(built, { recursive: true, force: true });
      ours.push(timed(folder, handbook, "build", root));
      if (run === 0) writeHugoSite(site, peer);
      const hugo = timed(folder, "hugo", "--quiet", "--source", peer);
      theirs.push(hugo.seconds + timed(folder, PAGEFIND, "--silent", "--site", published).seconds);
    }

    const seconds = percentile(
      ours.map((run) => run.seconds),
      0.5,
    );
    const megabytes = Math.round(Math.max(...ours.map((run) => run.megabytes)));
    const pages = filesUnder(site, ".html").length;
    const pair = percentile(theirs, 0.5).toFixed(2);
    console.log(`Build ×${times}, ${pages} pages: ours ${seconds} s and ${megabytes} MB; Hugo with Pagefind ${pair} s`);
  }
}

function timed(folder, ...command) {
  const record = join(folder, "time.txt");
  execFileSync("/usr/bin/time", ["--format=%e %M", `--output=${record}`, ...command], { stdio: "pipe" });
  const [seconds, kibibytes] = readFileSync(record, "utf8").split(" ").map(Number);
  return { seconds, megabytes: (kibibytes * 1024) / 1e6 };
}

/** The text of each of our pages as Markdown, in the barest layout. The peer draws no chart and makes no question. */
function writeHugoSite(site, peer) {
  const write = (path, text) => {
    mkdirSync(dirname(join(peer, path)), { recursive: true });
    writeFileSync(join(peer, path), text);
  };
  write("config.toml", 'baseURL = "/"\ndisableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]\n');
  write(
    "layouts/_default/single.html",
    '<html lang="{{ .Params.language }}"><body><h1>{{ .Title }}</h1>{{ .Content }}</body></html>',
  );
  for (const page of filesUnder(site, ".html")) {
    const text = /<main.*<\/main>/s
      .exec(readFileSync(join(site, page), "utf8"))[0]
      .replace(/<(svg|script|pre)\b.*?<\/\1>/gs, "")
      .replace(/\s+/g, " ")
      .replace(/<h[1-6][^>]*>/g, "\n\n## ")
      .replace(/<\/(p|li|h[1-6]|tr|dd)>/g, "\n\n")
      .replace(/<[^>]*>/g, "")
      .replace(/^ +/gm, "");
    const language = page.startsWith("en") ? "en" : "ja";
    write(`content/${page.replace(/\.html$/, "-page.md")}`, `---\ntitle: ${page}\nlanguage: ${language}\n---\n${text}`);
  }
}
