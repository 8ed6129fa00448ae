import { isOnTick, type Price } from "../../protocol/price";
import { isImmediate, ROUND_LOT } from "../../protocol/terms";
import { FINAL_CLOSE, REGULAR_CLOSE, type Time } from "../../protocol/time";
import type { Entry, Trade } from "../occasions";
import type { Market } from "../view/market";
import type { Order } from "../view/order";

export function entryOf(market: Market, order: Order, fills: readonly Trade[], reach: Price): Entry {
  const hasDuties = !order.past && isValid(market, order);
  return { market, order, fills, reach, isValid: hasDuties, isLeftOver: hasDuties && order.remaining > 0 };
}

/** Why a venue may turn an order away, although it is clear how to handle it otherwise. */
export type Objection = "late-day-order" | "unusual-terms" | "used-id";

export function objectionTo(order: Order): Objection | undefined {
  const { tif, isMarket, isPostOnly, isMarkedIso, isRoutable, minQuantity, maxFloor, total, received } = order;
  if (tif === "day" && !isMarket && received >= REGULAR_CLOSE && received < FINAL_CLOSE) return "late-day-order";
  if (order.hasUsedId) return "used-id";
  const isUnusual =
    (isPostOnly && isImmediate(order)) ||
    (isMarkedIso && isRoutable) ||
    (isMarket && tif === "gtx") ||
    Math.max(minQuantity, maxFloor) > total ||
    maxFloor % ROUND_LOT > 0;
  return isUnusual ? "unusual-terms" : undefined;
}

/** A Day order that arrives after its time in force has run out may also be ended at once, or at any later time. */
export function isTurnedAway(objection: Objection, status: string): boolean {
  return status === "rejected" || (objection === "late-day-order" && ["cancelled", "expired"].includes(status));
}

/** Whether the rules decide what becomes of this order. Call once it has been answered. */
export function isValid(market: Market, order: Order): boolean {
  const objection = objectionTo(order);
  if (objection && isTurnedAway(objection, order.status)) return false;
  if (market.session === "closed" || hasDoubtfulInstructions(market, order)) return false;
  if (order.isMarket) return market.session === "regular";
  const hasNoPriceToShow = !order.isNonDisplayed && order.reachesAway && order.side.tickBehind(order.away) <= 0;
  return (!order.hasLimit || isOnTick(order.limit)) && !hasNoPriceToShow && (!order.peg || market.hadMidpoint);
}

function hasDoubtfulInstructions(market: Market, order: Order): boolean {
  const { isMarket, isMarkedIso, isPostOnly, isRoutable, isNonDisplayed, peg } = order;
  if (isMarket && (isMarkedIso || isPostOnly)) return true;
  if (isMarkedIso && isNonDisplayed && (peg !== null || market.switches.nonDisplayedIso === "refused")) return true;
  if (isRoutable && (isPostOnly || peg !== null || order.minQuantity > 0 || order.tif === "fok")) return true;
  if (order.hasIgnoredMinimum && isMarkedIso) return true;
  if (order.maxFloor > 0 && (isNonDisplayed || !order.canRest)) return true;
  if (order.isLockOnly && isNonDisplayed) return true;
  return order.minQuantity > 0 && !isNonDisplayed && !isImmediate(order);
}

/** No text says when a Day order that arrives after 16:00 ends, so it has an earliest expiry and a latest. */
export function expiryOf({ tif, received }: Order): { readonly earliest: Time; readonly latest: Time } {
  if (tif === "gtx") return { earliest: FINAL_CLOSE, latest: FINAL_CLOSE };
  return { earliest: REGULAR_CLOSE, latest: received < REGULAR_CLOSE ? REGULAR_CLOSE : FINAL_CLOSE };
}

/** Whether it has left the book in a way that is open to any order: filled, expired, or cancelled by its User. */
export function hasLeftAnyway(market: Market, order: Order): boolean {
  const mayExpire = market.now >= expiryOf(order).earliest && market.now > market.previousTime;
  return !order.isResting && (order.status === "filled" || order.isCancelledByUser || mayExpire);
}
