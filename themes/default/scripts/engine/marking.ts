import type { Item } from "./data";

/** An answer is the id of the choice taken. */
export function isRight(item: Pick<Item, "choices">, answer: string): boolean {
  return item.choices.some((choice) => choice.id === answer && choice.right === true);
}
