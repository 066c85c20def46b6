import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { reviewOf } from "../../../engine/classroom/review";
import { readRoster } from "../../../engine/classroom/roster";
import { Heading } from "../../assignments/Heading";
import { counting, NOT_PROCTORED } from "../../assignments/wording";
import { t } from "../../common/page";
import { type Desk, reviewLink } from "../desk";
import { CallResults } from "./CallResults";
import { Collect } from "./Collect";
import { ClassFile, Exports } from "./Exports";
import { FollowUp } from "./FollowUp";
import { HeatMap } from "./HeatMap";
import { LearnerPage } from "./LearnerPage";
import { MostMissed } from "./MostMissed";
import { Roster } from "./Roster";
import { Standing } from "./Standing";
import { markedOnce, worksOf } from "./works";

export function ClassReview({ route, desk }: { route: URLSearchParams; desk: Desk }): JSX.Element {
  const { classroom, material } = desk;
  const works = useMemo(() => worksOf(desk), [classroom]);
  const work =
    works.find(({ id }) => id === route.get("work")) ?? works.find(({ results }) => results.length > 0) ?? works[0];
  const review = useMemo(() => {
    const marked = (work?.results ?? []).map((result) => markedOnce(result, material.edition));
    return reviewOf(marked, readRoster(classroom.roster));
  }, [work]);

  const learner = review.learners.find(({ key }) => key === route.get("learner"));
  if (work && learner) return <LearnerPage key={learner.key} learner={learner} work={work} desk={desk} />;

  return (
    <>
      <Heading>{t("結果を見る", "Review the class")}</Heading>
      <div class="collect no-print">
        <Collect desk={desk} shown={work} />
        <Roster desk={desk} />
      </div>
      {work && works.length > 1 && (
        <>
          <label class="field work-choice">
            {t("表示する課題", "Show")}
            <select
              name="work"
              value={work.id}
              onChange={(event) => location.assign(reviewLink(event.currentTarget.value))}
            >
              {works.map(({ id, label, results }) => (
                <option key={id} value={id}>
                  {label} · {counting(results.length, "件の結果", "result")}
                </option>
              ))}
            </select>
          </label>
          <Standing review={review} work={work} desk={desk} />
        </>
      )}
      {work && review.learners.length > 0 && (
        <>
          <p class="actions no-print">
            <FollowUp counting={review.counting} title={work.title} desk={desk} />
            <Exports review={review} work={work} material={material} />
          </p>
          <HeatMap review={review} work={work} material={material} />
          <MostMissed key={work.id} review={review} material={material} />
          <CallResults review={review} work={work} material={material} />
        </>
      )}
      <ClassFile desk={desk} />
      <p class="muted">
        {t("結果は、記録された解答から採点し直しています。", "Results are marked again from the recorded answers. ")}
        {NOT_PROCTORED}
      </p>
    </>
  );
}
