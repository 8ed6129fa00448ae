// What the away quote forbids, and what ISOs can excuse.
import { ONE_DOLLAR, type Price } from "../../protocol/price";
import type { Entry, Outcome, Trade } from "../occasions";
import type { Market } from "../view/market";
import type { Order } from "../view/order";

/** Shown with each trade-through that is reported. */
export const OTHER_EXCEPTIONS =
  "Rule 611 also excepts self-help, and a quote that was no better within the last second. Neither is modelled.";

const HALF_A_DOLLAR: Price = ONE_DOLLAR / 2;

/** No text at hand says how far a market order must go. A venue may stop it this far past the best price. */
export function collarAt(price: Price): Price {
  return Math.min(HALF_A_DOLLAR, Math.floor(price / 20));
}

/** How far a new order must trade without being an ISO: its limit, pegged price or collar, held to the away quote. */
export function reachOf(market: Market, order: Order, furthest: Price = order.away): Price {
  const { side, limit, peg, isMarket, own, contra } = order;
  const reach = side.lessAggressive(limit, furthest);
  if (peg) return side.lessAggressive(reach, market.pegRange(own, peg)?.least ?? side.opposite.unbounded);
  if (!isMarket || contra.ranked.isEmpty) return reach;
  return side.lessAggressive(reach, side.ahead(contra.ranked.bestPrice, collarAt(contra.ranked.bestPrice)));
}

/** Whether its own ISO marking may carry it past the away quote, as it comes to rest. */
function restsOnItsOwnSweep(order: Order): boolean {
  return order.hasJustArrived && order.isIso && (!order.isNonDisplayed || order.hasOneSecond);
}

/** Whether it has come to be displayed at the away quote, or ranked across it, further than any ISO could justify. */
export function overreaches({ order, was }: Outcome, level: Price = order.own.sweeps.possibleLevel): boolean {
  if (!order.isResting || restsOnItsOwnSweep(order)) return false;
  const { side, ranked, displayed, away } = order;
  const isNew = (price: Price, before: Price | null | undefined): boolean =>
    before == null || side.beats(price, before);
  if (side.beats(ranked, side.moreAggressive(away, level)) && isNew(ranked, was?.ranked)) return true;
  return (
    displayed !== null &&
    side.reaches(displayed, away) &&
    side.beats(displayed, level) &&
    isNew(displayed, was?.displayed)
  );
}

/** Whether there was a trade to be had beyond the away quote: it made one, or an order still rests there. */
export function couldTradeThrough({ order, fills }: Entry): boolean {
  const { side, away, limit, contra } = order;
  if (fills.some(({ price }) => side.beats(price, away))) return true;
  return order.remaining > 0 && order.crossesAway && contra.ranked.firstFew(side.ahead(away, 1), limit).length > 0;
}

export function tradedThrough({ order, fills }: Entry): boolean {
  return fills.some(({ price }) => order.side.beats(price, order.own.justified));
}

/** An order that is itself displayed across the away quote was there first, and may trade where it stands. */
export function mayTradeAt(party: Order, { order, price }: Trade): boolean {
  if (order.isIso && order.status === "arriving") return true;
  return party.side.reaches(party.own.justified, price) || party.showsAtLeast(price) || party.isInItsSecond;
}

/** Whether it is ranked at the locking price, or as far past it as an ISO could justify. */
export function isSlidToAway(order: Order): boolean {
  return order.restsBetween(shortOfBook(order, order.away), order.own.justified);
}

/** That price or, if the order would cross the book there, the price that locks the book. */
export function shortOfBook({ side, contra }: Order, price: Price): Price {
  return side.lessAggressive(price, contra.ranked.bestPrice);
}

/** Whether the book could have kept a displayed order from moving up to this price. */
export function couldBeStopped(order: Order, price: Price): boolean {
  return order.status === "filled" || order.meetsBookAt(price) || (order.isPostOnly && order.status === "cancelled");
}
