import type { QuoteCommand } from "../../protocol/messages";
import { toPrice, type Price } from "../../protocol/price";
import type { BookSide } from "../book/book-side";
import type { Market } from "../market";
import { reportThoseAtOpenLevel } from "./iso-levels";
import { reviewOnBetterQuote, reviewOnWorseQuote, type Moves } from "./one-second-window";
import { settle } from "./repricing";

export function updateAwayQuote(market: Market, { bid, offer }: QuoteCommand): void {
  const { bids, offers } = market;
  const [offerWas, bidWas] = [bids.away, offers.away];
  face(market, bids, offer);
  face(market, offers, bid);
  // Most of a real day's quotes change only a size.
  if (bids.away === offerWas && offers.away === bidWas) return;
  settle(market, market.windows.size > 0 ? reviewWindows(market, offerWas, bidWas) : undefined);
  if (bids.away !== offerWas) reportThoseAtOpenLevel(market, bids);
  if (offers.away !== bidWas) reportThoseAtOpenLevel(market, offers);
}

function face(market: Market, own: BookSide, quoted: string | null): void {
  const away = quoted === null ? own.side.unbounded : toPrice(quoted);
  if (away === own.away) return;
  own.away = away;
  own.awayMovedAt = market.lastTimestamp;
  // Clearing a map allocates, and most quotes find this one empty.
  if (own.isos.departed.size > 0) own.isos.departed.clear();
}

/** `previous` is the price that each side faced before. */
function reviewWindows(market: Market, ...previous: Price[]): Moves {
  const moves: Moves = new Map();
  market.sides.forEach((own, at) => {
    const was = previous[at]!;
    if (own.side.beats(own.away, was)) reviewOnBetterQuote(market, own, was);
    else if (own.away !== was) reviewOnWorseQuote(market, own, moves);
  });
  return moves;
}
