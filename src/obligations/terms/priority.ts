// Time priority among orders that nothing else sets apart.
import type { Test } from "../obligation";
import type { Trade } from "../occasions";
import type { Order } from "../view/order";
import { equalsOf } from "./liquidity";

/** What puts one of two like orders first: the later one's modify, the earlier one's keeping its place, or neither. */
type Reason = "replacement" | "cut" | "arrival";

function reasonBetween(one: Order, other: Order): Reason {
  const [earlier, later] = one.placedIn <= other.placedIn ? [one, other] : [other, one];
  return later.past ? "replacement" : earlier.wasCut ? "cut" : "arrival";
}

/** That no order trades ahead of a like one which is before it for this reason. */
export function inTurn(reason: Reason): Test<Trade> {
  const rivals = ({ market, order, resting }: Trade): Order[] =>
    equalsOf(market, resting, order).filter((other) => reasonBetween(other, resting) === reason);
  return {
    when: (trade) =>
      !trade.resting.wasRepriced && (reason === "arrival" || trade.market.hasSeenModify) && rivals(trade).length > 0,
    requires: (trade) => rivals(trade).every((other) => other.placedIn >= trade.resting.placedIn),
  };
}
