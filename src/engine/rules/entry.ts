import type { Market } from "../market";
import type { Order } from "../order";
import { refusalOf } from "./acceptance";
import { noteIsoArrival } from "./iso-levels";
import { place } from "./placement";
import { settle } from "./repricing";

export function enterOrder(market: Market, order: Order): void {
  const refusal = refusalOf(market, order);
  if (refusal) return market.end("rejected", order, market.ruling.and(refusal));
  // Nothing tracks the midpoint while no peg rests, but a peg is accepted only when there is a midpoint.
  if (order.peg) market.pegsWereSuspended = false;
  if (reachesNothing(market, order)) market.rest(order, order.limit, order.limit, market.ruling.and("posted"));
  else place(market, order, market.ruling);
  if (order.iso) noteIsoArrival(market, order);
  settle(market);
}

/** Most orders: displayed, and short of both the book and the away quote, so that no other rule has a say. */
function reachesNothing(market: Market, order: Order): boolean {
  if (!order.isDisplayed || !order.canRest || order.iso) return false;
  const { side, limit } = order;
  return side.beats(market.book(side).away, limit) && side.beats(market.book(side.opposite).bestRanked, limit);
}

export function cancelOrder(market: Market, id: string): void {
  const order = market.resting.get(id);
  if (!order) return;
  market.end("cancelled", order, market.ruling.and("user-cancel"));
  settle(market);
}
