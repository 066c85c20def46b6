import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { CallCase } from "../../../engine";
import { MAX_NAME_LENGTH } from "../../../engine/assignments/assignment";
import { MAX_REMARKS_LENGTH } from "../../../engine/assignments/result";
import { merge } from "../../../engine/classroom/classroom";
import { readRoster } from "../../../engine/classroom/roster";
import { Heading } from "../../assignments/Heading";
import { WeightTag } from "../../assignments/ResultDetail";
import { tickTime } from "../../assignments/wording";
import { href, t, words } from "../../common/page";
import { Words } from "../../common/Words";
import type { Desk } from "../desk";
import { useKept } from "../kept";
import { Evaluated } from "./Evaluated";
import { Stopwatch } from "./Stopwatch";
import { blankSheet, resultOf, type SheetProps, secondsOn, sheetSchema, weightOf } from "./sheet";

/** The evaluator's checklist with a stopwatch. Finishing it adds the result to the class. */
export function Checklist({ scenario, desk }: { scenario: CallCase; desk: Desk }): JSX.Element {
  const [sheet, edit] = useKept(`checklist:${scenario.key}`, sheetSchema, blankSheet);
  const name = useRef<HTMLInputElement>(null);
  const clear = (): void => edit(blankSheet(sheet.evaluator));
  if (sheet.result) return <Evaluated result={sheet.result} material={desk.material} onNext={clear} />;

  const finish = (): void => {
    if (!name.current?.reportValidity()) return;
    const result = resultOf(sheet, scenario);
    desk.change((classroom) => merge(classroom, { results: [result] }));
    edit({ result });
  };
  const bound = (field: "learner" | "evaluator" | "remarks") => ({
    name: field,
    value: sheet[field],
    onInput: (event: { currentTarget: { value: string } }) => edit({ [field]: event.currentTarget.value }),
  });

  return (
    <div class="assignment checklist">
      <Heading>
        {t("評価表: ", "Checklist: ")}
        <Words text={scenario.title} />
      </Heading>
      <p class="lead">
        <Words text={scenario.case} /> <a href={href(`kits/${scenario.key}`)}>{t("キット", "The kit")}</a>
      </p>
      <div class="field-row">
        <label class="field">
          {t("指令員役の氏名", "Dispatcher's name")}
          <input
            {...bound("learner")}
            list="_roster"
            required
            pattern=".*\S.*"
            ref={name}
            maxLength={MAX_NAME_LENGTH}
          />
        </label>
        <label class="field">
          {t("評価者（なくても可）", "Evaluator (optional)")}
          <input {...bound("evaluator")} maxLength={MAX_NAME_LENGTH} />
        </label>
      </div>
      <datalist id="_roster">
        {readRoster(desk.classroom.roster).map(({ name }) => (
          <option key={name} value={name.slice(0, MAX_NAME_LENGTH)} />
        ))}
      </datalist>
      <Stopwatch sheet={sheet} edit={edit} hasArrest={scenario.script.stages.slice(1).some(({ arrest }) => arrest)} />
      <Points sheet={sheet} edit={edit} scenario={scenario} />
      <label class="field">
        {t("講評（なくても可）", "Remarks (optional)")}
        <textarea {...bound("remarks")} rows={3} maxLength={MAX_REMARKS_LENGTH} />
      </label>
      <p class="actions">
        <button type="button" class="button-main" data-finish onClick={finish}>
          {t("終了して、クラスに加える", "Finish, and add it to the class")}
        </button>
        <button
          type="button"
          onClick={() => confirm(t("記入した内容を消しますか。", "Clear this checklist?")) && clear()}
        >
          {t("最初からやり直す", "Start again")}
        </button>
      </p>
    </div>
  );
}

function Points({ sheet, edit, scenario }: SheetProps & { scenario: CallCase }): JSX.Element {
  const toggle = (id: string): void => {
    const { [id]: at, ...others } = sheet.ticked;
    edit({ ticked: at === undefined ? { ...others, [id]: sheet.since === null ? null : secondsOn(sheet) } : others });
  };
  return (
    <fieldset>
      <legend>
        {t("できた項目にチェック（その時点の時間が残ります）", "Tick each point as it is met; the time is noted")}
      </legend>
      {scenario.script.points.map((point) => {
        const at = sheet.ticked[point.id];
        return (
          <label key={point.id} class="tick">
            <input
              type="checkbox"
              name="point"
              value={point.id}
              checked={at !== undefined}
              onChange={() => toggle(point.id)}
            />
            <span>
              <Words text={point.text} /> <WeightTag weight={weightOf(point)} />
              {point.within && <span class="tag">{limitText(point.within, point.during[0], scenario)}</span>}
              {typeof at === "number" && <b> {tickTime(at, sheet.arrestAt ?? undefined)}</b>}
            </span>
          </label>
        );
      })}
      <label class="tick">
        <input
          type="checkbox"
          name="dangerous"
          checked={sheet.wasDangerous}
          onChange={() => edit({ wasDangerous: !sheet.wasDangerous })}
        />
        <b>{t("危険な指導があった（不合格になります）", "A dangerous instruction was given (this fails the call)")}</b>
      </label>
    </fieldset>
  );
}

function limitText(seconds: number, stage: string | undefined, { script }: CallCase): string {
  const from = script.stages.slice(1).find(({ id }) => id === stage);
  return from
    ? t(`「${words(from.label)}」から${seconds}秒以内`, `Within ${seconds} s of "${words(from.label)}"`)
    : t(`通話開始から${seconds}秒以内`, `Within ${seconds} s of answering`);
}
