import { ROUND_LOT } from "../../protocol/terms";
import type { Market } from "../market";
import type { Order } from "../order";

/** Call for each order that an incoming one has traded with, once that one is done. */
export function reloadIfLow(market: Market, order: Order): void {
  if (order.reserve > 0 && order.queued < Math.min(ROUND_LOT, order.maxFloor))
    market.reload(order, market.ruling.and("reloaded"));
}
