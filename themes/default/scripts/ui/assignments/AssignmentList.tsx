import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Assignment, assignmentCode, assignmentId } from "../../engine/assignments/assignment";
import type { Attempt } from "../../engine/assignments/attempt";
import { calendarDay, daysBetween } from "../../engine/assignments/day";
import { t } from "../common/page";
import type { Learner } from "../progress/learner";
import { attemptsOf, forgetAttempt } from "./attempts";
import { CodeForm } from "./CodeForm";
import { Heading } from "./Heading";
import { counting, termsText } from "./wording";

export function AssignmentList({ learner, problem }: { learner: Learner; problem?: string }): JSX.Element {
  const [, setRemoved] = useState<Assignment>();
  const attempts = attemptsOf(learner).sort((one, other) => urgency(one).localeCompare(urgency(other)));

  const remove = ({ assignment }: Attempt): void => {
    const question = t(
      `「${assignment.title}」を、解答と結果ごと一覧から消しますか。`,
      `Remove "${assignment.title}" from your list, with its answers and result?`,
    );
    if (!confirm(question)) return;
    forgetAttempt(learner, assignment);
    setRemoved(assignment);
  };

  return (
    <div class="assignment">
      <Heading>{t("課題", "Assignments")}</Heading>
      {problem && (
        <p class="notice" role="alert">
          {t("このリンクの課題は開けません。", "The assignment in this link cannot be opened. ")}
          {problem}
        </p>
      )}
      {attempts.length === 0 && (
        <p class="lead">
          {t(
            "課題はまだありません。指導者から受け取ったリンクを開くか、コードを下に貼り付けてください。",
            "You have no assignments yet. Open the link that your instructor gave you, or paste its code below.",
          )}
        </p>
      )}
      <ul class="work-list">
        {attempts.map((attempt) => (
          <li key={assignmentId(attempt.assignment)} class="panel" data-assignment>
            <div>
              <a href={linkTo(attempt.assignment)}>{attempt.assignment.title}</a> <Standing attempt={attempt} />
              <p class="muted">{termsText(attempt.assignment)}</p>
            </div>
            <button type="button" onClick={() => remove(attempt)}>
              {t("消す", "Remove")}
              <span class="visually-hidden"> {attempt.assignment.title}</span>
            </button>
          </li>
        ))}
      </ul>
      <CodeForm onRead={(assignment) => location.assign(linkTo(assignment))} />
    </div>
  );
}

function linkTo(assignment: Assignment): string {
  return `#assignment=${assignmentCode(assignment)}`;
}

/** Sorts what is still to do first, by its due date. */
function urgency({ result, assignment }: Attempt): string {
  return `${result ? 1 : 0} ${assignment.due ?? "9999"} ${assignment.made}`;
}

function Standing({ attempt }: { attempt: Attempt }): JSX.Element {
  const { assignment, answers, calls } = attempt;
  if (attempt.isFinished) return <span class="tag">{t("終了", "Finished")}</span>;

  const done = Object.keys(answers).length + Object.keys(calls).length;
  const total = assignment.questions.length + assignment.calls.length;
  return (
    <>
      <span class="tag">
        {done === 0 ? t("未着手", "Not started") : t(`途中 ${done}/${total}`, `${done} of ${total} done`)}
      </span>
      {assignment.due && !attempt.result && <DueTag due={assignment.due} />}
    </>
  );
}

export function DueTag({ due }: { due: string }): JSX.Element {
  const days = daysBetween(calendarDay(new Date()), due);
  if (days > 0) return <span class="tag">{t("あと", "Due in ") + counting(days, "日", "day")}</span>;
  return (
    <span class="tag tag-warning">{days === 0 ? t("今日まで", "Due today") : t("期限を過ぎています", "Overdue")}</span>
  );
}
