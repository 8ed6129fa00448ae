// Rule 11.9(d)(1) to (3) of SR-CboeBZX-2026-053 and SR-CboeBYX-2026-024; 11.8(c)(8)(A) to (C) of SR-CboeEDGA-2026-022.
// An ISO's "level" is its limit price, when that is open to other orders.
import type { Price } from "../../protocol/price";
import { allUnder, choosing, type Obligation, type Test } from "../obligation";
import type { Entry, Outcome } from "../occasions";
import { couldBeStopped, overreaches } from "../terms/protection";
import { hasLeftAnyway } from "../terms/validity";
import type { Order } from "../view/order";
import type { Receipt } from "../view/sweeps";

/**
 * How far an order may go with the level of a displayed ISO that was accepted at its price and still rests. No filing
 * says whether a level outlasts a move of the away quote (finding 8), so none is demanded after one.
 */
function openPriceFor(order: Order, level: Price = order.own.sweeps.certainLevel): Price {
  return order.side.lessAggressive(order.limit, level);
}

/** A displayed order that needs the level. Whether a non-displayed one may use it is left open (finding 28). */
function needsLevel(order: Order, level?: Price): boolean {
  return !order.isNonDisplayed && order.side.reaches(openPriceFor(order, level), order.away);
}

/** It may be routed, cancelled or priced lower for a reason that has nothing to do with the level. */
function mayGoElsewhere(order: Order, level?: Price): boolean {
  const isBeyondLevel = openPriceFor(order, level) !== order.limit;
  return (
    order.mayRoute ||
    order.meetsBookAt(order.limit) ||
    (order.isLockOnly && order.crossesAway) ||
    (isBeyondLevel && !order.hasDisplayPriceSliding)
  );
}

/** A new order is displayed at the level, or at its limit if that is lower. */
export function newOrderJoins(
  applies: (entry: Entry) => boolean,
  levelFor: (order: Order) => Price = ({ own }) => own.sweeps.certainLevel,
): Test<Entry> {
  return {
    when: (entry) => {
      const { order, isLeftOver } = entry;
      return isLeftOver && order.canRest && !order.isIso && needsLevel(order, levelFor(order)) && applies(entry);
    },
    unless: ({ order }) => mayGoElsewhere(order, levelFor(order)),
    requires: ({ order }) => order.showsAtLeast(openPriceFor(order, levelFor(order))),
  };
}

/** Whether its User has just given it a new limit, which takes it to the level. */
function isModifiedToLevel({ order, was }: Outcome): boolean {
  return order.past !== undefined && !was && !order.isIso && needsLevel(order) && !mayGoElsewhere(order);
}

/** Where a resting order's own instruction takes it when a new ISO opens a level, if it moves at all. */
function priceDrawnTo({ market: { arriving }, order, was }: Outcome): Price | undefined {
  const { certainLevel } = order.own.sweeps;
  const hasJustOpened = arriving?.isIso && !arriving.past && arriving.isResting && arriving.displayed === certainLevel;
  if (!was || !hasJustOpened || arriving.own !== order.own || !needsLevel(order)) return undefined;
  // A single Price Slide is owed only its locking price (finding 24).
  const furthest = order.isMultiple ? order.limit : order.hasDisplayPriceSliding ? was.ranked : was.displayed!;
  const price = order.side.lessAggressive(furthest, openPriceFor(order));
  return order.side.beats(price, was.displayed!) && !couldBeStopped(order, order.own.justified) ? price : undefined;
}

/** The price that a resting order has only thanks to the level, if it has one. */
function priceHeldAtLevel({ market, order, was }: Outcome): Price | undefined {
  if (!was || order.isIso || order.peg || order.hasJustArrived) return undefined;
  const price = order.side.lessAggressive(was.displayed ?? was.ranked, openPriceFor(order));
  // One that was at a higher level, which has closed, may be cancelled instead of slid to this one.
  if (order.isNonDisplayed && order.status === "cancelled" && price !== was.ranked) return undefined;
  const hasJoined = order.isNonDisplayed ? order.side.beats(price, order.away) : order.side.reaches(price, order.away);
  return hasJoined && !hasLeftAnyway(market, order) && !couldBeStopped(order, price) ? price : undefined;
}

/** No other order, new or resting, locks or crosses the away quote on the strength of such an ISO. */
export function opensNothing(isSuch: (iso: Receipt, now: Outcome) => boolean): Test<Outcome> {
  const limitOfSuch = (outcome: Outcome): Price => outcome.order.own.sweeps.bestLimit((iso) => isSuch(iso, outcome));
  return {
    // The order would go further than it otherwise may, if that ISO's price were open.
    when: (outcome) => {
      const { side, limit, own, away, canRest, peg, isIso, hasJustArrived, isNonDisplayed } = outcome.order;
      if (!canRest || peg || (isIso && hasJustArrived)) return false;
      const price = side.lessAggressive(limit, limitOfSuch(outcome));
      return isNonDisplayed ? side.beats(price, own.justified) : side.reaches(price, away) && !own.isSweptTo(price);
    },
    // One that goes even beyond that price is not relying on it, and breaches another obligation.
    requires: (outcome) =>
      !overreaches(outcome) || outcome.order.side.beats(outcome.order.ranked, limitOfSuch(outcome)),
  };
}

/** A level means nothing while the away quote limits no order. */
const isProtectedAllDay = choosing("order-protection", "all-sessions");

const OF_THE_2026_FILINGS: readonly Obligation[] = [
  // (1)
  {
    id: "level-open-to-new-orders",
    clause: "iso-level",
    sentence: 1,
    says: "Once a displayed ISO is accepted in Regular Trading Hours, a new displayed order may be entered at its price. This is checked while the ISO rests and the away offer has not moved.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    ...newOrderJoins(({ market }) => market.session === "regular"),
  },
  {
    id: "level-draws-resting-orders",
    clause: "iso-level",
    sentence: 1,
    says: "When a displayed ISO is accepted in Regular Trading Hours, resting displayed orders re-price as instructed: to its price with Multiple Price Slide, Multiple Price Adjust or a modify, and to their locking price with Price Slide.",
    on: "outcome",
    needs: ["quotes", "prices", "restatements", "book"],
    when: (outcome) =>
      outcome.market.session === "regular" && (priceDrawnTo(outcome) !== undefined || isModifiedToLevel(outcome)),
    requires: (outcome) => outcome.order.showsAtLeast(priceDrawnTo(outcome) ?? openPriceFor(outcome.order)),
  },
  {
    id: "level-and-other-orders",
    clause: "iso-level",
    sentence: 1,
    says: "The ISO's price is also open to Non-Displayed Orders, and to resting orders with a single Price Adjust.",
    on: "nothing",
    because:
      "An engine may do either. The rule on non-displayed sliding keeps those orders from crossing the away offer (finding 28), and no text says when a single Price Adjust re-prices.",
  },
  {
    id: "no-level-if-not-accepted",
    clause: "iso-level",
    sentence: 1,
    says: "An ISO that is not accepted at its price, such as a cancelled Post Only, opens that price to no order.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    ...opensNothing((iso) => iso.session === "regular" && iso.answer !== "accepted"),
  },
  {
    id: "no-level-if-non-displayed",
    clause: "iso-level",
    sentence: 1,
    says: "An ISO that is not displayed opens its price to no order.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    ...opensNothing((iso) => iso.session === "regular" && !iso.isDisplayed),
  },

  // (2)
  {
    id: "no-level-in-extended-hours",
    under: isProtectedAllDay,
    clause: "iso-level-extended",
    sentence: 1,
    says: "An ISO received before 09:30 or from 16:00 on opens its price to neither new nor resting orders.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    // From 09:30 on, the second sentence of (3) takes over for the early ones.
    ...opensNothing(
      (iso, { market }) => iso.session === (market.now < market.hours.regularOpen ? "before-09:30" : "from-16:00"),
    ),
  },

  // (3)
  {
    id: "level-carried-after-hours",
    under: isProtectedAllDay,
    clause: "iso-level-carried",
    sentence: 1,
    says: "After 16:00, the price of an ISO from Regular Trading Hours stays open to new displayed orders while that ISO can trade, even if it is cut in size. This is checked only if the away offer has not moved since the ISO arrived.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    ...newOrderJoins(({ market }) => market.session === "after-hours"),
  },
  {
    id: "level-carried-for-resting-orders",
    under: isProtectedAllDay,
    clause: "iso-level-carried",
    sentence: 1,
    says: "That price stays open to resting orders too: one that has joined it stays there, and a displayed one may be modified to it. This is checked only if the away offer has not moved since the ISO arrived.",
    on: "outcome",
    needs: ["quotes", "prices", "restatements", "book"],
    when: (outcome) =>
      outcome.market.session === "after-hours" &&
      (priceHeldAtLevel(outcome) !== undefined || isModifiedToLevel(outcome)),
    requires: (outcome) => {
      const { side, isResting, ranked, displayed } = outcome.order;
      return isResting && side.reaches(displayed ?? ranked, priceHeldAtLevel(outcome) ?? openPriceFor(outcome.order));
    },
  },
  {
    id: "no-level-carried-from-early",
    clause: "iso-level-carried",
    sentence: 2,
    says: "The price of an ISO from before 09:30 stays shut to new and resting orders, in Regular Trading Hours and after them.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    ...opensNothing((iso, { market }) => iso.session === "before-09:30" && market.now >= market.hours.regularOpen),
  },
];

export const ISO_LEVELS: readonly Obligation[] = [
  ...allUnder(choosing("iso-level-opens-in", "regular-hours"), OF_THE_2026_FILINGS),

  // Under the earlier rules, footnote 22 of those filings describes this one case.
  {
    id: "early-level-draws-multiple-slide",
    clause: "iso-level-any-session",
    under: (choices) => choices["iso-level-opens-in"] === "any-session" && isProtectedAllDay(choices),
    says: "Before 09:30, a resting displayed order with Multiple Price Slide moves up to the price of a new displayed ISO.",
    on: "outcome",
    needs: ["quotes", "prices", "restatements", "book"],
    when: (outcome) =>
      outcome.market.now < outcome.market.hours.regularOpen &&
      outcome.order.reprice === "multiple-slide" &&
      priceDrawnTo(outcome) !== undefined,
    requires: (outcome) => outcome.order.showsAtLeast(priceDrawnTo(outcome)!),
  },
];
