// What a Mid-Point Peg is worth.
import type { SideName } from "../../../../src/protocol/messages";
import { type Order, ROUND_LOT } from "../order";
import { best, capped, opposite, reaches, tickBehind } from "../prices";
import { bestDisplayed, ordersOn, type Venue } from "../venue";

/** The national best bid or offer, which counts this exchange's own display. */
export function nationalBest(venue: Venue, side: SideName): number | null {
  const own = venue.readings.has("midpoint-ignores-odd-lots") ? bestRoundLot(venue, side) : bestDisplayed(venue, side);
  return best(side, [venue.away[side], own]);
}

/** Null while the quote is crossed or one-sided. */
export function pegPrice(venue: Venue, order: Order): number | null {
  const bid = venue.rules.nationalBest(venue, "buy");
  const offer = venue.rules.nationalBest(venue, "sell");
  if (bid === null || offer === null || bid > offer) return null;
  const tickInside = tickBehind(opposite(order.side), order.side === "buy" ? bid : offer);
  const price = capped(order.side, (bid + offer) / 2, order.peg === "alternate-midpoint" ? tickInside : null);
  return capped(order.side, price, order.limit);
}

/** A peg sits out while it has no midpoint, or has yet to follow one that moved. */
export function isLive(venue: Venue, order: Order): boolean {
  return order.peg === null || (order.pegged !== null && order.pegged === venue.rules.pegPrice(venue, order));
}

function bestRoundLot(venue: Venue, side: SideName): number | null {
  const orders = ordersOn(venue, side);
  const prices = orders.map((order) => order.displayed);
  return best(
    side,
    prices.filter((price) => price !== null && sharesShownFrom(orders, price) >= ROUND_LOT),
  );
}

function sharesShownFrom(orders: readonly Order[], price: number): number {
  return orders
    .filter((order) => order.displayed !== null && reaches(order.side, order.displayed, price))
    .reduce((shares, order) => shares + order.shown, 0);
}
