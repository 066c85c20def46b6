import type { JSX } from "preact";
import { assignmentId } from "../../../engine/assignments/assignment";
import { percent } from "../../../engine/assignments/marks";
import type { Review } from "../../../engine/classroom/review";
import { Changes } from "../../assignments/Changes";
import { t } from "../../common/page";
import type { Desk } from "../desk";
import type { Work } from "./works";

/** The class at a glance, and who has to be chased. */
export function Standing({ review, work, desk }: { review: Review; work: Work; desk: Desk }): JSX.Element {
  const { learners, missing, right, counted } = review;
  const assignment = desk.classroom.assignments.find((one) => assignmentId(one) === work.id);
  const late = learners.filter((learner) => learner.late).map(({ name }) => name);
  const strangers = learners.filter((learner) => learner.isOffRoster).map(({ name }) => name);
  const leftOut = review.counting.flatMap(({ questions, calls }) =>
    [...questions, ...calls].filter((one) => one.leftOut),
  );
  const figures = [
    { id: "handed-in", name: t("提出", "Handed in"), value: learners.length },
    { id: "passed", name: t("合格", "Passed"), value: learners.filter(({ passed }) => passed).length },
    { id: "score", name: t("正答率", "Answers right"), value: counted > 0 ? `${percent(right, counted)}%` : "—" },
    { id: "missing", name: t("未提出", "Missing"), value: desk.classroom.roster.trim() ? missing.length : "—" },
    { id: "late", name: t("期限後", "Late"), value: late.length },
  ];

  return (
    <>
      <dl class="figures">
        {figures.map(({ id, name, value }) => (
          <div key={id} class="panel">
            <dt>{name}</dt>
            <dd data-figure={id}>{value}</dd>
          </div>
        ))}
      </dl>
      <Names
        id="missing"
        names={missing}
        label={work.isOverdue ? t("未提出（期限切れ）", "Missing, and overdue") : t("未提出", "Missing")}
      />
      <Names id="late" names={late} label={t("期限後に終了", "Finished late")} />
      <Names id="off-roster" names={strangers} label={t("名簿と一致しない氏名", "Not matched to the roster")} />
      {assignment && <Changes assignment={assignment} material={desk.material} />}
      {leftOut.length > 0 && (
        <p class="notice" data-left-out={leftOut.length}>
          {t(
            `版の違いで採点できない解答が${leftOut.length}件あります。正解にも不正解にも数えていません。内訳は各受講者のページにあります。`,
            `Answers that a difference of edition keeps from being marked: ${leftOut.length}. They count as neither right nor wrong. Each learner's page lists them.`,
          )}
        </p>
      )}
    </>
  );
}

function Names({ id, label, names }: { id: string; label: string; names: string[] }): JSX.Element | null {
  if (names.length === 0) return null;
  return (
    <p>
      <b>{label}:</b> <span data-names={id}>{names.join(t("、", ", "))}</span>
    </p>
  );
}
