// How many of the conditional faults an audit finds, each from a log of the flow that proves it.
import { isDeepStrictEqual } from "node:util";
import { createEngine } from "../../src";
import { MILLISECOND } from "../../src/protocol/time";
import type { Audit } from "../../src/records/audit/result";
import { rulebookById } from "../../src/rulebooks";
import { partiesTo } from "../../src/judging/events";
import { bare } from "../faults/bare";
import type { Fault } from "../faults/generate";
import { asFixCanSay } from "./days";
import { record, type Turn } from "./recording";
import { auditView, type View } from "./views";

export interface FaultyDay {
  readonly fault: Fault;
  readonly turns: readonly Turn[];
  /** The orders in the first answer that is wrong, and in the right one. */
  readonly wronged: readonly string[];
}

/** Undefined if the fault does not show once FIX has had its say and time passes between the commands. */
export function faultyDay(fault: Fault): FaultyDay | undefined {
  const [turns, right] = [fault.open(), createEngine(fault.rulebook)].map((engine) =>
    record(engine, "SYM", asFixCanSay(fault.example), () => 12 * MILLISECOND),
  ) as [Turn[], Turn[]];
  const at = right.findIndex(
    (turn, index) => !isDeepStrictEqual([turn.time, bare(turn.events)], [turns[index]?.time, turns[index]?.events]),
  );
  if (at < 0) return undefined;
  const end = { ...right.at(-1)!, command: { type: "clock", time: "" } as const, events: [] };
  const wronged = [...right[at]!.events, ...(turns[at]?.events ?? [])].flatMap(partiesTo);
  return { fault, turns: end.time > turns.at(-1)!.time ? [...turns, end] : turns, wronged };
}

/** In one firm's view, the firm is the one whose orders were wronged. Restatements are stated, as a short log has few. */
export function auditFault({ fault, turns, wronged }: FaultyDay, view: View, folder: string): Promise<Audit> {
  const port = view.restatements ? ["restatements=on"] : [];
  return auditView(turns, view, rulebookById(fault.rulebook), folder, { port, isOurs: (id) => wronged.includes(id) });
}
