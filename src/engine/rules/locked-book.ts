// Trading while the book is locked: the Locking Price, the half tick, and the later order that goes ahead.
import { ONE_DOLLAR, tickAt, type Price } from "../../protocol/price";
import type { Level } from "../book/level";
import type { Queue } from "../book/queue";
import type { Market } from "../market";
import type { Order } from "../order";
import type { Ruling } from "../../rulebooks/ruling";

/**
 * The price at which `order` may trade with orders ranked at `ranked`, if there is one.
 * Where its own side displays that price, trading there would jump the displayed order.
 */
export function executionPrice(market: Market, { side }: Order, working: Price, ranked: Price): Price | undefined {
  if (!market.book(side).displaysAt(ranked)) return ranked;
  if (ranked < ONE_DOLLAR) return undefined;
  const halfTickAway = side.ahead(ranked, tickAt(ranked, market.security.tick) / 2);
  return side.reaches(working, halfTickAway) && !market.book(side).displaysAt(halfTickAway) ? halfTickAway : undefined;
}

/** Whether an order that it reaches is kept from it by a displayed order on its own side. */
export function isAtLockingPrice(market: Market, { side }: Order, working: Price): boolean {
  const facing = market.book(side.opposite).bestRanked;
  return side.reaches(working, facing) && market.book(side).displaysAt(facing);
}

export function whyLocked(market: Market, working: Price, lockingPrice: Price): Ruling {
  const ruling = market.ruling.and("locking-price");
  if (working === lockingPrice) return ruling;
  return ruling.and(lockingPrice < ONE_DOLLAR ? "no-half-tick" : "half-tick-at-a-dollar");
}

/** What an order owes to resting at or across the best price on the other side. */
export function citeLockedBook(market: Market, { side }: Order, ranked: Price, ruling: Ruling): Ruling {
  const facing = market.book(side.opposite).bestRanked;
  return side.reaches(ranked, facing) ? ruling.and(ranked === facing ? "locks-book" : "crosses-book") : ruling;
}

/** What a trade at `price` with an order in `queue` owes to the book being locked. */
export function lockedBookGrounds(market: Market, order: Order, level: Level, queue: Queue, price: Price): Ruling {
  const { ruling } = market;
  if (price !== level.price) return ruling.and("half-tick").andIf(price < ONE_DOLLAR, "half-tick-at-a-dollar");
  const own = market.book(order.side).levels.find(price);
  if (!own || queue === level.displayed) return ruling;
  const restedFirst = ({ first }: Queue): boolean => first !== null && first.timestamp < queue.first!.timestamp;
  return ruling.andIf(restedFirst(own.nonDisplayed) || restedFirst(own.pegged), "later-order");
}
