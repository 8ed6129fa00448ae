import { PEGS, type Peg } from "../../protocol/messages";
import type { Price } from "../../protocol/price";
import type { GroundId } from "../../rulebooks/grounds";
import type { Ruling } from "../../rulebooks/ruling";
import type { BookSide } from "../book/book-side";
import type { Followers } from "../book/watchlist";
import type { Market } from "../market";
import type { Order } from "../order";
import { BUY, SELL, type Side } from "../../protocol/side";

/** The best price on one side of the whole market, this exchange's displayed orders included. */
function nationalBest(market: Market, side: Side): Price {
  const { quoted } = market.book(side.opposite);
  const own = market.book(side);
  const countsOddLots = market.choices["odd-lots-in-midpoint"] === "count";
  return side.moreAggressive(countsOddLots ? own.bestDisplayed : own.bestRoundLot(quoted), quoted);
}

function spreadOf(market: Market): Price {
  return nationalBest(market, SELL) - nationalBest(market, BUY);
}

/** A crossed or one-sided quote has none. */
export function hasMidpoint(market: Market): boolean {
  const spread = spreadOf(market);
  return spread >= 0 && spread < Infinity;
}

export function pegsAreSuspended(market: Market): boolean {
  return !hasMidpoint(market) || (market.choices["peg-in-locked-market"] === "suspend" && spreadOf(market) === 0);
}

export function whySuspended(market: Market): GroundId {
  return hasMidpoint(market) ? "pegs-in-locked-market" : "no-midpoint";
}

export function citePeg(market: Market, { peg }: Order, ruling: Ruling): Ruling {
  if (!peg) return ruling;
  const pegged = ruling.and("pegged");
  // Most rulebooks state neither choice, and are spared the search.
  if (pegged.and("odd-lots").and("pegs-in-locked-market") === pegged) return pegged;
  return pegged
    .andIf(
      market.sides.some((own) => leadsWithOddLot(market, own)),
      "odd-lots",
    )
    .andIf(spreadOf(market) === 0, "pegs-in-locked-market");
}

function leadsWithOddLot(market: Market, own: BookSide): boolean {
  const { quoted } = market.book(own.side.opposite);
  return own.side.beats(own.bestDisplayed, quoted) && own.bestRoundLot(quoted) !== own.bestDisplayed;
}

function benchmark(market: Market, side: Side, peg: Peg): Price {
  const sameSide = nationalBest(market, side);
  const midpoint = (sameSide + nationalBest(market, side.opposite)) / 2;
  switch (peg) {
    case "midpoint":
      return midpoint;
    case "alternate-midpoint":
      return side.lessAggressive(midpoint, market.book(side).tickAhead(sameSide));
  }
}

/** With no midpoint to follow, a resting peg asks to stay where it is. */
export function pegPrice(market: Market, order: Order, peg: Peg): Price {
  if (!hasMidpoint(market)) return order.ranked;
  return order.side.lessAggressive(order.limit, benchmark(market, order.side, peg));
}

export function collectDuePegs(market: Market, due: Order[]): void {
  const wereSuspended = market.pegsWereSuspended;
  market.pegsWereSuspended = pegsAreSuspended(market);
  if (market.pegsWereSuspended && !wereSuspended)
    for (const order of market.pegs) market.reportHeld(order, market.ruling.and(whySuspended(market)));
  if (market.pegsWereSuspended && !hasMidpoint(market)) return;
  for (const { side, followingPeg } of market.sides) {
    for (const peg of PEGS) {
      followingPeg[peg].collectDue(benchmark(market, side, peg), due);
      if (wereSuspended && !market.pegsWereSuspended) collectMarketable(market, side, followingPeg[peg], due);
    }
  }
}

/** Orders may have come to rest against a peg while it could not trade. */
function collectMarketable(market: Market, side: Side, pegs: Followers, due: Order[]): void {
  pegs.onRetreat.collectBeyond(side.ahead(market.book(side.opposite).bestRanked, -1), due);
}
