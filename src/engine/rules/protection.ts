// How far the away quote lets an order trade, and what it cites for that.
import type { Price } from "../../protocol/price";
import { allowanceWhenCrossed } from "../../rulebooks/protection";
import type { Ruling } from "../../rulebooks/ruling";
import type { Market } from "../market";
import type { Order } from "../order";
import { citeOpenLevel } from "./iso-levels";

function isAwayCrossed({ bids, offers }: Market): boolean {
  return offers.away > bids.away;
}

/** `working` is the price at which it could rest. While the away quote is crossed, a new order may trade past that. */
export function tradingLimit(market: Market, order: Order, wanted: Price, working: Price): Price {
  if (!isAwayCrossed(market) || !order.isArriving || order.postOnly) return working;
  const { side } = order;
  const { away } = market.book(side);
  const furthest = side.ahead(away, allowanceWhenCrossed(away, market.choices));
  return side.moreAggressive(working, side.lessAggressive(wanted, furthest));
}

/** What allows a trade at this price, if it is through the away quote. */
export function citeTradeThrough(market: Market, order: Order, price: Price, ruling: Ruling): Ruling {
  const { side } = order;
  const own = market.book(side);
  if (order.isArrivingIso || !side.beats(price, own.away)) return ruling;
  if (side.beats(price, own.rankLimitFor(order))) return ruling.and("crossed-market");
  return citeOpenLevel(market, order, ruling).and("level-trade-through");
}

/** What the order owes to the away quote's standing between it and an order within its limit. */
export function citeProtection(market: Market, { side }: Order, wanted: Price, limit: Price): Ruling {
  const { ruling } = market;
  const { levels } = market.book(side.opposite);
  let next = levels.best();
  if (!next || wanted === limit || side.beats(next.price, wanted)) return ruling;
  while (next && side.reaches(limit, next.price)) next = levels.behind(next);
  const isKeptFromOrder = next !== undefined && side.reaches(wanted, next.price);
  return ruling
    .andIf(isKeptFromOrder, "no-trade-through")
    .andIf(isKeptFromOrder && isAwayCrossed(market), "crossed-market")
    .andIf(market.session !== "regular", "protected-all-day");
}

/** Whether its limit reaches an away quote that does not limit it. */
export function passesUnprotectedQuote(market: Market, { side, limit, peg }: Order): boolean {
  const { quoted, away } = market.book(side);
  return quoted !== away && !peg && side.reaches(limit, quoted);
}
