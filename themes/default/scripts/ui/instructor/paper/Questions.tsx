import type { JSX } from "preact";
import type { Item } from "../../../engine";
import type { Assignment } from "../../../engine/assignments/assignment";
import { callSecret, callTitle, type Material } from "../../assignments/material";
import { href, t } from "../../common/page";
import { Words } from "../../common/Words";
import { Question } from "../../quiz/ItemView";
import { letteredAnswer, letteredChoices } from "./lettering";

interface Props {
  assignment: Assignment;
  material: Material;
  showsAnswers?: boolean;
}

/** A question keeps its number when an earlier one has been removed. */
export function numberedItems(assignment: Assignment, material: Material): { number: number; item: Item }[] {
  return assignment.questions.flatMap((ref, index) => {
    const item = material.edition.item(ref);
    return item ? [{ number: index + 1, item }] : [];
  });
}

export function Questions({ assignment, material, showsAnswers }: Props): JSX.Element {
  const { seed } = assignment;
  return (
    <>
      {numberedItems(assignment, material).map(({ number, item }) => {
        const letters = letteredAnswer(item, seed).map(({ letter }) => (showsAnswers ? letter : ""));
        return (
          <section key={number} class="paper-question" data-question={number}>
            <h3>{t(`第${number}問`, `Question ${number}`)}</h3>
            <Question item={item} />
            <ul class="lettered">
              {letteredChoices(item, seed).map(({ letter, choice }) => (
                <li key={letter} data-letter={letter}>
                  <b>{letter}</b> <Words text={choice.text} />
                </li>
              ))}
            </ul>
            <p class="answer-boxes">
              {showsAnswers ? t("正解", "The answer") : t("答え", "Answer")}
              {letters.map((letter, index) => (
                <b key={index}>{letter}</b>
              ))}
            </p>
          </section>
        );
      })}
      <Calls assignment={assignment} material={material} showsAnswers={showsAnswers} />
    </>
  );
}

/** On paper a scenario is role-played from its kit. A generated call exists only on screen. */
export function Calls({ assignment, material, showsAnswers }: Props): JSX.Element | null {
  const { simulator } = material;
  const calls = assignment.calls.filter(({ id }) => simulator.meaning(id) !== undefined);
  if (calls.length === 0) return null;
  return (
    <section class="paper-question">
      <h3>{t("模擬通報", "Calls")}</h3>
      <ul>
        {calls.map(({ id }) => {
          const hasKit = simulator.scenarios.some(({ key }) => key === id);
          const how = hasKit ? t("画面か、ロールプレイで", "on screen or as a role-play") : t("画面で", "on screen");
          return (
            <li key={id}>
              {callTitle(material, id)}: {showsAnswers ? callSecret(material, id) : how}{" "}
              {showsAnswers && hasKit && <a href={href(`kits/${id}`)}>{t("ロールプレイのキット", "Role-play kit")}</a>}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
