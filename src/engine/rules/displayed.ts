// Where a displayed order rests. No filing prints BZX Rule 11.9(g)(1): this follows the examples and footnotes on it.
import type { Price } from "../../protocol/price";
import type { Ruling } from "../../rulebooks/ruling";
import { cancelled, displayedAt, type Decision, type Placement } from "../decision";
import type { Market } from "../market";
import type { Order } from "../order";
import { citeLockedBook } from "./locked-book";

interface Prices {
  /** The locking price, if it is slid. Price Adjust gives this up until it may be displayed. */
  readonly reach: Price;
  readonly ranked: Price;
  readonly displayed: Price;
}

/** `working` is the price up to which it has just traded. */
export function displayedPlacement(market: Market, order: Order, working: Price): Decision {
  const unhindered = pricesOf(order, working, order.isArrivingIso ? working : market.book(order.side).displayLimit);
  const slid = slidFromBook(market, order, unhindered);
  const prices = slid ?? unhindered;
  const refusal = whyNotDisplayed(market, order, prices, slid ? prices.displayed : prices.reach);
  if (refusal) return cancelled(refusal);
  // (g)(1)(C): only a Multiple instruction ever takes it past its first locking price.
  const ceiling = order.isMultiple ? order.ceiling : prices.reach;
  const grounds = groundsFor(market, order, prices).andIf(slid !== undefined, "post-only-slid");
  const placement = displayedAt(prices.ranked, prices.displayed, ceiling, grounds);
  return slid && locksDisplayedQuote(market, order, slid.reach) ? { ...placement, isSlidFromBook: true } : placement;
}

/** Where the rulebook chooses so, a Post Only order slides from a displayed order as it does from the away quote. */
function slidFromBook(market: Market, order: Order, { reach }: Prices): Prices | undefined {
  if (!order.postOnly || order.cancelsBack || market.choices["post-only-lock"] !== "slide") return undefined;
  const { side } = order;
  const own = market.book(side);
  const locking = market.book(side.opposite).bestDisplayed;
  if (!side.reaches(reach, locking) || (order.reprice === "slide-lock-only" && reach !== locking)) return undefined;
  const displayLimit = side.lessAggressive(own.tickBehind(locking), own.displayLimit);
  return pricesOf(order, side.lessAggressive(locking, own.rankLimit), displayLimit);
}

/** (g)(1)(A): it is ranked at the locking price, and displayed short of it. */
function pricesOf(order: Order, working: Price, displayLimit: Price): Prices {
  const { side } = order;
  const allowed = side.lessAggressive(working, displayLimit);
  // A displayed price never retreats.
  const displayed = side.moreAggressive(allowed, order.displayed ?? allowed);
  const reach = side.moreAggressive(working, displayed);
  return { reach, ranked: order.adjusts ? displayed : reach, displayed };
}

/** `claimed` is the price that must be clear of the exchange's own quote. */
function whyNotDisplayed(market: Market, order: Order, { displayed }: Prices, claimed: Price): Ruling | undefined {
  const { ruling } = market;
  if (locksDisplayedQuote(market, order, claimed)) {
    // Post Only accounts for the cancellation by itself.
    return order.postOnly ? ruling.andIf(!order.cancelsBack, "post-only-not-slid") : ruling.and("would-display-lock");
  }
  if (displayed !== order.limit && order.cancelsBack) return ruling.and("cancel-back");
  return displayed === 0 ? ruling.and("no-price-left") : undefined;
}

function locksDisplayedQuote(market: Market, { side }: Order, price: Price): boolean {
  return side.reaches(price, market.book(side.opposite).bestDisplayed);
}

function groundsFor(market: Market, order: Order, { reach, ranked, displayed }: Prices): Ruling {
  const { side, limit } = order;
  const { away, isos } = market.book(side);
  const isKeptBack = !order.isArrivingIso && !order.cancelsBack && side.reaches(limit, away);
  const locksAway = side.reaches(displayed, away) && displayed !== order.displayed;
  const stopsShortOfLevel = reach === order.ceiling && side.beats(side.lessAggressive(limit, isos.openLevel), reach);
  return citeLockedBook(market, order, ranked, isKeptBack ? slidingOf(market, order) : market.ruling)
    .andIf(locksAway && market.session === "regular", "swept-quote")
    .andIf(stopsShortOfLevel, "level-single-slide")
    .andIf(order.isArriving, "posted");
}

function slidingOf({ ruling }: Market, order: Order): Ruling {
  return ruling.and(order.adjusts ? "price-adjust" : "price-slide");
}

export function whyDisplayedMoves(market: Market, order: Order): Ruling {
  if (order.isSlidFromBook) return market.ruling.and("post-only-freed");
  return slidingOf(market, order).andIf(order.reprice === "multiple-slide", "multiple-price-slide");
}

/** Whether the away quote has come so far that a slid order's ranked price would trade through it. */
export function isOvertaken(market: Market, order: Order): boolean {
  return order.isSlid && order.side.beats(order.ranked, market.book(order.side).rankLimit);
}

/** It is ranked where it is displayed, and a single slide ends there. */
export function overtakenPlacement({ ruling }: Market, order: Order): Placement {
  const price = order.displayed!;
  return displayedAt(price, price, order.isMultiple ? order.ceiling : price, ruling.and("overtaken"));
}
