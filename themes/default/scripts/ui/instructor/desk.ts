import { type Assignment, assignmentCode } from "../../engine/assignments/assignment";
import { type Classroom, merge } from "../../engine/classroom/classroom";
import type { ClassChange } from "../../engine/classroom/store";
import type { Material } from "../assignments/material";

/** What every screen of the instructor's page works with. */
export interface Desk {
  material: Material;
  classroom: Classroom;
  change(change: ClassChange): void;
}

/** An address within the page. It holds the whole assignment, so it opens whether or not anything was stored. */
export function assignmentLink(view: "handout" | "paper" | "key", assignment: Assignment): string {
  return `#view=${view}&assignment=${assignmentCode(assignment)}`;
}

export function reviewLink(work: string, learner?: string): string {
  return `#${new URLSearchParams({ view: "review", work, ...(learner === undefined ? {} : { learner }) })}`;
}

export function handOut(desk: Desk, assignment: Assignment): void {
  desk.change((classroom) => merge(classroom, { assignments: [assignment] }));
  location.assign(assignmentLink("handout", assignment));
}
