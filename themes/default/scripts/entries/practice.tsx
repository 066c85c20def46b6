import { render } from "preact";
import { drawRound, type Item } from "../engine";
import { loadData } from "../ui/common/load";
import { t } from "../ui/common/page";
import { Round } from "../ui/quiz/Round";

const keys = document.querySelector<HTMLElement>("[data-practice]")?.dataset.practice?.split(",") ?? [];
const area = document.querySelector("[data-practice-area]");

function start(pool: Item[], into: Element): void {
  const seed = String(Math.floor(Math.random() * 1e6));
  render(
    <Round key={seed} items={drawRound(pool, seed)} seed={seed}>
      <button type="button" class="button-main" onClick={() => start(pool, into)}>
        {t("もう1回", "Another round")}
      </button>
    </Round>,
    into,
  );
}

if (area) {
  loadData<Item[]>("bank").then((bank) => {
    area.replaceChildren();
    start(
      bank.filter((item) => item.drill === "next-question" && keys.includes(item.protocol)),
      area,
    );
  });
}
