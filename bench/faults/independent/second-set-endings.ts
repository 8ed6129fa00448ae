// Faults in how an order leaves: by routing or by expiry.
import { buy, cancel, clock, midMorning, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import { LAST_CLOSE, REGULAR_CLOSE } from "./hours";
import { CORRECT } from "./rules";
import { findOrder } from "./venue";

export const ENDING_FAULTS: readonly IndependentFault[] = [
  // The protocol's arithmetic: only what is left can be routed.
  plant(
    "an order that filled in part is routed at its full size",
    midMorning(sell("A", 100, "10.04"), buy("B", 300, "10.05", { routable: true })),
    (): Patch => ({
      arrive(venue, order): boolean {
        const quantity = order.remaining;
        const rests = CORRECT.arrive(venue, order);
        const last = venue.events.at(-1);
        if (last?.type === "routed") last.quantity = quantity;
        return rests;
      },
    }),
  ),
  // 11.9(d): no ISO is routed.
  plant(
    "a non-displayed ISO that is marked routable is routed",
    midMorning(buy("A", 100, "10.06", { displayed: false, iso: true, routable: true })),
    (): Patch => {
      let isMarkedRoutable = false;
      return {
        carryOut(venue, command): void {
          isMarkedRoutable = command.type === "order" && command.routable === true;
          CORRECT.carryOut(venue, command);
        },
        isRouted(venue, order): boolean {
          const slipsBy = isMarkedRoutable && order.iso && order.hidden && !order.postOnly && order.tif !== "fok";
          return CORRECT.isRouted(venue, slipsBy ? { ...order, routable: true } : order);
        },
      };
    },
  ),
  // BOE: GTX lasts until 20:00.
  plant(
    "a cancelled Day order's expiry falls on the next order with its id",
    midMorning(buy("A", 100, "10.01"), cancel("A"), buy("A", 100, "10.02", { tif: "gtx" }), clock("16:00")),
    (): Patch => {
      const stillDue = new Set<string>();
      return {
        cancel(venue, id): void {
          if (findOrder(venue, id)?.expiresAt === REGULAR_CLOSE) stillDue.add(id);
          CORRECT.cancel(venue, id);
        },
        expire(venue): void {
          for (const order of venue.book) {
            if (stillDue.has(order.id)) order.expiresAt = venue.now;
          }
          CORRECT.expire(venue);
        },
      };
    },
  ),
  // BOE: Day ends at 16:00.
  plant(
    "a Day order that was re-priced outlives 16:00",
    midMorning(buy("A", 100, "10.05"), quote("10.00", "10.06"), clock("16:00")),
    (): Patch => ({
      reprice(venue, order, to): void {
        order.expiresAt = LAST_CLOSE;
        CORRECT.reprice(venue, order, to);
      },
    }),
  ),
];
