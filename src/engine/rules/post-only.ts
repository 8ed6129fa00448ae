import { ONE_DOLLAR, type Price } from "../../protocol/price";
import type { Market } from "../market";
import type { Order } from "../order";

/** Post Only removes liquidity only below $1.00, or where that is worth at least as much as posting. */
export function postOnlyRemoves(market: Market, { side }: Order, working: Price, price: Price): boolean {
  return price < ONE_DOLLAR || side.distanceBehind(working, price) >= market.costOfRemoving;
}
