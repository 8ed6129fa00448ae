// Files each resting order under the prices that would move it, so that a quote visits only the orders that it affects.
import type { Price } from "../../protocol/price";
import type { Market } from "../market";
import type { Order } from "../order";
import type { BookSide } from "./book-side";

/** `permitted` is where it would be ranked if no order on the book held it back. */
export function follow(market: Market, order: Order, permitted: Price): void {
  if (order.displayed === order.ceiling) return;
  const own = market.book(order.side);
  order.watchIn(market.followers);
  if (order.displayed !== null) followAsDisplayed(own, order, order.displayed);
  else if (order.isInWindow) followInWindow(market, own, order);
  else followAsNonDisplayed(market, own, order, permitted);
}

function followAsDisplayed(own: BookSide, order: Order, displayed: Price): void {
  if (order.isSlidFromBook) own.slidFromBook.add(order, own.tickAhead(displayed));
  else own.followingDisplayLimit.onAdvance.add(order, displayed);
  if (order.isSlid) own.followingRankLimit.onRetreat.add(order, order.ranked);
  else if (!order.adjusts) own.followingRankLimit.onAdvance.add(order, order.ranked);
}

function followInWindow(market: Market, own: BookSide, order: Order): void {
  order.watchIn(market.windows);
  own.inOneSecondWindow.add(order, order.ranked);
  if (order.cancelsBack) order.watchIn(own.cancelBackInWindow);
}

function followAsNonDisplayed(market: Market, own: BookSide, order: Order, permitted: Price): void {
  own.followingNonDisplayedLimit.onRetreat.add(order, order.ranked);
  if (order.isHeldBack) own.heldBack.add(order, order.ranked);
  if (order.peg) {
    const followers = own.followingPeg[order.peg];
    order.watchIn(market.pegs);
    followers.onRetreat.add(order, permitted);
    if (permitted !== order.limit) followers.onAdvance.add(order, permitted);
  } else if (order.side.beats(order.ceiling, permitted)) own.followingNonDisplayedLimit.onAdvance.add(order, permitted);
}

/** Adds each order that the away quote, an ISO's level or the leaving of an order has made due to move, perhaps twice. */
export function collectDue(market: Market, due: Order[]): void {
  for (const own of market.sides) {
    own.followingRankLimit.collectDue(own.rankLimit, due);
    own.followingDisplayLimit.collectDue(own.displayLimit, due);
    own.followingNonDisplayedLimit.collectDue(own.nonDisplayedLimit, due);
    const contra = market.book(own.side.opposite);
    own.heldBack.collectBeyond(contra.bestRanked, due);
    if (own.slidFromBook.best) own.slidFromBook.collectBeyond(contra.bestDisplayed, due);
  }
}

/** The orders that would move up if this price were open. */
export function waitingFor(own: BookSide, price: Price): Set<Order> {
  const waiting: Order[] = [];
  for (const { onAdvance } of [own.followingDisplayLimit, own.followingRankLimit, own.followingNonDisplayedLimit])
    onAdvance.collectBeyond(price, waiting);
  return new Set(waiting);
}

/** The orders that would have to move down, but for an open level. */
export function crossedByAway(own: BookSide): Order[] {
  const slid = own.followingRankLimit.onRetreat.collectBeyond(own.away);
  return own.followingNonDisplayedLimit.onRetreat.collectBeyond(own.away, slid);
}
