// The part of a generated call that comes from its form: the findings, and what the dispatcher must make of them.
import type { Move, Text } from "../data";
import { Position } from "../position";
import { pick, type Random } from "../random";
import { type Judgement, judgeUrgency } from "../urgency";
import type { CallsData } from "./book";
import type { Point, Reply } from "./data";
import type { Start } from "./generate";
import { filled } from "./stock";

const CHANCE = { ofFinding: 0.5, ofUnknown: 0.2 };

const URGENCY_NAMES: Record<string, Text> = {
  red: { ja: "赤", en: "red" },
  yellow: { ja: "黄", en: "yellow" },
  green: { ja: "緑", en: "green" },
};

const UNSETTLED: Text = {
  ja: "この所見のときの緊急度は出典がはっきりしないため、採点しません。",
  en: "The source is unclear on the urgency for these findings, so it is not graded.",
};

export interface Interview {
  replies: Reply[];
  points: Point[];
  /** The model's first aid, and then the rest of its moves. */
  aid: string[];
  model: string[];
  protocols: string[];
  accepts: string[];
}

export function interviewOf(data: CallsData, start: Start, shownReply: Text, random: Random): Interview {
  const { protocol: form, opening, rules } = start;
  const ids = (moves: Move[]): string[] => moves.flatMap((move) => data.book.find(`${form.key}#${move.id}`)?.id ?? []);
  const given = (role: Move["role"]): Move[] =>
    form.moves.filter((move) => move.role === role && move.kind !== "do" && !move.query && !move.condition);
  const shown = [...opening.shows, ...rules.flatMap((rule) => rule.present)];
  const findings = findingsOf(start, shown, random);
  const judgement = judgeUrgency(form, findings);

  const rule = rules.filter(({ aid }) => aid.length > 0).pop();
  const isAidDue = rule?.aidIf === undefined || findings[rule.aidIf] === "present";
  const aid = isAidDue ? (rule?.aid ?? ids(given("first").slice(0, 1))) : [];
  const instructions = ids(given("instruction"));
  const toAsk = given("sign").filter((sign) => !shown.includes(sign.id));
  const position = new Position(data.library, {
    protocol: form.key,
    opening: form.openings.indexOf(opening),
    turns: [],
  });
  const isSound = (ref: string): boolean => {
    const [key = "", id = ""] = ref.split("#");
    return !!data.library.get(key)?.moves.has(id) && position.judge(ref) !== "foreign";
  };
  const handedTo = form.moves.flatMap((move) => move.link?.protocol ?? []);

  return {
    replies: form.moves.flatMap((move) => {
      // The first reply of each kind: the rules in content/calls are written against those.
      const answer = move.answers.find(({ id }) => id === findings[move.id]);
      const says = shown.includes(move.id) ? shownReply : (answer?.heard[0] ?? move.replies[0]);
      return says && !move.condition ? ids([move]).map((id) => ({ move: id, says: [says] })) : [];
    }),
    points: [
      point(
        "first-aid",
        { ja: "症候に合った応急手当を指導する", en: "Give the first aid that the complaint calls for" },
        [aid],
      ),
      ...urgencyPoints(data, start, judgement, {
        all: ids(toAsk),
        telling: ids(judgement.because.map(({ move }) => move)),
      }),
      point("instruction", { ja: "到着までにすることを伝える", en: "Say what to do until the crew arrives" }, [
        instructions,
      ]),
      point("brief", { ja: "聞き取った内容を救急隊に伝える", en: "Brief the crew" }, [["brief-crew"]]),
    ].filter(({ needs }) => needs.length > 0 && needs.every((need) => need.length > 0)),
    aid: aid.slice(0, 1),
    model: [
      ...ids(toAsk),
      `urgency-${judgement.urgency}`,
      ...(judgement.urgency === "red" ? ["add-pa"] : []),
      ...ids(given("follow-up").slice(0, 1)),
      ...instructions,
      "brief-crew",
    ],
    protocols: [form.key, ...handedTo],
    accepts: data.book.moves
      .filter((move) => !move.breaks && move.lines.some(({ ref }) => isSound(ref)))
      .map(({ id }) => id),
  };
}

/** The opening's signs are present. At most one more is present or unknown, since two could contradict each other. */
function findingsOf({ protocol: form, rules }: Start, shown: string[], random: Random): Record<string, string> {
  const findings: Record<string, string> = {};
  for (const move of form.moves) {
    const plain = move.answers.find((answer) => !answer.gives && !answer.link);
    if (plain) findings[move.id] = shown.includes(move.id) ? "present" : plain.id;
  }
  const free = rules.flatMap((rule) => rule.vary).filter((id) => !shown.includes(id));
  const sign = pick(
    form.moves.filter((move) => free.includes(move.id) && !move.query),
    random,
  );
  if (sign && random() < CHANCE.ofFinding) {
    const isRed = sign.answers.every((answer) => answer.gives !== "yellow");
    findings[sign.id] = isRed && random() < CHANCE.ofUnknown ? "unknown" : "present";
  }
  return findings;
}

function urgencyPoints(
  data: CallsData,
  { protocol: form, opening }: Start,
  { urgency, because }: Judgement,
  signs: { all: string[]; telling: string[] },
): Point[] {
  const isRed = urgency === "red";
  const isShown = signs.telling.some((id) => !signs.all.includes(id));
  const isDoubtful = because.length === 0 ? form.otherwiseQuery : because.every(({ move }) => move.query);
  // One red sign settles it, though the interview goes on; anything less needs every sign asked.
  const anyOne =
    isShown && signs.all.length > 0 ? [...signs.all, ...signs.telling] : signs.telling.filter(() => !isShown);
  const asked = isRed ? [anyOne] : signs.all.map((id) => [id]);

  // The caller cannot answer another form's sign, and an unknown sign is red: so red can then be defended.
  const own = form.moves.map((move) => data.book.find(`${form.key}#${move.id}`)?.id);
  const signsOf = (keys: string[]): string[] =>
    keys
      .flatMap(
        (key) =>
          data.library.get(key)?.protocol.moves.flatMap((move) => (move.role === "sign" ? `${key}#${move.id}` : [])) ??
          [],
      )
      .flatMap((ref) => data.book.find(ref)?.id ?? [])
      .filter((id) => !own.includes(id));
  const verdict = filled(
    { ja: "緊急度を{0}と判定する", en: "Declare the urgency {0}" },
    URGENCY_NAMES[urgency] ?? { ja: urgency },
  );
  return [
    {
      ...point("signs", { ja: "緊急度を左右する徴候を聞く", en: "Ask about the signs that decide the urgency" }, asked),
      otherwise: [signsOf(opening.also)],
    },
    {
      ...point("urgency", verdict, [...(isRed ? [] : asked), [`urgency-${urgency}`]]),
      otherwise: [signsOf([...opening.also, ...form.near]), ["urgency-red"]],
      critical: isRed,
      query: isDoubtful ? UNSETTLED : undefined,
    },
  ];
}

function point(id: string, text: Text, needs: string[][]): Point {
  return { id, text, needs, during: [], before: [] };
}
