import type { JSX } from "preact";
import { percent } from "../../../engine/assignments/marks";
import type { LearnerRow, Review, Tally } from "../../../engine/classroom/review";
import { callTitle, type Material, protocolTitle } from "../../assignments/material";
import { Verdict } from "../../assignments/Verdict";
import { counting, scoreText } from "../../assignments/wording";
import { authorityName, t, words } from "../../common/page";
import { reviewLink } from "../desk";
import type { Work } from "./works";

interface Props {
  review: Review;
  work: Work;
  material: Material;
}

/** Learners by topic, with the weakest of both at the top left. */
export function HeatMap({ review, work, material }: Props): JSX.Element {
  const topics = [...review.topics.keys()];
  const calls = [...review.calls.keys()];
  const cellsOf = (row: Pick<LearnerRow, "topics" | "calls">): JSX.Element[] => [
    ...calls.map((call) => cell(row.calls.get(call))),
    ...topics.map((key) => cell(row.topics.get(key))),
  ];
  const title = t("受講者とトピック", "Learners by topic");

  return (
    <section>
      <h2>{title}</h2>
      <p class="muted">
        {t(
          "正解数/問題数（通報は達成した項目）。支援が必要な人とトピックから順に並びます。",
          "Right out of asked; for a call, points met. Who and what most needs help comes first.",
        )}{" "}
        <span class="tag heat-low">{t("50%未満", "Under 50%")}</span>
        <span class="tag heat-middle">{t("80%未満", "Under 80%")}</span>
        <span class="tag heat-high">{t("80%以上", "80% or more")}</span>
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard */}
      <section class="scroll heat-map" tabIndex={0} aria-label={title}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t("氏名", "Name")}</th>
              <th scope="col">{t("判定", "Outcome")}</th>
              <th scope="col">{t("得点", "Score")}</th>
              {calls.map((call) => (
                <th key={call} scope="col" data-topic={call}>
                  {callTitle(material, call)} <small>{t("模擬通報", "Call")}</small>
                </th>
              ))}
              {topics.map((key) => (
                <th key={key} scope="col" data-topic={key}>
                  {protocolTitle(material, key)} <small>{words(authorityName(key))}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr class="whole-class">
              <th scope="row">{t("クラス全体", "Whole class")}</th>
              <td />
              <td>{scoreText(review)}</td>
              {cellsOf(review)}
            </tr>
            {review.learners.map((learner) => (
              <tr key={learner.key} data-learner={learner.name}>
                <th scope="row">
                  <a href={reviewLink(work.id, learner.key)}>{learner.name}</a>
                </th>
                <td>
                  <Verdict passed={learner.passed} />
                  {learner.late && <span class="tag tag-warning">{t("期限後", "Late")}</span>}
                  {learner.attempts.length > learner.counting.length && (
                    <span class="tag">{counting(learner.attempts.length, "回", "attempt")}</span>
                  )}
                </td>
                <td>{scoreText(learner)}</td>
                {cellsOf(learner)}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </section>
  );
}

// Not a component: a large class has thousands of these.
function cell(tally: Tally | undefined): JSX.Element {
  if (!tally) return <td />;
  const share = percent(tally.right, tally.counted);
  const heat = share < 50 ? "heat-low" : share < 80 ? "heat-middle" : "heat-high";
  return <td class={heat}>{`${tally.right}/${tally.counted}`}</td>;
}
