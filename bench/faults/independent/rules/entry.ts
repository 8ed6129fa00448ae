// The life of an arriving order: it is checked, it takes, and the rest is routed, posted or cancelled.
import type { OrderCommand } from "../../../../src/protocol/messages";
import { expiryOf, isOpen, isRegularHours, REGULAR_CLOSE } from "../hours";
import { adjusts, fullDisplay, neverRests, newOrder, type Order, type Placement, workingPrice } from "../order";
import { best, capped, isOnTick, parsePrice, reaches } from "../prices";
import { awayFacing, findOrder, reportResting, type Venue } from "../venue";

export function enter(venue: Venue, command: OrderCommand): void {
  if (findOrder(venue, command.id) !== undefined) throw new Error(`Already resting: ${command.id}`);
  if (!Number.isInteger(command.quantity) || command.quantity <= 0) throw new Error("Not a quantity");
  const order = newOrder(command, expiryOf(venue, command.tif ?? "day"));
  const isOffTick = command.price !== null && !isOnTick(parsePrice(command.price));
  if (isOffTick || !venue.rules.isAcceptable(venue, order)) return venue.rules.end(venue, order, "rejected");
  if (!venue.rules.arrive(venue, order)) return;
  if (venue.rules.opensLevel(venue, order)) venue.rules.holdLevel(venue, order);
  reportResting(venue, "posted", order);
}

export function isAcceptable(venue: Venue, order: Order): boolean {
  if (!isOpen(venue)) return false;
  const isLateDayOrder = order.tif === "day" && venue.now >= REGULAR_CLOSE;
  if (isLateDayOrder && venue.readings.has("rejects-late-day-orders")) return false;
  if (order.peg !== null) return !order.iso && venue.rules.pegPrice(venue, order) !== null;
  if (!order.isMarket) return true;
  const takesMarketOrders = isRegularHours(venue) || venue.readings.has("takes-market-orders-off-hours");
  return takesMarketOrders && !order.iso && !order.postOnly;
}

/** Works a new order, or one that a modify has sent to the back. Says whether it rests. */
export function arrive(venue: Venue, order: Order): boolean {
  const { rules } = venue;
  if (order.peg !== null) order.pegged = rules.pegPrice(venue, order);
  rules.take(venue, order, workingPrice(order));
  if (order.remaining === 0) return false;
  if (rules.isRouted(venue, order)) {
    rules.remove(venue, order);
    venue.events.push({ type: "routed", id: order.id, quantity: order.remaining });
    return false;
  }
  const placement = neverRests(order) ? null : rules.place(venue, order);
  if (placement === null) rules.end(venue, order, "cancelled");
  else rules.rest(venue, order, placement);
  return placement !== null;
}

export function isRouted(venue: Venue, order: Order): boolean {
  const away = awayFacing(venue, order.side);
  return order.routable && away !== null && reaches(order.side, order.limit, away);
}

export function rest(venue: Venue, order: Order, { ranked, displayed }: Placement): void {
  const lockingPrice = capped(order.side, order.limit, venue.rules.rankBound(venue, order.side));
  order.ranked = ranked;
  order.displayed = displayed;
  order.awaited = adjusts(order) && reaches(order.side, lockingPrice, ranked) ? lockingPrice : ranked;
  order.shown = fullDisplay(order);
  venue.rules.sendToBack(venue, order);
  if (!venue.book.includes(order)) venue.book.push(order);
}

export function holdLevel(venue: Venue, order: Order): void {
  order.holdsLevel = true;
  venue.swept[order.side] = best(order.side, [venue.swept[order.side], order.limit]);
}
