import type { JSX } from "preact";
import { type Assignment, assignmentId } from "../../../engine/assignments/assignment";
import { withoutAssignment, workOf } from "../../../engine/classroom/classroom";
import { groupBy } from "../../../engine/classroom/review";
import { CodeForm } from "../../assignments/CodeForm";
import { Heading } from "../../assignments/Heading";
import { counting, termsText } from "../../assignments/wording";
import { t } from "../../common/page";
import { assignmentLink, type Desk, handOut, reviewLink } from "../desk";

/** The assignments that this browser has made, or has met in results. */
export function Issued({ desk, problem }: { desk: Desk; problem?: string }): JSX.Element {
  const { assignments, results } = desk.classroom;
  const byWork = groupBy(results, workOf);
  const resultsOf = (assignment: Assignment): string =>
    counting(byWork.get(assignmentId(assignment))?.length ?? 0, "件の結果", "result");

  const remove = (assignment: Assignment): void => {
    const question = t(
      `「${assignment.title}」と、${resultsOf(assignment)}を消しますか。`,
      `Remove "${assignment.title}" and its ${resultsOf(assignment)}?`,
    );
    if (confirm(question)) desk.change((classroom) => withoutAssignment(classroom, assignmentId(assignment)));
  };

  return (
    <div class="assignment">
      <Heading>{t("配る・印刷", "Hand out and print")}</Heading>
      {problem && (
        <p class="notice" role="alert">
          {problem}
        </p>
      )}
      {assignments.length === 0 && (
        <p class="lead">
          {t("課題はまだありません。", "There are no assignments yet. ")}
          <a href="#view=assign">{t("課題を作る", "Make one")}</a>
        </p>
      )}
      <ul class="work-list">
        {[...assignments].reverse().map((assignment) => (
          <li key={assignmentId(assignment)} class="panel" data-assignment>
            <div>
              <a href={assignmentLink("handout", assignment)}>{assignment.title}</a>
              <p class="muted">
                {termsText(assignment)} · {t("作成", "made")} {assignment.made}
              </p>
            </div>
            <a class="button" href={reviewLink(assignmentId(assignment))}>
              {resultsOf(assignment)}
            </a>
            <button type="button" onClick={() => remove(assignment)}>
              {t("消す", "Remove")}
              <span class="visually-hidden"> {assignment.title}</span>
            </button>
          </li>
        ))}
      </ul>
      <h2>{t("ほかのパソコンで作った課題", "An assignment made on another PC")}</h2>
      <CodeForm onRead={(assignment) => handOut(desk, assignment)} />
    </div>
  );
}
