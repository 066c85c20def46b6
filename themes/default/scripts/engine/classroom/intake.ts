import type { Refusal } from "../assignments/code";
import { type Result, readResults } from "../assignments/result";
import { type Classroom, EMPTY_CLASS, looksLikeClass, merge, readClass } from "./classroom";

export const MAX_FILE_BYTES = 20_000_000;

/** A file or a pasted text; or why it could not be opened. */
export type Source = { name: string } & ({ text: string; refusal?: undefined } | { refusal: Refusal });

export interface Refused {
  name: string;
  /** Which of its codes, counted from 1, if it has several. */
  place?: number;
  refusal: Refusal;
}

export interface Intake {
  found: Classroom;
  added: number;
  duplicates: number;
  refused: Refused[];
}

/** Reads results and saved classes. One that is refused is named, and holds up none of the others. */
export function takeIn(sources: readonly Source[], classroom: Classroom, handbook: string): Intake {
  const results: Result[] = [];
  const refused: Refused[] = [];
  let saved = EMPTY_CLASS;

  for (const source of sources) {
    const { name } = source;
    if (source.refusal) {
      refused.push({ name, refusal: source.refusal });
    } else if (looksLikeClass(source.text)) {
      const reading = readClass(source.text, handbook);
      if (reading.refusal) {
        refused.push({ name, refusal: reading.refusal });
      } else {
        saved = merge(saved, { ...reading.value, results: [] });
        for (const result of reading.value.results) results.push(result);
      }
    } else {
      const readings = readResults(source.text, handbook);
      readings.forEach(({ value, refusal }, index) => {
        if (refusal) refused.push({ name, place: readings.length > 1 ? index + 1 : undefined, refusal });
        else results.push(value);
      });
    }
  }

  const found = merge(saved, { results });
  const added = merge(classroom, found).results.length - classroom.results.length;
  return { found, added, duplicates: results.length - added, refused };
}
