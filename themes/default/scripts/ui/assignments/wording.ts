import type { Assignment } from "../../engine/assignments/assignment";
import { type LeftOut, percent } from "../../engine/assignments/marks";
import type { Tally } from "../../engine/classroom/review";
import { clockTime } from "../calls/time";
import { t } from "../common/page";

export const MODES: Record<Assignment["mode"], string> = {
  practice: t("練習", "Practice"),
  test: t("テスト", "Test"),
};

export const LEFT_OUT: Record<LeftOut, string> = {
  removed: t("この版にはありません", "not in this edition"),
  revised: t("解答した版と内容が違います", "differs from the edition it was answered on"),
  "choice-withdrawn": t("選んだ選択肢がこの版にはありません", "the choice taken is not in this edition"),
  "not-asked": t("受講者の版にはありませんでした", "was not in the learner's edition"),
};

export const NOT_PROCTORED = t(
  "正解はこのサイトの中に入っていて、本人確認もしません。監督付きの試験の代わりにはなりません。",
  "This site holds its own answers and checks nobody's identity, so this is not a proctored exam.",
);

export function verdictText(passed: boolean | undefined): string {
  if (passed === undefined) return t("採点できません", "Cannot be marked");
  return passed ? t("合格", "Passed") : t("不合格", "Not passed");
}

export function scoreText({ right, counted }: Tally): string {
  return counted === 0 ? "—" : `${right}/${counted} (${percent(right, counted)}%)`;
}

/** Where the patient arrests mid-call, the targets run from that moment. */
export function tickTime(at: number, arrestAt: number | undefined): string {
  if (arrestAt === undefined || at < arrestAt) return clockTime(at);
  const since = clockTime(at - arrestAt);
  return clockTime(at) + t(`（心停止から ${since}）`, ` (${since} after the arrest)`);
}

export function timeOfDay(finished: number): string {
  return new Date(finished * 1000).toTimeString().slice(0, 5);
}

export function counting(count: number, japanese: string, english: string): string {
  return t(`${count}${japanese}`, `${count} ${english}${count === 1 ? "" : "s"}`);
}

/** "Test · 10 questions · 1 call · pass mark 80% · due 2026-04-01" */
export function termsText({ mode, questions, calls, passMark, due }: Assignment): string {
  return [
    MODES[mode],
    questions.length > 0 && counting(questions.length, "問", "question"),
    questions.length > 0 && t(`合格点 ${passMark}%`, `pass mark ${passMark}%`),
    calls.length > 0 && t("模擬通報 ", "") + counting(calls.length, "件", "call"),
    due && t(`期限 ${due}`, `due ${due}`),
  ]
    .filter(Boolean)
    .join(" · ");
}
