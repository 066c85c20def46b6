import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { readRoster } from "../../../engine/classroom/roster";
import { counting } from "../../assignments/wording";
import { t } from "../../common/page";
import type { Desk } from "../desk";

export function Roster({ desk }: { desk: Desk }): JSX.Element {
  const { roster } = desk.classroom;
  const [typed, setTyped] = useState(roster);
  useEffect(() => setTyped(roster), [roster]);

  const keep = (event: Event): void => {
    event.preventDefault();
    if (typed !== roster) desk.change((classroom) => ({ ...classroom, roster: typed }));
  };
  return (
    <form class="panel" onSubmit={keep}>
      <label class="field">
        {t("名簿（1行に1人。Excelから貼り付けられます）", "Roster: one name a line, or pasted from Excel")}
        <textarea
          name="roster"
          rows={5}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onBlur={keep}
        />
      </label>
      <p class="actions">
        <button type="submit" data-keep-roster>
          {t("名簿と照合する", "Check against the roster")}
        </button>
        <span class="muted" role="status">
          {counting(readRoster(roster).length, "人", "name")}
        </span>
      </p>
    </form>
  );
}
