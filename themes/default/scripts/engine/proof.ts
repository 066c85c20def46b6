// What the build calls in Jint, to compare this engine with the generator's model.
import type { Call, Item } from "./data";
import { graphOf, type Library } from "./library";
import { isRight } from "./marking";
import { Position } from "./position";
import { judgeUrgency } from "./urgency";

export function playItems(library: Library, items: (Pick<Item, "choices"> & { call?: Call })[]): string[] {
  return items.map((item) => {
    const position = item.call && new Position(library, item.call);
    return item.choices
      .map(({ id }) => (isRight(item, id) ? "right" : "wrong") + (position ? `:${position.judge(id)}` : ""))
      .join(" ");
  });
}

export function playForms(library: Library, cases: { key: string; answers: Record<string, string> }[]): string[] {
  return cases.map(({ key, answers }) => judgeUrgency(graphOf(library, key).protocol, answers).urgency);
}
