// Firefox keeps storage per file on file://, so ja/train.html and en/train.html cannot see each other's.
// The language switch then carries all progress across in the address. So it does where storage fails.
import { readProfile, writeProfile } from "../../engine/progress/file";
import { pack, unpack } from "../../engine/progress/parcel";
import { merge, type Progress } from "../../engine/progress/progress";
import { chooseAuthority, chosenAuthority } from "../common/authority";
import { currentName, store, switchTo } from "./device";
import { erasedAt, erasures, mergeErasures } from "./erasures";

const MARK = "&carry=";

/** Firefox refuses an address over 1 MB. */
const LONGEST_PARCEL = 900_000;

export function startCarrying(): void {
  receive();
  // On the document, so that it runs after the link's own listener has copied the route.
  for (const type of ["click", "auxclick"]) {
    document.addEventListener(type, ({ target }) => {
      const link = target instanceof Element ? target.closest<HTMLAnchorElement>("[data-language-switch]") : null;
      if (link && mayNotShareStorage()) link.hash = location.hash + MARK + parcel();
    });
  }
}

function mayNotShareStorage(): boolean {
  return location.protocol === "file:" || store.trouble(currentName()) !== undefined;
}

function parcel(): string {
  const own = { format: 1, current: currentName(), authority: chosenAuthority() ?? "", erased: erasures() } as const;
  const choices = [store.names(), [currentName()]];
  for (const names of choices) {
    const code = pack({ ...own, profiles: names.map((name) => writeProfile(store.profile(name))) });
    if (code.length <= LONGEST_PARCEL) return code;
  }
  return pack({ ...own, profiles: [] });
}

function receive(): void {
  const [route = "", code] = location.hash.split(MARK);
  if (code === undefined) return;
  history.replaceState(null, "", route);
  const arrived = unpack(code);
  if (!arrived) return;

  // On a host, a link from anyone could hold a parcel, so there it may only add.
  if (location.protocol === "file:") mergeErasures(arrived.erased);
  for (const name of store.names()) {
    const progress = store.read(name);
    if (!store.trouble(name) && progress.changed > 0 && wasErased(name, progress)) store.erase(name);
  }
  for (const profile of arrived.profiles.map(readProfile)) {
    if ("refused" in profile || profile.handbook !== store.handbook) continue;
    if (wasErased(profile.name, profile.progress)) continue;
    store.update(profile.name, (progress) => merge(progress, profile.progress));
  }
  chooseAuthority(arrived.authority);
  switchTo(arrived.current);
}

function wasErased(name: string, progress: Progress): boolean {
  return progress.changed <= (erasedAt(name) ?? -1);
}
