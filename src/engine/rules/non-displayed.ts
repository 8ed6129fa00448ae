// Where a Non-Displayed Order is ranked: Rule 11.9(c)(11)(B) of SR-CboeBZX-2026-029 and 2025-142, then 11.9(g)(4).
// The rest of (c)(11) is shared with other orders. (A)'s trading is in placement.ts, and its routing and IOC in
// remainder.ts, as are (B)(ii)'s routing and lock-only cancel. (B)(iii) and trading on a locked book are in locked-book.ts.
import type { Price } from "../../protocol/price";
import type { Ruling } from "../../rulebooks/ruling";
import { cancelled, type Decision, type Departure } from "../decision";
import type { Market } from "../market";
import type { Order } from "../order";
import { citeLockedBook } from "./locked-book";
import type { Obstacle } from "./matching";
import { getsWindow } from "./one-second-window";

/** The most aggressive price that one paragraph allows. */
interface Bound {
  readonly type: "bound";
  readonly price: Price;
  readonly grounds: Ruling;
}

/**
 * (B): the book and the away quote each bound the price, or have the order cancelled. It takes the tighter bound.
 * `wanted` is its pegged price or its ceiling, which starts at its limit. The limit itself never changes.
 * `obstacle` is the best order that it reached and could not trade with.
 */
export function nonDisplayedPlacement(
  market: Market,
  order: Order,
  wanted: Price,
  obstacle: Obstacle | undefined,
): Decision {
  const byBook = lockingTheBook(market, order, wanted, obstacle);
  const byAway = crossingTheAwayQuote(market, order, wanted);
  if (byAway.type !== "bound") return byAway;
  if (byBook.type !== "bound") return byBook;

  const ranked = order.side.lessAggressive(byBook.price, byAway.price);
  const bounds = ranked === byBook.price ? byAway.grounds.with(byBook.grounds) : byAway.grounds;
  return {
    type: "rests",
    ranked,
    displayed: null,
    ceiling: mayMoveUp(market, order) ? order.ceiling : ranked,
    permitted: byAway.price,
    isSlid: byAway.price !== wanted,
    hasWindow: getsWindow(market, order),
    grounds: citeWhereItStands(market, order, ranked, bounds),
  };
}

/** (B)(i): it may lock the book. An inbound order that cannot trade is ranked at the locking price, or cancelled if it may not slide. */
function lockingTheBook(
  market: Market,
  order: Order,
  wanted: Price,
  obstacle: Obstacle | undefined,
): Bound | Departure {
  const { ruling, choices } = market;
  if (!obstacle || !order.isArriving) {
    const locksAway =
      choices["non-displayed-order-locks"] === "book-and-away-quote" && wanted === market.book(order.side).away;
    return { type: "bound", price: wanted, grounds: ruling.andIf(locksAway, "non-displayed-locks") };
  }
  // Sentence 2 is about its own instruction. That it is also cancelled sooner than cross the book is assumed.
  const wouldCrossBook = obstacle.price !== wanted;
  if (order.cancelsBack && (obstacle.byOwnInstruction || wouldCrossBook))
    return cancelled(ruling.and("non-displayed-cannot-lock").and("cancel-back"));
  return { type: "bound", price: obstacle.price, grounds: ruling.and("non-displayed-locks") };
}

/**
 * (B)(ii), and the first three sentences of (g)(4): it is slid to the away quote that it crosses, or cancelled if it
 * may not slide. 2026-029 points to (g)(1) here, which is read as (g)(4).
 */
function crossingTheAwayQuote(market: Market, order: Order, wanted: Price): Bound | Departure {
  const awayOrOpenLevel = market.book(order.side).rankLimitFor(order);
  if (!order.side.beats(wanted, awayOrOpenLevel) || getsWindow(market, order))
    return { type: "bound", price: wanted, grounds: market.ruling };

  const crosses = market.ruling.andIf(order.isArriving, "limit-crosses-away");
  if (order.cancelsBack)
    return cancelled(crosses.and("cancel-back").andIf(!order.isArriving && !order.iso, "cancelled-when-crossed"));
  return { type: "bound", price: awayOrOpenLevel, grounds: crosses.and("slid-to-away") };
}

/** (g)(4), sentences 3 and 4: by default it never moves up again. Under the 2026 text, its User may elect that it does. */
function mayMoveUp(market: Market, order: Order): boolean {
  return order.peg !== null || (order.isMultiple && market.choices["non-displayed-order-moves"] === "both-ways");
}

/** (g)(4): why a resting order is being re-priced. Its new timestamp comes with any change of price, in `Market.rest`. */
export function whyNonDisplayedMoves(market: Market, order: Order): Ruling {
  if (order.side.beats(market.book(order.side).nonDisplayedLimit, order.ranked))
    return market.ruling.and("non-displayed-moves-up");
  // The 2026 text speaks only of an order that was slid before.
  const isUnstated = market.choices["non-displayed-order-moves"] === "both-ways" && !order.hasBeenSlid;
  return market.ruling.and("slid-to-away").andIf(isUnstated, "newly-crossed").and("crossed-while-resting");
}

/** Whether the rulebook has it cancelled, instead of slid, now that the away quote crosses it. */
export function isCancelledWhenCrossed(market: Market, { isDisplayed, peg, side, ranked }: Order): boolean {
  if (isDisplayed || peg || market.choices["crossed-non-displayed-order"] !== "cancel") return false;
  return side.beats(ranked, market.book(side).nonDisplayedLimit);
}

/** What lets it rest across the away quote or, once it is re-priced, at or across the book. */
function citeWhereItStands(market: Market, order: Order, ranked: Price, ruling: Ruling): Ruling {
  const isAcrossAway = order.side.beats(ranked, market.book(order.side).away);
  const grounds = ruling.andIf(isAcrossAway, getsWindow(market, order) ? "window" : "non-displayed-joins");
  return order.isArriving ? grounds : citeLockedBook(market, order, ranked, grounds);
}
