import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { CallRecord, Item } from "../../engine";
import { type Attempt, givenAnswers, remaining, withAnswer, withCall } from "../../engine/assignments/attempt";
import { callsOf, itemsOf } from "../../engine/assignments/edition";
import { readRecord } from "../../engine/assignments/simulator";
import type { CallSummary } from "../../engine/progress/progress";
import { CallScreen } from "../calls/CallScreen";
import { t } from "../common/page";
import type { Learner } from "../progress/learner";
import { Round } from "../quiz/Round";
import { Changes } from "./Changes";
import { Debrief } from "./Debrief";
import { Heading } from "./Heading";
import { callTitle, type Material } from "./material";
import { SomeoneElse } from "./SomeoneElse";

interface Props {
  attempt: Attempt;
  learner: Learner;
  material: Material;
  update: (change: (now: Attempt) => Attempt) => void;
  onEnd: () => void;
}

/** The questions, then each call. In practice a part stays, with its feedback, until the learner moves on. */
export function Sitting({ attempt, learner, material, update, onEnd }: Props): JSX.Element {
  const { edition, simulator } = material;
  const { assignment } = attempt;
  const isTest = assignment.mode === "test";
  const left = remaining(attempt, edition);
  const due = left.items.length > 0 ? "questions" : left.calls[0];
  const [lingering, setLingering] = useState<string>();
  const [isResumed] = useState(Object.keys(attempt.answers).length > 0);
  const part = lingering ?? due;

  useLayoutEffect(() => {
    if (part === undefined) onEnd();
  }, [part]);

  const answer = (item: Item, given: string): void => {
    learner.recordAnswer(item, given);
    update((now) => withAnswer(now, item, given, edition));
    if (!isTest) setLingering("questions");
  };
  const hangUp = (record: CallRecord, { passed, met, total }: Omit<CallSummary, "call">): void => {
    const { call } = record;
    learner.recordCall({ call, passed, met, total });
    update((now) => withCall(now, call, JSON.stringify(record), edition));
    if (!isTest) setLingering(call);
  };

  const onward = (
    <button type="button" class="button-main" data-onward onClick={() => setLingering(undefined)}>
      {due === undefined ? t("提出へ進む", "Go on to hand it in") : t("模擬通報へ進む", "Go on to the next call")}
    </button>
  );
  const underWay = readRecord(attempt.onTheLine);
  const calls = callsOf(assignment, edition);
  const place = `${calls.indexOf(part ?? "") + 1}/${calls.length}`;
  return (
    <div key={part}>
      {part === "questions" && (
        <div class="assignment">
          <Heading>{assignment.title}</Heading>
          <SomeoneElse name={attempt.learner} />
          {isResumed && <Changes assignment={assignment} material={material} />}
          <Round
            items={itemsOf(assignment, edition)}
            seed={String(assignment.seed)}
            given={givenAnswers(attempt, edition)}
            holdFeedback={isTest}
            onAnswer={answer}
          >
            {onward}
          </Round>
        </div>
      )}
      {part !== "questions" && part !== undefined && (
        <>
          <Heading key={lingering}>
            {assignment.title} <span class="muted">{t(`模擬通報 ${place}`, `Call ${place}`)}</span>
          </Heading>
          <SomeoneElse name={attempt.learner} />
          {lingering ? (
            <>
              <h2>{callTitle(material, part)}</h2>
              <p>{onward}</p>
              <Debrief material={material} record={attempt.calls[part]?.record} />
            </>
          ) : (
            <CallScreen
              data={simulator.data}
              call={part}
              level={assignment.level}
              holdFeedback={isTest}
              resume={underWay?.call === part ? underWay : undefined}
              onMove={(record) => update((now) => ({ ...now, onTheLine: JSON.stringify(record) }))}
              onFinish={hangUp}
            />
          )}
        </>
      )}
    </div>
  );
}
