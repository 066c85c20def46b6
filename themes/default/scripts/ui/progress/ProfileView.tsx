import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LONGEST_NAME, tidyName } from "../../engine/progress/file";
import { countAnswers, NO_PROGRESS } from "../../engine/progress/progress";
import { t } from "../common/page";
import { addTo, currentName, erase, shownName, store, switchTo } from "./device";
import { DamagedData, Erase, Transfer } from "./ProfileData";

export function ProfileView(): JSX.Element {
  const [message, setMessage] = useState("");
  const name = currentName();
  return (
    <>
      <h1>{t("学習者と記録", "Learners and progress")}</h1>
      <p class="lead">
        {t(
          "記録は、答えるたびにこのブラウザーに保存されます。どこにも送信されません。",
          "Progress is saved in this browser on every answer. It is never sent anywhere.",
        )}
      </p>
      <div role="status">{message && <p class="notice">{message}</p>}</div>
      <div class="train-columns">
        <section class="panel">
          <Learners />
          <NewLearner say={setMessage} />
        </section>
        <section class="panel">
          <Transfer key={name} name={name} say={setMessage} />
          <Erase key={`erase ${name}`} name={name} say={setMessage} />
          <DamagedData />
        </section>
      </div>
    </>
  );
}

function Learners(): JSX.Element {
  return (
    <fieldset class="learners">
      <legend>
        <h2>{t("だれが使いますか", "Who is studying?")}</h2>
      </legend>
      {[...new Set(["", ...store.names(), currentName()])].map((name) => {
        const progress = store.read(name);
        const [answers, calls] = [countAnswers(progress), progress.calls.length];
        return (
          <label key={name} data-profile={name}>
            <input type="radio" name="learner" checked={name === currentName()} onChange={() => switchTo(name)} />{" "}
            <b>{shownName(name)}</b>{" "}
            <span class="muted" data-answers={answers}>
              {t(`解答 ${answers}問・通報 ${calls}件`, `answers: ${answers}, calls: ${calls}`)}
            </span>
          </label>
        );
      })}
    </fieldset>
  );
}

function NewLearner({ say }: { say: (message: string) => void }): JSX.Element {
  const unnamed = store.read("");
  const add = (event: SubmitEvent, form: HTMLFormElement): void => {
    event.preventDefault();
    const fields = new FormData(form);
    const name = tidyName(String(fields.get("name")));
    if (name === "") {
      say(t("名前を入力してください。", "Type a name first."));
      return;
    }

    addTo(name, fields.has("adopt") ? unnamed : NO_PROGRESS);
    if (fields.has("adopt") && !store.trouble(name)) erase("");
    switchTo(name);
    form.reset();
    say(t(`これからは「${name}」の記録に保存します。`, `Progress is now saved for "${name}".`));
  };

  return (
    <form data-new-learner onSubmit={(event) => add(event, event.currentTarget)}>
      <h2>{t("学習者を追加する", "Add a learner")}</h2>
      <p class="actions">
        <label>
          {t("名前", "Name")} <input type="text" name="name" maxLength={LONGEST_NAME} autocomplete="off" required />
        </label>
        <button type="submit">{t("追加する", "Add")}</button>
      </p>
      {countAnswers(unnamed) + unnamed.calls.length > 0 && (
        <label>
          <input type="checkbox" name="adopt" />{" "}
          {t("「名前なし」の記録を、この人に移す", 'Move the progress under "No name" to this learner')}
        </label>
      )}
    </form>
  );
}
