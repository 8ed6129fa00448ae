import type { QuoteCommand } from "../../protocol/messages";
import { toPrice } from "../../protocol/price";
import type { BookSide } from "../book/book-side";
import type { Market } from "../market";
import { holdThoseAtOpenLevel } from "./iso-levels";
import { reviewWindows, type Moves } from "./one-second-window";
import { settle } from "./repricing";

export function updateAwayQuote(market: Market, { bid, offer }: QuoteCommand): void {
  const moves: Moves = new Map();
  const bidsAffected = face(market, market.bids, offer, moves);
  const offersAffected = face(market, market.offers, bid, moves);
  settle(market, moves);
  if (bidsAffected) holdThoseAtOpenLevel(market, market.bids);
  if (offersAffected) holdThoseAtOpenLevel(market, market.offers);
}

/** Returns whether the price that this side faces has changed. */
function face(market: Market, own: BookSide, quoted: string | null, moves: Moves): boolean {
  const previous = own.away;
  own.away = quoted === null ? own.side.unbounded : toPrice(quoted);
  if (own.away === previous) return false;
  own.awayMovedAt = market.lastTimestamp;
  if (own.sweptInVain.size > 0) own.sweptInVain.clear();
  if (market.windows.size > 0) reviewWindows(market, own, previous, moves);
  return true;
}
