import { readdirSync } from "node:fs";
import { countWithin, tryParaphrases } from "./paraphrases";
import { data } from "./shipped";

const options = process.argv.slice(2);

if (options.includes("--moves")) {
  for (const { id, kind, lines } of data.book.moves.filter((move) => move.kind !== "do")) {
    console.log([id, kind, lines[0].text.ja, lines[0].text.en].join("\t"));
  }
} else {
  const named = options.filter((option) => option.endsWith(".tsv"));
  const all = readdirSync("tests/calls").flatMap((name) => (name.endsWith(".tsv") ? `tests/calls/${name}` : []));
  for (const path of named.length > 0 ? named : all) {
    const trials = tryParaphrases(path);
    const [first, three, five] = [1, 3, 5].map((top) => countWithin(trials, top));
    console.log(`${path}: of ${trials.length}, first ${first}, top three ${three}, top five ${five}`);
    for (const { words, found } of trials.filter(({ rank }) => options.includes("--misses") && rank > 3)) {
      console.log(`  ${words} -> ${found.slice(0, 3).join(", ")}`);
    }
  }
}
