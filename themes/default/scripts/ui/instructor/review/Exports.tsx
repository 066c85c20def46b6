import type { JSX } from "preact";
import { calendarDay } from "../../../engine/assignments/day";
import { EMPTY_CLASS, writeClass } from "../../../engine/classroom/classroom";
import type { Review } from "../../../engine/classroom/review";
import { answerSheet, learnerSheet, type Naming, type Rows } from "../../../engine/classroom/sheets";
import { toCsv } from "../../../engine/csv";
import { callTitle, type Material, topicName } from "../../assignments/material";
import { verdictText } from "../../assignments/wording";
import { download } from "../../common/download";
import { page, t, words } from "../../common/page";
import type { Desk } from "../desk";
import { titleOf, type Work } from "./works";

export function Exports({ review, work, material }: { review: Review; work: Work; material: Material }): JSX.Element {
  const naming: Naming = {
    t,
    words,
    topic: (key) => topicName(material, key),
    call: (id) => callTitle(material, id),
    work: ({ result }) => titleOf(result, material),
    verdict: verdictText,
  };
  const save = (name: string, rows: Rows): void =>
    download(`${calendarDay(new Date())}_${work.title}_${name}.csv`, toCsv(rows), "text/csv");

  return (
    <>
      <button type="button" data-csv="learners" onClick={() => save(t("成績", "scores"), learnerSheet(review, naming))}>
        {t("成績をCSVで保存", "Scores as CSV")}
      </button>
      <button type="button" data-csv="answers" onClick={() => save(t("解答", "answers"), answerSheet(review, naming))}>
        {t("全解答をCSVで保存", "Every answer as CSV")}
      </button>
      <button type="button" onClick={() => print()}>
        {t("印刷する", "Print")}
      </button>
    </>
  );
}

export function ClassFile({ desk }: { desk: Desk }): JSX.Element | null {
  const { classroom } = desk;
  if (classroom.assignments.length + classroom.results.length + classroom.roster.length === 0) return null;

  const save = (): void => {
    const name = `${calendarDay(new Date())}_${t("クラス", "class")}.json`;
    download(name, writeClass(classroom, page.handbook), "application/json");
  };
  const erase = (): void => {
    const question = t(
      "名簿、課題、結果をすべて、このブラウザーから消しますか。元に戻すには、保存したファイルが必要です。",
      "Erase the roster, assignments and results from this browser? Only a saved file can bring them back.",
    );
    if (confirm(question)) desk.change(() => EMPTY_CLASS);
  };

  return (
    <section class="no-print">
      <h2>{t("クラスの保管", "Keeping the class")}</h2>
      <p>
        {t(
          "名簿、課題、結果は、このブラウザーにだけ残ります。控えや別のパソコンへの引き継ぎには、ファイルに保存してください。",
          "The roster, assignments and results stay in this browser alone. Save a file as a backup, or to move to another PC.",
        )}
      </p>
      <p class="actions">
        <button type="button" data-save-class onClick={save}>
          {t("クラスをファイルに保存", "Save the class to a file")}
        </button>
        <button type="button" data-erase-class onClick={erase}>
          {t("クラスを消去", "Erase the class")}
        </button>
      </p>
    </section>
  );
}
