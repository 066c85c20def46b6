import type { JSX } from "preact";
import { answerText, type Item } from "../../engine";
import type { Edition } from "../../engine/assignments/edition";
import type { Marked } from "../../engine/assignments/marks";
import type { RolePlayResult, Tick } from "../../engine/assignments/result";
import { clockTime } from "../calls/time";
import { t } from "../common/page";
import { Words } from "../common/Words";
import { Feedback } from "../quiz/Feedback";
import { Question } from "../quiz/ItemView";
import { Debrief } from "./Debrief";
import { callTitle, type Material, protocolTitle } from "./material";
import { tickTime } from "./wording";

/** The questions that were missed, with the reasons, and how each call went. */
export function ResultDetail({ marked, material }: { marked: Marked; material: Material }): JSX.Element {
  const { edition } = material;
  const { result } = marked;
  const missed = marked.questions.filter((question) => !question.leftOut).filter(({ right }) => !right);
  return (
    <>
      {missed.length > 0 && <h2>{t("間違えた問題", "Questions missed")}</h2>}
      {missed.map(({ number, item, answer }) => (
        <section key={number} class="missed" data-missed-question={number}>
          <h3>
            {t(`第${number}問 `, `Question ${number}: `)}
            {protocolTitle(material, item.protocol)}
          </h3>
          <Question item={item} />
          <p>
            {t("選んだ答え: ", "Answered: ")}
            <AnswerWords item={item} answer={answer} />
          </p>
          <Feedback item={item} answer={answer} />
        </section>
      ))}
      {marked.calls
        .filter((played) => !played.leftOut)
        .map(({ call, record }) => (
          <section key={call} data-played={call}>
            <h2>{callTitle(material, call)}</h2>
            {result.kind === "role-play" ? (
              <Ticks result={result} edition={edition} />
            ) : (
              <Debrief material={material} record={record} />
            )}
          </section>
        ))}
    </>
  );
}

export function AnswerWords({ item, answer }: { item: Item; answer: string }): JSX.Element {
  return (
    <>
      {answerText(item, answer).map((text, index) => (
        <span key={index}>
          {index > 0 && " → "}
          <Words text={text} />
        </span>
      ))}
    </>
  );
}

function Ticks({ result, edition }: { result: RolePlayResult; edition: Edition }): JSX.Element {
  return (
    <table>
      <tbody>
        {result.ticks.map(({ id, weight, met, at }) => (
          <tr key={id} data-point={id} data-met={String(met)}>
            <th scope="row" class="plain">
              <Words text={edition.pointText(result.call, id)} /> <WeightTag weight={weight} />
            </th>
            <td class="figure">{met ? t("○ できた", "✓ Met") : t("× できず", "✗ Missed")}</td>
            <td class="figure">{at !== undefined && tickTime(at, result.arrestAt)}</td>
          </tr>
        ))}
        <tr>
          <th scope="row">{t("危険な指導", "Dangerous instruction")}</th>
          <td colSpan={2}>{result.wasDangerous ? t("あり", "Given") : t("なし", "None")}</td>
        </tr>
        <tr>
          <th scope="row">{t("通話時間", "Length of call")}</th>
          <td colSpan={2}>{clockTime(result.seconds)}</td>
        </tr>
      </tbody>
    </table>
  );
}

export function WeightTag({ weight }: Pick<Tick, "weight">): JSX.Element | null {
  if (weight === "essential") return <span class="tag tag-warning">{t("必須", "Essential")}</span>;
  return weight === "ungraded" ? <span class="tag tag-query">{t("要確認・採点外", "Query: not graded")}</span> : null;
}
