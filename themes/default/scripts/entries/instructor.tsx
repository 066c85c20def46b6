import { render } from "preact";
import { ClassStore } from "../engine/classroom/store";
import { WithMaterial } from "../ui/assignments/material";
import { page } from "../ui/common/page";
import { carryClass } from "../ui/instructor/carry-class";
import { Instructor } from "../ui/instructor/Instructor";

const area = document.querySelector("[data-instructor]");
const store = new ClassStore(() => localStorage, page.handbook);

carryClass(store);
if (area) {
  area.replaceChildren();
  render(<WithMaterial>{(material) => <Instructor material={material} store={store} />}</WithMaterial>, area);
}
