// Faults in which ISOs open a price level.
import { buy, clock, midMorning, modify, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import { isRegularHours } from "./hours";
import { CORRECT } from "./rules";
import { ordersOn } from "./venue";

export const LEVEL_FAULTS: readonly IndependentFault[] = [
  // 11.9(d)(1): the first ISO still rests at its price.
  plant(
    "a later ISO at a worse price overwrites the open level",
    midMorning(buy("A", 100, "10.08", { iso: true }), buy("B", 100, "10.06", { iso: true }), buy("C", 100, "10.08")),
    (): Patch => ({
      holdLevel(venue, order): void {
        for (const other of ordersOn(venue, order.side)) {
          if (other.limit !== order.limit) other.holdsLevel = false;
        }
        CORRECT.holdLevel(venue, order);
      },
    }),
  ),
  // 11.9(d)(1): what is left of it was accepted at that price.
  plant(
    "an ISO that fills in part on entry opens no level",
    midMorning(sell("A", 100, "10.04"), buy("B", 300, "10.06", { iso: true }), buy("C", 100, "10.06")),
    (): Patch => ({
      opensLevel: (venue, order): boolean => order.remaining === order.total && CORRECT.opensLevel(venue, order),
    }),
  ),
  // 11.9(d)(2): the hour of receipt decides.
  plant(
    "an ISO is judged by the session in which the last away quote came",
    midMorning(
      clock("16:30"),
      buy("A", 100, "10.06", { iso: true, tif: "gtx" }),
      buy("B", 100, "10.06", { tif: "gtx" }),
    ),
    (): Patch => {
      let quotedAt: number | null = null;
      return {
        setQuote(venue, command): void {
          quotedAt = venue.now;
          CORRECT.setQuote(venue, command);
        },
        opensLevel: (venue, order): boolean => CORRECT.opensLevel({ ...venue, now: quotedAt ?? venue.now }, order),
      };
    },
  ),
  // 11.9(d)(2): only the earlier ISO's own price is carried into the evening.
  plant(
    "an ISO after 16:00 extends a level left open from regular hours",
    midMorning(
      sell("A", 100, "9.99", { iso: true, tif: "gtx" }),
      clock("16:30"),
      quote("10.00", "10.06"),
      sell("B", 100, "9.97", { iso: true, tif: "gtx" }),
      sell("C", 100, "9.97", { tif: "gtx" }),
    ),
    (): Patch => ({
      opensLevel: (venue, order): boolean =>
        order.iso && !order.hidden && (isRegularHours(venue) || CORRECT.isoLevel(venue, order.side) !== null),
    }),
  ),
  // 11.9(d)(1), which makes an exception of every non-displayed ISO.
  plant(
    "a non-displayed ISO opens a level once its price is modified",
    midMorning(
      buy("A", 100, "10.06", { iso: true, displayed: false }),
      modify("A", { price: "10.07" }),
      buy("B", 100, "10.07"),
    ),
    (): Patch => ({
      holdsLevelAt: (venue, order, limit): boolean =>
        limit === order.limit ? order.holdsLevel : order.iso && isRegularHours(venue),
    }),
  ),
];
