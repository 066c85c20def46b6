import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Item, isRight } from "../../engine";
import { isComposing } from "../common/keys";
import { t } from "../common/page";
import { Words } from "../common/Words";
import { Feedback } from "./Feedback";
import { ItemView } from "./ItemView";
import { Transcript } from "./Transcript";

/** Answers by item id. */
export type Answers = Readonly<Record<string, string>>;

interface Props {
  items: readonly Item[];
  seed: string;
  /** Answers given earlier, to resume from. */
  given?: Answers;
  holdFeedback?: boolean;
  onAnswer?: (item: Item, answer: string, all: Answers) => void;
  /** Shown under the score at the end. */
  children?: ComponentChildren;
}

/** Asks items one by one, then shows the score and the misses. Give it a new key for a new round. */
export function Round({ items, seed, given = {}, holdFeedback, onAnswer, children }: Props): JSX.Element {
  const [answers, setAnswers] = useState(given);
  const [index, setIndex] = useState(() => [...items, undefined].findIndex((item) => !item || !(item.id in given)));
  const box = useRef<HTMLDivElement>(null);
  const item = items[index];
  const answer = item && answers[item.id];

  useLayoutEffect(() => {
    box.current?.querySelector<HTMLElement>(answer === undefined ? "[data-round-place]" : "[data-next]")?.focus();
  }, [index, answer]);

  const take = (asked: Item, choice: string): void => {
    const all = { ...answers, [asked.id]: choice };
    setAnswers(all);
    onAnswer?.(asked, choice, all);
  };
  const chooseByDigit = (event: KeyboardEvent): void => {
    if (isComposing(event) || event.ctrlKey || event.metaKey || event.altKey || !/^[1-9]$/.test(event.key)) return;
    box.current?.querySelectorAll<HTMLButtonElement>("button[data-choice]")[Number(event.key) - 1]?.click();
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: digits are shortcuts to the buttons inside
    <div class="round" ref={box} onKeyDown={chooseByDigit}>
      {item ? (
        <>
          <p class="round-place" data-round-place tabIndex={-1}>
            {t(`第${index + 1}問 / ${items.length}問`, `Question ${index + 1} of ${items.length}`)}
            <progress value={index} max={items.length} aria-hidden="true" />
          </p>
          <ItemView
            key={item.id}
            item={item}
            seed={seed}
            answer={answer}
            holdFeedback={holdFeedback}
            onAnswer={(choice) => take(item, choice)}
          />
          {answer !== undefined && (
            <button type="button" class="button-main" data-next onClick={() => setIndex(index + 1)}>
              {index + 1 < items.length ? t("次の問題", "Next question") : t("結果を見る", "See the result")}
            </button>
          )}
        </>
      ) : (
        <Score items={items} answers={answers}>
          {children}
        </Score>
      )}
    </div>
  );
}

function Score(props: { items: readonly Item[]; answers: Answers; children: ComponentChildren }): JSX.Element {
  const { items, answers } = props;
  const missed = items.filter((item) => !isRight(item, answers[item.id] ?? ""));
  const right = items.length - missed.length;
  return (
    <div data-score={right}>
      <p class="round-score" data-round-place tabIndex={-1}>
        {t(`${items.length}問中 ${right}問 正解`, `${right} of ${items.length} right`)}
      </p>
      <div class="actions">{props.children}</div>
      {missed.map((item) => (
        <div key={item.id} class="missed">
          <Transcript lines={item.lines.slice(-2)} />
          <p class="item-prompt">
            <Words text={item.prompt} />
          </p>
          <Feedback item={item} answer={answers[item.id] ?? ""} />
        </div>
      ))}
    </div>
  );
}
