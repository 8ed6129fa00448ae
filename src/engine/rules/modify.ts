// A modify ends the order, cuts it where it stands, or replaces it with one that has just arrived.
import type { ModifyCommand } from "../../protocol/messages";
import { toPrice } from "../../protocol/price";
import { givesWindow } from "../../rulebooks/window";
import type { Market } from "../market";
import type { Order } from "../order";
import { refusalOf } from "./acceptance";
import { admit, reachesNothing, withdraw } from "./entry";
import { settle } from "./repricing";

export function modifyOrder(market: Market, command: ModifyCommand): void {
  const order = market.resting.get(command.id);
  if (!order) return;
  const { quantity = order.total, price } = command;
  const isSamePrice = price === undefined || toPrice(price) === order.limit;
  if (quantity <= order.total - order.remaining) withdraw(market, order, market.ruling.and("modified-to-nothing"));
  else if (isSamePrice && quantity < order.total) cut(market, order, quantity);
  else replace(market, order, order.replacedBy(command, market.now));
}

function cut(market: Market, order: Order, total: number): void {
  const ruling = market.ruling
    .and("modified")
    .and("keeps-priority")
    .andIf(order.reserve > 0, "cut-from-reserve")
    .andIf(order.iso && !order.isDisplayed && givesWindow(market.choices), "iso-as-before");
  market.cut(order, total, ruling);
  // It may have become an odd lot, which can move the midpoint.
  settle(market);
}

/** No other order moves between the two, so the gap is never traded in. */
function replace(market: Market, order: Order, replacement: Order): void {
  const refusal = refusalOf(market, replacement);
  if (refusal) return market.reportHeld(order, market.ruling.and(refusal).and("modify-refused"));
  const ruling = market.ruling
    .and("modified")
    .and("loses-priority")
    .andIf(order.peg !== null || !reachesNothing(market, replacement) || movesOthers(market, order), "as-new")
    .andIf(order.reserve > 0, "display-afresh")
    .andIf(order.iso, "iso-as-new")
    .andIf(!order.peg && (order.displayed ?? order.ranked) !== order.limit, "slid-afresh");
  market.retire(order);
  admit(market, replacement, ruling);
}

/** Whether it could matter that the order was never off the book. */
function movesOthers(market: Market, { side, ranked, isDisplayed }: Order): boolean {
  return (isDisplayed && market.pegs.size > 0) || side.reaches(ranked, market.book(side.opposite).bestRanked);
}
