import { render } from "preact";
import { ClassStore } from "../engine/classroom/store";
import { WithMaterial } from "../ui/assignments/material";
import { page } from "../ui/common/page";
import { startCarrying } from "../ui/instructor/carry";
import { Instructor } from "../ui/instructor/Instructor";

const area = document.querySelector("[data-instructor]");
const store = new ClassStore(() => localStorage, page.handbook);

startCarrying(store);
if (area) {
  area.replaceChildren();
  render(<WithMaterial>{(material) => <Instructor material={material} store={store} />}</WithMaterial>, area);
}
