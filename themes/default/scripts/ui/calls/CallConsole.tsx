import type { ComponentChildren, JSX } from "preact";
import type { LiveCall } from "../../engine";
import { t } from "../common/page";

const URGENCIES = [
  { colour: "red", name: t("赤", "Red") },
  { colour: "yellow", name: t("黄", "Yellow") },
  { colour: "green", name: t("緑", "Green") },
];

interface Props {
  call: LiveCall;
  isOpen: boolean;
  /** Hints that something here is due. */
  isDue: boolean;
  onAct: (action: string) => void;
  children: ComponentChildren;
}

/** What the dispatcher does without speaking. Every button is there on every call, so none gives the case away. */
export function CallConsole({ call, isOpen, isDue, onAct, children }: Props): JSX.Element {
  const urgency = call.deeds.filter(({ move }) => move.id.startsWith("urgency-")).pop()?.move.id;
  const button = (id: string, label: ComponentChildren, isDone = call.timeOf(id) !== undefined): JSX.Element => (
    <button
      type="button"
      key={id}
      data-action={id}
      aria-pressed={isDone}
      disabled={!isOpen}
      onClick={() => (!isDone || id === "brief-crew") && onAct(id)}
    >
      {label}
    </button>
  );
  return (
    <section class={isDue ? "panel call-console is-due" : "panel call-console"} aria-label={t("指令台", "Console")}>
      <p class="call-console-name">
        <b>{t("指令台", "Console")}</b>{" "}
        <span role="status">{isDue && t("操作することはありませんか", "Is something due here?")}</span>
      </p>
      <div class="call-buttons">
        {button("dispatch", t("救急出動", "Dispatch"))}
        {button("add-pa", t("PA連携", "Add PA"))}
        {button("declare-arrest", t("心停止と判断", "Declare arrest"))}
        {button("brief-crew", t("救急隊へ連絡", "Brief the crew"))}
      </div>
      <fieldset class="call-urgency">
        <legend>{t("緊急度", "Urgency")}</legend>
        {URGENCIES.map(({ colour, name }) =>
          button(
            `urgency-${colour}`,
            <span class={`urgency urgency-${colour}`}>{name}</span>,
            urgency === `urgency-${colour}`,
          ),
        )}
      </fieldset>
      <button
        type="button"
        class={call.hasCrewArrived ? "button-main call-hang-up" : "call-hang-up"}
        data-hang-up
        data-first-focus={call.hasCrewArrived || undefined}
        onClick={() => onAct("hang-up")}
      >
        {t("電話を切る", "Hang up")}
      </button>
      <p class="actions">{children}</p>
    </section>
  );
}
