// The best quote of all markets, this one included. No text says whether its own odd lots count (finding 44).
import type { Peg } from "../../protocol/messages";
import { toPrice, type Price } from "../../protocol/price";
import { ROUND_LOT } from "../../protocol/terms";
import type { BookSide } from "./book-side";
import type { Order } from "./order";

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
    ({ display, remaining }) => (shares += display?.most ?? remaining) >= ROUND_LOT,
  );
  return last?.displayed ?? own.side.opposite.unbounded;
}

/** One side of the best quote: with only the orders that each display a round lot, and with all. */
function bestPrices(own: BookSide, contra: BookSide): PriceRange {
  const { side, displayed } = own;
  if (!side.beats(displayed.bestPrice, contra.away)) return { least: contra.away, most: contra.away };
  const roundLot = displayedOrders(own).find(({ display, remaining }) => (display?.least ?? remaining) >= ROUND_LOT);
  return { least: side.moreAggressive(contra.away, roundLot?.displayed ?? contra.away), most: displayed.bestPrice };
}

/** Where such a peg may stand, its limit aside. Undefined if the best quote may be locked, crossed or one-sided. */
export function pegRange(own: BookSide, contra: BookSide, peg: Peg): PriceRange | undefined {
  const { side } = own;
  const [near, far] = [bestPrices(own, contra), bestPrices(contra, own)];
  if (side.reaches(near.most, far.most) || !Number.isFinite(near.least - far.least)) return undefined;
  const pegged = (sameSide: Price, otherSide: Price): Price => {
    const midpoint = (sameSide + otherSide) / 2;
    switch (peg) {
      case "midpoint":
        return midpoint;
      case "alternate-midpoint":
        return side.lessAggressive(midpoint, side.tickAhead(sameSide));
    }
  };
  const least = pegged(near.least, far.most);
  // A venue whose prices have four decimals rounds a finer midpoint in the peg's favour (finding 45).
  return { least: side.ahead(least, -(least % FOURTH_DECIMAL)), most: pegged(near.most, far.least) };
}

/** Whether the best quote is locked, or its midpoint has a fifth decimal. */
export function hasAwkwardMidpoint(bids: BookSide, offers: BookSide): boolean {
  const [bid, offer] = [bestPrices(bids, offers).most, bestPrices(offers, bids).most];
  return bid === offer || ((bid + offer) / 2) % FOURTH_DECIMAL > 0;
}

/** Whether leaving the exchange's odd lots out would change the best quote. */
export function restsOnOddLots(bids: BookSide, offers: BookSide): boolean {
  return [bestPrices(bids, offers), bestPrices(offers, bids)].some(({ least, most }) => least !== most);
}
