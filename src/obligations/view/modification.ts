import type { ModifyCommand } from "../../protocol/messages";
import { isOnTick, toNearestPrice, type Price } from "../../protocol/price";
import type { Market } from "./market";
import type { Order } from "./order";

/** What a modify asks of a resting order. */
export interface Modification {
  readonly order: Order;
  /** It leaves no shares, is a cut in size at the same limit, or is anything else. */
  readonly kind: "end" | "cut" | "replace";
  readonly total: number;
  readonly price: string | null;
  /** Whether some reading lets the exchange refuse it. */
  readonly mayBeRefused: boolean;
}

/** Whether a new order on these terms could be rejected or cancelled instead of resting. */
function mayHaveNoPlace(market: Market, order: Order, limit: Price): boolean {
  const { side, own, away, peg, slides, isLockOnly, isPostOnly } = order;
  if (peg && !market.pegRange(own, peg)) return true;
  const cannotSlide = !slides || isLockOnly || (!order.isNonDisplayed && own.tickBehind(away) <= 0);
  return (cannotSlide && side.reaches(limit, away)) || (isPostOnly && order.meetsBookAt(limit));
}

export function modificationOf(market: Market, command: ModifyCommand): Modification | undefined {
  const order = market.orders.get(command.id);
  if (!order) return undefined;
  const { quantity: total = order.total, price = order.command.price } = command;
  const limit = price === null ? order.limit : toNearestPrice(price);
  const isCut = limit === order.limit && total < order.total;
  const kind = total <= order.total - order.remaining ? "end" : isCut ? "cut" : "replace";
  const mayBeRefused =
    (price !== null && !isOnTick(limit, market.security.tick)) ||
    (kind === "replace" && mayHaveNoPlace(market, order, limit));
  return { order, kind, total, price, mayBeRefused };
}
