// The path of every order, arriving or re-priced: trade what it can, then route, cancel or rest what is left.
import type { Price } from "../../protocol/price";
import { sessionAt } from "../../protocol/time";
import type { Market } from "../market";
import type { Order } from "../order";
import type { Ruling } from "../../rulebooks/ruling";
import { isIsoNotOffered } from "./acceptance";
import { restDisplayed } from "./displayed";
import { citeIsoLevels, citeIsoReceipt } from "./iso-levels";
import { isAtLockingPrice } from "./locked-book";
import { match } from "./matching";
import { pegPrice } from "./midpoint-peg";
import { restNonDisplayed } from "./non-displayed";

/** `cause` is why a resting order is being re-priced; it has no grounds for one that is arriving. */
export function place(market: Market, order: Order, cause: Ruling): void {
  const { side } = order;
  const own = market.book(side);
  const wanted = order.peg ? pegPrice(market, order, order.peg) : order.ceiling;
  const working = order.isSweeping ? wanted : side.lessAggressive(wanted, own.rankLimitFor(order));

  let ruling = citeOrderType(market, order, cause);
  const { obstacle, grounds } = match(market, order, working, ruling);
  if (order.remaining === 0) return;

  ruling = citeProtection(market, order, wanted, working, ruling.with(grounds));
  if (!order.isSweeping) ruling = citeIsoLevels(market, order, wanted, ruling);

  if (order.isArriving) {
    const crosses = side.beats(wanted, working);
    ruling = ruling.andIf(crosses && !order.isDisplayed && order.canRest, "non-displayed-crosses");
    if (order.tif === "fok") return market.end("cancelled", order, ruling.and("killed"));
    if (order.routable && !order.peg && canTradeAway(order, own.away)) {
      if (order.iso || order.postOnly) ruling = ruling.and("not-routed");
      else return market.route(order, ruling.and("routed").andIf(mightPostInstead(market, order), "routed-not-posted"));
    }
    if (!order.canRest)
      return market.end("cancelled", order, ruling.and(order.tif === "ioc" ? "ioc" : "market-remainder"));
    if (order.reprice === "slide-lock-only" && !order.isSweeping && side.reaches(wanted, own.away)) {
      ruling = ruling
        .and(crosses ? "lock-only-crosses" : "lock-only")
        .andIf(side.reaches(own.openLevel, own.away), "lock-only-extended");
      if (crosses) return market.end("cancelled", order, ruling);
    }
    ruling = ruling.andIf(isAtLockingPrice(market, order, working), "posted-at-locking-price");
  }
  if (order.maxFloor > 0)
    ruling = ruling.and("up-to-max-floor").andIf(!order.isArriving && order.queued < order.maxFloor, "display-afresh");
  if (order.isDisplayed) restDisplayed(market, order, working, ruling);
  else restNonDisplayed(market, order, { wanted, working, obstacle }, ruling);
}

/** The grounds that bear on everything that happens to an order of this type. */
function citeOrderType(market: Market, order: Order, cause: Ruling): Ruling {
  const ruling = cause.andIf(order.peg !== null, "pegged");
  if (!order.isArriving) return ruling;
  return (order.iso ? citeIsoReceipt(market, order, ruling) : ruling)
    .andIf(order.isMarket, "market")
    .andIf(order.routable && (order.peg !== null || order.postOnly), "routable-ignored")
    .andIf(order.routable && order.tif === "fok", "killed-not-routed")
    .andIf(order.minQuantity > 0 && order.ignoresMinimum, "minimum-ignored")
    .andIf(order.minQuantity > 0 && order.routable && (order.iso || !order.ignoresMinimum), "routable-minimum")
    .andIf(order.maxFloor > 0 && !order.canRest, "max-floor-ignored")
    .andIf(order.reprice === "slide-lock-only" && !order.isDisplayed, "lock-only-extended")
    .andIf(!order.isDisplayed, "non-displayed")
    .andIf(isIsoNotOffered(market, order), "non-displayed-iso-only-ioc");
}

function canTradeAway(order: Order, away: Price): boolean {
  return Number.isFinite(away) && order.side.reaches(order.limit, away);
}

/** Whether the texts leave room to post a routable order that reaches the away quote. */
function mightPostInstead(market: Market, order: Order): boolean {
  const { away, openLevel } = market.book(order.side);
  if (order.side.reaches(openLevel, away)) return true;
  if (order.isDisplayed || !order.canRest) return order.canRest;
  return !order.cancelsBack || (order.limit === away && market.switches.lockClauseCoversAwayQuote);
}

/** What the order owes to the away quote's standing between it and an order within its limit. */
function citeProtection(market: Market, { side }: Order, wanted: Price, working: Price, ruling: Ruling): Ruling {
  const { levels } = market.book(side.opposite);
  let next = levels.best();
  if (!next || wanted === working || side.beats(next.price, wanted)) return ruling;
  while (next && side.reaches(working, next.price)) next = levels.behind(next);
  return ruling
    .andIf(next !== undefined && side.reaches(wanted, next.price), "no-trade-through")
    .andIf(sessionAt(market.now) !== "regular", "protected-all-day");
}
