import type { Protocol, Text } from "../data";
import { type Library, openLibrary } from "../library";
import type { CallCase, CallMove, CallsSource } from "./data";
import { generateCall } from "./generate";

/** Every move of the handbook, by its id or by the reference of any of its lines. */
export class CallBook {
  private readonly byName = new Map<string, CallMove>();

  constructor(readonly moves: readonly CallMove[]) {
    for (const move of moves) {
      this.byName.set(move.id, move);
      for (const line of move.lines) this.byName.set(line.ref, move);
    }
  }

  find(name: string): CallMove | undefined {
    return this.byName.get(name);
  }

  words(name: string): Text {
    const lines = this.find(name)?.lines;
    return (lines?.find((line) => line.ref === name) ?? lines?.[0])?.text ?? { ja: name, en: name };
  }
}

export interface CallsData {
  book: CallBook;
  library: Library;
  source: CallsSource;
  scenarios: (CallCase & { points: { id: string; text: Text }[] })[];
}

export function openCalls(source: CallsSource, protocols: Protocol[]): CallsData {
  return {
    book: new CallBook(source.moves),
    library: openLibrary(protocols),
    source,
    scenarios: source.scenarios.map((scenario) => ({ ...scenario, points: scenario.script.points })),
  };
}

/** The case behind "authority/id" or "random/seed", if this handbook has it. */
export function callCase(data: CallsData, call: string): CallCase | undefined {
  const seed = /^random\/(.+)$/.exec(call)?.[1];
  const scenario = data.scenarios.find(({ key }) => key === call);
  return scenario ?? (seed === undefined ? undefined : generateCall(data, seed));
}
