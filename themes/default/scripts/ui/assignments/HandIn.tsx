import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Result, resultCode } from "../../engine/assignments/result";
import { download } from "../common/download";
import { page, t, words } from "../common/page";
import { CopyBox } from "./CopyBox";

const LINE = /.{1,72}/g;

/** A result as a file, a code and a printed page. */
export function HandIn(props: { result: Result; title: string; children?: ComponentChildren }): JSX.Element {
  const { result, title } = props;
  const code = useMemo(() => resultCode(result), [result]);

  // Plain text gets through mail filters, and whoever opens it can see whose it is.
  const save = (): void => {
    const note = t(
      "指導者のページの「結果を見る」に、このファイルを入れてください。",
      "Add this file to the class review on the instructor's page.",
    );
    const lines = [words(page.name), title, result.learner, result.day, note, "", ...(code.match(LINE) ?? []), ""];
    download(`${result.day}_${result.learner}_${title}.txt`, `\uFEFF${lines.join("\r\n")}`, "text/plain");
  };

  return (
    <div class="no-print">
      <p class="actions">
        {props.children}
        <button type="button" class={props.children ? undefined : "button-main"} data-save-result onClick={save}>
          {t("結果をファイルに保存", "Save the result as a file")}
        </button>
        <button type="button" onClick={() => print()}>
          {t("記録を印刷", "Print the record")}
        </button>
      </p>
      <CopyBox name="result-code" label={t("結果のコード", "The result's code")} value={code} />
    </div>
  );
}
