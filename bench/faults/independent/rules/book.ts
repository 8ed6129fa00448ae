// Changes to the book: trades, reloads and departures.
import type { EndedEvent } from "../../../../src/protocol/messages";
import { fullDisplay, type Order, ROUND_LOT } from "../order";
import { formatPrice } from "../prices";
import { nextStamp, type Venue } from "../venue";
import type { Fill } from "./matching";

export function remove(venue: Venue, order: Order): void {
  venue.book = venue.book.filter((other) => other !== order);
}

export function end(venue: Venue, order: Order, type: EndedEvent["type"]): void {
  venue.rules.remove(venue, order);
  venue.events.push({ type, id: order.id });
}

export function sendToBack(venue: Venue, order: Order): void {
  order.stamp = nextStamp(venue);
  order.reserveStamp = order.stamp;
}

export function trade(venue: Venue, taker: Order, { resting, shares, price }: Fill): void {
  taker.remaining -= shares;
  taker.shown = Math.min(taker.shown, taker.remaining);
  resting.remaining -= shares;
  resting.shown = Math.max(0, resting.shown - shares);
  venue.events.push({ type: "traded", id: taker.id, with: resting.id, quantity: shares, price: formatPrice(price) });
  for (const order of [taker, resting]) {
    if (order.remaining === 0) venue.rules.remove(venue, order);
  }
}

/** Reloads wait for the last fill, so that one taker cannot meet the same display twice. */
export function execute(venue: Venue, taker: Order, fills: readonly Fill[]): void {
  for (const fill of fills) venue.rules.trade(venue, taker, fill);
  for (const { resting } of fills) {
    if (venue.rules.needsReload(venue, resting)) venue.rules.reload(venue, resting);
  }
}

export function take(venue: Venue, taker: Order, upTo: number): void {
  venue.rules.execute(venue, taker, venue.rules.plannedFills(venue, taker, upTo));
}

export function needsReload(venue: Venue, order: Order): boolean {
  const enough = venue.readings.has("reloads-under-round-lot") ? ROUND_LOT : 1;
  return order.shown < Math.min(enough, fullDisplay(order));
}

export function reload(venue: Venue, order: Order): void {
  order.shown = fullDisplay(order);
  order.stamp = nextStamp(venue);
}
