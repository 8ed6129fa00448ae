// Faults in the price levels that ISOs open, and in how those cross from one session to the next.
import { buy, cancel, clock, midMorning, modify, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import { isRegularHours } from "./hours";
import type { Order, Placement } from "./order";
import { best } from "./prices";
import { CORRECT } from "./rules";
import { ordersOn } from "./venue";

export const LEVEL_FAULTS: readonly IndependentFault[] = [
  // 11.9(d)(1): the other ISO still rests at that price.
  plant(
    "a level closes when one of its two ISOs leaves",
    midMorning(
      buy("A", 100, "10.06", { iso: true }),
      buy("B", 100, "10.06", { iso: true }),
      cancel("A"),
      buy("C", 100, "10.06"),
    ),
    (): Patch => ({
      remove(venue, order): void {
        CORRECT.remove(venue, order);
        if (!order.holdsLevel) return;
        for (const other of ordersOn(venue, order.side)) {
          if (other.limit === order.limit) other.holdsLevel = false;
        }
      },
    }),
  ),
  // 11.9(d)(1).
  plant(
    "a cut in size loses an ISO's level",
    midMorning(buy("A", 300, "10.06", { iso: true }), modify("A", { quantity: 200 }), buy("B", 100, "10.06")),
    (): Patch => ({
      cut(venue, order, total): void {
        order.holdsLevel = false;
        CORRECT.cut(venue, order, total);
      },
    }),
  ),
  // 11.9(d)(2) and (3): that price was never entered in regular hours.
  plant(
    "a modify after 16:00 carries an ISO's level to a price that was never open",
    midMorning(
      buy("A", 100, "10.06", { iso: true, tif: "gtx" }),
      clock("16:30"),
      modify("A", { price: "10.08" }),
      buy("B", 100, "10.08", { tif: "gtx" }),
    ),
    (): Patch => ({
      holdsLevelAt: (venue, order, limit): boolean => order.holdsLevel || CORRECT.holdsLevelAt(venue, order, limit),
    }),
  ),
  // 11.9(d)(1).
  plant(
    "a reserve reload loses an ISO's level",
    midMorning(buy("A", 500, "10.06", { iso: true, maxFloor: 100 }), sell("B", 100, "10.06"), buy("C", 100, "10.06")),
    (): Patch => ({
      reload(venue, order): void {
        CORRECT.reload(venue, order);
        order.holdsLevel = false;
      },
    }),
  ),
  // 11.9(d)(1), which gives this very case as an exception.
  plant(
    "a Post Only ISO opens its level before it is found unable to rest",
    midMorning(
      sell("A", 100, "10.06"),
      buy("B", 100, "10.06", { iso: true, postOnly: true }),
      cancel("A"),
      buy("C", 100, "10.06"),
    ),
    (): Patch => {
      const refused: Order[] = [];
      return {
        place(venue, order): Placement | null {
          const placement = CORRECT.place(venue, order);
          if (placement === null && CORRECT.opensLevel(venue, order)) refused.push(order);
          return placement;
        },
        isoLevel: (venue, side): number | null => bestLimit(side, refused, CORRECT.isoLevel(venue, side)),
      };
    },
  ),
  // 11.9(d)(3), second sentence.
  plant(
    "an ISO from before the open gains a level at 09:30",
    [
      clock("09:00"),
      quote("10.00", "10.05"),
      buy("A", 100, "10.06", { iso: true }),
      clock("09:45"),
      buy("B", 100, "10.06"),
    ],
    (): Patch => ({
      isoLevel(venue, side): number | null {
        const isos = venue.book.filter((order) => CORRECT.opensLevel(venue, order));
        return bestLimit(side, isos, CORRECT.isoLevel(venue, side));
      },
    }),
  ),
  // 11.9(d)(3), first sentence.
  plant(
    "every level closes at 16:00, even if its ISO stays",
    midMorning(
      sell("A", 100, "9.99", { iso: true, tif: "gtx" }),
      clock("16:30"),
      sell("B", 100, "9.99", { tif: "gtx" }),
    ),
    (): Patch => ({
      isoLevel: (venue, side): number | null => (isRegularHours(venue) ? CORRECT.isoLevel(venue, side) : null),
    }),
  ),
  // 11.9(d)(3): the level lasts into the evening only with an ISO that can still trade.
  plant(
    "an ISO that expires leaves its level open",
    midMorning(buy("A", 100, "10.06", { iso: true }), clock("16:30"), buy("B", 100, "10.06", { tif: "gtx" })),
    (): Patch => {
      const expired: Order[] = [];
      return {
        end(venue, order, type): void {
          if (type === "expired" && order.holdsLevel) expired.push(order);
          CORRECT.end(venue, order, type);
        },
        isoLevel: (venue, side): number | null => bestLimit(side, expired, CORRECT.isoLevel(venue, side)),
      };
    },
  ),
];

function bestLimit(side: Order["side"], orders: readonly Order[], level: number | null): number | null {
  const limits = orders.filter((order) => order.side === side).map((order) => order.limit);
  return best(side, [level, ...limits]);
}
