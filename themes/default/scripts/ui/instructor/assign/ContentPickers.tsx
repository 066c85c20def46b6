import type { ComponentChildren, JSX } from "preact";
import { groupBy } from "../../../engine/classroom/review";
import { DRILLS } from "../../../engine/study/drills";
import { type Material, protocolTitle } from "../../assignments/material";
import { authorityName, t, words } from "../../common/page";
import { Words } from "../../common/Words";
import { type DraftProps, MAX_RANDOM_CALLS } from "./draft";

type Props = DraftProps & { material: Material };

export function ProtocolPicker({ draft, edit, material }: Props): JSX.Element {
  const asked = new Set(material.edition.bank.map((item) => item.protocol));
  const protocols = [...material.protocols.values()].filter(({ key }) => asked.has(key));
  const picking = { picked: draft.protocols, onPick: (keys: string[]) => edit({ protocols: keys }) };
  return (
    <fieldset>
      <legend>{t("プロトコル", "Protocols")}</legend>
      {[...groupBy(protocols, ({ authority }) => authority)].map(([authority, own]) => (
        <fieldset key={authority} class="ticks">
          <legend>
            <Tick name="authority" value={authority} ids={own.map(({ key }) => key)} {...picking}>
              <Words text={authorityName(authority)} />
              {t("（すべて）", " (all)")}
            </Tick>
          </legend>
          {own.map(({ key }) => (
            <Tick key={key} name="protocol" value={key} {...picking}>
              {protocolTitle(material, key)}
            </Tick>
          ))}
        </fieldset>
      ))}
    </fieldset>
  );
}

export function DrillPicker({ draft, edit, material }: Props): JSX.Element {
  const byDrill = groupBy(material.edition.bank, (item) => item.drill);
  return (
    <fieldset class="ticks">
      <legend>
        {t("ドリル（かっこ内は、選んだプロトコルの問題数）", "Drills (and their questions on these protocols)")}
      </legend>
      {DRILLS.filter(({ id }) => byDrill.has(id)).map(({ id, name }) => (
        <Tick key={id} name="drill" value={id} picked={draft.drills} onPick={(drills) => edit({ drills })}>
          {words(name)} ({byDrill.get(id)?.filter((item) => draft.protocols.includes(item.protocol)).length})
        </Tick>
      ))}
    </fieldset>
  );
}

export function CallPicker({ draft, edit, material }: Props): JSX.Element | null {
  const { scenarios, hasRandomCalls } = material.simulator;
  if (scenarios.length === 0 && !hasRandomCalls) return null;
  return (
    <fieldset>
      <legend>
        {t("模擬通報（受講者には、かっこ内は見えません）", "Calls (learners do not see what is in brackets)")}
      </legend>
      {scenarios.map((scenario) => (
        <Tick
          key={scenario.key}
          name="call"
          value={scenario.key}
          picked={draft.calls}
          onPick={(calls) => edit({ calls })}
        >
          <Words text={scenario.title} /> <span class="muted">({words(scenario.case)})</span>
        </Tick>
      ))}
      <div class="field-row">
        {hasRandomCalls && (
          <label class="field">
            {t("ランダム通報の件数", "Random calls")}
            <input
              type="number"
              name="random-calls"
              min={0}
              max={MAX_RANDOM_CALLS}
              value={draft.randomCalls}
              onInput={(event) => edit({ randomCalls: event.currentTarget.value })}
            />
          </label>
        )}
        <label class="field">
          {t("通報の受け方", "Level of the calls")}
          <select
            name="level"
            value={draft.level}
            onChange={(event) => edit({ level: event.currentTarget.value === "free" ? "free" : "guided" })}
          >
            <option value="guided">{t("ガイドつき（候補から選ぶ）", "Guided: choose a move")}</option>
            <option value="free">{t("自由入力（自分の言葉で）", "Free: type your own words")}</option>
          </select>
        </label>
      </div>
    </fieldset>
  );
}

interface TickProps {
  name: string;
  value: string;
  /** What it stands for, if that is more than its value. */
  ids?: string[];
  picked: string[];
  onPick: (picked: string[]) => void;
  children: ComponentChildren;
}

function Tick({ name, value, ids = [value], picked, onPick, children }: TickProps): JSX.Element {
  const others = picked.filter((id) => !ids.includes(id));
  const isChecked = ids.every((id) => picked.includes(id));
  return (
    <label class="tick">
      <input
        type="checkbox"
        name={name}
        value={value}
        checked={isChecked}
        onChange={() => onPick(isChecked ? others : [...others, ...ids])}
      />
      <span>{children}</span>
    </label>
  );
}
