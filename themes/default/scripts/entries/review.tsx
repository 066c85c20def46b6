import { render } from "preact";
import type { Reviewed } from "../engine/comments/table";
import { loadData } from "../ui/common/load";
import { startCommenting } from "../ui/review/commenting";
import { Merging } from "../ui/review/Merging";
import { numberPages } from "../ui/review/packet";
import { Questions } from "../ui/review/Questions";

const find = (name: string): HTMLElement | null => document.querySelector(`[data-${name}]`);

const commenting = find("commenting");
if (commenting) loadData<Reviewed[]>("review").then((protocols) => startCommenting(commenting, protocols));

const merging = find("merging");
if (merging) loadData<Reviewed[]>("review").then((protocols) => render(<Merging protocols={protocols} />, merging));

const questions = find("questions");
if (questions) render(<Questions protocol={questions.dataset.questions ?? ""} />, questions);

const packet = find("packet");
if (packet) numberPages(packet);
