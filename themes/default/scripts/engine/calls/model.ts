import type { Text } from "../data";
import type { Library } from "../library";
import { CallBook } from "./book";
import type { CallCase, CallRecord, CallsSource, Script } from "./data";
import { markCall } from "./debrief";
import { LiveCall } from "./live-call";
import { lineFor } from "./offers";

/** Makes each stage's model moves, waiting for the stage to begin, and stays to the end if the last has a cue. */
function playModel(book: CallBook, script: Script): LiveCall {
  const call = new LiveCall(book, script);
  script.stages.forEach((stage, index) => {
    while (call.stageStarts.length <= index && call.wait());
    for (const id of stage.model) {
      const move = book.find(id);
      if (move) call.make(lineFor(move, stage));
    }
  });
  while (call.stage.cue.length > 0 && call.wait());
  call.make("hang-up");
  return call;
}

export function modelRecord(book: CallBook, played: CallCase): CallRecord {
  return { format: 1, call: played.key, level: "guided", events: playModel(book, played.script).events };
}

/** What the build calls in Jint: the points that each model call misses, and the words at which it goes wrong. */
export function playScenarios(_: Library, json: string): { key: string; missed: string[]; slips: Text[] }[] {
  const source = JSON.parse(json) as CallsSource;
  const book = new CallBook(source.moves);
  return source.scenarios.map(({ key, script }) => {
    const { points, transcript, dangers } = markCall(playModel(book, script));
    const wrong = transcript.filter(({ outcome }) => outcome && outcome !== "done" && outcome !== "refused");
    return {
      key,
      missed: points.filter((point) => !point.met && !point.query).map((point) => point.id),
      slips: [...wrong.map(({ text }) => text), ...dangers.flatMap(({ why, line }) => (line ? [] : why))],
    };
  });
}
