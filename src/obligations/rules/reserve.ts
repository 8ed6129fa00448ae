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
