import type { JSX } from "preact";
import { verdictText } from "./wording";

export function Verdict({ passed }: { passed: boolean | undefined }): JSX.Element {
  return (
    <span class="pass-mark" data-passed={String(passed ?? "unmarked")}>
      {verdictText(passed)}
    </span>
  );
}
