// Faults in the sliding of displayed and non-displayed orders.
import type { RepriceInstruction } from "../../../src/protocol/messages";
import { buy, cancel, midMorning, modify, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import { followsQuote, type Order, type Placement } from "./order";
import { isBeyond, tickBehind } from "./prices";
import { CORRECT } from "./rules";
import { findOrder, reportResting } from "./venue";

export const SLIDING_FAULTS: readonly IndependentFault[] = [
  // 11.9(d)(1) and Example 1 of 2026-053: a slid order joins the ISO's price.
  plant(
    "a partial fill leaves a slid order slid for good",
    midMorning(buy("A", 300, "10.06"), sell("B", 100, "10.05"), buy("C", 100, "10.05", { iso: true })),
    (): Patch => {
      const forgotten = new Set<Order>();
      return {
        trade(venue, taker, fill): void {
          if (fill.resting.ranked !== fill.resting.displayed) forgotten.add(fill.resting);
          CORRECT.trade(venue, taker, fill);
        },
        displayedTarget(venue, order, displayed): Placement | null {
          const to = CORRECT.displayedTarget(venue, order, displayed);
          return forgotten.has(order) && !isPushedBack(order, to) ? { ranked: order.ranked, displayed } : to;
        },
      };
    },
  ),
  // BOE: a modify sets a new limit, and no order goes past its limit.
  plant(
    "a displayed Multiple order follows the quote to the limit that it had before a modify",
    midMorning(
      buy("A", 100, "10.09", { reprice: "multiple-slide" }),
      modify("A", { price: "10.07" }),
      quote("10.00", "10.10"),
    ),
    (): Patch => {
      const firstLimits = new Map<Order, number>();
      return {
        replace(venue, order, total, limit): void {
          if (order.displayed !== order.limit && !firstLimits.has(order)) firstLimits.set(order, order.limit);
          CORRECT.replace(venue, order, total, limit);
        },
        displayedTarget(venue, order, displayed): Placement | null {
          const { limit } = order;
          order.limit = firstLimits.get(order) ?? limit;
          const to = CORRECT.displayedTarget(venue, order, displayed);
          order.limit = limit;
          return to;
        },
      };
    },
  ),
  // Rule 610(d): the display locks the away quote.
  plant(
    "a slid Reserve Order reloads at its ranked price",
    midMorning(buy("A", 500, "10.06", { maxFloor: 100 }), sell("B", 100, "10.05")),
    (): Patch => ({
      reload(venue, order): void {
        CORRECT.reload(venue, order);
        if (order.displayed === order.ranked) return;
        order.displayed = order.ranked;
        reportResting(venue, "repriced", order);
      },
    }),
  ),
  // Rule 610(d): the same.
  plant(
    "a modified order is displayed without a look at the away quote",
    midMorning(sell("A", 100, "10.03"), modify("A", { price: "10.00" })),
    (): Patch => ({
      placeDisplayed(venue, order): Placement | null {
        const away = venue.book.includes(order) ? { buy: null, sell: null } : venue.away;
        return CORRECT.placeDisplayed({ ...venue, away }, order);
      },
    }),
  ),
  // Rule 611, and Example 6 of 2026-053: the sweep is over once it has entered.
  plant(
    "a non-displayed ISO sweeps to its limit again when it moves up",
    midMorning(
      buy("A", 100, "10.09", { displayed: false, iso: true, reprice: "multiple-slide" }),
      sell("B", 100, "10.08"),
      quote("10.00", "10.06"),
    ),
    (): Patch => ({
      move(venue, { order, to }): void {
        if (order.iso && order.hidden && !isPushedBack(order, to)) CORRECT.take(venue, order, order.limit);
        if (order.remaining > 0) CORRECT.move(venue, { order, to });
      },
    }),
  ),
  // 11.9(g)(4): it moves each time that its rank crosses anew.
  plant(
    "a resting non-displayed order is pushed back only once",
    midMorning(buy("A", 100, "10.04", { displayed: false }), quote("10.00", "10.03"), quote("10.00", "10.02")),
    (): Patch => {
      const pushed = new Set<Order>();
      return {
        reprice(venue, order, to): void {
          if (!followsQuote(order)) pushed.add(order);
          CORRECT.reprice(venue, order, to);
        },
        hiddenTarget: (venue, order): Placement | null =>
          pushed.has(order) ? { ranked: order.ranked, displayed: null } : CORRECT.hiddenTarget(venue, order),
      };
    },
  ),
  // 11.9(g)(4): the second order made no election.
  plant(
    "an id that is used again after a cancel inherits a Multiple instruction",
    midMorning(
      buy("A", 100, "10.08", { displayed: false, reprice: "multiple-slide" }),
      cancel("A"),
      buy("A", 100, "10.08", { displayed: false }),
      quote("10.00", "10.07"),
    ),
    (): Patch => {
      const leftBehind = new Map<string, RepriceInstruction>();
      return {
        cancel(venue, id): void {
          const order = findOrder(venue, id);
          if (order !== undefined && followsQuote(order)) leftBehind.set(id, order.reprice);
          CORRECT.cancel(venue, id);
        },
        rest(venue, order, placement): void {
          order.reprice = leftBehind.get(order.id) ?? order.reprice;
          CORRECT.rest(venue, order, placement);
        },
      };
    },
  ),
  // The protocol's arithmetic: the shares that traded are gone.
  plant(
    "a non-displayed order gets its traded shares back when it is pushed back",
    midMorning(buy("A", 300, "10.04", { displayed: false }), sell("B", 100, "10.04"), quote("10.00", "10.03")),
    (): Patch => ({
      reprice(venue, order, to): void {
        if (order.hidden && order.peg === null && isPushedBack(order, to)) order.remaining = order.total;
        CORRECT.reprice(venue, order, to);
      },
    }),
  ),
  // 11.9(g)(4) gives Price Adjust the locking price too.
  plant(
    "a non-displayed Price Adjust order is ranked a tick behind the locking price",
    midMorning(sell("A", 100, "9.98", { displayed: false, reprice: "adjust" })),
    (): Patch => ({
      placeHidden(venue, order): Placement | null {
        const to = CORRECT.placeHidden(venue, order);
        if (to === null || order.reprice !== "adjust" || order.peg !== null || to.ranked === order.limit) return to;
        return { ranked: tickBehind(order.side, to.ranked), displayed: null };
      },
    }),
  ),
];

function isPushedBack(order: Order, to: Placement | null): boolean {
  return to === null || isBeyond(order.side, order.ranked, to.ranked);
}
