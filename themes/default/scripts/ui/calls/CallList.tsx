import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { debriefOf } from "../../engine";
import { readCallRecord } from "../../engine/calls/record";
import { authorityName, t } from "../common/page";
import { Words } from "../common/Words";
import type { Learner } from "../progress/learner";
import type { CallsData } from "./load";
import { inTitleOrder } from "./order";

export const UNFINISHED_SLOT = "call-unfinished";
export const lastTrySlot = (call: string): string => `call-last:${call}`;

export function randomCallHref(): string {
  return `#call=random&seed=${1 + Math.floor(Math.random() * 99_999)}`;
}

export function CallList({ data, learner }: { data: CallsData; learner: Learner }): JSX.Element {
  const [random] = useState(randomCallHref);
  const unfinished = readCallRecord(learner.load(UNFINISHED_SLOT));
  return (
    <section class="call-list">
      <h1>{t("模擬通報を受ける", "Take a call")}</h1>
      {unfinished && (
        <p class="notice">
          <a href={`#call=${encodeURIComponent(unfinished.call)}`}>
            {t("途中の通報に戻る", "Go back to your unfinished call")}
          </a>
        </p>
      )}
      {data.scenarios.length === 0 && !data.source.generated ? (
        <p data-no-calls>
          {t("このハンドブックには、模擬通報の想定がありません。", "This handbook has no simulated calls.")}
        </p>
      ) : (
        <p>
          {t("どんな通報かは、電話を取るまで分かりません。", "You will not know what the call is until you pick up.")}
        </p>
      )}
      <ul>
        {data.source.generated && (
          <li class="panel">
            <a href={random} data-random-call>
              {t("ランダム通報", "A random call")}
            </a>
            <p class="muted">
              {t(
                "通報受付の手順と症候別インタビューから、毎回違う通報を作ります。",
                "A different call each time, made from the intake and the interview forms.",
              )}
            </p>
          </li>
        )}
        {inTitleOrder(data.scenarios).map(({ key, title, summary }) => (
          <li class="panel" key={key}>
            <a href={`#call=${key}`} data-call={key}>
              <Words text={title} />
            </a>
            <p class="muted">{summary && <Words text={summary} />}</p>
            <span class="tag">
              <Words text={authorityName(key)} />
            </span>
            <LastTry data={data} stored={learner.load(lastTrySlot(key))} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function LastTry({ data, stored }: { data: CallsData; stored: unknown }): JSX.Element | null {
  const record = readCallRecord(stored);
  if (!record) return null;
  const { passed, met, total } = debriefOf(data, record);
  return (
    <span class={passed ? "tag" : "tag tag-warning"} data-last-try>
      {passed ? t("前回 合格", "Last time: passed") : t("前回 不合格", "Last time: not passed")} {met}/{total}
    </span>
  );
}
