import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { MAX_NAME_LENGTH } from "../../../engine/assignments/assignment";
import { calendarDay } from "../../../engine/assignments/day";
import type { Marked } from "../../../engine/assignments/marks";
import { followUp } from "../../../engine/classroom/misses";
import { t } from "../../common/page";
import { newSeed } from "../../train/route";
import { type Desk, handOut } from "../desk";

export function FollowUp(props: { counting: readonly Marked[]; title: string; desk: Desk }): JSX.Element | null {
  const { counting, desk } = props;
  const title = (t("復習: ", "Follow-up: ") + props.title).slice(0, MAX_NAME_LENGTH);
  const assignment = useMemo(
    () => followUp(counting, { title, made: calendarDay(new Date()), seed: Number(newSeed()) }, desk.material.edition),
    [counting],
  );
  if (!assignment) return null;
  return (
    <button type="button" class="button-main" data-follow-up onClick={() => handOut(desk, assignment)}>
      {t("間違いから復習の課題を作る", "Make a follow-up from the misses")}
    </button>
  );
}
