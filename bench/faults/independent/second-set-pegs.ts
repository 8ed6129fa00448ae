// Faults in the price of a Mid-Point Peg.
import { buy, midMorning, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import type { Order } from "./order";
import { best } from "./prices";
import { CORRECT } from "./rules";
import { ordersOn } from "./venue";

export const PEG_FAULTS: readonly IndependentFault[] = [
  // 11.9(c)(9), in footnote 9 of 2026-029: it takes the less aggressive of its two prices.
  plant(
    "an alternate peg follows a new quote to the plain midpoint",
    midMorning(buy("A", 100, null, { peg: "alternate-midpoint" }), quote("10.02", "10.08")),
    (): Patch => ({
      setQuote(venue, command): void {
        for (const order of venue.book) {
          if (order.peg !== null) order.peg = "midpoint";
        }
        CORRECT.setQuote(venue, command);
      },
    }),
  ),
  // 11.9(c)(9): the national quote is made of displayed prices.
  plant(
    "the midpoint counts a slid order at its ranked price",
    midMorning(buy("A", 100, "10.05"), buy("B", 100, null, { peg: "midpoint" })),
    (): Patch => ({
      nationalBest(venue, side): number | null {
        const ranks = ordersOn(venue, side).map((order) => (order.hidden ? null : order.ranked));
        return best(side, [venue.away[side], ...ranks]);
      },
    }),
  ),
  // 11.9(c)(9): it is left ranked beyond the midpoint.
  plant(
    "a peg that has moved to its limit stays there",
    midMorning(sell("A", 100, "10.02", { peg: "midpoint" }), quote("9.98", "10.04"), quote("10.01", "10.07")),
    (): Patch => {
      const parked = new Set<Order>();
      return {
        reprice(venue, order, to): void {
          if (order.peg !== null && to.ranked === order.limit) parked.add(order);
          CORRECT.reprice(venue, order, to);
        },
        pegPrice(venue, order): number | null {
          const price = CORRECT.pegPrice(venue, order);
          return price !== null && parked.has(order) && order.ranked === order.limit ? order.limit : price;
        },
      };
    },
  ),
];
