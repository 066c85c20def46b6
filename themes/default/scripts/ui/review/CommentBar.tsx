import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { writeComments } from "../../engine/comments/file";
import type { Notebook } from "../../engine/comments/notebook";
import { isStanding } from "../../engine/comments/table";
import { download } from "../common/download";
import { page, t } from "../common/page";

/** Whose comments these are, how many, and the button that saves them for the secretary. */
export function CommentBar({ notebook, onChange }: { notebook: Notebook; onChange: () => void }): JSX.Element {
  const [message, setMessage] = useState("");
  const name = useRef<HTMLInputElement>(null);
  const count = notebook.mine.filter(isStanding).length;
  // Not a controlled field: a redraw must leave a half-typed name alone.
  useLayoutEffect(() => {
    if (name.current) name.current.value = notebook.member;
  }, [notebook.member]);

  function save(): void {
    if (notebook.member === "") {
      setMessage(t("先に、お名前を入れてください。", "Enter your name first."));
      name.current?.focus();
    } else if (notebook.mine.length === 0) {
      setMessage(
        t(
          "まだ意見がありません。「全文と意見」で書けます。",
          "You have no comments yet. Write them in the whole text.",
        ),
      );
    } else {
      const file = `${t("意見", "comments")}-${notebook.member}.json`;
      download(file, writeComments(page.handbook, notebook.mine), "application/json");
      setMessage(t(`「${file}」を保存しました。事務局へ送ってください。`, `Saved ${file}. Send it to the secretary.`));
    }
  }

  return (
    <section aria-label={t("あなたの意見", "Your comments")}>
      <div class="actions">
        <label>
          {t("お名前", "Your name")}{" "}
          <input
            ref={name}
            data-member
            size={12}
            list="_members"
            onChange={(event) => {
              notebook.signAs(event.currentTarget.value);
              setMessage("");
              onChange();
            }}
          />
        </label>
        <datalist id="_members">
          {notebook.members.map((member) => (
            <option key={member} value={member} />
          ))}
        </datalist>
        <button type="button" class={count > 0 ? "button-main" : undefined} data-save-comments onClick={save}>
          {t(`意見 ${count}件をファイルに保存`, `Save comments as a file (${count})`)}
        </button>
        <p role="status">{message}</p>
      </div>
      {notebook.isTroubled && (
        <p class="notice" role="alert">
          {t(
            "この端末の保存領域に問題があります。ページを離れる前に、ファイルに保存してください。",
            "This device's storage is failing. Save your comments as a file before you leave this page.",
          )}
        </p>
      )}
    </section>
  );
}
