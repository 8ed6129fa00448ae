// Where the rest of an arriving order goes. Null means that it cannot rest.
import { adjusts, type Order, type Placement, workingPrice } from "../order";
import { best, capped, isBeyond, opposite, reaches, tickBehind } from "../prices";
import { awayFacing, bestDisplayed, type Venue } from "../venue";

export function place(venue: Venue, order: Order): Placement | null {
  return order.hidden ? venue.rules.placeHidden(venue, order) : venue.rules.placeDisplayed(venue, order);
}

export function placeHidden(venue: Venue, order: Order): Placement | null {
  const { rules } = venue;
  const price = capped(order.side, workingPrice(order), rules.rankBound(venue, order.side));
  if (price !== workingPrice(order) && !rules.slidesOnEntry(venue, order)) return null;
  const lock = rules.blockingPrice(venue, order, price);
  if (lock !== null && order.reprice === "cancel") return null;
  return { ranked: lock ?? price, displayed: null };
}

export function placeDisplayed(venue: Venue, order: Order): Placement | null {
  const { rules } = venue;
  const atLimit = { ranked: order.limit, displayed: order.limit };
  const placement = order.iso ? atLimit : rules.slide(venue, order, order.limit);
  if (placement.displayed !== order.limit && !rules.slidesOnEntry(venue, order)) return null;
  if (venue.readings.has("cancels-behind-a-lock") && joinsLock(venue, order, placement)) return null;
  const clear = rules.clashes(venue, order, placement) ? stepBack(venue, order) : placement;
  // A bid cannot slide below the lowest tick.
  return clear?.displayed === 0 ? null : clear;
}

/** Asked only of an order that the away quote keeps from its limit. */
export function slidesOnEntry(venue: Venue, order: Order): boolean {
  if (order.reprice === "slide-lock-only") return order.limit === awayFacing(venue, order.side);
  return order.reprice !== "cancel";
}

/** The nearest that a displayed order can get to `price`. */
export function slide(venue: Venue, order: Order, price: number): Placement {
  const displayed = capped(order.side, price, venue.rules.displayBound(venue, order.side));
  const ranked = capped(order.side, price, venue.rules.rankBound(venue, order.side));
  return { ranked: adjusts(order) || isBeyond(order.side, displayed, ranked) ? displayed : ranked, displayed };
}

/** The price of an order within reach that this one's own instruction keeps it from taking: 11.9(c)(11)(B)(i). */
export function blockingPrice(venue: Venue, order: Order, price: number): number | null {
  if (!order.postOnly && order.minimum === 0) return null;
  const first = venue.rules.lineFacing(venue, order).at(0);
  return first !== undefined && reaches(order.side, price, first.order.ranked) ? first.order.ranked : null;
}

/** Whether it would lock this exchange's own display or, as Post Only, cross an order that it declined to take. */
export function clashes(venue: Venue, order: Order, { ranked, displayed }: Placement): boolean {
  const facing = bestDisplayed(venue, opposite(order.side));
  if (facing !== null && displayed !== null && reaches(order.side, displayed, facing)) return true;
  if (!order.postOnly) return false;
  const line = venue.rules.lineFacing(venue, order);
  return line.some((slice) => slice.order.minimum === 0 && isBeyond(order.side, ranked, slice.order.ranked));
}

function joinsLock(venue: Venue, order: Order, { ranked }: Placement): boolean {
  if (order.limit !== ranked || ranked !== bestDisplayed(venue, order.side, order)) return false;
  return venue.rules.lineFacing(venue, order).some((slice) => slice.order.ranked === ranked);
}

function stepBack(venue: Venue, order: Order): Placement | null {
  const maySlide = order.postOnly && !order.iso && order.reprice !== "cancel" && order.reprice !== "slide-lock-only";
  if (!maySlide || !venue.readings.has("post-only-steps-back")) return null;
  const prices = venue.rules.lineFacing(venue, order).map((slice) => slice.order.ranked);
  const facing = best(opposite(order.side), prices);
  return facing === null ? null : venue.rules.slide(venue, order, tickBehind(order.side, facing));
}
