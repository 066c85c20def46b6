import { openLibrary, Position, type Protocol, type Turn } from "../../engine";
import { lightPath } from "../charts/light";
import { t } from "../common/page";
import { copyOf } from "./copy";

/** Walks a flow answer by answer, with the path lit on the chart. */
export function startWalk(flow: Protocol): void {
  const panel = document.querySelector<HTMLElement>("[data-walk]");
  const stepArea = panel?.querySelector<HTMLElement>("[data-walk-step]");
  const moves = panel?.querySelector("[data-walk-moves]");
  const tools = panel?.querySelector("[data-walk-tools]");
  if (!panel || !stepArea || !moves || !tools) return;

  const library = openLibrary([flow]);

  const show = (turns: Turn[], isTouched: boolean): void => {
    const position = new Position(library, { protocol: flow.key, turns });
    const step = position.current;
    const go = (label: (Node | string)[], next: Turn[]): HTMLButtonElement => button(label, () => show(next, true));

    stepArea.dataset.walkStep = step?.id ?? "";
    stepArea.replaceChildren(...(step ? stepWords(step.id) : handOver(flow, turns.at(-1))));
    moves.replaceChildren(
      ...(step?.answers ?? []).map((answer) =>
        go(copyOf(`${step?.id}.${answer.id}`, ".answer-label"), [
          ...turns,
          { move: step?.id ?? "", answer: answer.id },
        ]),
      ),
      ...(step?.link ? [go([t("次へ", "Next")], [...turns, { move: step.id }])] : []),
    );
    tools.replaceChildren(
      ...(turns.length > 0 ? [go([t("1つ戻る", "Back")], turns.slice(0, -1)), go([t("最初から", "Restart")], [])] : []),
      ...(step && turns.length > 0 ? position.interrupts() : []).map((report) =>
        go([t("急変: ", "Report: "), ...copyOf(report.id, ".answer-label")], [...turns, { move: report.id }]),
      ),
    );

    if (!isTouched) return;
    const edges = turns.map((turn) => ({ from: turn.move, answer: turn.answer }));
    lightPath([...turns.map((turn) => turn.move), ...(step ? [step.id] : [])], edges);
    panel.querySelector<HTMLElement>("[data-walk-moves] button, a, button")?.focus({ preventScroll: true });
  };

  panel.hidden = false;
  show([], false);
}

function stepWords(id: string): Node[] {
  const prohibitions = document.getElementById(id)?.querySelectorAll(".note-never > p:first-child") ?? [];
  const warnings = [...prohibitions].map((prohibition) => {
    const copy = prohibition.cloneNode(true) as HTMLElement;
    copy.className = "note note-never";
    return copy;
  });
  return [...copyOf(id, "[data-words]"), ...warnings];
}

function handOver(flow: Protocol, last: Turn | undefined): (Node | string)[] {
  if (!last) return [];
  const isStep = flow.moves.some((move) => move.id === last.move);
  const anchor = last.answer ? `${last.move}.${last.answer}` : last.move;
  const link = copyOf(anchor, isStep && !last.answer ? ".step-foot .answer-link" : ".answer-link");
  return [t("ここからは、次のプロトコルに移ります。", "From here, the call goes on in another protocol. "), ...link];
}

function button(label: (Node | string)[], onClick: () => void): HTMLButtonElement {
  const element = document.createElement("button");
  element.type = "button";
  element.append(...label);
  element.addEventListener("click", onClick);
  return element;
}
