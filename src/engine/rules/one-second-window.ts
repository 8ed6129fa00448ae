// The Non-Displayed ISO that may rest across the away quote for one second.
import type { Price } from "../../protocol/price";
import type { Time } from "../../protocol/time";
import { givesWindow, windowEnd } from "../../rulebooks/window";
import type { BookSide } from "../book/book-side";
import type { Market } from "../market";
import type { Order } from "../order";
import type { Ruling } from "../../rulebooks/ruling";

/** Orders that must be re-priced, each with the reason. */
export type Moves = Map<Order, Ruling>;

export function getsWindow(market: Market, order: Order): boolean {
  return order.isSweeping && givesWindow(market.switches);
}

export function openWindow(market: Market, order: Order): void {
  const own = market.book(order.side);
  order.watchIn(market.windows);
  own.inOneSecondWindow.add(order, order.ranked);
  if (order.cancelsBack) order.watchIn(own.cancelBackInWindow);
}

export function nextWindowEnd(market: Market): Time {
  if (market.windows.size === 0) return Infinity;
  const [oldest] = market.windows;
  return windowEnd(oldest!.received);
}

export function reviewWindows(market: Market, own: BookSide, previousAway: Price, moves: Moves): void {
  if (own.side.beats(own.away, previousAway)) {
    for (const order of own.inOneSecondWindow.collectBeyond(previousAway)) {
      order.awayImproved = true;
      market.hold(order, market.ruling.and("window-better"));
    }
  } else {
    for (const order of own.inOneSecondWindow.collectBeyond(own.away))
      moves.set(order, market.ruling.and("window-worse"));
    for (const order of own.cancelBackInWindow) {
      if (!moves.has(order)) market.hold(order, market.ruling.and("window-not-crossed"));
    }
  }
}

export function closeWindows(market: Market): Moves {
  const moves: Moves = new Map();
  for (const order of market.windows) {
    if (windowEnd(order.received) > market.now) break;
    const own = market.book(order.side);
    if (order.side.beats(order.ranked, own.away)) {
      moves.set(order, market.ruling.and(order.awayImproved ? "window-still-crossed" : "window-unchanged"));
    } else {
      // From here on it is an ordinary non-displayed order.
      order.stopWatching();
      order.watchIn(market.followers);
      own.followingNonDisplayedLimit.onRetreat.add(order, order.ranked);
    }
  }
  return moves;
}
