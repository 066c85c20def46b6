import type { JSX } from "preact";
import { type Item, shownChoices } from "../../engine";
import { authorityName, t, words } from "../common/page";
import { Words } from "../common/Words";
import { Feedback } from "./Feedback";
import { Transcript } from "./Transcript";

interface Props {
  item: Item;
  seed: string;
  answer: string | undefined;
  /** In a test, nothing is told until the end. */
  holdFeedback?: boolean;
  onAnswer: (answer: string) => void;
}

export function ItemView({ item, seed, answer, holdFeedback, onAnswer }: Props): JSX.Element {
  const isAnswered = answer !== undefined;
  const isMarked = isAnswered && !holdFeedback;
  const authority = words(authorityName(item.protocol));
  return (
    <div class="item" data-item={item.id}>
      <p class="tag">{t(`${authority}のプロトコル`, `${authority}'s protocol`)}</p>
      {item.lines.length > 0 && <Transcript lines={item.lines} />}
      <p class="item-prompt">
        <Words text={item.prompt} />
      </p>
      <div class="choices">
        {shownChoices(item, seed).map((choice, index) => (
          <button
            key={choice.id}
            type="button"
            data-choice={index}
            class={isMarked && choice.right ? "choice choice-right" : "choice"}
            aria-pressed={choice.id === answer}
            disabled={isAnswered}
            onClick={() => onAnswer(choice.id)}
          >
            <Words text={choice.text} />
          </button>
        ))}
      </div>
      <div aria-live="polite">{isMarked && <Feedback item={item} answer={answer} />}</div>
    </div>
  );
}
