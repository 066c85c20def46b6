import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../common/page";
import { clockTime } from "./time";

const PHASES = [
  t("1分目 出動指令", "Min 1: Dispatch"),
  t("2分目 心停止の認識", "Min 2: Arrest check"),
  t("3分目 応急手当", "Min 3: First aid"),
];
const PHASE_SECONDS = 60;

export function CallClock({ seconds, isHeld }: { seconds: number; isHeld: boolean }): JSX.Element {
  const current = Math.floor(seconds / PHASE_SECONDS);
  return (
    <div class="call-clock">
      <span role="timer" class={isHeld ? "muted" : undefined} data-clock={seconds} aria-label={t("経過時間", "Time")}>
        {clockTime(seconds)}
      </span>
      <ol>
        {PHASES.map((name, index) => (
          <li key={name} data-phase={index + 1} aria-current={index === current ? "step" : undefined}>
            {name}
            <progress aria-hidden="true" max={PHASE_SECONDS} value={Math.max(0, seconds - index * PHASE_SECONDS)} />
          </li>
        ))}
      </ol>
    </div>
  );
}

/** Reports whole seconds as they pass. None pass while the page is out of sight, since a real call may have come. */
export function useSeconds(isRunning: boolean, onSeconds: (seconds: number) => void): void {
  const latest = useRef(onSeconds);
  latest.current = onSeconds;
  useLayoutEffect(() => {
    if (!isRunning) return;
    let counted = performance.now();
    const skip = (): void => {
      counted = performance.now();
    };
    const timer = setInterval(() => {
      const seconds = Math.floor((performance.now() - counted) / 1000);
      counted += seconds * 1000;
      if (seconds > 0 && !document.hidden) latest.current(seconds);
    }, 250);
    document.addEventListener("visibilitychange", skip);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", skip);
    };
  }, [isRunning]);
}
