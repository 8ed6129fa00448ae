// Faults in the locked book, minimum quantity, reserve and fill-or-kill.
import { buy, midMorning, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import type { Order } from "./order";
import { SUB_DOLLAR_TICK } from "./prices";
import { CORRECT } from "./rules";
import type { Fill, Slice } from "./rules/matching";
import { bestDisplayed, type Venue } from "./venue";

export const MATCHING_FAULTS: readonly IndependentFault[] = [
  // 11.13(a)(4)(C) covers slid orders as well as non-displayed ones.
  plant(
    "a slid order trades at the locking price",
    midMorning(
      buy("A", 100, "10.05"),
      sell("B", 100, "10.05", { postOnly: true }),
      sell("C", 100, "10.05", { tif: "ioc" }),
    ),
    (): Patch => ({
      tradePrice: (venue, taker, resting): number | null =>
        resting.hidden ? CORRECT.tradePrice(venue, taker, resting) : resting.ranked,
    }),
  ),
  // 11.13(a)(4)(D) stops at a dollar.
  plant(
    "the half tick is used under a dollar",
    midMorning(
      quote("0.4000", "0.6000"),
      buy("A", 500, "0.5000", { displayed: false, minQuantity: 500 }),
      sell("B", 100, "0.5000"),
      sell("C", 500, "0.4900", { tif: "ioc" }),
    ),
    (): Patch => ({
      tradePrice(venue, taker, resting): number | null {
        const lock = bestDisplayed(venue, taker.side, taker);
        const price = CORRECT.tradePrice(venue, taker, resting);
        if (price !== null || lock === null) return price;
        return resting.side === "buy" ? lock - SUB_DOLLAR_TICK / 2 : lock + SUB_DOLLAR_TICK / 2;
      },
    }),
  ),
  // BOE: a remainder under the minimum becomes the minimum.
  plant(
    "a minimum is not lowered to what is left",
    midMorning(
      buy("A", 500, "10.02", { displayed: false, minQuantity: 300 }),
      sell("B", 400, "10.02"),
      sell("C", 100, "10.02"),
    ),
    (): Patch => ({
      minimumOf: (order): number => Math.min(order.minimum, order.total),
    }),
  ),
  // BOE: the fills on entry have to add up to the minimum.
  plant(
    "shares beyond the away quote count toward a minimum",
    midMorning(
      sell("A", 100, "10.04"),
      sell("B", 200, "10.06"),
      buy("C", 300, "10.06", { tif: "ioc", minQuantity: 300 }),
    ),
    (): Patch => ({
      plannedFills(venue, taker, upTo): Fill[] {
        const seemsMet = taker.minimum > 0 && CORRECT.plannedFills(venue, { ...taker, iso: true }, upTo).length > 0;
        const plan = seemsMet && taker.tif !== "fok" ? CORRECT.availableFills : CORRECT.plannedFills;
        return plan(venue, taker, upTo);
      },
    }),
  ),
  // PITCH: at one price, displayed shares come before non-displayed ones.
  plant(
    "a reloaded display queues with the non-displayed orders",
    midMorning(
      buy("A", 500, "10.02", { maxFloor: 100 }),
      buy("B", 100, "10.02", { displayed: false }),
      sell("C", 100, "10.02"),
      sell("D", 100, "10.02"),
    ),
    (): Patch => ({
      slicesOf(order): Slice[] {
        const wasReloaded = order.stamp !== order.reserveStamp;
        return CORRECT.slicesOf(order).map((slice): Slice =>
          wasReloaded && slice.queue === "displayed" ? { ...slice, queue: "hidden" } : slice,
        );
      },
    }),
  ),
  // PITCH: reserves come last.
  plant(
    "a reserve trades ahead of a peg at its price",
    midMorning(
      buy("A", 300, "10.02", { maxFloor: 100 }),
      buy("B", 100, "10.02", { peg: "midpoint" }),
      sell("C", 200, "10.02"),
    ),
    (): Patch => ({
      byPriority: (first, second): number => CORRECT.byPriority(swapLastQueues(first), swapLastQueues(second)),
    }),
  ),
  // BOE: all or nothing.
  plant(
    "a fill-or-kill counts shares that it cannot trade with, and fills in part",
    midMorning(
      sell("A", 100, "10.02"),
      sell("B", 500, "10.03", { displayed: false, minQuantity: 500 }),
      buy("C", 300, "10.03", { tif: "fok" }),
    ),
    (): Patch => ({
      plannedFills(venue, taker, upTo): Fill[] {
        const seemsFillable = taker.tif === "fok" && sharesWithin(venue, taker, upTo) >= taker.remaining;
        return seemsFillable ? CORRECT.availableFills(venue, taker, upTo) : CORRECT.plannedFills(venue, taker, upTo);
      },
    }),
  ),
];

function swapLastQueues(slice: Slice): Slice {
  if (slice.queue === "reserve") return { ...slice, queue: "pegged" };
  return slice.queue === "pegged" ? { ...slice, queue: "reserve" } : slice;
}

function sharesWithin(venue: Venue, taker: Order, upTo: number): number {
  return CORRECT.lineFacing(venue, taker)
    .filter((slice) => CORRECT.acceptsPrice(venue, taker, slice.order.ranked, upTo))
    .reduce((shares, slice) => shares + slice.shares, 0);
}
