import { render } from "preact";
import { WithMaterial } from "../ui/assignments/material";
import { Instructor } from "../ui/instructor/Instructor";

const area = document.querySelector("[data-instructor]");
if (area) {
  area.replaceChildren();
  render(<WithMaterial>{(material) => <Instructor material={material} />}</WithMaterial>, area);
}
