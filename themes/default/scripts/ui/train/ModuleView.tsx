import type { JSX } from "preact";
import { drawRound } from "../../engine";
import type { Module } from "../../engine/study/modules";
import { authorityOf, preferOwn } from "../../engine/study/selection";
import { authorityName, href, t, words } from "../common/page";
import { Words } from "../common/Words";
import { authoritiesIn } from "./AuthorityChoice";
import type { ViewProps } from "./course";
import { KeptRound } from "./KeptRound";
import { moduleStanding, recordPass } from "./module-standing";
import { newSeed, to } from "./route";

type Props = ViewProps & { module: Module };

const PASSED = <span class="tag tag-done">{t("✓ 合格", "✓ Passed")}</span>;

export function ModuleView(props: ViewProps): JSX.Element {
  const module = props.course.modules.find(({ id }) => id === props.route.get("module"));
  if (module)
    return props.route.get("seed") ? <Quiz {...props} module={module} /> : <Overview {...props} module={module} />;
  return (
    <p class="notice" data-nothing>
      {t("このモジュールは見つかりません。", "This handbook has no such module.")}{" "}
      <a href={to({ view: "today" })}>{t("コースを見る", "See the course")}</a>
    </p>
  );
}

function Overview(props: Props): JSX.Element {
  const { module, course } = props;
  const { pool, isDone, quizPassed, callsPassed } = moduleStanding(module, props);
  const length = Math.min(module.length, pool.length);
  const sources = authoritiesIn(pool)
    .map(({ name }) => words(name))
    .join(t("・", ", "));
  const next = course.modules[course.modules.indexOf(module) + 1];
  return (
    <div class="module">
      <h1>
        <Words text={module.title} />
      </h1>
      <p class="lead">{module.summary && <Words text={module.summary} />}</p>
      {module.read.length > 0 && <Reading {...props} />}
      {length > 0 && (
        <section class="panel">
          <h2>
            {t("確認テスト", "Take the quiz")} {quizPassed && PASSED}
          </h2>
          <p>
            {t(
              `${length}問、${module.passMark}%以上で合格です。出題: ${sources}`,
              `Questions: ${length}. Pass mark: ${module.passMark}%. From: ${sources}.`,
            )}
          </p>
          <a
            class={quizPassed ? "button" : "button button-main"}
            data-module-quiz
            href={to({ module: module.id, seed: newSeed() })}
          >
            {t("テストを始める", "Start the quiz")}
          </a>
        </section>
      )}
      {module.calls.length > 0 && (
        <section class="panel">
          <h2>{t("模擬通報", "Take the calls")}</h2>
          <ul class="chips">
            {module.calls.map((call) => {
              const seed = call.match(/^random\/(.*)/)?.[1];
              return (
                <li key={call}>
                  <a href={seed ? to({ call: "random", seed }) : to({ call })}>
                    {seed ? t(`ランダム通報 ${seed}`, `Random call ${seed}`) : <Words text={course.title(call)} />}{" "}
                    {callsPassed.includes(call) && PASSED}
                  </a>
                </li>
              );
            })}
          </ul>
        </section>
      )}
      <p class="actions">
        <a class="button" href={to({ view: "today" })}>
          {t("コースの一覧へ", "All of the course")}
        </a>
        {next && (
          <a class={isDone ? "button button-main" : "button"} href={to({ module: next.id })}>
            {t("次へ: ", "Next: ")}
            <Words text={next.title} />
          </a>
        )}
      </p>
    </div>
  );
}

function Reading({ module, course, authority }: Props): JSX.Element {
  const isGuide = (address: string): boolean => authorityOf(address) === "guides";
  const protocols = preferOwn(
    module.read.filter((address) => !isGuide(address)),
    (key) => key,
    authority,
  );
  return (
    <section class="panel">
      <h2>{t("読む", "Read")}</h2>
      <ul class="chips">
        {module.read
          .filter((address) => isGuide(address) || protocols.includes(address))
          .map((address) => (
            <li key={address}>
              <a href={href(address)}>
                <Words text={course.title(address)} />{" "}
                <span class="muted">{isGuide(address) ? t("解説", "Guide") : words(authorityName(address))}</span>
              </a>
            </li>
          ))}
      </ul>
    </section>
  );
}

function Quiz(props: Props): JSX.Element {
  const { module, learner, route } = props;
  const passes = (right: number, total: number): boolean => right * 100 >= module.passMark * total;
  return (
    <KeptRound
      {...props}
      title={<Words text={module.title} />}
      draw={() => drawRound(moduleStanding(module, props).pool, route.get("seed") ?? "", module.length)}
      onFinish={(right, total) => passes(right, total) && recordPass(learner, module)}
      ending={(right, total) => (
        <>
          <b data-passed={String(passes(right, total))}>
            {passes(right, total)
              ? t("合格です。", "Passed.")
              : t(
                  `合格点（${module.passMark}%）に届きませんでした。`,
                  `Not passed. The pass mark is ${module.passMark}%.`,
                )}
          </b>
          <a class="button button-main" href={to({ module: module.id })}>
            {t("モジュールに戻る", "Back to the module")}
          </a>
          <a class="button" href={to({ module: module.id, seed: newSeed() })}>
            {t("別の問題でもう1回", "Again, with other questions")}
          </a>
        </>
      )}
    />
  );
}
