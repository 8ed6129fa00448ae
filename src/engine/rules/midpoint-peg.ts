import { PEGS, type Peg } from "../../protocol/messages";
import type { Price } from "../../protocol/price";
import type { Followers } from "../book/watchlist";
import type { Market } from "../market";
import type { Order } from "../order";
import { BUY, SELL, type Side } from "../../protocol/side";

/** The best price on one side of the whole market, this exchange's displayed orders included. */
function nationalBest(market: Market, side: Side): Price {
  return side.moreAggressive(market.book(side).bestDisplayed, market.book(side.opposite).away);
}

/** A crossed or one-sided quote has no midpoint. */
export function pegsAreSuspended(market: Market): boolean {
  const spread = nationalBest(market, SELL) - nationalBest(market, BUY);
  return spread < 0 || spread === Infinity;
}

function benchmark(market: Market, side: Side, peg: Peg): Price {
  const sameSide = nationalBest(market, side);
  const midpoint = (sameSide + nationalBest(market, side.opposite)) / 2;
  switch (peg) {
    case "midpoint":
      return midpoint;
    case "alternate-midpoint":
      return side.lessAggressive(midpoint, side.tickAhead(sameSide));
  }
}

/** With no midpoint to follow, a resting peg asks to stay where it is. */
export function pegPrice(market: Market, order: Order, peg: Peg): Price {
  if (pegsAreSuspended(market)) return order.ranked;
  return order.side.lessAggressive(order.limit, benchmark(market, order.side, peg));
}

export function collectDuePegs(market: Market, due: Order[]): void {
  const wereSuspended = market.pegsWereSuspended;
  market.pegsWereSuspended = pegsAreSuspended(market);
  if (market.pegsWereSuspended) {
    if (!wereSuspended) for (const order of market.pegs) market.reportHeld(order, market.ruling.and("no-midpoint"));
    return;
  }
  for (const { side, followingPeg } of market.sides) {
    for (const peg of PEGS) {
      followingPeg[peg].collectDue(benchmark(market, side, peg), due);
      if (wereSuspended) collectMarketable(market, side, followingPeg[peg], due);
    }
  }
}

/** Orders may have come to rest against a peg while it could not trade. */
function collectMarketable(market: Market, side: Side, pegs: Followers, due: Order[]): void {
  pegs.onRetreat.collectBeyond(side.ahead(market.book(side.opposite).bestRanked, -1), due);
}
