import type { JSX } from "preact";
import { readRecord } from "../../engine/assignments/simulator";
import { DebriefView } from "../calls/DebriefView";
import type { Material } from "./material";

export function Debrief({ material, record }: { material: Material; record?: string }): JSX.Element | null {
  const played = readRecord(record);
  return played ? <DebriefView data={material.simulator.data} record={played} /> : null;
}
