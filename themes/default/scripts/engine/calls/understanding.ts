import { fold, normalise } from "../search/fold";
import { isLatin, runs, tokens } from "../search/tokens";
import type { CallMove } from "./data";

/** Politeness says nothing of what is meant. */
const COURTESY =
  /(?:て|で)?(?:ください|下さい|もらえますか|いただけますか)|お願いします|でしょうか|ませんか|ましたか|ますか|ですか|ましょう|ています|ます|です|\bplease\b/g;
const QUESTION =
  /[?]|か[。\s]*$|^(?:is|are|was|were|do(?! not)|does|did|has|have you|can|what|where|when|who|how|any)\b/;
const NEGATION = /ないで|ないよう|ずに|だめ|いけません|\b(?:don't|do not|never)\b/;

const LOANWORD = /[ァ-ヶー]{2,}/g;

const TERM = { concept: 1.6, loanword: 1.3, kana: 0.45, withKana: 0.65 };
const WEIGHT = { nearestPhrase: 0.55, coverage: 0.45, sameKind: 1.15, shared: 1.08, mistake: 0.66 };
const WEAKEST = 0.12;

type Vector = Map<string, number>;

interface Entry {
  move: CallMove;
  /** The move's lines first, in their order, and then its other wordings. */
  phrases: { ref?: string; vector: Vector }[];
  terms: Set<string>;
}

/** Finds the moves that typed words may mean. It is given the whole handbook and nothing of the call, so it cannot hint. */
export class Understanding {
  private readonly concepts: { term: string; words: string[] }[];
  private readonly rarity = new Map<string, number>();
  private readonly entries: Entry[];

  constructor(moves: readonly CallMove[], synonyms: readonly string[][]) {
    this.concepts = synonyms.map((words, index) => ({ term: `=${index}`, words: words.map(searchable) }));
    const spoken = moves.filter((move) => move.kind !== "do");
    const split = spoken.map((move) => ({
      move,
      phrases: [
        ...move.lines.flatMap(({ ref, text }) =>
          [text.ja, text.en ?? ""].map((words) => ({ ref, terms: this.termsOf(words) })),
        ),
        ...move.wordings.map((words) => ({ ref: undefined, terms: this.termsOf(words) })),
      ],
    }));

    const counts = new Map<string, number>();
    for (const { phrases } of split) {
      for (const term of new Set(phrases.flatMap(({ terms }) => terms))) counts.set(term, (counts.get(term) ?? 0) + 1);
    }
    for (const [term, count] of counts) this.rarity.set(term, Math.log(1 + spoken.length / count) * weightOf(term));
    this.entries = split.map(({ move, phrases }) => ({
      move,
      phrases: phrases.map(({ ref, terms }) => ({ ref, vector: this.vectorOf(terms) })),
      terms: new Set(phrases.flatMap(({ terms }) => terms)),
    }));
  }

  /** The likeliest moves first, each as the line of it that is nearest to the words. */
  match(words: string, most: number): { move: CallMove; ref: string }[] {
    const typed = this.vectorOf(this.termsOf(words));
    const kind = QUESTION.test(fold(words).trim()) ? "ask" : "say";
    return this.entries
      .map(({ move, phrases, terms }) => {
        const ranked = phrases.map(({ ref, vector }) => ({ ref, likeness: dot(typed, vector) }));
        ranked.sort((one, other) => other.likeness - one.likeness);
        const coverage = [...typed].reduce((sum, [term, weight]) => sum + (terms.has(term) ? weight * weight : 0), 0);
        const fit = WEIGHT.nearestPhrase * (ranked[0]?.likeness ?? 0) + WEIGHT.coverage * coverage;
        const score = fit * (move.kind === kind ? WEIGHT.sameKind : 1) * likelihoodOf(move);
        return { move, ref: ranked.find(({ ref }) => ref)?.ref ?? move.lines[0].ref, score };
      })
      .filter(({ score }) => score >= WEAKEST)
      .sort((one, other) => other.score - one.score)
      .slice(0, most)
      .map(({ move, ref }) => ({ move, ref }));
  }

  private termsOf(words: string): string[] {
    const folded = fold(words);
    const text = searchable(words);
    const concepts = this.concepts.filter((concept) =>
      concept.words.some((word) => word !== "" && text.includes(word)),
    );
    return [
      ...tokens(folded.replace(COURTESY, " ")),
      ...(normalise(words).match(LOANWORD) ?? []),
      ...concepts.map(({ term }) => term),
      ...(NEGATION.test(folded) ? ["!"] : []),
    ];
  }

  private vectorOf(terms: string[]): Vector {
    const weights = [...new Set(terms)].flatMap((term) => {
      const weight = this.rarity.get(term);
      return weight ? [[term, weight] as const] : [];
    });
    const length = Math.hypot(...weights.map(([, weight]) => weight));
    return new Map(weights.map(([term, weight]) => [term, weight / length]));
  }
}

/** Japanese as it is and English as stems between spaces, so that a synonym is found by looking for it. */
function searchable(words: string): string {
  return runs(fold(words))
    .map((run) => (isLatin(run) ? ` ${tokens(run).join("")} ` : run))
    .join("")
    .replace(/ +/g, " ")
    .replace(/^ $/, "");
}

/** Hiragana is mostly grammar, while kanji and katakana carry the meaning. */
function weightOf(term: string): number {
  if (term.startsWith("=")) return TERM.concept;
  if (/^[ァ-ヶ]/.test(term)) return TERM.loanword;
  if (/^[ぁ-ゖ]+$/.test(term)) return TERM.kana;
  return /[ぁ-ゖ]/.test(term) ? TERM.withKana : 1;
}

/** The moves that content/calls names are the ones that most calls need, and few people mean to say a mistake. */
function likelihoodOf(move: CallMove): number {
  if (move.breaks) return WEIGHT.mistake;
  return move.id.includes("#") ? 1 : WEIGHT.shared;
}

function dot(one: Vector, other: Vector): number {
  let sum = 0;
  for (const [term, weight] of one) sum += weight * (other.get(term) ?? 0);
  return sum;
}
