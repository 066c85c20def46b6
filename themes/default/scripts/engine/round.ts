import type { Choice, Item } from "./data";
import { seeded, shuffled } from "./random";

export const ROUND_LENGTH = 10;

/** The same seed gives the same round. It comes back to a step only when every other has had its turn. */
export function drawRound(pool: readonly Item[], seed: string | number, length: number = ROUND_LENGTH): Item[] {
  const seen = new Map<string, number>();
  return shuffled(pool, seeded(seed))
    .map((item) => {
      const step = `${item.drill} ${item.protocol}#${item.anchor}`;
      const repeat = seen.get(step) ?? 0;
      seen.set(step, repeat + 1);
      return { item, repeat };
    })
    .sort((one, other) => one.repeat - other.repeat)
    .slice(0, length)
    .map(({ item }) => item);
}

export function shownChoices(item: Item, seed: string | number): Choice[] {
  return shuffled(item.choices, seeded(`${seed} ${item.id}`));
}
