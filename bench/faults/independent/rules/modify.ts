// Changes to a resting order's size or limit.
import type { ModifyCommand } from "../../../../src/protocol/messages";
import type { Order } from "../order";
import { isOnTick, parsePrice } from "../prices";
import { findOrder, reportResting, type Venue } from "../venue";

export function modify(venue: Venue, command: ModifyCommand): void {
  const order = findOrder(venue, command.id);
  if (order === undefined) return;
  const limit = command.price === undefined ? order.limit : parsePrice(command.price);
  if (command.price !== undefined && !isOnTick(limit)) return;
  const total = command.quantity ?? order.total;
  if (total <= venue.rules.sharesTraded(order)) venue.rules.end(venue, order, "cancelled");
  else if (limit === order.limit && total < order.total) venue.rules.cut(venue, order, total);
  else venue.rules.replace(venue, order, total, limit);
}

export function sharesTraded(order: Order): number {
  return order.total - order.remaining;
}

export function resize(venue: Venue, order: Order, total: number): void {
  order.remaining = total - venue.rules.sharesTraded(order);
  order.total = total;
  order.shown = Math.min(order.shown, order.remaining);
}

/** The one change that keeps time priority. It comes out of the reserve first. */
export function cut(venue: Venue, order: Order, total: number): void {
  const { rules } = venue;
  const formerMinimum = rules.minimumOf(order);
  rules.resize(venue, order, total);
  const rechecks = venue.readings.has("cut-rechecks-minimum") && rules.minimumOf(order) < formerMinimum;
  if (rechecks && rules.isLive(venue, order)) rules.take(venue, order, order.ranked);
  if (order.remaining > 0) reportResting(venue, "modified", order);
}

/** The old display stays up while the order takes, so the pegs that it meets are at the midpoint it saw. */
export function replace(venue: Venue, order: Order, total: number, limit: number): void {
  const { rules } = venue;
  // A peg could not be ranked anew without a midpoint, so the modify is refused.
  if (!rules.isLive(venue, order)) return;
  const holdsLevel = rules.holdsLevelAt(venue, order, limit);
  order.holdsLevel = false;
  order.limit = limit;
  rules.resize(venue, order, total);
  if (!rules.arrive(venue, order)) return;
  if (holdsLevel) rules.holdLevel(venue, order);
  reportResting(venue, "modified", order);
}

/** At its old price an ISO keeps what it had. A new price is judged by the hour of the modify. */
export function holdsLevelAt(venue: Venue, order: Order, limit: number): boolean {
  if (limit === order.limit) return order.holdsLevel;
  return !venue.readings.has("repriced-iso-opens-nothing") && venue.rules.opensLevel(venue, order);
}
