import { isOnTick } from "../../protocol/price";
import type { GroundId } from "../../rulebooks/grounds";
import type { Market } from "../market";
import type { Order } from "../order";
import { hasMidpoint } from "./midpoint-peg";

/** Why the exchange rejects this order, if it does. */
export function refusalOf(market: Market, order: Order): GroundId | undefined {
  const { session, choices } = market;
  if (session === "closed") return "closed";
  if (order.isMarket) {
    if (order.iso) return "market-iso";
    if (session !== "regular") return "market-out-of-hours";
  } else if (order.hasLimit && !isOnTick(order.limit, market.security.tick)) {
    return "off-tick";
  }
  if (hasConflictingInstructions(order)) return "conflicting-instructions";
  if (order.canRest && isIsoNotOffered(market, order)) return "non-displayed-iso-only-ioc";
  if (order.peg && !hasMidpoint(market)) return "no-midpoint";
  if (session === "after-hours" && order.tif === "day" && choices["day-order-after-hours"] === "reject")
    return "late-day-refused";
  return undefined;
}

export function isIsoNotOffered(market: Market, order: Order): boolean {
  return order.iso && !order.isDisplayed && market.choices["non-displayed-iso"] === "refused";
}

function hasConflictingInstructions(order: Order): boolean {
  if (order.maxFloor > 0 && !order.isDisplayed) return true;
  if (order.peg) return order.iso;
  if (order.isMarket) return order.postOnly;
  return order.minimum > 0 && order.isDisplayed && order.canRest;
}
