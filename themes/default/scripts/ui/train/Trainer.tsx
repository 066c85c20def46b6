import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Assignments } from "../assignments/Assignments";
import { Calls } from "../calls/Calls";
import { chooseAuthority, chosenAuthority } from "../common/authority";
import { t } from "../common/page";
import { currentName, learnerNamed, shownName } from "../progress/device";
import { ProfileView } from "../progress/ProfileView";
import { StorageWarning } from "../progress/StorageWarning";
import { useDevice } from "../progress/use-device";
import { AuthorityChoice } from "./AuthorityChoice";
import type { Course, ViewProps } from "./course";
import { DrillRound } from "./DrillRound";
import { DrillsView } from "./DrillsView";
import { MapView } from "./MapView";
import { ModuleView } from "./ModuleView";
import { changed, currentRoute, newSeed, to } from "./route";
import { TodayView } from "./TodayView";

const TABS = [
  { view: "today", name: t("今日", "Today") },
  { view: "drills", name: t("ドリル", "Drills") },
  { view: "calls", name: t("模擬通報", "Calls") },
  { view: "assignments", name: t("課題", "Assignments") },
  { view: "map", name: t("習熟マップ", "Map") },
];

/** The tab that a route belongs under, by the key that it has. */
const TAB_OF = { drill: "drills", module: "today", call: "calls", assignment: "assignments" };

export function Trainer({ course }: { course: Course }): JSX.Element {
  useDevice();
  const [route, setRoute] = useState(seededRoute);
  const [authority, setAuthority] = useState(chosenAuthority);
  const name = currentName();
  const learner = useMemo(() => learnerNamed(name), [name]);
  const body = useRef<HTMLDivElement>(null);
  const view = Object.entries(TAB_OF).find(([key]) => route.has(key))?.[1] ?? route.get("view") ?? "today";

  useLayoutEffect(() => {
    const follow = (): void => {
      scrollTo(0, 0);
      body.current?.focus({ preventScroll: true });
      setRoute(seededRoute());
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  const choose = (id: string): void => {
    chooseAuthority(id);
    setAuthority(id || undefined);
  };
  const isBusy = ["seed", "call", "assignment"].some((key) => route.has(key));
  return (
    <>
      <div class="train-bar no-print">
        <nav class="tabs" aria-label={t("訓練", "Training")}>
          {TABS.map((tab) => (
            <a key={tab.view} href={to({ view: tab.view })} aria-current={tab.view === view ? "page" : undefined}>
              {tab.name}
            </a>
          ))}
        </nav>
        {!isBusy && <AuthorityChoice bank={course.bank} authority={authority} onChoose={choose} />}
        <a
          class="train-learner"
          data-learner
          href={to({ view: "profile" })}
          aria-current={view === "profile" ? "page" : undefined}
        >
          {t("学習者：", "Learner: ")}
          <b>{shownName(name)}</b>
        </a>
      </div>
      <StorageWarning profileHref={to({ view: "profile" })} />
      <div ref={body} tabIndex={-1}>
        {view === "profile" ? (
          <ProfileView homeHref={to({ view: "today" })} />
        ) : (
          <View key={name} view={view} course={course} learner={learner} route={route} authority={authority} />
        )}
      </div>
    </>
  );
}

function View({ view, ...props }: ViewProps & { view: string }): JSX.Element {
  const { route, learner } = props;
  if (route.has("drill")) return <DrillRound {...props} />;
  if (route.has("module")) return <ModuleView {...props} />;
  if (view === "calls") return <Calls route={route} learner={learner} />;
  if (view === "assignments") return <Assignments route={route} learner={learner} />;
  if (view === "drills") return <DrillsView {...props} />;
  if (view === "map") return <MapView {...props} />;
  return <TodayView {...props} />;
}

/** A drill without a seed is given one, so that a reload or the other language shows the same round. */
function seededRoute(): URLSearchParams {
  const route = currentRoute();
  if (route.has("drill") && !route.get("seed")) history.replaceState(null, "", changed(route, { seed: newSeed() }));
  return currentRoute();
}
