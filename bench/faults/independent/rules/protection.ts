// How far the away quote lets an order go, and how an ISO widens that.
import type { SideName } from "../../../../src/protocol/messages";
import { isRegularHours } from "../hours";
import type { Order } from "../order";
import { best, opposite, reaches, tickBehind } from "../prices";
import { awayFacing, ordersOn, type Venue } from "../venue";

/** Whether an order that is about to rest opens its price for others: 11.9(d)(1) and (2). */
export function opensLevel(venue: Venue, order: Order): boolean {
  return order.iso && !order.hidden && isRegularHours(venue);
}

/** The furthest price that a resting ISO holds open. */
export function isoLevel(venue: Venue, side: SideName): number | null {
  const holders = ordersOn(venue, side).filter((order) => order.holdsLevel);
  return best(
    side,
    holders.map((order) => order.limit),
  );
}

/** The furthest price at which an order may be ranked. Null if nothing bounds it. */
export function rankBound(venue: Venue, side: SideName): number | null {
  const away = awayFacing(venue, side);
  return away === null ? null : best(side, [away, venue.rules.isoLevel(venue, side)]);
}

/** The furthest price at which an order may be displayed. Null if nothing bounds it. */
export function displayBound(venue: Venue, side: SideName): number | null {
  const away = awayFacing(venue, side);
  if (away === null) return null;
  return best(side, [tickBehind(side, away), venue.rules.isoLevel(venue, side), lingeringLevel(venue, side)]);
}

/** The furthest price at which an order may take. A level lets others rest there, but only the ISO has swept. */
export function takingBound(venue: Venue, order: Order): number | null {
  return order.iso || mayTradeThrough(venue, order) ? null : awayFacing(venue, order.side);
}

function mayTradeThrough(venue: Venue, order: Order): boolean {
  const { buy: bid, sell: offer } = venue.away;
  const isCrossed = bid !== null && offer !== null && bid > offer;
  if (isCrossed && venue.readings.has("trades-through-crossed-quote")) return true;
  // 11.9(c)(11)(A) binds a non-displayed order at any hour.
  return !order.hidden && !isRegularHours(venue) && venue.readings.has("trades-through-off-hours");
}

function lingeringLevel(venue: Venue, side: SideName): number | null {
  const level = venue.swept[side];
  if (level === null || !venue.readings.has("level-outlasts-iso") || !isRegularHours(venue)) return null;
  // An order could neither take what now rests at that price nor post against it.
  const isOccupied = ordersOn(venue, opposite(side)).some((order) => reaches(side, level, order.ranked));
  return isOccupied ? null : level;
}
