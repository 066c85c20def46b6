import type { JSX } from "preact";
import { type Choice, type Item, isRight } from "../../engine";
import { href, t } from "../common/page";
import { Words } from "../common/Words";

export function Feedback({ item, answer }: { item: Item; answer: string }): JSX.Element {
  const right = isRight(item, answer);
  const taken = item.choices.find((choice) => choice.id === answer);
  const best = item.choices.find((choice) => choice.right);
  return (
    <div class="feedback" data-verdict={right ? "right" : "wrong"}>
      <p class="feedback-verdict">{right ? t("○ 正解", "✓ Right") : t("× 不正解", "✗ Wrong")}</p>
      {!right && taken && <Reasons choice={taken} />}
      {!right && best && (
        <p>
          <b>
            {t("正解: ", "The answer: ")}
            <Words text={best.text} />
          </b>
        </p>
      )}
      {best && <Reasons choice={best} />}
      <a href={href(best?.link ?? `${item.protocol}#${item.anchor}`)}>{t("この手順を読む", "Read this step")}</a>
    </div>
  );
}

function Reasons({ choice }: { choice: Choice }): JSX.Element {
  return (
    <p>
      {choice.why.map((sentence) => (
        <span key={sentence.ja}>
          <Words text={sentence} />{" "}
        </span>
      ))}
    </p>
  );
}
