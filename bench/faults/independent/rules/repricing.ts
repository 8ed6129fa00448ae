// Brings resting orders to where they belong, one at a time.
import type { Order, Placement } from "../order";
import { isBeyond } from "../prices";
import { reportResting, type Venue } from "../venue";

export interface Move {
  readonly order: Order;
  readonly to: Placement | null;
}

/** One move can call for another, so the book is looked at afresh after each. */
export function settle(venue: Venue): void {
  for (;;) {
    suspendPegs(venue);
    const next = venue.rules.dueMoves(venue).at(0);
    if (next !== undefined) venue.rules.move(venue, next);
    else if (!tradeOutOfLock(venue)) return;
  }
}

export function dueMoves(venue: Venue): Move[] {
  return venue.book
    .map((order): Move => ({ order, to: venue.rules.target(venue, order) }))
    .filter(({ order, to }) => to === null || differs(order, to) || hasNewPegPrice(venue, order))
    .sort((first, second) => turnOf(first) - turnOf(second) || first.order.stamp - second.order.stamp);
}

export function move(venue: Venue, { order, to }: Move): void {
  const { rules } = venue;
  if (to === null) return rules.end(venue, order, "cancelled");
  // Orders may have come to rest across a peg while it was suspended.
  const wasSuspended = order.peg !== null && order.pegged === null;
  if (order.peg !== null) order.pegged = rules.pegPrice(venue, order);
  if (wasSuspended || !retreats(order, to)) rules.take(venue, order, to.ranked);
  if (order.remaining === 0) return;
  const placement = rules.clearOfBook(venue, order, to);
  if (placement === null) rules.end(venue, order, "cancelled");
  else if (differs(order, placement)) rules.reprice(venue, order, placement);
}

export function reprice(venue: Venue, order: Order, to: Placement): void {
  if (!venue.rules.keepsPriority(venue, order, to)) venue.rules.sendToBack(venue, order);
  order.ranked = to.ranked;
  order.displayed = to.displayed;
  reportResting(venue, "repriced", order);
}

export function keepsPriority(venue: Venue, order: Order, to: Placement): boolean {
  if (order.hidden) return false;
  if (to.ranked === order.ranked) return venue.readings.has("unsliding-keeps-priority");
  return retreats(order, to);
}

function differs(order: Order, to: Placement): boolean {
  return to.ranked !== order.ranked || to.displayed !== order.displayed;
}

function retreats(order: Order, to: Placement | null): boolean {
  return to === null || isBeyond(order.side, order.ranked, to.ranked);
}

/** Retreats go first, so that nothing is taken at a price it is leaving. Pegs go last, as displays set their price. */
function turnOf({ order, to }: Move): number {
  if (order.peg !== null) return retreats(order, to) ? 3 : 4;
  if (retreats(order, to)) return 0;
  return order.hidden ? 2 : 1;
}

function hasNewPegPrice(venue: Venue, order: Order): boolean {
  return order.peg !== null && order.pegged !== venue.rules.pegPrice(venue, order);
}

function suspendPegs(venue: Venue): void {
  for (const order of venue.book) {
    if (order.peg !== null && venue.rules.pegPrice(venue, order) === null) order.pegged = null;
  }
}

/** The later order of a locked pair takes, unless it was its own instruction that stopped it. */
function tradeOutOfLock(venue: Venue): boolean {
  if (!venue.readings.has("trades-when-lock-clears")) return false;
  const takers = venue.book.filter((order) => order.hidden && !order.postOnly && order.minimum === 0);
  for (const taker of takers.sort((first, second) => first.stamp - second.stamp)) {
    const fill = venue.rules.plannedFills(venue, taker, taker.ranked).at(0);
    if (fill === undefined || fill.resting.stamp > taker.stamp || !venue.rules.isLive(venue, taker)) continue;
    venue.rules.execute(venue, taker, [fill]);
    return true;
  }
  return false;
}
