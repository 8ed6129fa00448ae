// Order instructions and priority, as the filings' footnotes and Cboe's order entry specification describe them.
import { isOnTick } from "../../protocol/price";
import type { Obligation } from "../obligation";
import type { Outcome } from "../occasions";
import { heldBackFrom, mayRemove, metMinimumOrDidNotTrade, missed } from "../terms/liquidity";
import { inTurn } from "../terms/priority";
import { shortOfBook } from "../terms/protection";
import { expiryOf } from "../terms/validity";
import type { PriceRange } from "../view/best-quote";

/** Where it may be pegged, within its limit. */
export function peggedRange({ market, order: { peg, own, side, limit } }: Outcome): PriceRange | undefined {
  const range = peg ? market.pegRange(own, peg) : undefined;
  return range && { least: side.lessAggressive(range.least, limit), most: side.lessAggressive(range.most, limit) };
}

export function isAtMidpoint(outcome: Outcome): boolean {
  const { least, most } = peggedRange(outcome)!;
  return outcome.order.restsBetween(shortOfBook(outcome.order, least), most);
}

export const INSTRUCTIONS: readonly Obligation[] = [
  {
    id: "post-only-never-routed",
    clause: "post-only",
    says: "A Post Only order is never routed.",
    on: "entry",
    needs: ["quotes", "routing"],
    when: ({ order }) => order.isPostOnly && order.reachesQuote && order.remaining > 0,
    requires: ({ order }) => order.status !== "routed",
  },
  {
    id: "post-only-removes-only-if-it-pays",
    clause: "post-only-removal",
    says: "A Post Only order, new or re-priced, removes liquidity only below $1.00, or where the better price makes up for the fee and the lost rebate.",
    on: "trade",
    needs: ["fees"],
    // A resting one that had not yet reached the other order must have moved to take it.
    when: ({ order, resting, price }) =>
      order.isPostOnly && (!order.isResting || (resting.ranked === price && order.side.beats(price, order.ranked))),
    requires: ({ market, order, price }) => mayRemove(market, order, price),
  },
  {
    id: "post-only-removes-if-it-pays",
    clause: "post-only-removal",
    says: "A Post Only order does remove liquidity below $1.00, and where the better price makes up for the fee and the lost rebate.",
    on: "entry",
    needs: ["quotes", "fees", "liquidity"],
    when: ({ order, isValid, fills, reach }) =>
      isValid && order.isPostOnly && (fills.length > 0 || order.meetsBookAt(reach)),
    requires: ({ market, order, reach }) => !missed(market, order, reach),
  },
  {
    id: "minimum-met-on-entry",
    clause: "minimum-quantity",
    says: "A non-displayed or IOC order with a minimum, and not routable, trades on entry either that many shares or none.",
    on: "entry",
    needs: [],
    when: (entry) =>
      entry.isValid && entry.order.minQuantity > 0 && (entry.fills.length > 0 || heldBackFrom(entry) !== undefined),
    requires: ({ order }) => metMinimumOrDidNotTrade(order),
  },
  {
    id: "minimum-ignored-if-routable",
    clause: "minimum-quantity",
    says: "A minimum on a routable order that is displayed or IOC neither gets it rejected nor keeps it from trading.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: ({ order, isValid }) => isValid && order.hasIgnoredMinimum,
    requires: ({ market, order, reach }) => order.status !== "rejected" && !missed(market, order, reach),
  },
  {
    id: "peg-needs-no-limit",
    clause: "midpoint-peg",
    says: "A peg is not rejected for having no limit.",
    on: "entry",
    needs: ["quotes", "book"],
    when: ({ order, isValid }) => isValid && order.peg !== null && !order.hasLimit,
    requires: ({ order }) => order.status !== "rejected",
  },
  {
    id: "peg-follows-the-midpoint",
    clause: "midpoint-peg",
    says: "A peg is ranked at the midpoint of the best quote (the alternate form, at most a tick above the bid), held to its limit. Unless the rulebook says which, that quote may count the exchange's own odd lots, or not.",
    on: "outcome",
    needs: ["quotes", "prices", "restatements", "book"],
    when: (outcome) => outcome.order.isResting && peggedRange(outcome) !== undefined,
    requires: isAtMidpoint,
  },
  {
    id: "peg-trades-within-the-midpoint",
    clause: "midpoint-peg",
    says: "A new peg pays no more than its pegged price.",
    on: "entry",
    needs: ["quotes", "book"],
    when: ({ order, isValid, fills }) => isValid && order.peg !== null && fills.length > 0,
    requires: ({ order, fills }) => {
      // A trade with a displayed order may move the midpoint, and an engine may follow that at once.
      const moved = fills.findIndex(({ resting }) => !resting.isNonDisplayed);
      const before = moved < 0 ? fills : fills.slice(0, moved + 1);
      return before.every(({ price }) => order.side.reaches(order.peggedOnEntry!.most, price));
    },
  },
  {
    id: "earliest-first",
    clause: "priority",
    says: "Among like orders at one price, none trades ahead of one that was there when it arrived.",
    on: "trade",
    needs: ["prices"],
    ...inTurn("arrival"),
  },
  {
    id: "ioc-never-rests",
    clause: "ioc",
    says: "No part of an IOC order is posted.",
    on: "entry",
    needs: [],
    when: ({ order }) => order.tif === "ioc" && order.remaining > 0,
    requires: ({ order }) => !order.isResting,
  },
  {
    id: "fill-or-kill-all-or-nothing",
    clause: "fill-or-kill",
    says: "A Fill-or-Kill order trades all of its shares or none, and no part of it is posted.",
    on: "entry",
    needs: [],
    when: ({ order }) => order.tif === "fok",
    requires: ({ order, fills }) => order.status === "filled" || (fills.length === 0 && !order.isResting),
  },
  {
    id: "fill-or-kill-fills-if-it-can",
    clause: "fill-or-kill",
    says: "A Fill-or-Kill order is filled if the book can fill it, at any number of prices within its reach.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: ({ order, isValid, fills, reach }) =>
      isValid && order.tif === "fok" && (fills.length > 0 || order.meetsBookAt(reach)),
    requires: ({ market, order, reach }) => !missed(market, order, reach),
  },
  {
    id: "off-tick-refused",
    clause: "tick",
    says: "A limit that is not on the security's tick from $1.00 up, or a hundredth of a cent below, is not accepted.",
    on: "entry",
    needs: [],
    when: ({ market, order }) => order.hasLimit && !isOnTick(order.limit, market.security.tick),
    requires: ({ order, fills }) => fills.length === 0 && (order.status === "rejected" || order.status === "cancelled"),
  },
  {
    id: "expires-on-time",
    clause: "expiry",
    says: "A Day order entered before 16:00 leaves the book then, and every order by 20:00.",
    on: "review",
    needs: ["session"],
    when: ({ market, order }) => market.passes(expiryOf(market, order).latest),
    requires: ({ order }) => !order.isResting,
  },
  {
    id: "does-not-expire-early",
    clause: "expiry",
    says: "No Day order expires before 16:00, and no GTX order before 20:00.",
    on: "outcome",
    needs: ["session"],
    when: ({ order }) => order.status === "expired" && order.canRest,
    requires: ({ market, order }) => market.now >= expiryOf(market, order).earliest,
  },
  {
    id: "cancelled-on-request",
    clause: "user-cancel",
    says: "A resting order is cancelled when its User asks.",
    on: "review",
    needs: [],
    when: ({ market, order }) => order.isCancelledByUser && !market.modification,
    requires: ({ order }) => order.status === "cancelled",
  },
];
