// Rule 11.9(d)(1) to (3) of SR-CboeBZX-2026-053 and SR-CboeBYX-2026-024; 11.8(c)(8)(A) to (C) of SR-CboeEDGA-2026-022.
import type { Price } from "../../protocol/price";
import { REGULAR_OPEN } from "../../protocol/time";
import type { Obligation, Test } from "../obligation";
import type { Entry, Move, Outcome } from "../occasions";
import { couldBeStopped, isTemptedBy, overreaches } from "../terms/protection";
import type { Order } from "../view/order";

/** The open level, or the order's limit if that is lower. */
function levelFor({ side, limit, own }: Order): Price {
  return side.lessAggressive(limit, own.sweeps.certainLevel);
}

/** Whether a non-displayed order may use a level is finding 28, so only a displayed one is owed it. */
const newOrderJoins: Test<Entry> = {
  when: ({ order, isLeftOver }) =>
    isLeftOver &&
    order.canRest &&
    !order.isIso &&
    !order.isNonDisplayed &&
    order.side.reaches(levelFor(order), order.away),
  unless: ({ order }) =>
    order.mayRoute ||
    (order.isLockOnly && order.crossesAway) ||
    order.meetsBookAt(order.limit) ||
    (!order.hasDisplayPriceSliding && levelFor(order) !== order.limit),
  requires: ({ order }) => order.showsAtLeast(levelFor(order)),
};

/** A single slide is owed only its locking price (finding 24). */
function owedPrice({ order, was }: Move): Price {
  return order.isMultiple ? levelFor(order) : order.side.lessAggressive(was.ranked, levelFor(order));
}

const restingOrderJoins: Test<Move> = {
  when: (review) => {
    const { market, order, was } = review;
    const opened =
      market.arriving?.isIso === true &&
      !market.arriving.past &&
      market.arriving.limit === order.own.sweeps.certainLevel;
    return opened && order.hasDisplayPriceSliding && order.side.beats(owedPrice(review), was.displayed ?? was.ranked);
  },
  unless: (review) =>
    couldBeStopped(review, review.order.own.justified) || review.order.own !== review.market.arriving?.own,
  requires: (review) => review.order.showsAtLeast(owedPrice(review)),
};

export function staysOut(outcome: Outcome): boolean {
  return !overreaches(outcome);
}

export const ISO_LEVELS: readonly Obligation[] = [
  {
    id: "level-open-to-new-orders",
    clause: "iso-level",
    sentence: 1,
    says: "Once a displayed ISO is accepted in Regular Trading Hours, a new displayed order may be entered at its price.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    ...newOrderJoins,
    when: (entry) => entry.market.session === "regular" && newOrderJoins.when(entry),
  },
  {
    id: "level-draws-resting-orders",
    clause: "iso-level",
    sentence: 1,
    says: "When a displayed ISO is accepted in Regular Trading Hours, resting slid orders move toward its price as far as their instructions allow.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "book"],
    ...restingOrderJoins,
  },
  {
    id: "no-level-if-not-accepted",
    clause: "iso-level",
    sentence: 1,
    says: "An ISO that is not accepted at its price, such as a cancelled Post Only, opens that price to no order.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    when: (outcome) => isTemptedBy("not-accepted", outcome),
    requires: staysOut,
  },
  {
    id: "no-level-if-non-displayed",
    clause: "iso-level",
    sentence: 1,
    says: "An ISO that is not displayed opens its price to no order.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    when: (outcome) => isTemptedBy("non-displayed", outcome),
    requires: staysOut,
  },
  {
    id: "no-level-in-extended-hours",
    clause: "iso-level-extended",
    sentence: 1,
    says: "An ISO received before 09:30 or from 16:00 on opens its price to neither new nor resting orders.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    when: (outcome) => isTemptedBy(outcome.market.now < REGULAR_OPEN ? "before-09:30" : "from-16:00", outcome),
    requires: staysOut,
  },
  {
    id: "level-carried-after-hours",
    clause: "iso-level-carried",
    sentence: 1,
    says: "The price of an ISO from Regular Trading Hours stays open after 16:00, while that ISO can still trade.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    ...newOrderJoins,
    when: (entry) => entry.market.session === "after-hours" && newOrderJoins.when(entry),
  },
  {
    id: "no-level-carried-from-early",
    clause: "iso-level-carried",
    sentence: 2,
    says: "The price of an ISO from before 09:30 stays shut in Regular Trading Hours and after them.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    when: (outcome) => outcome.market.now >= REGULAR_OPEN && isTemptedBy("before-09:30", outcome),
    requires: staysOut,
  },

  // Under the earlier rules, footnote 22 of those filings describes this one case.
  {
    id: "early-level-draws-multiple-slide",
    clause: "iso-level-any-session",
    says: "Before 09:30, a resting displayed order with Multiple Price Slide moves up to the price of a new displayed ISO.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "book"],
    ...restingOrderJoins,
    when: (review) => review.market.now < REGULAR_OPEN && review.order.isMultiple && restingOrderJoins.when(review),
  },
];
