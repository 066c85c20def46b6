import type { JSX } from "preact";
import type { Marked } from "../../../engine/assignments/marks";
import { resultId } from "../../../engine/assignments/result";
import { withoutResult } from "../../../engine/classroom/classroom";
import type { LearnerRow } from "../../../engine/classroom/review";
import { Heading } from "../../assignments/Heading";
import { ResultDetail } from "../../assignments/ResultDetail";
import { ResultRecord } from "../../assignments/ResultRecord";
import { t } from "../../common/page";
import { type Desk, reviewLink } from "../desk";
import { FollowUp } from "./FollowUp";
import { titleOf, type Work } from "./works";

/** Each result of one learner, with their misses and the transcript and timings of each call. */
export function LearnerPage({ learner, work, desk }: { learner: LearnerRow; work: Work; desk: Desk }): JSX.Element {
  const { material } = desk;
  const others = learner.attempts.filter((marked) => !learner.counting.includes(marked));
  const remove = ({ result }: Marked): void => {
    if (confirm(t("この結果をクラスから消しますか。", "Remove this result from the class?"))) {
      desk.change((classroom) => withoutResult(classroom, resultId(result)));
    }
  };

  return (
    <div class="learner-page">
      <Heading>{learner.name}</Heading>
      <p class="actions no-print">
        <a class="button" data-back href={reviewLink(work.id)}>
          {t("クラスへ戻る", "Back to the class")}
        </a>
        <FollowUp counting={learner.counting} title={work.title} desk={desk} />
        <button type="button" onClick={() => print()}>
          {t("印刷する", "Print")}
        </button>
      </p>
      {[...learner.counting, ...others].map((marked) => (
        <article key={resultId(marked.result)}>
          <h2>{titleOf(marked.result, material)}</h2>
          {others.includes(marked) && (
            <p class="notice">
              {t(
                "この回は集計に入れていません。テストは最初の回を、それ以外は最後の回を数えます。",
                "This attempt is not in the figures. A test counts the first attempt, and other work the latest.",
              )}
            </p>
          )}
          <ResultRecord marked={marked} material={material} />
          <p class="no-print">
            <button type="button" data-remove-result onClick={() => remove(marked)}>
              {t("この結果を消す", "Remove this result")}
            </button>
          </p>
          <ResultDetail marked={marked} material={material} />
        </article>
      ))}
    </div>
  );
}
