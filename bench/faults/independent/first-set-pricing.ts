// Faults in sliding, in non-displayed orders and in pegs.
import { buy, cancel, midMorning, quote, sell } from "./examples";
import { type IndependentFault, type Patch, plant } from "./fault";
import type { Placement } from "./order";
import { anyPrice, DOLLAR, isBeyond, SUB_DOLLAR_TICK } from "./prices";
import { CORRECT } from "./rules";
import type { Move } from "./rules/repricing";

export const PRICING_FAULTS: readonly IndependentFault[] = [
  // Rule 611: it is left to trade through the away quote.
  plant(
    "a slid order keeps its rank when the away quote comes through it",
    midMorning(buy("A", 100, "10.06"), quote("10.00", "10.04")),
    (): Patch => ({
      displayedTarget(venue, order, displayed): Placement | null {
        const to = CORRECT.displayedTarget(venue, order, displayed);
        return to !== null && isBeyond(order.side, order.ranked, to.ranked) ? { ranked: order.ranked, displayed } : to;
      },
    }),
  ),
  // BOE: it is cancelled if it would cross on entry.
  plant(
    "a lock-only sell slides when it would cross",
    midMorning(sell("A", 100, "9.98", { reprice: "slide-lock-only" })),
    (): Patch => ({
      slidesOnEntry: (venue, order): boolean =>
        (order.reprice === "slide-lock-only" && order.side === "sell") || CORRECT.slidesOnEntry(venue, order),
    }),
  ),
  // Rule 612: from a dollar up, a quote is in whole cents.
  plant(
    "a sell slid off a bid of one dollar moves by the sub-dollar tick",
    midMorning(quote("1.00", "1.05"), sell("A", 100, "1.00")),
    (): Patch => ({
      displayBound(venue, side): number | null {
        const isAtDollar = side === "sell" && CORRECT.rankBound(venue, side) === DOLLAR;
        const hasLevel = CORRECT.isoLevel(venue, side) === DOLLAR;
        return isAtDollar && !hasLevel ? DOLLAR + SUB_DOLLAR_TICK : CORRECT.displayBound(venue, side);
      },
    }),
  ),
  // 11.9(g)(4): every re-price brings a new timestamp.
  plant(
    "a non-displayed order keeps its time priority when it is pushed back",
    midMorning(
      buy("A", 100, "10.05", { displayed: false }),
      buy("B", 100, "10.03", { displayed: false }),
      quote("10.00", "10.03"),
      sell("C", 100, "10.03"),
    ),
    (): Patch => ({
      keepsPriority: (venue, order, to): boolean =>
        (order.peg === null && isBeyond(order.side, order.ranked, to.ranked)) ||
        CORRECT.keepsPriority(venue, order, to),
    }),
  ),
  // 11.9(g)(4): the limit stays as it was entered.
  plant(
    "a non-displayed order's limit is overwritten when it is re-priced",
    midMorning(
      buy("A", 100, "10.09", { displayed: false, reprice: "multiple-slide" }),
      quote("10.00", "10.06"),
      quote("10.00", "10.08"),
    ),
    (): Patch => ({
      reprice(venue, order, to): void {
        if (order.hidden && order.peg === null) order.limit = to.ranked;
        CORRECT.reprice(venue, order, to);
      },
    }),
  ),
  // 11.9(g)(4): without the election, it moves again only if it crosses again.
  plant(
    "a non-displayed order that was pushed back returns without a Multiple instruction",
    midMorning(buy("A", 100, "10.04", { displayed: false }), quote("10.00", "10.02"), quote("10.00", "10.05")),
    (): Patch => ({
      hiddenTarget(venue, order): Placement | null {
        if (order.reprice !== "slide") return CORRECT.hiddenTarget(venue, order);
        return CORRECT.hiddenTarget(venue, { ...order, reprice: "multiple-slide", limit: order.awaited });
      },
    }),
  ),
  // 11.9(g)(4) and Rule 611: the sweep covers its entry alone.
  plant(
    "a resting non-displayed ISO is not pushed back by the away quote",
    midMorning(buy("A", 100, "10.07", { displayed: false, iso: true }), quote("10.00", "10.03")),
    (): Patch => ({
      hiddenTarget(venue, order): Placement | null {
        const to = CORRECT.hiddenTarget(venue, order);
        const isPushedBack = to === null || isBeyond(order.side, order.ranked, to.ranked);
        return order.iso && isPushedBack ? { ranked: order.ranked, displayed: null } : to;
      },
    }),
  ),
  // 11.9(c)(9): a peg follows the national quote, and this exchange's display is part of that.
  plant(
    "a cancel of the best displayed order does not move the pegs",
    midMorning(buy("A", 100, "10.02"), buy("B", 100, null, { peg: "midpoint" }), cancel("A")),
    (): Patch => {
      let isCancelling = false;
      return {
        carryOut(venue, command): void {
          isCancelling = command.type === "cancel";
          CORRECT.carryOut(venue, command);
        },
        dueMoves: (venue): Move[] => CORRECT.dueMoves(venue).filter(({ order }) => !isCancelling || order.peg === null),
      };
    },
  ),
  // BOE: a peg goes no further than its limit.
  plant(
    "a peg's limit is checked only on entry",
    midMorning(buy("A", 100, "10.03", { peg: "midpoint" }), quote("10.04", "10.08")),
    (): Patch => ({
      pegPrice(venue, order): number | null {
        const price = CORRECT.pegPrice(venue, order);
        const hasMoved = order.pegged !== null && price !== order.pegged;
        const isPastLimit = order.pegged !== null && isBeyond(order.side, order.pegged, order.limit);
        return hasMoved || isPastLimit ? CORRECT.pegPrice(venue, { ...order, limit: anyPrice(order.side) }) : price;
      },
    }),
  ),
];
