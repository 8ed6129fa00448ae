// All that the exchange remembers, and plain questions about it.
import type { EngineEvent, RestingEvent, SideName } from "../../../src/protocol/messages";
import type { Order } from "./order";
import { best, formatPrice, opposite } from "./prices";
import type { ReadingName } from "./readings";
import type { Rules } from "./rules";

const STARTING_FEE = 3_000;

export interface Venue {
  readonly rules: Rules;
  readonly readings: ReadonlySet<ReadingName>;
  /** Milliseconds since midnight. */
  now: number;
  /** The other markets' bid and offer. */
  away: Record<SideName, number | null>;
  /** The furthest price that ISOs have opened since the last away quote. */
  swept: Record<SideName, number | null>;
  removeFee: number;
  addRebate: number;
  book: Order[];
  lastStamp: number;
  /** The answer to the command in hand. */
  events: EngineEvent[];
}

export function newVenue(rules: Rules, readings: ReadonlySet<ReadingName>): Venue {
  return {
    rules,
    readings,
    now: 0,
    away: { buy: null, sell: null },
    swept: { buy: null, sell: null },
    removeFee: STARTING_FEE,
    addRebate: STARTING_FEE,
    book: [],
    lastStamp: 0,
    events: [],
  };
}

export function findOrder(venue: Venue, id: string): Order | undefined {
  return venue.book.find((order) => order.id === id);
}

export function ordersOn(venue: Venue, side: SideName): Order[] {
  return venue.book.filter((order) => order.side === side);
}

/** The away price that an order on `side` would trade with. */
export function awayFacing(venue: Venue, side: SideName): number | null {
  return venue.away[opposite(side)];
}

export function bestDisplayed(venue: Venue, side: SideName, except?: Order): number | null {
  const others = ordersOn(venue, side).filter((order) => order !== except);
  return best(
    side,
    others.map((order) => order.displayed),
  );
}

export function nextStamp(venue: Venue): number {
  venue.lastStamp += 1;
  return venue.lastStamp;
}

export function reportResting(venue: Venue, type: RestingEvent["type"], order: Order): void {
  const displayed = order.displayed === null ? null : formatPrice(order.displayed);
  venue.events.push({ type, id: order.id, ranked: formatPrice(order.ranked), displayed, quantity: order.remaining });
}
