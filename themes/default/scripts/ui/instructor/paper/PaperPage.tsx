import type { JSX } from "preact";
import { type Assignment, assignmentId } from "../../../engine/assignments/assignment";
import { Changes } from "../../assignments/Changes";
import { Heading } from "../../assignments/Heading";
import type { Material } from "../../assignments/material";
import { termsText } from "../../assignments/wording";
import { page, t } from "../../common/page";
import { assignmentLink } from "../desk";
import { AnswerKey } from "./AnswerKey";
import { Questions } from "./Questions";

interface Props {
  assignment: Assignment;
  material: Material;
  isKey: boolean;
}

/** The test, or its key. They are separate pages, so that the key is never printed with the test by mistake. */
export function PaperPage({ assignment, material, isKey }: Props): JSX.Element {
  const paperId = `${assignmentId(assignment).slice(0, 4)}-${page.edition.slice(0, 4)}`.toUpperCase();
  return (
    <div class="assignment paper">
      <p class="actions no-print">
        <button type="button" class="button-main" onClick={() => print()}>
          {t("印刷する", "Print")}
        </button>
        <a class="button" href={assignmentLink(isKey ? "paper" : "key", assignment)}>
          {isKey ? t("問題用紙", "Test paper") : t("解答と解説", "Answer key")}
        </a>
        <a class="button" href={assignmentLink("handout", assignment)}>
          {t("課題へ戻る", "Back to the assignment")}
        </a>
      </p>
      <Heading>
        {isKey && t("解答と解説: ", "Answer key: ")}
        {assignment.title}
      </Heading>
      <p class="muted">
        {termsText(assignment)} · {t("用紙番号", "paper")} {paperId}
        {isKey && t("（同じ用紙番号の問題用紙にだけ使えます）", " (this key fits only papers with this number)")}
      </p>
      <div class={isKey ? undefined : "no-print"}>
        <Changes assignment={assignment} material={material} />
      </div>
      {isKey ? (
        <AnswerKey assignment={assignment} material={material} />
      ) : (
        <>
          <p class="blanks">
            <span>{t("氏名", "Name")}</span>
            <span>{t("日付", "Date")}</span>
            <span>{t("得点", "Score")}</span>
          </p>
          <h2>{t("答えの記号を、枠に書いてください。", "Write the letter of your answer in each box.")}</h2>
          <Questions assignment={assignment} material={material} />
        </>
      )}
    </div>
  );
}
