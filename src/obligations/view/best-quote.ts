// The best quote of all markets, this one included. No text says whether its own odd lots count (finding 44).
import type { Peg } from "../../protocol/messages";
import { toPrice, type Price } from "../../protocol/price";
import { USUAL_SECURITY } from "../../protocol/security";
import { stated } from "../../rulebooks/rulebook";
import type { BookSide } from "./book-side";
import type { Market } from "./market";
import type { Order } from "./order";
import { LOOK_AHEAD } from "./price-index";

/** From the least aggressive price that some reading gives, to the most. */
export interface PriceRange {
  readonly least: Price;
  readonly most: Price;
}

const FOURTH_DECIMAL: Price = toPrice("0.0001");

function displayedOrders({ side, displayed }: BookSide): Order[] {
  return displayed.firstFew(side.unbounded, side.opposite.unbounded);
}

/** The best price at which the exchange may have a protected quote: its displayed shares add up to a round lot. */
export function protectedPrice(own: BookSide): Price {
  let shares = 0;
  const last = displayedOrders(own).find(
    ({ display, remaining }, at) => (shares += display?.most ?? remaining) >= own.roundLot || at === LOOK_AHEAD - 1,
  );
  return last?.displayed ?? own.side.opposite.unbounded;
}

function leastShown({ display, remaining }: Order): number {
  return display?.least ?? remaining;
}

/** One side of the best quote: with only the round lots that surely count, and with all that may. */
function bestPrices(market: Market, own: BookSide): PriceRange {
  const { side, displayed } = own;
  const { quoted } = market.facing(own);
  if (!side.beats(displayed.bestPrice, quoted)) return { least: quoted, most: quoted };
  const oddLots = stated(market.rulebook, "odd-lots-in-midpoint");
  if (oddLots === "count") return { least: displayed.bestPrice, most: displayed.bestPrice };
  const orders = displayedOrders(own);
  const sharesCountedWith = (order: Order): number =>
    oddLots === "ignore"
      ? orders.reduce((sum, other) => sum + (other.displayed === order.displayed ? leastShown(other) : 0), 0)
      : leastShown(order);
  const roundLot = orders.find((order) => sharesCountedWith(order) >= own.roundLot);
  return {
    least: side.moreAggressive(quoted, roundLot?.displayed ?? quoted),
    most: oddLots === "ignore" ? side.moreAggressive(quoted, protectedPrice(own)) : displayed.bestPrice,
  };
}

/** Undefined if the best quote may be crossed or one-sided, or is locked where the rulebook does not say that pegs trade. */
export function pegRange(market: Market, own: BookSide, peg: Peg): PriceRange | undefined {
  const { side } = own;
  const [near, far] = [bestPrices(market, own), bestPrices(market, market.facing(own))];
  if (side.beats(near.most, far.most) || !Number.isFinite(near.least - far.least)) return undefined;
  if (near.most === far.most && stated(market.rulebook, "peg-in-locked-market") !== "trade") return undefined;
  const pegged = (sameSide: Price, otherSide: Price): Price => {
    const midpoint = (sameSide + otherSide) / 2;
    switch (peg) {
      case "midpoint":
        return midpoint;
      case "alternate-midpoint":
        return side.lessAggressive(midpoint, own.tickAhead(sameSide));
    }
  };
  const least = pegged(near.least, far.most);
  // A venue whose prices have four decimals rounds a finer midpoint in the peg's favour (finding 45).
  return { least: side.ahead(least, -(least % FOURTH_DECIMAL)), most: pegged(near.most, far.least) };
}

/** Whether the best bid equals the best offer under every reading. */
export function isQuoteLocked(market: Market): boolean {
  const [bid, offer] = [bestPrices(market, market.bids), bestPrices(market, market.offers)];
  return bid.least === offer.least && bid.most === offer.most && bid.least === bid.most;
}

/** Whether the midpoint has a fifth decimal, or the best quote is locked and the rulebook does not say what pegs do. */
export function hasAwkwardMidpoint(market: Market): boolean {
  const [bid, offer] = [bestPrices(market, market.bids).most, bestPrices(market, market.offers).most];
  return bid === offer ? !market.binds("peg-in-locked-market") : ((bid + offer) / 2) % FOURTH_DECIMAL > 0;
}

/** Whether some way of counting the exchange's odd lots would change the best quote. */
export function restsOnOddLots(market: Market): boolean {
  return market.sides.map((own) => bestPrices(market, own)).some(({ least, most }) => least !== most);
}

/** Whether the exchange betters the away quote with an order that is, or in most securities would be, an odd lot. */
export function leadsWithSmallOrder(market: Market, own: BookSide): boolean {
  const { bestPrice } = own.displayed;
  const isSmall = (order: Order): boolean => leastShown(order) < Math.max(own.roundLot, USUAL_SECURITY.roundLot);
  return (
    own.side.beats(bestPrice, market.facing(own).quoted) && own.displayed.firstFew(bestPrice, bestPrice).some(isSmall)
  );
}
