// Faults in a modify, or in what it leaves behind.
import { buy, cancel, clock, midMorning, modify, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import { expiryOf } from "./hours";
import { CORRECT } from "./rules";

export const MODIFY_FAULTS: readonly IndependentFault[] = [
  // BOE: what remains changes by the difference between the old total and the new.
  plant(
    "a second modify is measured from the first total",
    midMorning(buy("A", 500, "10.02"), modify("A", { quantity: 400 }), modify("A", { quantity: 300 })),
    (): Patch => ({
      resize(venue, order, total): void {
        const firstTotal = order.total;
        CORRECT.resize(venue, order, total);
        order.total = firstTotal;
      },
    }),
  ),
  // PITCH: only a cut keeps time priority.
  plant(
    "a modify that changes nothing keeps time priority",
    midMorning(buy("A", 100, "10.02"), buy("B", 100, "10.02"), modify("A", { quantity: 100 }), sell("C", 100, "10.02")),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        if (total === order.total && limit === order.limit) CORRECT.cut(venue, order, total);
        else CORRECT.replace(venue, order, total, limit);
      },
    }),
  ),
  // The protocol's arithmetic: the total counts this order's trades alone.
  plant(
    "an id that is used again inherits the earlier order's fills",
    midMorning(
      buy("A", 300, "10.02"),
      sell("B", 100, "10.02"),
      cancel("A"),
      buy("A", 500, "10.01"),
      modify("A", { quantity: 400 }),
    ),
    (): Patch => {
      const tradedById = new Map<string, number>();
      return {
        trade(venue, taker, fill): void {
          for (const { id } of [taker, fill.resting]) tradedById.set(id, (tradedById.get(id) ?? 0) + fill.shares);
          CORRECT.trade(venue, taker, fill);
        },
        sharesTraded: (order): number => tradedById.get(order.id) ?? 0,
      };
    },
  ),
  // BOE: all but price and quantity is inherited.
  plant(
    "a modify drops a Multiple instruction",
    midMorning(
      buy("A", 100, "10.08", { displayed: false, reprice: "multiple-slide" }),
      modify("A", { price: "10.09" }),
      quote("10.00", "10.07"),
    ),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        if (order.reprice === "multiple-slide") order.reprice = "slide";
        if (order.reprice === "multiple-adjust") order.reprice = "adjust";
        CORRECT.replace(venue, order, total, limit);
      },
    }),
  ),
  // BOE: the same.
  plant(
    "a modify drops the minimum quantity",
    midMorning(
      buy("A", 500, "10.02", { displayed: false, minQuantity: 300 }),
      modify("A", { price: "10.03" }),
      sell("B", 100, "10.03", { tif: "ioc" }),
    ),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        order.minimum = 0;
        CORRECT.replace(venue, order, total, limit);
      },
    }),
  ),
  // BOE: the time in force is inherited, and GTX lasts until 20:00.
  plant(
    "a modified GTX order expires at 16:00",
    midMorning(buy("A", 100, "10.01", { tif: "gtx" }), modify("A", { price: "10.02" }), clock("16:00")),
    (): Patch => ({
      replace(venue, order, total, limit): void {
        order.expiresAt = expiryOf(venue, "day");
        CORRECT.replace(venue, order, total, limit);
      },
    }),
  ),
];
