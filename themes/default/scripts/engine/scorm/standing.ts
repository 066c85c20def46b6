import type { Best } from "./saved";

/** In the words of cmi.core.lesson_status and cmi.core.score.raw. */
export interface Standing {
  status: string;
  score?: number;
}

/** Rounded down, so that a score never reaches a pass mark that the answers did not. */
export function improve(best: Best | undefined, right: number, total: number, passed: boolean): Best {
  const percent = total === 0 ? 0 : Math.floor((right * 100) / total);
  return [Math.max(percent, best?.[0] ?? 0), passed || (best?.[1] ?? false)];
}

/** The parts are the quiz and each call. There is no score until all are tried, since some hosts take a score as the end. */
export function standingOf(parts: readonly (Best | undefined)[]): Standing {
  const tried = parts.filter((part) => part !== undefined);
  if (tried.length < parts.length) return { status: "incomplete" };
  return {
    status: tried.every(([, passed]) => passed) ? "passed" : "failed",
    score: Math.floor(tried.reduce((sum, [percent]) => sum + percent, 0) / tried.length),
  };
}

/** What the host already holds is never lowered, even where the saved answers are gone. */
export function higher(held: Standing, earned: Standing): Standing {
  const keepsStatus = held.status === "passed" || (held.status === "completed" && earned.status !== "passed");
  const scores = [held.score, earned.score].filter((score) => score !== undefined);
  return { status: keepsStatus ? held.status : earned.status, score: scores.length ? Math.max(...scores) : undefined };
}
