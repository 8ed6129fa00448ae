// The Non-Displayed ISO that may rest across the away quote for one second: Rule 11.9(d)(2) of SR-CboeBZX-2025-142.
// Its trading on arrival is in placement.ts, and its price in non-displayed.ts. That it opens no level, (d)(1), is in iso-levels.ts.
import type { Price } from "../../protocol/price";
import type { Time } from "../../protocol/time";
import type { Ruling } from "../../rulebooks/ruling";
import { givesWindow, windowEnd } from "../../rulebooks/window";
import type { BookSide } from "../book/book-side";
import type { Market } from "../market";
import type { Order } from "../order";

/** Orders that must be re-priced, each with the reason. Each is then slid or cancelled as any non-displayed order is. */
export type Moves = Map<Order, Ruling>;

/** (2): asked of a non-displayed order as it is posted. */
export function getsWindow(market: Market, order: Order): boolean {
  return order.isArrivingIso && givesWindow(market.choices);
}

export function nextWindowEnd(market: Market): Time {
  if (market.windows.size === 0) return Infinity;
  const [oldest] = market.windows;
  return windowEnd(oldest!.received);
}

/**
 * (i): when its second is up, an ISO that still crosses must move. That is assumed if the quote has improved meanwhile.
 * Any other becomes an ordinary non-displayed order.
 */
export function closeWindows(market: Market): Moves {
  const moves: Moves = new Map();
  for (const order of market.windows) {
    if (windowEnd(order.received) > market.now) break;
    if (order.side.beats(order.ranked, market.book(order.side).away))
      moves.set(order, market.ruling.and(order.awayImproved ? "window-still-crossed" : "window-unchanged"));
    else market.endWindow(order);
  }
  return moves;
}

/** (ii): if the away quote moves against it, an ISO that crosses must move at once. */
export function reviewOnWorseQuote(market: Market, own: BookSide, moves: Moves): void {
  for (const order of own.inOneSecondWindow.collectBeyond(own.away))
    moves.set(order, market.ruling.and("window-worse"));
  // Assumed: one that does not cross is left alone, even with Cancel Back.
  for (const order of own.cancelBackInWindow) {
    if (!moves.has(order)) market.reportHeld(order, market.ruling.and("window-not-crossed"));
  }
}

/** (iii): if it moves in its favour, the ISO keeps its price. */
export function reviewOnBetterQuote(market: Market, own: BookSide, previousAway: Price): void {
  for (const order of own.inOneSecondWindow.collectBeyond(previousAway)) {
    order.awayImproved = true;
    market.reportHeld(order, market.ruling.and("window-better"));
  }
}
