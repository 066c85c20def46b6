import type { JSX } from "preact";
import { t } from "../common/page";

export function Calls(_: { route: URLSearchParams; learner: unknown }): JSX.Element {
  return <h2>{t("通報訓練", "Calls")}</h2>;
}
