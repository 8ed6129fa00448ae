// Rule 11.9(d)(1) and (d)(2) of SR-CboeBZX-2025-142.
import type { Price } from "../../protocol/price";
import { givesWindow } from "../../rulebooks/window";
import { allUnder, type Obligation } from "../obligation";
import type { Entry, Move, Trade } from "../occasions";
import { missed } from "../terms/liquidity";
import { couldTradeThrough, OTHER_EXCEPTIONS, shortOfBook } from "../terms/protection";
import { hasLeftAnyway } from "../terms/validity";
import type { Order } from "../view/order";
import { opensNothing } from "./iso-levels";

function arrivesToRest({ order, isLeftOver }: Entry): boolean {
  return isLeftOver && order.hasOneSecond && order.canRest && !order.meetsBookAt(order.limit);
}

function wasCrossing({ order, was }: Move): boolean {
  return order.hasOneSecond && order.side.beats(was.ranked, order.away);
}

function secondIsUp({ market, order }: Move): boolean {
  return order.hasOneSecond && market.passes(order.secondEnds) && !hasLeftAnyway(market, order);
}

function quoteHasRisen({ own, enteredIn }: Order): boolean {
  return own.roseIn > enteredIn;
}

function quoteHasFallen({ own, enteredIn }: Order): boolean {
  return own.fellIn > enteredIn;
}

/** It has rested since before this command, its second is running, and the away quote has not moved against it. */
function isUndisturbed({ market, order }: Move): boolean {
  return order.isInItsSecond && order.hasCertainSecond && !quoteHasFallen(order) && !hasLeftAnyway(market, order);
}

function keepsItsPrice({ order, was }: Move): boolean {
  return order.restsAt(was.ranked);
}

/** The away quote, or beyond it a price that another kind of ISO may hold open. */
function furthestAfterItsSecond({ side, away, own }: Order): Price {
  return side.moreAggressive(away, own.sweeps.possibleLevelOfOthers);
}

function isSlidBack(order: Order): boolean {
  return order.restsBetween(shortOfBook(order, order.away), furthestAfterItsSecond(order));
}

/** A modified ISO's second may be over already, and some rulebooks cancel any other order that is crossed. */
function mayBeCancelledAsCrossed({ market, order }: Move): boolean {
  const cancels = market.choices["crossed-non-displayed-order"] === "cancel";
  return cancels && order.status === "cancelled" && !order.hasCertainSecond;
}

function restsThroughAway({ resting, price }: Trade): boolean {
  return resting.hasOneSecond && resting.side.beats(price, resting.away);
}

export const ONE_SECOND: readonly Obligation[] = allUnder(givesWindow, [
  {
    id: "locking-iso-accepted",
    clause: "window-lock",
    sentence: 1,
    says: "A Non-Displayed ISO is accepted at a limit that locks the away offer.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: (entry) => arrivesToRest(entry) && entry.order.limit === entry.order.away,
    requires: ({ order }) => order.restsAt(order.limit),
  },
  {
    id: "locking-iso-opens-nothing",
    clause: "window-lock",
    sentence: 2,
    says: "The arrival of a Non-Displayed ISO that locks the away offer is not taken to mean that this offer is gone, so it opens that price to no other order.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    ...opensNothing((iso) => !iso.isDisplayed && iso.meetsAway === "locks"),
  },
  {
    id: "crossing-iso-accepted",
    clause: "window",
    sentence: 1,
    says: "A Non-Displayed ISO is accepted at a limit above the away offer.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: (entry) => arrivesToRest(entry) && entry.order.crossesAway,
    requires: ({ order }) => order.restsAt(order.limit),
  },
  {
    id: "crossing-iso-trades-on-entry",
    clause: "window",
    sentence: 1,
    says: "A new Non-Displayed ISO trades with the orders that rest above the away offer, up to its limit.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => entry.isValid && entry.order.hasOneSecond && couldTradeThrough(entry),
    requires: ({ market, order }) => !missed(market, order, order.limit),
  },
  {
    id: "crossing-iso-can-trade",
    clause: "window",
    sentence: 1,
    says: "A Non-Displayed ISO above the away offer can trade there: during its second, a new order that reaches it trades with it.",
    on: "entry",
    needs: ["quotes", "book"],
    when: ({ market, order, isValid, fills, reach }) =>
      isValid && (fills.some(restsThroughAway) || missed(market, order, reach)?.isInItsSecond === true),
    requires: ({ market, order, reach }) => missed(market, order, reach)?.isInItsSecond !== true,
    speaksOf: ({ order }) => order.side.opposite,
  },
  {
    id: "trades-through-for-one-second",
    clause: "window",
    sentence: 2,
    says: "A Non-Displayed ISO's right to trade above the away offer ends one second after its receipt, or sooner under (ii), unless the market is crossed.",
    caveat: OTHER_EXCEPTIONS,
    on: "trade",
    needs: ["quotes", "isos"],
    when: restsThroughAway,
    unless: ({ market }) => market.isCrossed,
    requires: ({ order, resting, price }) =>
      resting.isInItsSecond ||
      resting.side.reaches(furthestAfterItsSecond(resting), price) ||
      (order.isIso && order.status === "arriving"),
    speaksOf: ({ resting }) => resting.side,
  },
  {
    id: "uncrossed-after-one-second",
    clause: "window",
    sentence: 2,
    says: "Once its second is up, a Non-Displayed ISO no longer rests above the away offer, whatever the quote did and whatever level is open.",
    on: "review",
    needs: ["quotes", "prices", "restatements"],
    when: (review) => secondIsUp(review) && wasCrossing(review),
    requires: ({ order }) => !order.isResting || order.side.reaches(order.away, order.ranked),
  },
  {
    id: "slid-or-cancelled-after-one-second",
    clause: "window-unchanged",
    sentence: 1,
    says: "If the away offer is unchanged when the second is up, the ISO is slid to it or cancelled, as its User chose.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "book"],
    when: (review) => secondIsUp(review) && wasCrossing(review),
    unless: ({ order }) => quoteHasRisen(order) || quoteHasFallen(order) || !order.hasCertainSecond || order.isLockOnly,
    requires: ({ order }) =>
      order.slides ? order.restsBetween(shortOfBook(order, order.away), order.away) : order.status === "cancelled",
  },
  {
    id: "not-slid-before-one-second",
    clause: "window-unchanged",
    sentence: 1,
    says: "While the away offer is unchanged, the ISO is neither slid nor cancelled before its second is up.",
    on: "review",
    needs: ["quotes", "prices", "restatements"],
    when: (review) => isUndisturbed(review) && wasCrossing(review) && !quoteHasRisen(review.order),
    requires: keepsItsPrice,
  },
  {
    id: "slid-or-cancelled-on-a-fall",
    clause: "window-worse",
    sentence: 1,
    says: "If the away offer falls during the second and the ISO is above it, the ISO is slid or cancelled at once, as its User chose.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos", "book"],
    when: (review) => review.order.isInItsSecond && review.order.own.awayFell && wasCrossing(review),
    unless: (review) => review.order.status === "filled" || mayBeCancelledAsCrossed(review),
    requires: ({ order }) => {
      if (order.slides) return isSlidBack(order);
      // Without a slide it may stay only where another ISO holds its price open.
      return order.status === "cancelled" || (isSlidBack(order) && (order.isLockOnly || order.ranked === order.limit));
    },
  },
  {
    id: "keeps-its-price-on-a-rise",
    clause: "window-better",
    sentence: 1,
    says: "If the away offer rises during the second, the ISO keeps its price for the whole of it.",
    on: "review",
    needs: ["quotes", "prices", "restatements"],
    when: (review) => isUndisturbed(review) && quoteHasRisen(review.order),
    requires: keepsItsPrice,
  },
]);
