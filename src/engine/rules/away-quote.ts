import type { QuoteCommand } from "../../protocol/messages";
import { toPrice, type Price } from "../../protocol/price";
import { isProtectedAt } from "../../rulebooks/protection";
import type { BookSide } from "../book/book-side";
import type { Market } from "../market";
import { reportThoseAtOpenLevel } from "./iso-levels";
import { reviewOnBetterQuote, reviewOnWorseQuote, type Moves } from "./one-second-window";
import { settle } from "./repricing";

export function updateAwayQuote(market: Market, { bid, offer }: QuoteCommand): void {
  const { bids, offers } = market;
  const newOffer = offer === null ? bids.side.unbounded : toPrice(offer);
  const newBid = bid === null ? offers.side.unbounded : toPrice(bid);
  // Most of a real day's quotes change only a size.
  if (newOffer === bids.quoted && newBid === offers.quoted) return;
  const [offerWas, bidWas] = [bids.away, offers.away];
  bids.quoted = newOffer;
  offers.quoted = newBid;
  settle(market, faceAwayQuote(market));
  if (bids.away !== offerWas) reportThoseAtOpenLevel(market, bids);
  if (offers.away !== bidWas) reportThoseAtOpenLevel(market, offers);
}

/** Makes the away quote the limit on each side, if it is protected now. Returns the orders whose second that ends. */
export function faceAwayQuote(market: Market): Moves | undefined {
  const isProtected = isProtectedAt(market.now, market.rulebook);
  const moves: Moves | undefined = market.windows.size > 0 ? new Map() : undefined;
  for (const own of market.sides) face(market, own, isProtected ? own.quoted : own.side.unbounded, moves);
  return moves;
}

function face(market: Market, own: BookSide, away: Price, moves: Moves | undefined): void {
  const was = own.away;
  if (away === was) return;
  own.away = away;
  own.awayMovedAt = market.lastTimestamp;
  own.isos.noteQuoteMoved();
  if (!moves) return;
  if (own.side.beats(away, was)) reviewOnBetterQuote(market, own, was);
  else reviewOnWorseQuote(market, own, moves);
}
