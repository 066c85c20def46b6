export { type CallBook, type CallsData, callCase, openCalls } from "./book";
export type { CallCase, CallEvent, CallLevel, CallMove, CallRecord, CallsSource } from "./data";
export { type CallTiming, type Debrief, debriefOf, missedSteps } from "./debrief";
export { type CallLine, LiveCall, replayCall } from "./live-call";
export { modelRecord, playScenarios } from "./model";
export { offeredMoves } from "./offers";
export type { MarkedPoint } from "./points";
export { Understanding } from "./understanding";
