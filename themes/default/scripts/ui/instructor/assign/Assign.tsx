import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Module, moduleItems } from "../../../engine/study/modules";
import { Heading } from "../../assignments/Heading";
import { counting, termsText } from "../../assignments/wording";
import { loadData } from "../../common/load";
import { href, t, words } from "../../common/page";
import { newSeed } from "../../train/route";
import { type Desk, handOut } from "../desk";
import { useKept } from "../kept";
import { CallPicker, DrillPicker, ProtocolPicker } from "./ContentPickers";
import { assignmentOf, blankDraft, draftSchema, startingFrom } from "./draft";
import { Preview } from "./Preview";
import { TermsFields } from "./TermsFields";

export function Assign({ desk }: { desk: Desk }): JSX.Element {
  const { material } = desk;
  const [draft, edit] = useKept("assignment-draft", draftSchema, blankDraft);
  const [modules, setModules] = useState<Module[]>([]);
  const [isPreviewing, setPreviewing] = useState(false);
  const terms = useRef<HTMLDivElement>(null);
  useEffect(() => void loadData<Module[]>("modules").then(setModules), []);

  const assignment = useMemo(() => assignmentOf(draft, material.edition), [draft]);
  const available = moduleItems(material.edition.bank, draft).length;
  const isEmpty = assignment.questions.length + assignment.calls.length === 0;
  const submit = (event: Event): void => {
    event.preventDefault();
    handOut(desk, assignment);
  };

  return (
    <>
      <Heading>{t("課題を作る", "Make an assignment")}</Heading>
      <p class="lead">
        {t(
          "全員に同じ問題が出ます。サーバーもログインも要りません。",
          "Everyone gets the same questions. There is no server and no sign-in. ",
        )}
        <a href={href("guides/index#_help")}>{t("使い方", "How it works")}</a>
      </p>
      <form class="assign" onSubmit={submit}>
        <div>
          {modules.length > 0 && (
            <label class="field">
              {t("コースのモジュールから選ぶ", "Start from a module")}
              <select
                name="module"
                value={draft.module}
                onChange={({ currentTarget }) =>
                  edit(startingFrom(modules.find(({ id }) => id === currentTarget.value)))
                }
              >
                <option value="">{t("使わない（下で自分で選ぶ）", "None: pick below")}</option>
                {modules.map(({ id, title }) => (
                  <option key={id} value={id}>
                    {words(title)}
                  </option>
                ))}
              </select>
            </label>
          )}
          {draft.module && (
            <p class="actions">
              <button type="button" data-to-terms onClick={() => terms.current?.querySelector("input")?.focus()}>
                {t("この範囲のまま、名前と期限へ進む", "Keep this content, and go on to the title")}
              </button>
            </p>
          )}
          <ProtocolPicker draft={draft} edit={edit} material={material} />
          <DrillPicker draft={draft} edit={edit} material={material} />
          <CallPicker draft={draft} edit={edit} material={material} />
        </div>
        <div class="panel assign-terms" ref={terms}>
          <TermsFields draft={draft} edit={edit} />
          <div role="status" data-summary>
            <p>
              {isEmpty
                ? t("プロトコルとドリル、または模擬通報を選んでください。", "Pick protocols and drills, or a call.")
                : termsText(assignment)}
            </p>
            {available > 0 && available < Number(draft.length) && (
              <p class="notice">
                {t("選んだ範囲にあるのは", "What you picked has only ") + counting(available, "問だけです", "question")}
                {t("。", ".")}
              </p>
            )}
            {assignment.due && assignment.due < assignment.made && (
              <p class="notice">{t("期限が過去の日付です。", "The due date is in the past.")}</p>
            )}
          </div>
          <p class="actions">
            <button type="submit" class="button-main" data-issue disabled={isEmpty}>
              {t("この課題を配る", "Hand it out")}
            </button>
            <button
              type="button"
              data-preview
              disabled={isEmpty}
              aria-expanded={isPreviewing}
              onClick={() => setPreviewing(!isPreviewing)}
            >
              {t("プレビュー", "Preview")}
            </button>
          </p>
        </div>
      </form>
      {isPreviewing && !isEmpty && (
        <Preview assignment={assignment} material={material} onRedraw={() => edit({ seed: Number(newSeed()) })} />
      )}
    </>
  );
}
