// Whether what is left of a new order goes elsewhere, or back to its User, before there is any question of posting it.
import type { Price } from "../../protocol/price";
import type { Ruling } from "../../rulebooks/ruling";
import { cancelled, type Departure } from "../decision";
import type { Market } from "../market";
import type { Order } from "../order";
import { isAtLockingPrice } from "./locked-book";

/** `wanted` is its limit or pegged price, and `working` that price held to the away quote or an open level. */
export function departureOf(market: Market, order: Order, wanted: Price, working: Price): Departure | undefined {
  const { ruling } = market;
  if (order.tif === "fok") return cancelled(ruling.and("killed"));
  if (couldBeRouted(market, order) && !isNeverRouted(order))
    return {
      type: "routed",
      grounds: ruling.and("routed").andIf(mightPostInstead(market, order), "routed-not-posted"),
    };
  if (!order.canRest) return cancelled(ruling.and(order.tif === "ioc" ? "ioc" : "market-remainder"));
  if (order.reprice === "slide-lock-only" && order.side.beats(wanted, working))
    return cancelled(citeLockOnly(market, order, ruling.and("lock-only-crosses")));
  return undefined;
}

/** What bears on a new order's remainder, whatever becomes of it. */
export function citeRemainder(market: Market, order: Order, wanted: Price, working: Price): Ruling {
  return market.ruling
    .andIf(order.side.beats(wanted, working) && !order.isDisplayed && order.canRest, "limit-crosses-away")
    .andIf(order.tif !== "fok" && couldBeRouted(market, order) && isNeverRouted(order), "not-routed");
}

/** What bears on one that stays. */
export function citeStaying(market: Market, order: Order, wanted: Price, working: Price): Ruling {
  const slidesFromLock =
    order.reprice === "slide-lock-only" &&
    !order.isArrivingIso &&
    order.side.reaches(wanted, market.book(order.side).away);
  const ruling = slidesFromLock ? citeLockOnly(market, order, market.ruling.and("lock-only")) : market.ruling;
  return ruling.andIf(isAtLockingPrice(market, order, working), "posted-at-locking-price");
}

function couldBeRouted(market: Market, { routable, peg, side, limit }: Order): boolean {
  const { quoted } = market.book(side);
  return routable && !peg && Number.isFinite(quoted) && side.reaches(limit, quoted);
}

function isNeverRouted({ iso, postOnly }: Order): boolean {
  return iso || postOnly;
}

/** Whether the texts leave room to post a routable order that reaches the away quote. */
function mightPostInstead(market: Market, order: Order): boolean {
  const own = market.book(order.side);
  if (own.isAwaySwept || own.away !== own.quoted) return true;
  if (order.isDisplayed || !order.canRest) return order.canRest;
  return (
    !order.cancelsBack ||
    (order.limit === own.away && market.choices["non-displayed-order-locks"] === "book-and-away-quote")
  );
}

function citeLockOnly(market: Market, { side }: Order, ruling: Ruling): Ruling {
  return ruling.andIf(market.book(side).isAwaySwept, "lock-only-extended");
}
