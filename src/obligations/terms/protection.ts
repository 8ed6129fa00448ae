// What the away quote forbids, and what ISOs can excuse.
import { isRestingEvent, type EngineEvent } from "../../protocol/messages";
import { toNearestPrice, type Price } from "../../protocol/price";
import { REGULAR_OPEN } from "../../protocol/time";
import { givesWindow } from "../../rulebooks/window";
import type { Entry, Move, Outcome } from "../occasions";
import type { Market } from "../view/market";
import type { Order } from "../view/order";
import type { Standing } from "../view/sweeps";

/** What the text makes of a new ISO's price. It takes the whole answer, as other orders may be reported first. */
export function standingOf(market: Market, iso: Order, events: readonly EngineEvent[]): Standing {
  const { isoLevelOpensIn } = market.switches;
  const answers = events.filter(({ id }) => id === iso.id);
  if (answers.some(({ type }) => type === "rejected")) return "not-accepted";
  if (isoLevelOpensIn === "any-session")
    return iso.isNonDisplayed && givesWindow(market.switches) ? "non-displayed" : "open";
  if (market.session !== "regular" && !market.unsure.ofSession)
    return market.now < REGULAR_OPEN ? "before-09:30" : "from-16:00";
  if (iso.isNonDisplayed) return "non-displayed";
  const refuses = (event: EngineEvent): boolean =>
    (event.type === "cancelled" && iso.canRest) ||
    (isRestingEvent(event) && toNearestPrice(event.ranked) !== iso.limit);
  return answers.some(refuses) ? "not-accepted" : "open";
}

/** How far a new order must trade without being an ISO: its limit or pegged price, held to the away quote. */
export function reachOf(market: Market, { side, limit, peg, own }: Order): Price {
  const pegged = peg ? (market.peggedPrice(own, peg) ?? side.opposite.unbounded) : limit;
  return side.lessAggressive(side.lessAggressive(limit, pegged), own.away);
}

/** Whether its own ISO marking may carry it past the away quote, as it comes to rest. */
function restsOnItsOwnSweep(order: Order): boolean {
  return order.hasJustArrived && order.isIso && (!order.isNonDisplayed || order.hasOneSecond);
}

/** Whether it has come to be displayed at the away quote, or ranked across it, further than any ISO could justify. */
export function overreaches({ order, was }: Outcome): boolean {
  if (!order.isResting || restsOnItsOwnSweep(order)) return false;
  const { side, ranked, displayed, away, own } = order;
  const isNew = (price: Price, before: Price | null | undefined): boolean =>
    before == null || side.beats(price, before);
  if (side.beats(ranked, own.justified) && isNew(ranked, was?.ranked)) return true;
  return (
    displayed !== null && side.reaches(displayed, away) && !own.isSweptTo(displayed) && isNew(displayed, was?.displayed)
  );
}

/** Whether it would go further than it may, if the price of an ISO of this standing were open to it. */
export function isTemptedBy(standing: Standing, { order }: Outcome): boolean {
  const { side, own, away } = order;
  if (!order.canRest || order.peg || restsOnItsOwnSweep(order) || (order.isIso && order.hasJustArrived)) return false;
  const price = side.lessAggressive(order.limit, own.sweeps.bestLimit(standing));
  return order.isNonDisplayed ? side.beats(price, own.justified) : side.reaches(price, away) && !own.isSweptTo(price);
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

/** Whether it is ranked at the locking price, or as far past it as an ISO could justify. */
export function isSlidToAway(order: Order): boolean {
  return order.restsBetween(shortOfBook(order, order.away), order.own.justified);
}

/** That price or, if the order would cross the book there, the price that locks the book. */
export function shortOfBook({ side, contra }: Order, price: Price): Price {
  return side.lessAggressive(price, contra.ranked.bestPrice);
}

/** Whether the book could have kept a displayed order from moving up to this price. */
export function couldBeStopped({ order }: Move, price: Price): boolean {
  return order.status === "filled" || order.meetsBookAt(price) || (order.isPostOnly && order.status === "cancelled");
}
