// Who trades with whom, how much and at what price. Nothing here changes the book.
import type { Order } from "../order";
import { capped, CENT, DOLLAR, opposite, reaches } from "../prices";
import { bestDisplayed, ordersOn, type Venue } from "../venue";

/** The queues at one price, first to last. */
const QUEUES = ["displayed", "hidden", "pegged", "reserve"] as const;

/** The shares that one order has in one queue. */
export interface Slice {
  readonly order: Order;
  readonly queue: (typeof QUEUES)[number];
  readonly shares: number;
  readonly stamp: number;
}

export interface Fill {
  readonly resting: Order;
  readonly shares: number;
  readonly price: number;
}

export function slicesOf(order: Order): Slice[] {
  const { remaining, shown, stamp } = order;
  if (order.hidden) return [{ order, queue: order.peg === null ? "hidden" : "pegged", shares: remaining, stamp }];
  const display: Slice = { order, queue: "displayed", shares: shown, stamp };
  const reserve: Slice = { order, queue: "reserve", shares: remaining - shown, stamp: order.reserveStamp };
  return [display, reserve].filter((slice) => slice.shares > 0);
}

export function byPriority(first: Slice, second: Slice): number {
  const dearer = first.order.ranked - second.order.ranked;
  const byPrice = first.order.side === "sell" ? dearer : -dearer;
  return byPrice || QUEUES.indexOf(first.queue) - QUEUES.indexOf(second.queue) || first.stamp - second.stamp;
}

/** All that `taker` could meet, best first. */
export function lineFacing(venue: Venue, taker: Order): Slice[] {
  return ordersOn(venue, opposite(taker.side))
    .filter((order) => venue.rules.isLive(venue, order))
    .flatMap((order) => venue.rules.slicesOf(order))
    .sort(venue.rules.byPriority);
}

/** Null if `resting` cannot trade. No taker gets ahead of its own side's display: 11.13(a)(4)(C) and (D). */
export function tradePrice(venue: Venue, taker: Order, resting: Order): number | null {
  const lock = bestDisplayed(venue, taker.side, taker);
  if (lock === null || !reaches(resting.side, resting.ranked, lock)) return resting.ranked;
  // There is no half tick under a dollar, but a slid order still honours what it displays.
  if (lock < DOLLAR) return resting.displayed;
  return resting.side === "buy" ? lock - CENT / 2 : lock + CENT / 2;
}

export function minimumOf(order: Order): number {
  return Math.min(order.minimum, order.remaining);
}

/** Whether a Post Only order does at least as well by taking at `price` as by resting at `restingPrice`. */
export function isWorthTaking(venue: Venue, taker: Order, price: number, restingPrice: number): boolean {
  const improvement = taker.side === "buy" ? restingPrice - price : price - restingPrice;
  return price < DOLLAR || improvement >= venue.removeFee + venue.addRebate;
}

export function acceptsPrice(venue: Venue, taker: Order, price: number, upTo: number): boolean {
  const { rules } = venue;
  if (!reaches(taker.side, capped(taker.side, upTo, rules.takingBound(venue, taker)), price)) return false;
  if (!taker.postOnly) return true;
  const restingPrice = taker.iso ? upTo : capped(taker.side, upTo, rules.rankBound(venue, taker.side));
  return rules.isWorthTaking(venue, taker, price, restingPrice);
}

/** What the book offers `taker` at `upTo` or better, before its own minimum is weighed. */
export function availableFills(venue: Venue, taker: Order, upTo: number): Fill[] {
  const { rules } = venue;
  const fills: Fill[] = [];
  let wanted = taker.remaining;
  for (const slice of rules.lineFacing(venue, taker)) {
    const price = rules.tradePrice(venue, taker, slice.order);
    const shares = Math.min(wanted, slice.shares);
    if (price === null || shares === 0 || shares < rules.minimumOf(slice.order)) continue;
    const isAccepted = rules.acceptsPrice(venue, taker, price, upTo);
    // A Post Only order may not pass over this price to take a worse one under a dollar.
    if (!isAccepted && taker.postOnly && price === slice.order.ranked) break;
    if (!isAccepted) continue;
    fills.push({ resting: slice.order, shares, price });
    wanted -= shares;
  }
  return fills;
}

/** The trades that `taker` would make: none, unless together they are enough. */
export function plannedFills(venue: Venue, taker: Order, upTo: number): Fill[] {
  const fills = venue.rules.availableFills(venue, taker, upTo);
  const needed = taker.tif === "fok" ? taker.remaining : venue.rules.minimumOf(taker);
  return fills.reduce((shares, fill) => shares + fill.shares, 0) >= needed ? fills : [];
}
