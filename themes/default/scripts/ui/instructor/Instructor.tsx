import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { readAssignment } from "../../engine/assignments/assignment";
import type { ClassStore } from "../../engine/classroom/store";
import type { Material } from "../assignments/material";
import { REFUSALS } from "../assignments/refusals";
import { page, t } from "../common/page";
import { Assign } from "./assign/Assign";
import { Handout } from "./assign/Handout";
import { Issued } from "./assign/Issued";
import type { Desk } from "./desk";
import { PaperPage } from "./paper/PaperPage";
import { ClassReview } from "./review/ClassReview";
import { Checklist } from "./role-play/Checklist";
import { RolePlays } from "./role-play/RolePlays";
import { StorageWarning } from "./StorageWarning";

const TABS = [
  { name: t("課題を作る", "Assign"), views: ["assign"] },
  { name: t("配る・印刷", "Hand out"), views: ["issued", "handout", "paper", "key"] },
  { name: t("結果を見る", "Review the class"), views: ["review"] },
  { name: t("ロールプレイ", "Role-play"), views: ["role-play", "checklist"] },
];

export function Instructor({ material, store }: { material: Material; store: ClassStore }): JSX.Element {
  const [, setRevision] = useState(0);
  const [hash, setHash] = useState(location.hash);
  const redraw = (): void => setRevision((revision) => revision + 1);

  useEffect(() => {
    // The skip link's "#_main" is no route.
    const follow = (): void => setHash((now) => (location.hash.startsWith("#_") ? now : location.hash));
    addEventListener("hashchange", follow);
    follow();
    addEventListener("storage", ({ key }) => {
      if (key !== null && key !== store.key) return;
      store.refresh();
      redraw();
    });
  }, []);

  const route = new URLSearchParams(hash.slice(1));
  const view = route.get("view") ?? "assign";
  const desk: Desk = {
    material,
    classroom: store.classroom,
    change(change) {
      store.change(change);
      redraw();
    },
  };
  return (
    <>
      <nav class="tabs no-print" aria-label={t("指導者のメニュー", "Instructor's tasks")}>
        {TABS.map(({ name, views }) => (
          <a key={name} href={`#view=${views[0]}`} aria-current={views.includes(view) ? "page" : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <StorageWarning store={store} />
      <Screen key={view} view={view} route={route} desk={desk} />
    </>
  );
}

function Screen({ view, route, desk }: { view: string; route: URLSearchParams; desk: Desk }): JSX.Element {
  switch (view) {
    case "issued":
      return <Issued desk={desk} />;
    case "handout":
    case "paper":
    case "key": {
      const reading = readAssignment(route.get("assignment") ?? "", page.handbook);
      if (reading.refusal) return <Issued desk={desk} problem={REFUSALS[reading.refusal]} />;
      if (view === "handout") return <Handout assignment={reading.value} material={desk.material} />;
      return <PaperPage assignment={reading.value} material={desk.material} isKey={view === "key"} />;
    }
    case "review":
      return <ClassReview route={route} desk={desk} />;
    case "role-play":
    case "checklist": {
      const scenario = desk.material.simulator.scenarios.find(({ key }) => key === route.get("call"));
      return scenario ? <Checklist key={scenario.key} scenario={scenario} desk={desk} /> : <RolePlays desk={desk} />;
    }
    default:
      return <Assign desk={desk} />;
  }
}
