import type { JSX } from "preact";
import { tidyName } from "../../engine/progress/file";
import { NO_PROGRESS } from "../../engine/progress/progress";
import { t } from "../common/page";
import { addTo, switchTo } from "../progress/device";
import { NameForm } from "./NameForm";

/** On a shared PC, a link opens the last person's work. This gives the next one a profile without losing the link. */
export function SomeoneElse({ name }: { name: string }): JSX.Element {
  const takeOver = (typed: string): void => {
    addTo(tidyName(typed), NO_PROGRESS);
    switchTo(tidyName(typed));
  };
  return (
    <details class="no-print" data-someone-else>
      <summary>{t(`${name}さんではない方はこちら`, `Not ${name}?`)}</summary>
      <NameForm name="" action={t("自分の記録に切り替える", "Switch to my own progress")} onSubmit={takeOver} />
    </details>
  );
}
