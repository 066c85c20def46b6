import { render } from "preact";
import { startCarrying } from "../ui/progress/carry";
import { loadCourse } from "../ui/train/course";
import { Trainer } from "../ui/train/Trainer";

const area = document.querySelector("[data-trainer]");

startCarrying();
// If the data cannot be loaded, the page's own message stays, and tells the reader to reload.
loadCourse().then((course) => {
  if (!area) return;
  area.replaceChildren();
  render(<Trainer course={course} />, area);
});
