import { withoutRemarks, type EngineEvent } from "../../src/protocol/messages";

/** An answer cut down to what any engine must give, so that no citation or reason betrays a fault. */
export function bare(answer: readonly EngineEvent[]): EngineEvent[] {
  return withoutRemarks(answer).map(bareEvent);
}

function bareEvent(event: EngineEvent): EngineEvent {
  const { id } = event;
  switch (event.type) {
    case "posted":
    case "repriced":
    case "modified":
      return { type: event.type, id, ranked: event.ranked, displayed: event.displayed, quantity: event.quantity };
    case "traded":
      return { type: "traded", id, with: event.with, quantity: event.quantity, price: event.price };
    case "routed":
      return { type: "routed", id, quantity: event.quantity };
    default:
      return { type: event.type, id };
  }
}
