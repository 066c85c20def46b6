import { chooseAuthority, chosenAuthority } from "../common/authority";

/** On the home page: the learner picks their authority once, and it moves to the top. */
export function startAuthorityChoice(): void {
  const choice = document.querySelector<HTMLElement>("[data-authority-choice]");
  const select = choice?.querySelector("select");
  if (!choice || !select) return;

  const raise = (): void => {
    const section = document.querySelector(`[data-authority="${select.value}"]`);
    if (section) section.parentElement?.prepend(section);
  };
  choice.hidden = false;
  select.value = chosenAuthority() ?? "";
  select.addEventListener("change", () => {
    chooseAuthority(select.value);
    raise();
  });
  raise();
}
