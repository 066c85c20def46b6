import { type Choice, type Item, rightAnswer, shownChoices } from "../../../engine";

export interface Lettered {
  letter: string;
  choice: Choice;
}

/** The choices in the order that learners see them on screen. The paper and its key both come from this. */
export function letteredChoices(item: Item, seed: number): Lettered[] {
  return shownChoices(item, String(seed)).map((choice, index) => ({ letter: String.fromCharCode(65 + index), choice }));
}

/** The right choice; for an ordering item, every choice in its place. */
export function letteredAnswer(item: Item, seed: number): Lettered[] {
  const choices = letteredChoices(item, seed);
  return rightAnswer(item)
    .split(" ")
    .flatMap((id) => choices.find(({ choice }) => choice.id === id) ?? []);
}
