import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Item, Protocol } from "../../engine";
import { Edition } from "../../engine/assignments/edition";
import { Simulator } from "../../engine/assignments/simulator";
import { loadCalls } from "../calls/load";
import { loadData } from "../common/load";
import { authorityName, page, t, words } from "../common/page";

/** All that assignments are made of and marked by. */
export interface Material {
  edition: Edition;
  protocols: ReadonlyMap<string, Protocol>;
  simulator: Simulator;
}

let loading: Promise<Material> | undefined;

async function load(): Promise<Material> {
  const [bank, protocols, calls] = await Promise.all([
    loadData<Item[]>("bank"),
    loadData<Protocol[]>("protocols"),
    loadCalls(),
  ]);
  const simulator = new Simulator(calls);
  return {
    edition: new Edition(page.handbook, page.edition, bank, simulator),
    protocols: new Map(protocols.map((protocol) => [protocol.key, protocol])),
    simulator,
  };
}

export function WithMaterial({ children }: { children: (material: Material) => JSX.Element }): JSX.Element {
  const [material, setMaterial] = useState<Material | "failed">();
  useEffect(() => {
    loading ??= load();
    loading.then(setMaterial, () => {
      loading = undefined;
      setMaterial("failed");
    });
  }, []);

  if (material === undefined) return <p role="status">{t("読み込み中…", "Loading…")}</p>;
  if (material !== "failed") return children(material);
  return (
    <p class="notice" role="alert">
      {t("問題を読み込めませんでした。ページを開き直してください。", "The questions did not load. Reload the page.")}
    </p>
  );
}

/** Blind, so that a learner may see it. */
export function callTitle({ simulator }: Material, call: string): string {
  return words(simulator.find(call)?.title ?? { ja: call });
}

/** What is really happening on the call. */
export function callSecret({ simulator }: Material, call: string): string {
  return words(simulator.find(call)?.case ?? { ja: "" });
}

export function protocolTitle({ protocols }: Material, key: string): string {
  return words(protocols.get(key)?.title ?? { ja: key });
}

/** With its authority, since several may have a protocol of one name. */
export function topicName(material: Material, key: string): string {
  const [title, authority] = [protocolTitle(material, key), words(authorityName(key))];
  return t(`${title}（${authority}）`, `${title} (${authority})`);
}
