import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  LARGEST_FILE,
  PROGRESS_FORMAT,
  type Profile,
  type Refusal,
  readProfileFile,
  tidyName,
  writeProfile,
} from "../../engine/progress/file";
import { countAnswers } from "../../engine/progress/progress";
import { download } from "../common/download";
import { t } from "../common/page";
import { addTo, announce, erase, shownName, store, switchTo } from "./device";

interface Props {
  name: string;
  say: (message: string) => void;
}

/** A file's progress goes to the learner whose name it bears, so that nobody's is mixed with another's. */
export function Transfer({ name, say }: Props): JSX.Element {
  const open = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (!file) return;
    const bytes = await file
      .slice(0, LARGEST_FILE + 1)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    input.value = "";
    const found = readProfileFile(new Uint8Array(bytes));
    say(`${file.name}: ${"refused" in found ? refusal(found) : take(found, name)}`);
  };

  return (
    <>
      <h2>{t("別のパソコンに移す", "Move to another computer")}</h2>
      <p>
        <button
          type="button"
          data-export
          onClick={() =>
            download(`progress-${name || "no-name"}.json`, writeProfile(store.profile(name)), "application/json")
          }
        >
          {t(`「${shownName(name)}」の記録を書き出す`, `Export the progress of "${shownName(name)}"`)}
        </button>
      </p>
      <label class="file-choice">
        {t(
          "書き出したファイルを読み込む（今ある記録に足し合わせます）",
          "Import an exported file (it is merged with what is here)",
        )}
        <input
          type="file"
          accept=".json,application/json"
          data-import
          onChange={(event) => open(event.currentTarget)}
        />
      </label>
    </>
  );
}

function take(profile: Profile, current: string): string {
  if (profile.handbook !== store.handbook) {
    return t(
      `別のハンドブック（${profile.handbook}）の記録です。そのハンドブックで読み込んでください。`,
      `This is progress from another handbook (${profile.handbook}). Import it there.`,
    );
  }

  const name = tidyName(profile.name);
  const before = countAnswers(store.read(name));
  addTo(name, profile.progress);
  const added = countAnswers(store.read(name)) - before;
  switchTo(name);
  const switched = name === current ? "" : t("学習者を切り替えました。", " That learner is now the one studying.");
  return (
    t(
      `「${shownName(name)}」の記録に、解答 ${added}問を足しました。`,
      `Merged into "${shownName(name)}". Answers added: ${added}.`,
    ) + switched
  );
}

function refusal(found: Refusal): string {
  const unchanged = t("今ある記録は変えていません。", " Nothing was changed.");
  if (found.refused === "newer") {
    return (
      t(
        `新しい版の形式（format ${found.format}）です。この版が読めるのは format ${PROGRESS_FORMAT} までです。新しい版のハンドブックで読み込んでください。`,
        `It has a newer format (format ${found.format}); this edition reads format ${PROGRESS_FORMAT}. Import it in a newer edition.`,
      ) + unchanged
    );
  }

  const reasons = {
    "too-large": t(
      "20 MB を超えていて、記録のファイルではないようです。",
      "It is over 20 MB, too large to be a progress file.",
    ),
    "not-progress": t(
      "記録のファイルではありません。この画面で書き出したファイルを選んでください。",
      "It is not a progress file. Choose one exported from this page.",
    ),
    damaged: t(
      "ファイルが壊れています。元のパソコンで、もう一度書き出してください。",
      "The file is damaged. Export it again on the computer it came from.",
    ),
  };
  return reasons[found.refused] + unchanged;
}

export function Erase({ name, say }: Props): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const confirm = (): void => {
    erase(name);
    setAsking(false);
    say(t(`「${shownName(name)}」の記録を消去しました。`, `The progress of "${shownName(name)}" has been erased.`));
  };

  return (
    <>
      <h2>{t("消去する", "Erase")}</h2>
      <p>
        <button type="button" data-erase aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
          {isAsking
            ? t("やめる", "Keep it")
            : t(`「${shownName(name)}」の記録を消去する`, `Erase the progress of "${shownName(name)}"`)}
        </button>
      </p>
      {isAsking && (
        <p class="notice actions">
          {t(
            "解答、通報、課題の記録がすべて消え、元に戻せません。",
            "Every answer, call and assignment of this learner goes, and cannot be brought back.",
          )}
          <button type="button" data-erase-confirm onClick={confirm}>
            {t("本当に消去する", "Erase for good")}
          </button>
        </p>
      )}
    </>
  );
}

export function DamagedData(): JSX.Element | null {
  const damaged = store.damaged();
  if (damaged.length === 0) return null;
  const discard = (): void => {
    store.discardDamaged();
    announce();
  };

  return (
    <>
      <h2>{t("壊れたデータ", "Damaged data")}</h2>
      <p class="actions">
        <button type="button" onClick={() => download("damaged-progress.txt", damaged.join("\n"), "text/plain")}>
          {t("ファイルに保存する", "Save it to a file")}
        </button>
        <button type="button" data-discard onClick={discard}>
          {t("捨てる", "Discard it")}
        </button>
      </p>
    </>
  );
}
