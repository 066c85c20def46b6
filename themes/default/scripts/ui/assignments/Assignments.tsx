import type { JSX } from "preact";
import { assignmentId, readAssignment } from "../../engine/assignments/assignment";
import { page } from "../common/page";
import type { Learner } from "../progress/learner";
import { AssignmentList } from "./AssignmentList";
import { AssignmentView } from "./AssignmentView";
import { WithMaterial } from "./material";

/** The trainer's #view=assignments and #assignment=CODE. */
export function Assignments({ route, learner }: { route: URLSearchParams; learner: Learner }): JSX.Element {
  const code = route.get("assignment");
  const reading = code === null ? undefined : readAssignment(code, page.handbook);
  if (!reading?.value) return <AssignmentList learner={learner} refusal={reading?.refusal} />;

  const assignment = reading.value;
  return (
    <WithMaterial>
      {(material) => (
        <AssignmentView
          key={`${learner.name} ${assignmentId(assignment)}`}
          assignment={assignment}
          learner={learner}
          material={material}
        />
      )}
    </WithMaterial>
  );
}
