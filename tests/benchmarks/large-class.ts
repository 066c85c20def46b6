import {
  type CallsSource,
  type Item,
  modelRecord,
  openCalls,
  type Protocol,
  pick,
  rightAnswer,
  seeded,
  shuffled,
} from "../../themes/default/scripts/engine";
import {
  finishIfDone,
  newAttempt,
  withAnswer,
  withCall,
  withLearner,
} from "../../themes/default/scripts/engine/assignments/attempt";
import { compose, drawEvenly } from "../../themes/default/scripts/engine/assignments/compose";
import { Edition } from "../../themes/default/scripts/engine/assignments/edition";
import { resultCode } from "../../themes/default/scripts/engine/assignments/result";
import { Simulator } from "../../themes/default/scripts/engine/assignments/simulator";

interface Site {
  handbook: string;
  edition: string;
  bank: Item[];
  protocols: Protocol[];
  calls: CallsSource;
}

/** Result codes for a test of 20 questions and a whole call. Each learner guesses some answers and leaves out some moves. */
export function largeClass(size: number, site: Site): string[] {
  const data = openCalls(site.calls, site.protocols);
  const edition = new Edition(site.handbook, site.edition, site.bank, new Simulator(data));
  const [scenario] = data.scenarios;
  if (!scenario) throw new Error("The site has no scenario");

  const items = drawEvenly(site.bank, 1, 20);
  const terms = { title: "総合テスト", passMark: 80, made: "2026-04-01", due: "2026-04-10", seed: 1 };
  const assignment = compose({ ...terms, mode: "test", level: "guided" }, items, [scenario.key], edition);
  const model = modelRecord(data.book, scenario);
  const random = seeded(119);

  return Array.from({ length: size }, (_, index) => {
    let attempt = withLearner(newAttempt(assignment), `受講者 ${index + 1}`);
    for (const item of items) {
      const ids = item.choices.map(({ id }) => id);
      const guess = item.order ? shuffled(ids, random).join(" ") : (pick(ids, random) ?? "");
      attempt = withAnswer(attempt, item, random() < 0.7 ? rightAnswer(item) : guess, edition);
    }
    const record = { ...model, events: model.events.filter(() => random() < 0.95) };
    attempt = withCall(attempt, scenario.key, JSON.stringify(record), edition);
    const { result } = finishIfDone(attempt, edition, new Date(2026, 3, 2 + (index % 10), 10));
    if (!result) throw new Error("An attempt did not finish");
    return resultCode(result);
  });
}
