// Where a resting order belongs now. Null means that it has to be cancelled.
import { followsQuote, type Order, type Placement } from "../order";
import { capped, isBeyond } from "../prices";
import type { Venue } from "../venue";

export function target(venue: Venue, order: Order): Placement | null {
  if (order.peg !== null) return venue.rules.pegTarget(venue, order);
  if (order.displayed === null) return venue.rules.hiddenTarget(venue, order);
  return venue.rules.displayedTarget(venue, order, order.displayed);
}

export function pegTarget(venue: Venue, order: Order): Placement | null {
  const price = venue.rules.pegPrice(venue, order);
  if (price === null) return venue.readings.has("cancels-pegs-without-midpoint") ? null : whereItIs(order);
  return venue.rules.approach(venue, order, { ranked: price, displayed: null });
}

/** 11.9(g)(4): always back from a cross, but forward only with a Multiple instruction. */
export function hiddenTarget(venue: Venue, order: Order): Placement | null {
  const bound = venue.rules.rankBound(venue, order.side);
  if (bound !== null && isBeyond(order.side, order.ranked, bound)) {
    return order.reprice === "cancel" ? null : { ranked: bound, displayed: null };
  }
  if (!followsQuote(order)) return whereItIs(order);
  return venue.rules.approach(venue, order, { ranked: capped(order.side, order.limit, bound), displayed: null });
}

export function displayedTarget(venue: Venue, order: Order, displayed: number): Placement | null {
  const { side } = order;
  const next = venue.rules.slide(venue, order, followsQuote(order) ? order.limit : order.awaited);
  // A display stands its ground, but a rank ahead of it would trade through the away quote.
  if (isBeyond(side, order.ranked, next.ranked)) return { ranked: displayed, displayed };
  const mayMove = followsQuote(order) || next.displayed === order.awaited;
  const givesGround = next.displayed !== null && isBeyond(side, displayed, next.displayed);
  return mayMove && !givesGround ? venue.rules.approach(venue, order, next) : whereItIs(order);
}

/** An order goes all the way if it will trade there, and otherwise as far as the book lets it rest. */
export function approach(venue: Venue, order: Order, wanted: Placement): Placement {
  if (wanted.ranked === order.ranked && wanted.displayed === order.displayed) return wanted;
  if (venue.rules.plannedFills(venue, order, wanted.ranked).length > 0) return wanted;
  return venue.rules.clearOfBook(venue, order, wanted) ?? whereItIs(order);
}

/** Where a moving order can rest once it has nothing more to take. */
export function clearOfBook(venue: Venue, order: Order, wanted: Placement): Placement | null {
  if (!isBeyond(order.side, wanted.ranked, order.ranked) && wanted.displayed === order.displayed) return wanted;
  if (!order.hidden) return venue.rules.clashes(venue, order, wanted) ? null : wanted;
  const lock = venue.rules.blockingPrice(venue, order, wanted.ranked);
  if (lock === null) return wanted;
  return isBeyond(order.side, lock, order.ranked) ? { ranked: lock, displayed: null } : whereItIs(order);
}

function whereItIs({ ranked, displayed }: Order): Placement {
  return { ranked, displayed };
}
