import { isOnTick, type Price } from "../../protocol/price";
import { isImmediate } from "../../protocol/terms";
import type { Time } from "../../protocol/time";
import { stated } from "../../rulebooks/rulebook";
import type { Entry, Trade } from "../occasions";
import type { Market } from "../view/market";
import type { Order } from "../view/order";

export function entryOf(market: Market, order: Order, fills: readonly Trade[], reach: Price): Entry {
  const hasDuties = !order.past && isValid(market, order);
  return { market, order, fills, reach, isValid: hasDuties, isLeftOver: hasDuties && order.remaining > 0 };
}

/** Why a venue may turn an order away, although it is clear how to handle it otherwise. */
export type Objection = "late-day-order" | "unusual-terms" | "used-id";

export function isLateDayOrder({ hours }: Market, { tif, isMarket, received }: Order): boolean {
  return tif === "day" && !isMarket && hours.sessionAt(received) === "after-hours";
}

export function objectionTo(market: Market, order: Order): Objection | undefined {
  const { tif, isMarket, isPostOnly, isMarkedIso, isRoutable, minQuantity, maxFloor, total } = order;
  if (isLateDayOrder(market, order) && !market.binds("late-day-order")) return "late-day-order";
  if (order.hasUsedId) return "used-id";
  const isUnusual =
    (isPostOnly && isImmediate(order)) ||
    (isMarkedIso && isRoutable) ||
    (isMarket && (tif === "gtx" || (minQuantity > 0 && !order.isNonDisplayed && !isImmediate(order)))) ||
    Math.max(minQuantity, maxFloor) > total ||
    maxFloor % market.security.roundLot > 0;
  return isUnusual && !market.binds("conflicting-instructions") ? "unusual-terms" : undefined;
}

/** A Day order that arrives after its time in force has run out may also be ended at once, or at any later time. */
export function isTurnedAway(objection: Objection, status: string): boolean {
  return status === "rejected" || (objection === "late-day-order" && ["cancelled", "expired"].includes(status));
}

/** Whether the rules decide what becomes of this order. Call once it has been answered. */
export function isValid(market: Market, order: Order): boolean {
  return !isRefusedByChoice(market, order) && isSound(market, order);
}

function isRefusedByChoice(market: Market, order: Order): boolean {
  const { choices } = market;
  if (order.isMarkedIso && order.isNonDisplayed && choices["non-displayed-iso"] === "refused")
    // No filing says that the IOC form is accepted, but the choice does.
    return order.tif !== "ioc" || !stated(market.rulebook, "non-displayed-iso");
  return choices["day-order-after-hours"] === "reject" && isLateDayOrder(market, order);
}

/** Whether it is valid, unless the rulebook chooses to refuse its kind. */
export function isSound(market: Market, order: Order): boolean {
  const objection = objectionTo(market, order);
  if (objection && isTurnedAway(objection, order.status)) return false;
  if (market.session === "closed" || hasDoubtfulInstructions(order)) return false;
  if (order.isMarket) return market.session === "regular";
  const hasNoPriceToShow = !order.isNonDisplayed && order.reachesAway && order.own.tickBehind(order.away) <= 0;
  return (
    (!order.hasLimit || isOnTick(order.limit, market.security.tick)) &&
    !hasNoPriceToShow &&
    (!order.peg || market.hadMidpoint)
  );
}

function hasDoubtfulInstructions(order: Order): boolean {
  const { isMarket, isMarkedIso, isPostOnly, isRoutable, isNonDisplayed, peg } = order;
  if (isMarket && (isMarkedIso || isPostOnly)) return true;
  if (isMarkedIso && peg !== null) return true;
  if (isRoutable && (isPostOnly || peg !== null || order.minQuantity > 0 || order.tif === "fok")) return true;
  if (order.hasIgnoredMinimum && isMarkedIso) return true;
  if (order.maxFloor > 0 && (isNonDisplayed || !order.canRest)) return true;
  if (order.isLockOnly && isNonDisplayed) return true;
  return order.minQuantity > 0 && !isNonDisplayed && !isImmediate(order);
}

/** No text says when a Day order that arrives after 16:00 ends, so it has an earliest expiry and a latest. */
export function expiryOf(market: Market, { tif, received }: Order): { readonly earliest: Time; readonly latest: Time } {
  const { regularClose, close } = market.hours;
  if (tif !== "gtx" && received < regularClose) return { earliest: regularClose, latest: regularClose };
  return { earliest: tif === "gtx" || market.binds("late-day-order") ? close : regularClose, latest: close };
}

/** Whether it has left the book in a way that is open to any order: filled, expired, or cancelled by its User. */
export function hasLeftAnyway(market: Market, order: Order): boolean {
  const mayExpire = market.now >= expiryOf(market, order).earliest && market.now > market.previousTime;
  return !order.isResting && (order.status === "filled" || order.isCancelledByUser || mayExpire);
}
