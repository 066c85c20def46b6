import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Assignment } from "../../engine/assignments/assignment";
import { type Attempt, finishIfDone, tryAgain, withLearner } from "../../engine/assignments/attempt";
import { callsOf, itemsOf } from "../../engine/assignments/edition";
import { t } from "../common/page";
import type { Learner } from "../progress/learner";
import { DueTag } from "./AssignmentList";
import { attemptsOf, changeAttempt } from "./attempts";
import { Changes } from "./Changes";
import { Finished } from "./Finished";
import { Heading } from "./Heading";
import type { Material } from "./material";
import { NameForm } from "./NameForm";
import { Sitting } from "./Sitting";
import { SomeoneElse } from "./SomeoneElse";
import { termsText } from "./wording";

interface Props {
  assignment: Assignment;
  learner: Learner;
  material: Material;
}

/** One assignment, from its cover to its result. Opening it puts it on the learner's list. */
export function Work({ assignment, learner, material }: Props): JSX.Element {
  const save = (change: (now: Attempt) => Attempt): Attempt =>
    changeAttempt(learner, assignment, (now) => finishIfDone(change(now), material.edition, new Date()));
  const [attempt, setAttempt] = useState(() => save((now) => now));
  const [isSitting, setSitting] = useState(attempt.learner !== "" && !attempt.isFinished);
  const update = (change: (now: Attempt) => Attempt): void => setAttempt(save(change));

  const begin = (change: (now: Attempt) => Attempt): void => {
    update(change);
    setSitting(true);
  };

  if (isSitting) {
    return (
      <Sitting
        attempt={attempt}
        learner={learner}
        material={material}
        update={update}
        onEnd={() => setSitting(false)}
      />
    );
  }
  if (attempt.isFinished && attempt.result) {
    return (
      <Finished
        result={attempt.result}
        assignment={assignment}
        material={material}
        onRename={(name) => update((now) => withLearner(now, name))}
        onAgain={() => begin(tryAgain)}
      />
    );
  }

  // The profile without a name may be anybody's.
  const name = learner.name && (attemptsOf(learner).findLast((other) => other.learner !== "")?.learner ?? learner.name);
  const isEmpty = itemsOf(assignment, material.edition).length + callsOf(assignment, material.edition).length === 0;
  return (
    <div class="assignment">
      <Heading>{assignment.title}</Heading>
      <p>
        {termsText(assignment)} {assignment.due && <DueTag due={assignment.due} />}
      </p>
      {name && <SomeoneElse name={name} />}
      <Changes assignment={assignment} material={material} />
      <Rules assignment={assignment} />
      {isEmpty ? (
        <p class="notice">
          {t(
            "この版では、出題できるものが残っていません。指導者に知らせてください。",
            "Nothing of it is left to ask on this edition. Tell your instructor.",
          )}
        </p>
      ) : (
        <NameForm
          name={name}
          action={t("始める", "Start")}
          onSubmit={(typed) => begin((now) => withLearner(now, typed))}
        />
      )}
    </div>
  );
}

function Rules({ assignment }: { assignment: Assignment }): JSX.Element {
  return (
    <ul>
      <li>
        {assignment.mode === "test"
          ? t(
              "正解と解説は最後にまとめて出ます。受けられるのは1回です。",
              "Answers are shown at the end. You have one attempt.",
            )
          : t("1問ごとに解説が出ます。何度でもやり直せます。", "Each answer is explained at once. You may try again.")}
      </li>
      <li>
        {t(
          "1問ごとに保存します。途中で閉じても、続きから再開できます。",
          "Each answer is saved. Close the page at any time, and resume later.",
        )}
      </li>
      {assignment.calls.length > 0 && (
        <li>{t("合格には、すべての模擬通報に合格する必要があります。", "To pass, you must pass every call.")}</li>
      )}
    </ul>
  );
}
