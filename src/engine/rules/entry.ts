import type { Ruling } from "../../rulebooks/ruling";
import { displayedAt, type Placement } from "../decision";
import type { Market } from "../market";
import type { Order } from "../order";
import { refusalOf } from "./acceptance";
import { noteIsoArrival } from "./iso-levels";
import { pegsAreSuspended } from "./midpoint-peg";
import { place } from "./placement";
import { settle } from "./repricing";

export function enterOrder(market: Market, order: Order): void {
  const refusal = refusalOf(market, order);
  if (refusal) market.end("rejected", order, market.ruling.and(refusal));
  else admit(market, order, market.ruling);
}

/** Handles an order that the exchange has accepted. */
export function admit(market: Market, order: Order, cause: Ruling): void {
  // Nothing tracks the midpoint while no peg rests.
  if (order.peg) market.pegsWereSuspended = pegsAreSuspended(market);
  if (isPlain(order) && reachesNothing(market, order)) market.carryOut(order, atItsLimit(market, order), cause);
  else place(market, order, cause);
  if (order.iso) noteIsoArrival(market, order);
  settle(market);
}

function atItsLimit({ ruling }: Market, { limit }: Order): Placement {
  return displayedAt(limit, limit, limit, ruling.and("posted"));
}

/** Most orders are, and reach nothing, so that no other rule has a say. */
function isPlain(order: Order): boolean {
  return order.isDisplayed && order.canRest && !order.iso && order.maxFloor === 0 && order.minQuantity === 0;
}

/** Whether its limit is short of both the book and the away quote. */
export function reachesNothing(market: Market, { side, limit }: Order): boolean {
  return side.beats(market.book(side).quoted, limit) && side.beats(market.book(side.opposite).bestRanked, limit);
}

export function cancelOrder(market: Market, id: string): void {
  const order = market.resting.get(id);
  if (order) withdraw(market, order, market.ruling.and("user-cancel"));
}

export function withdraw(market: Market, order: Order, ruling: Ruling): void {
  market.end("cancelled", order, ruling);
  settle(market);
}
