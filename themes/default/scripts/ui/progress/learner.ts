import type { Item } from "../../engine/data";

export interface CallSummary {
  call: string;
  passed: boolean;
  met: number;
  total: number;
}

/** The only way to a learner's storage. Every change is saved at once. */
export interface Learner {
  readonly name: string;
  recordAnswer(item: Item, answer: string): void;
  recordCall(summary: CallSummary): void;
  /** Named slots of JSON: merged by latest write, exported and erased with the profile. An empty slot is undefined. */
  load(slot: string): unknown;
  /** Saving undefined or null empties the slot. */
  save(slot: string, value: unknown): void;
  slots(prefix: string): string[];
}
