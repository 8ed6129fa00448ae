import type { Ruling } from "../../rulebooks/ruling";
import type { Market } from "../market";
import type { Order } from "../order";

/** Call for each order that an incoming one has traded with, once that one is done. */
export function reloadIfLow(market: Market, order: Order): void {
  if (order.reserve > 0 && order.queued < Math.min(market.security.roundLot, order.maxFloor))
    market.reload(order, market.ruling.and("reloaded"));
}

export function citeMaxFloor(order: Order, ruling: Ruling): Ruling {
  if (order.maxFloor === 0) return ruling;
  return ruling.and("up-to-max-floor").andIf(!order.isArriving && order.queued < order.maxFloor, "display-afresh");
}
