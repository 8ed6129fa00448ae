import type { QuoteCommand } from "../../protocol/messages";
import { toPrice } from "../../protocol/price";
import type { BookSide } from "../book/book-side";
import type { Market } from "../market";
import { reportThoseAtOpenLevel } from "./iso-levels";
import { reviewOnBetterQuote, reviewOnWorseQuote, type Moves } from "./one-second-window";
import { settle } from "./repricing";

export function updateAwayQuote(market: Market, { bid, offer }: QuoteCommand): void {
  const moves: Moves = new Map();
  const bidsAffected = face(market, market.bids, offer, moves);
  const offersAffected = face(market, market.offers, bid, moves);
  settle(market, moves);
  if (bidsAffected) reportThoseAtOpenLevel(market, market.bids);
  if (offersAffected) reportThoseAtOpenLevel(market, market.offers);
}

/** Returns whether the price that this side faces has changed. */
function face(market: Market, own: BookSide, quoted: string | null, moves: Moves): boolean {
  const previous = own.away;
  own.away = quoted === null ? own.side.unbounded : toPrice(quoted);
  if (own.away === previous) return false;
  own.awayMovedAt = market.lastTimestamp;
  // Clearing a map allocates, and most quotes find this one empty.
  if (own.isos.departed.size > 0) own.isos.departed.clear();
  if (market.windows.size === 0) return true;
  if (own.side.beats(own.away, previous)) reviewOnBetterQuote(market, own, previous);
  else reviewOnWorseQuote(market, own, moves);
  return true;
}
