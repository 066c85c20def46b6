import type { JSX } from "preact";
import { t } from "../common/page";

const PARTS = [
  [
    t("救急出動", "Dispatch"),
    t("救急隊を出します。押すまで、救急車は出ません。", "Sends the ambulance. None goes until you press it."),
  ],
  [t("PA連携", "Add PA"), t("救急隊に加えて、ポンプ隊も出します。", "Sends a fire engine as well as the ambulance.")],
  [
    t("心停止と判断", "Declare arrest"),
    t("心停止と判断したことを記録します。", "Records that you judge this a cardiac arrest."),
  ],
  [
    t("救急隊へ連絡", "Brief the crew"),
    t("聞き取った内容を、救急隊に伝えます。", "Tells the crew what you have learned."),
  ],
  [t("緊急度", "Urgency"), t("赤・黄・緑から選びます。選び直せます。", "Red, yellow or green. You can change it.")],
  [t("電話を切る", "Hang up"), t("この通報の訓練を終えます。", "Ends the call, and the exercise with it.")],
];

/** Read before picking up, since the clock runs once the call has begun. */
export function ConsoleHelp(): JSX.Element {
  return (
    <details data-console-help>
      <summary>{t("指令台のボタンの意味", "What the console's buttons do")}</summary>
      <dl class="cues">
        {PARTS.flatMap(([name, meaning]) => [<dt key={name}>{name}</dt>, <dd key={meaning}>{meaning}</dd>])}
      </dl>
    </details>
  );
}
