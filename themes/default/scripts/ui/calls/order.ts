import type { CallCase } from "../../engine";
import { authorityOf } from "../../engine/study/selection";

/** Each authority's calls by title, so that call 1 comes before call 2 whatever their files are named. */
export function inTitleOrder(scenarios: readonly CallCase[]): CallCase[] {
  const place = ({ key }: CallCase): number =>
    scenarios.findIndex((first) => authorityOf(first.key) === authorityOf(key));
  return [...scenarios].sort(
    (one, other) => place(one) - place(other) || one.title.ja.localeCompare(other.title.ja, "ja", { numeric: true }),
  );
}
