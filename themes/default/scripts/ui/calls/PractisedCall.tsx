import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Debrief } from "../../engine";
import { type CallRecord, readCallRecord } from "../../engine/calls/record";
import { t } from "../common/page";
import type { Learner } from "../progress/learner";
import { lastTrySlot, randomCallHref, UNFINISHED_SLOT } from "./CallList";
import { CallScreen } from "./CallScreen";
import type { CallsData } from "./load";

/** A call taken for practice. It is saved at each move, so a reload or a change of language loses nothing. */
export function PractisedCall(props: { data: CallsData; call: string; learner: Learner }): JSX.Element {
  const { data, call, learner } = props;
  const [attempt, setAttempt] = useState(0);
  const unfinished = readCallRecord(learner.load(UNFINISHED_SLOT));
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (attempt > 0) root.current?.querySelector<HTMLElement>("[data-start]")?.focus();
  }, [attempt]);

  const finish = (record: CallRecord, { passed, met, total }: Debrief): void => {
    learner.recordCall({ call, passed, met, total });
    learner.save(UNFINISHED_SLOT, undefined);
    if (data.scenarios.some(({ key }) => key === call)) learner.save(lastTrySlot(call), record);
  };

  return (
    <div ref={root}>
      <CallScreen
        key={attempt}
        data={data}
        call={call}
        resume={unfinished?.call === call ? unfinished : undefined}
        onMove={(record) => learner.save(UNFINISHED_SLOT, record)}
        onFinish={finish}
      >
        <p class="actions call-onward">
          <button type="button" data-again onClick={() => setAttempt(attempt + 1)}>
            {t("もう一度受ける", "Take it again")}
          </button>
          {data.source.generated && (
            <a class="button" href={randomCallHref()}>
              {t("ランダム通報を受ける", "Take a random call")}
            </a>
          )}
        </p>
      </CallScreen>
      <p class="call-onward">
        <a href="#view=calls">{t("通報の一覧へ", "All calls")}</a>
      </p>
    </div>
  );
}
