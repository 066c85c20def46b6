import { pick, seeded, shuffled } from "../random";
import type { CallMove, Stage } from "./data";
import type { LiveCall } from "./live-call";
import { belongsTo, protocolOf, reactionTo } from "./reaction";

const OFFERED = 4;

export interface Offer {
  /** References of lines, in no telling order. */
  refs: string[];
  /** The model call would use the console now. */
  isActionDue: boolean;
}

/** A move's own words if it has any; else its step in the stage's protocols, the learner's authority first. */
export function lineFor(move: CallMove, stage: Stage, authority?: string): string {
  const [first] = move.lines;
  if (first.ref === move.id && !move.id.includes("#")) return first.ref;
  const fitting = move.lines.filter(({ ref }) => stage.protocols.includes(protocolOf(ref)));
  return (fitting.find(({ ref }) => ref.startsWith(`${authority}/`)) ?? fitting[0] ?? first).ref;
}

/** The guided level: what the model call says next, among moves that are premature, forbidden or beside the point. */
export function offeredMoves(call: LiveCall, authority?: string): Offer {
  const { stage, book } = call;
  const random = seeded(`${stage.id} ${call.events.length} ${call.events.at(-1)?.[1]}`);
  const pending = pendingMoves(call);
  const [next, second] = pending.filter((move) => move.kind !== "do");

  // No offer may tell of what the caller has yet to say.
  const showsSecond = next?.role !== "opening" && (next?.kind === "say" || second?.kind === "ask");
  const home = next ? [protocolOf(lineFor(next, stage))] : stage.protocols;
  const isTimely = ({ insteadOf }: CallMove): boolean =>
    insteadOf !== undefined && [pending[0], next].some((move) => move && move === book.find(insteadOf));
  const forbidden = book.moves.filter(
    (move) =>
      move.breaks && belongsTo(move, stage.protocols) && (move.insteadOf ? isTimely(move) : belongsTo(move, home)),
  );
  const mistake = pick(forbidden, random);
  const foreign = shuffled(book.moves, random).filter(
    (move) => move.kind === (next?.kind ?? "say") && !move.breaks && reactionTo(move, call).outcome === "detour",
  );
  const harmless = next ? undefined : book.find("encourage");
  const moves = [next ?? harmless, showsSecond ? second : undefined, mistake, ...foreign].flatMap((move) => move ?? []);
  return {
    refs: shuffled(moves.slice(0, OFFERED), random).map((move) => lineFor(move, stage, authority)),
    isActionDue: pending[0]?.kind === "do",
  };
}

function pendingMoves(call: LiveCall): CallMove[] {
  const { stage, script, book } = call;
  const moves = (ids: string[]): CallMove[] => ids.flatMap((id) => book.find(id) ?? []);
  const isOwed = (move: CallMove): boolean => move.role === "address" || move.id === "dispatch";
  const owed = stage === script.stages[0] ? [] : moves(script.stages[0].model).filter(isOwed);
  // A move that was passed over is offered again only if the checklist needs it.
  const model = moves(stage.model);
  const furthest = model.map((move) => move.kind !== "do" && isSettled(move, call)).lastIndexOf(true);
  const needed = [...stage.cue, ...script.points.flatMap((point) => point.needs.flat())];
  const isNeeded = (move: CallMove): boolean => isOwed(move) || move.role === "opening" || needed.includes(move.id);
  const pending = [
    ...moves(call.isRefusing ? (script.refusal?.until.slice(0, 1) ?? []) : []),
    ...owed.filter((move) => call.timeOf(move.id) === undefined),
    ...model.filter((move, index) => !isSettled(move, call) && (index > furthest || isNeeded(move))),
  ];
  return [...new Set(pending)];
}

/** Any urgency settles the question, or the hint would tell a wrong one from the right one. */
function isSettled(move: CallMove, call: LiveCall): boolean {
  if (move.id.startsWith("urgency-")) return call.deeds.some((deed) => deed.move.id.startsWith("urgency-"));
  return call.timeOf(move.id, move.kind === "do" ? undefined : call.stage.id) !== undefined;
}
