// Faults in what a modify keeps and what it counts.
import { buy, midMorning, modify, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import type { Order } from "./order";
import { CORRECT } from "./rules";

export const MODIFY_FAULTS: readonly IndependentFault[] = [
  // PITCH: a new price loses time priority, whatever happens to the size.
  plant(
    "a cut that comes with a new price keeps time priority",
    midMorning(
      buy("A", 300, "10.01"),
      buy("B", 100, "10.02"),
      modify("A", { quantity: 200, price: "10.02" }),
      sell("C", 100, "10.02"),
    ),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        const { stamp, reserveStamp, total: formerTotal } = order;
        CORRECT.replace(venue, order, total, limit);
        if (total < formerTotal) [order.stamp, order.reserveStamp] = [stamp, reserveStamp];
      },
    }),
  ),
  // PITCH: a rise in size loses time priority.
  plant(
    "a rise after a cut keeps time priority while it is under the first size",
    midMorning(
      buy("A", 500, "10.02"),
      buy("B", 100, "10.02"),
      modify("A", { quantity: 200 }),
      modify("A", { quantity: 400 }),
      sell("C", 100, "10.02"),
    ),
    (): Patch => {
      const firstTotals = new Map<Order, number>();
      return {
        cut(venue, order, total): void {
          if (!firstTotals.has(order)) firstTotals.set(order, order.total);
          CORRECT.cut(venue, order, total);
        },
        replace(venue, order, total, limit): void {
          if (limit === order.limit && total < (firstTotals.get(order) ?? 0)) return CORRECT.cut(venue, order, total);
          firstTotals.delete(order);
          CORRECT.replace(venue, order, total, limit);
        },
      };
    },
  ),
  // BOE and the protocol's arithmetic: the new total counts every share that has traded.
  plant(
    "a modify forgets the shares that traded on entry",
    midMorning(sell("A", 100, "10.02"), buy("B", 500, "10.02"), modify("B", { quantity: 300 })),
    (): Patch => ({
      rest(venue, order, placement): void {
        if (!venue.book.includes(order)) order.total = order.remaining;
        CORRECT.rest(venue, order, placement);
      },
    }),
  ),
  // BOE: the ISO mark is inherited.
  plant(
    "a modify to a new price drops the ISO mark",
    midMorning(sell("A", 100, "10.07"), buy("B", 100, "10.03", { iso: true }), modify("B", { price: "10.07" })),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        if (limit !== order.limit) order.iso = false;
        CORRECT.replace(venue, order, total, limit);
      },
    }),
  ),
];
