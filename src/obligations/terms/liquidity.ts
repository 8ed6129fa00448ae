// What an order is bound to trade with. Where a reading could excuse a trade, none is demanded.
import { ONE_DOLLAR, type Price } from "../../protocol/price";
import { BUY } from "../../protocol/side";
import type { Entry } from "../occasions";
import type { Market } from "../view/market";
import type { Order } from "../view/order";

/** Whether a resting order is on offer to `order` under every reading, a locked book aside. */
export function isAvailable(market: Market, resting: Order, order: Order): boolean {
  if (resting.isMoving || resting.minimum > order.remaining) return false;
  if (resting.peg && !(order === market.arriving && market.hadMidpoint)) return false;
  return !isTradeThrough(market, resting) || (resting.isInItsSecond && resting.hasCertainSecond);
}

/** It is ranked across the away quote, and has not made a crossed market by being displayed there in a round lot. */
export function isTradeThrough(market: Market, resting: Order): boolean {
  return resting.side.beats(resting.ranked, resting.away) && !(resting.isShownAtItsRank && market.isCrossed);
}

/** Half the minimum price variation behind the resting order's price. */
export function halfTickFrom({ side, ranked, own }: Order): Price {
  return side.ahead(ranked, -own.tickAt(ranked) / 2);
}

/** Under a bid at exactly $1.00 the tick changes, so half of it could be either of two prices. */
export function isBidAtOneDollar({ side, ranked }: Order): boolean {
  return side === BUY && ranked === ONE_DOLLAR;
}

export function isCrossedByBook({ side, ranked, contra }: Order): boolean {
  return side.beats(ranked, contra.ranked.bestPrice);
}

/** The price at which the two must be able to trade, if there is one. */
export function duePrice(market: Market, resting: Order, order: Order): Price | undefined {
  if (!isAvailable(market, resting, order)) return undefined;
  // No text says at what price an order trades while the other side is ranked across it (finding 19).
  if (isCrossedByBook(resting)) return undefined;
  // Only BZX's text lets a new order go ahead of a non-displayed one that locks the book.
  const isSpokenFor = resting.isNonDisplayed && order.hasJustArrived && order.own.ranked.bestPrice === resting.ranked;
  if (isSpokenFor && !market.binds("non-displayed-later-order")) return undefined;
  const shown = order.own.displayed.bestPrice;
  if (order.side.beats(resting.ranked, shown)) return resting.ranked;
  const getsHalfTick = shown === resting.ranked && shown >= ONE_DOLLAR;
  return getsHalfTick && market.binds("half-tick") ? halfTickFrom(resting) : undefined;
}

/** The best few orders on the other side that are ranked within `reach`. */
export function within(order: Order, reach: Price): Order[] {
  return order.meetsBookAt(reach) ? order.contra.ranked.firstFew(order.contra.side.unbounded, reach) : [];
}

function isDueWithin(market: Market, resting: Order, order: Order, reach: Price): boolean {
  const price = duePrice(market, resting, order);
  return price !== undefined && order.side.reaches(reach, price);
}

/** A resting order that `order` was bound to trade with, at a price up to `reach`, and has left on the book. */
export function missed(market: Market, order: Order, reach: Price): Order | undefined {
  if (order.remaining <= 0) return undefined;
  const hasMetMinimum = order.hasJustArrived && order.remaining < order.quantity;
  let needed = hasMetMinimum ? 0 : order.minimum;
  let first: Order | undefined;
  for (const resting of within(order, reach)) {
    const isDue = isDueWithin(market, resting, order, reach);
    if (order.isPostOnly && !(isDue && mustRemove(market, order, duePrice(market, resting, order)!, reach))) break;
    if (!isDue || (needed > 0 && resting.minimum > 0)) continue;
    first ??= resting;
    if ((needed -= resting.remaining) <= 0) return first;
  }
  return undefined;
}

export function metMinimumOrDidNotTrade({ quantity, remaining, minQuantity }: Order): boolean {
  return remaining === quantity || quantity - remaining >= Math.min(minQuantity, quantity);
}

/** The resting order that a new one would have traded with, but for its own Post Only or minimum quantity. */
export function heldBackFrom({ market, order, reach, fills }: Entry): Order | undefined {
  if (!order.isPostOnly && (order.minimum === 0 || fills.length > 0)) return undefined;
  const furthest = order.hasOneSecond ? order.limit : reach;
  return within(order, furthest).find((resting) => isDueWithin(market, resting, order, furthest));
}

/** However its price and the worth of posting are measured, a Post Only order takes this trade. */
function mustRemove(market: Market, { side, limit, away }: Order, price: Price, reach: Price): boolean {
  const improvement = side.distanceBehind(side.lessAggressive(reach, away), price);
  return (
    market.binds("post-only-removal") && (Math.max(price, limit) < ONE_DOLLAR || improvement >= market.costOfRemoving)
  );
}

/** On some measure, a Post Only order may take this trade. */
export function mayRemove(market: Market, { side, limit }: Order, price: Price): boolean {
  return Math.min(price, limit) < ONE_DOLLAR || side.distanceBehind(limit, price) >= market.costOfRemoving;
}

/** The other orders that only their timestamps set apart from this one. */
export function equalsOf(market: Market, resting: Order, order: Order): Order[] {
  if (resting.minimum > 0) return [];
  return resting.own.ranked
    .firstFew(resting.ranked, resting.ranked)
    .filter((other) => other !== resting && other.displayed === resting.displayed && other.peg === resting.peg)
    .filter((other) => other.minimum === 0 && isAvailable(market, other, order))
    .filter(({ display }) => !display || (display.least > 0 && !display.mayHaveReloaded));
}
