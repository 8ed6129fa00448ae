// The path of every order, arriving or re-priced: trade what it can, then route, cancel or rest what is left.
import type { Price } from "../../protocol/price";
import type { Ruling } from "../../rulebooks/ruling";
import type { Market } from "../market";
import type { Order } from "../order";
import { isIsoNotOffered } from "./acceptance";
import { displayedPlacement } from "./displayed";
import { citeIsoLevels, citeIsoOutcome, citeIsoReceipt } from "./iso-levels";
import { match } from "./matching";
import { citePeg, pegPrice } from "./midpoint-peg";
import { nonDisplayedPlacement } from "./non-displayed";
import { citeProtection, passesUnprotectedQuote, tradingLimit } from "./protection";
import { citeRemainder, citeStaying, departureOf } from "./remainder";
import { citeMaxFloor } from "./reserve";

/** `cause` is why the order is being re-priced or replaced. It has no grounds for one that is new. */
export function place(market: Market, order: Order, cause: Ruling): void {
  const { side } = order;
  // It asks for its limit or pegged price. Only an arriving ISO may trade up to that whatever the away quote is.
  const wanted = order.peg ? pegPrice(market, order, order.peg) : order.ceiling;
  const working = order.isArrivingIso ? wanted : side.lessAggressive(wanted, market.book(side).rankLimitFor(order));
  const furthest = tradingLimit(market, order, wanted, working);

  const ofType = citeOrderType(market, order, cause);
  const { obstacle, grounds } = match(market, order, furthest, ofType);
  if (order.remaining === 0) return;

  const ruling = whyNoFurther(
    market,
    order,
    wanted,
    working,
    ofType.with(grounds).with(citeProtection(market, order, wanted, furthest)),
  );
  const departure = order.isArriving ? departureOf(market, order, wanted, working) : undefined;
  if (departure) return market.carryOut(order, departure, ruling);

  const decision = order.isDisplayed
    ? displayedPlacement(market, order, working)
    : nonDisplayedPlacement(market, order, wanted, obstacle);
  const staying = order.isArriving ? ruling.with(citeStaying(market, order, wanted, working)) : ruling;
  market.carryOut(order, decision, citeIsoOutcome(market, order, decision, citeMaxFloor(order, staying)));
}

function whyNoFurther(market: Market, order: Order, wanted: Price, working: Price, cause: Ruling): Ruling {
  const ruling = order.isArrivingIso ? cause : citeIsoLevels(market, order, wanted, cause);
  return order.isArriving ? ruling.with(citeRemainder(market, order, wanted, working)) : ruling;
}

/** The grounds that bear on everything that happens to an order of this type. */
function citeOrderType(market: Market, order: Order, cause: Ruling): Ruling {
  const ruling = citePeg(market, order, cause).andIf(passesUnprotectedQuote(market, order), "unprotected");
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
