// Firefox keeps storage per file on file://, so ja/instructor.html and en/instructor.html cannot see each other's class.
// The language switch then carries it across in the address. So it does where storage fails.
import * as v from "valibot";
import { readCodes, writeCode } from "../../engine/assignments/code";
import { contentId } from "../../engine/assignments/hash";
import { classroomSchema, merge } from "../../engine/classroom/classroom";
import type { ClassStore } from "../../engine/classroom/store";

const MARK = "&carry=";

/** `basis` is the id of the class that the sending page was itself sent. */
const parcelSchema = v.object({ classroom: classroomSchema, basis: v.optional(v.string()) });

export function startCarrying(store: ClassStore): void {
  const basis = receive(store);
  // On the document, so that it runs after the link's own listener has copied the route.
  document.addEventListener("click", ({ target }) => {
    const link = target instanceof Element ? target.closest<HTMLAnchorElement>("[data-language-switch]") : null;
    if (link && (location.protocol === "file:" || store.problem)) {
      link.hash = location.hash + MARK + writeCode("class", { classroom: store.classroom, basis });
    }
  });
}

function receive(store: ClassStore): string | undefined {
  const [route = "", code] = location.hash.split(MARK);
  if (code === undefined) return undefined;
  history.replaceState(null, "", route || "#");
  const parcel = readCodes("class", parcelSchema, code)[0]?.value;
  if (!parcel) return undefined;

  // What was removed over there stays removed, but only if this page has nothing that the other never saw.
  store.change((own) => (contentId(own) === parcel.basis ? parcel.classroom : merge(own, parcel.classroom)));
  return contentId(parcel.classroom);
}
