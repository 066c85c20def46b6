// Firefox keeps storage per file on file://, so a page cannot see what its twin in the other language has stored.
// The language switch then carries it across in the address, as a parcel. So it does where storage fails.

const MARK = "&carry=";

/** Firefox refuses an address over 1 MB. */
export const LONGEST_PARCEL = 900_000;

/** The parcel that came with this page, if one did. It is taken out of the address. */
export function takeParcel(): string | undefined {
  const [route, parcel] = location.hash.split(MARK);
  if (parcel !== undefined) history.replaceState(null, "", route);
  return parcel;
}

export function sendParcelWithSwitch(pack: () => string, isStorageFailing: () => boolean): void {
  const attach = ({ target }: Event): void => {
    const link = target instanceof Element ? target.closest<HTMLAnchorElement>("[data-language-switch]") : null;
    if (!link || (location.protocol !== "file:" && !isStorageFailing())) return;
    const parcel = pack();
    if (parcel.length <= LONGEST_PARCEL) link.hash = location.hash + MARK + parcel;
  };

  // On the document, so that it runs after the link's own listener has copied the route.
  document.addEventListener("click", attach);
  document.addEventListener("auxclick", attach);
}
