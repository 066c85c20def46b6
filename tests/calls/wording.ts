import assert from "node:assert/strict";
import { test } from "node:test";
import { countWithin, tryParaphrases, understanding } from "./paraphrases";
import { data } from "./shipped";

const topThree = (words: string): string[] => understanding.match(words, 3).map(({ move }) => move.id);

for (const name of ["tuning", "held-out"]) {
  test(`the right move is in the top three for 85% of ${name}.tsv`, () => {
    const trials = tryParaphrases(`tests/calls/${name}.tsv`);
    assert.ok(trials.length >= 100, `${trials.length} paraphrases`);
    assert.ok(countWithin(trials, 3) >= trials.length * 0.85, `${countWithin(trials, 3)} of ${trials.length}`);
  });
}

test("every sound move can be reached by typing its own words, in either language", () => {
  for (const { id, lines } of data.book.moves.filter(({ kind, breaks }) => kind !== "do" && !breaks)) {
    for (const words of [lines[0].text.ja, lines[0].text.en]) {
      assert.ok(
        understanding.match(words, 5).some(({ move }) => move.id === id),
        words,
      );
    }
  }
});

test("width and kana do not matter", () => {
  assert.ok(topThree("ＡＥＤはありますか").includes("ask-aed"));
  assert.ok(topThree("ｶﾞｰｾﾞで押さえて").includes("press"));
  assert.ok(topThree("たおるで押さえて").includes("press"));
});

test("a move is shown in its plain words, unless the typed ones point to a special case", () => {
  const shown = (words: string): string => understanding.match(words, 1)[0].ref;
  for (const words of ["何があったんですか", "what happened"])
    assert.match(shown(words), /intake#what-happened$/, words);
  assert.equal(shown("どんな事故ですか"), "kitakyushu/trauma#what-accident");
  assert.match(shown("胸を押して"), /#compress$/);
});

test("nonsense is understood as nothing", () => {
  for (const words of ["", "   ", "？？", "zzzz qqqq", "<b>"]) assert.deepEqual(topThree(words), [], words);
});

test("words that break a prohibition are understood too", () => {
  assert.ok(topThree("刺さっている包丁をゆっくり抜いてください").includes("yamagata/bleeding#no-pulling-out"));
});
