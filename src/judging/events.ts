// Compares what two engines, or two rulebooks, made of the same command.
import { addTo } from "../support/groups";
import { withoutRemarks, type EngineEvent } from "../protocol/messages";
import { describeEvent } from "./describe";

export function partiesTo(event: EngineEvent): string[] {
  return event.type === "traded" ? [event.id, event.with] : [event.id];
}

export function renamedEvent(event: EngineEvent, nameOf: (id: string) => string): EngineEvent {
  return event.type === "traded"
    ? { ...event, id: nameOf(event.id), with: nameOf(event.with) }
    : { ...event, id: nameOf(event.id) };
}

/** Each order's own events. The sequence across orders is not compared, nor are decisions not to move. */
export function eventsByOrder(events: readonly EngineEvent[]): Map<string, EngineEvent[]> {
  const byOrder = new Map<string, EngineEvent[]>();
  for (const event of withoutRemarks(events)) {
    for (const id of partiesTo(event)) addTo(byOrder, id, event);
  }
  return byOrder;
}

export function describeOutcome(events: readonly EngineEvent[] | undefined): string {
  return events?.map(describeEvent).join("; ") ?? "nothing happens to it";
}
