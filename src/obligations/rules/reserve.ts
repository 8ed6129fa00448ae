// Reserve Orders, as Cboe's order entry and PITCH specifications describe them.
import type { Obligation } from "../obligation";
import type { Trade } from "../occasions";
import { duePrice } from "../terms/liquidity";
import type { Order } from "../view/order";

/** Whether some of the trade's shares came out of the resting order's reserve, under every reading. */
function drawsOnReserve({ resting: { display }, quantity }: Trade): boolean {
  return display !== undefined && quantity > display.most;
}

/** The other orders that are due to trade at this price, and have shares that are in no reserve. */
function othersAtItsPrice({ market, order, resting, price }: Trade): Order[] {
  return resting.own.ranked
    .firstFew(resting.ranked, resting.ranked)
    .filter((other) => other !== resting && other.minimum === 0 && (other.display?.least ?? 1) > 0)
    .filter((other) => duePrice(market, other, order) === price);
}

/** Whether the trade is at a price where both a Reserve Order's display and a non-displayed order could trade. */
function displayMeetsHiddenOrder(trade: Trade): boolean {
  const { market, resting } = trade;
  const isDisplay = (order: Order): boolean => order.isShownAtItsRank && (order.display?.least ?? 0) > 0;
  if (!market.hasSeenReserve) return false;
  const rivals = othersAtItsPrice(trade);
  return resting.isNonDisplayed
    ? rivals.some(isDisplay)
    : isDisplay(resting) && rivals.some((other) => other.isNonDisplayed);
}

export const RESERVE: readonly Obligation[] = [
  {
    id: "display-and-reserve-trade-apart",
    clause: "reserve",
    says: "A Reserve Order's displayed shares, of which there are at most its Max Floor, are a trade of their own.",
    on: "trade",
    needs: ["prices"],
    when: ({ resting: { display, remaining } }) =>
      display !== undefined && display.least > 0 && display.most < remaining,
    requires: (trade) => !drawsOnReserve(trade),
  },
  {
    id: "display-trades-first",
    clause: "reserve",
    says: "At one price, a Reserve Order's displayed shares trade before the non-displayed orders and the pegs, even after a top-up.",
    on: "trade",
    needs: ["prices"],
    when: displayMeetsHiddenOrder,
    requires: (trade) => !trade.resting.isNonDisplayed,
  },
  {
    id: "reserve-trades-last",
    clause: "reserve",
    says: "At one price, shares in reserve trade only after the displayed shares, the non-displayed orders and the pegs.",
    on: "trade",
    needs: ["prices"],
    alsoNeeds: (trade) => (othersAtItsPrice(trade).some((other) => other.peg) ? ["quotes", "book"] : []),
    when: drawsOnReserve,
    requires: (trade) => othersAtItsPrice(trade).length === 0,
  },
];
