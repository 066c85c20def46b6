import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MAX_NAME_LENGTH } from "../../engine/assignments/assignment";
import { t } from "../common/page";

interface Props {
  name: string;
  action: string;
  onSubmit: (name: string) => void;
}

export function NameForm({ name, action, onSubmit }: Props): JSX.Element {
  const [typed, setTyped] = useState(name);
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit(typed.trim().slice(0, MAX_NAME_LENGTH));
  };
  return (
    <form onSubmit={submit}>
      <label class="field">
        {t("氏名（名簿と同じ書き方で）", "Your name, as the roster has it")}
        <input
          name="learner"
          required
          pattern=".*\S.*"
          maxLength={MAX_NAME_LENGTH}
          autocomplete="off"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <p>
        <button type="submit" class="button-main" data-begin>
          {action}
        </button>
      </p>
    </form>
  );
}
