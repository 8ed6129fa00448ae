// Reads and edits the answer to one command.
import type { EngineEvent, RestingEvent } from "../../src/protocol/messages";

export type Answer = readonly EngineEvent[];

export function restingEventOf(answer: Answer, id: string): RestingEvent | undefined {
  return answer.findLast((event): event is RestingEvent => event.id === id && "ranked" in event);
}

export function sharesTraded(answer: Answer, id: string): number {
  return answer.reduce((sum, event) => sum + (event.type === "traded" && concerns(event, id) ? event.quantity : 0), 0);
}

function concerns(event: EngineEvent, id: string): boolean {
  return event.id === id || (event.type === "traded" && event.with === id);
}

/** Takes back the last word on an order, unless that was a trade. */
export function withoutOutcome(answer: Answer, id: string): EngineEvent[] {
  const last = answer.findLast((event) => concerns(event, id));
  return answer.filter((event) => event !== last || event.type === "traded");
}
