// What a rulebook requires when it states how Post Only orders, Day orders, minimums and pegs are handled.
import { choosing, type Obligation } from "../obligation";
import type { Entry } from "../occasions";
import { missed, within } from "../terms/liquidity";
import { isLateDayOrder, isValid } from "../terms/validity";
import { leadsWithSmallOrder } from "../view/best-quote";
import type { Order } from "../view/order";
import { LOOK_AHEAD } from "../view/price-index";
import { isAtMidpoint, peggedRange } from "./instructions";

/** What is left of a displayed Post Only order reaches a displayed order, and the away quote does not stop it sooner. */
function wouldLockBook({ order, isLeftOver, reach }: Entry): boolean {
  const { isPostOnly, isNonDisplayed, canRest, side, contra } = order;
  return isLeftOver && isPostOnly && !isNonDisplayed && canRest && side.reaches(reach, contra.displayed.bestPrice);
}

function isSlidFromBook({ market, order }: Entry): boolean {
  const locking = order.contra.displayed.bestPrice;
  const shown = order.own.tickBehind(locking);
  const isRankedAtLock = order.hasDisplayPriceSliding && market.binds("display-sliding");
  return order.displayed === shown && order.restsBetween(isRankedAtLock ? locking : shown, locking);
}

/** The orders that it has traded with, and those still within its reach. */
function metBy({ order, fills, reach }: Entry): Order[] {
  return [...fills.map(({ resting }) => resting), ...(order.remaining > 0 ? within(order, reach) : [])];
}

/** All that it has ever traded counts, as some of that may be part of this same move. */
function couldMeetMinimum(order: Order): boolean {
  const reached = within(order, order.limit);
  const shares = reached.reduce((sum, { remaining }) => sum + remaining, order.quantity - order.remaining);
  return shares >= order.minimum || reached.length === LOOK_AHEAD;
}

function meetsPegInLockedMarket(entry: Entry): boolean {
  const { market, order } = entry;
  return market.wasLockedForPegs && (order.peg !== null || metBy(entry).some(({ peg }) => peg));
}

export const CHOSEN_ORDER_TYPES: readonly Obligation[] = [
  {
    id: "post-only-cancelled-at-lock",
    clause: "post-only-lock",
    under: choosing("post-only-lock", "cancel"),
    says: "A new displayed Post Only order that would lock a displayed order does not rest.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: wouldLockBook,
    requires: ({ order }) => !order.isResting,
  },
  {
    id: "post-only-slid-at-lock",
    clause: "post-only-lock",
    under: choosing("post-only-lock", "slide"),
    says: "A new displayed Post Only bid that would lock a displayed offer is shown a tick lower, or cancelled if it may not slide.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: wouldLockBook,
    unless: ({ order: { isLockOnly, limit, own, contra } }) =>
      (isLockOnly && limit !== contra.displayed.bestPrice) || own.tickBehind(contra.displayed.bestPrice) <= 0,
    requires: (entry) => (entry.order.slides ? isSlidFromBook(entry) : !entry.order.isResting),
  },

  {
    id: "late-day-order-accepted",
    clause: "late-day-order",
    under: choosing("day-order-after-hours", "accept"),
    says: "A Day order that arrives at 16:00 or later is accepted, and does not expire before 20:00.",
    on: "outcome",
    needs: ["session"],
    when: ({ market, order }) =>
      isLateDayOrder(market, order) && !order.past && (!order.hasJustArrived || isValid(market, order)),
    requires: ({ market, order }) =>
      order.status !== "rejected" && (order.status !== "expired" || market.session === "closed"),
  },
  {
    id: "late-day-order-rejected",
    clause: "late-day-order",
    under: choosing("day-order-after-hours", "reject"),
    says: "A Day order that arrives at 16:00 or later is rejected.",
    on: "entry",
    needs: ["session"],
    when: ({ market, order }) => isLateDayOrder(market, order),
    requires: ({ order }) => order.status === "rejected",
  },

  {
    id: "resting-minimum-met",
    clause: "resting-minimum",
    under: choosing("resting-minimum-quantity", "applies"),
    says: "A new order trades with a resting one that has a minimum only if that single trade meets it.",
    on: "trade",
    needs: ["prices"],
    when: ({ order, resting }) => order.status === "arriving" && resting.minimum > 0,
    requires: ({ resting, quantity }) => quantity >= resting.minimum,
  },
  {
    id: "repriced-minimum-met",
    clause: "resting-minimum",
    under: choosing("resting-minimum-quantity", "applies"),
    says: "An order with a minimum that is re-priced does not trade if the book has too few shares to meet it.",
    on: "trade",
    needs: ["prices", "book"],
    when: ({ order }) => order.status !== "arriving" && order.minimum > 0,
    requires: ({ order }) => couldMeetMinimum(order),
  },
  {
    id: "resting-minimum-dropped",
    clause: "resting-minimum",
    under: choosing("resting-minimum-quantity", "entry-only"),
    says: "A resting order that was entered with a minimum trades with a new order of any size.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => entry.isValid && metBy(entry).some(({ minQuantity }) => minQuantity > 0),
    requires: ({ market, order, reach }) => !missed(market, order, reach)?.minQuantity,
  },

  {
    id: "peg-trades-in-locked-market",
    clause: "peg-in-locked-market",
    under: choosing("peg-in-locked-market", "trade"),
    says: "While the best bid equals the best offer, a peg is accepted and trades as it does at any other time.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => entry.isValid && meetsPegInLockedMarket(entry),
    requires: ({ market, order, reach }) => order.status !== "rejected" && !missed(market, order, reach),
  },
  {
    id: "peg-suspended-in-locked-market",
    clause: "peg-in-locked-market",
    under: choosing("peg-in-locked-market", "suspend"),
    says: "While the best bid equals the best offer, no new order trades as a peg or with one.",
    on: "entry",
    needs: ["quotes", "book"],
    when: meetsPegInLockedMarket,
    requires: ({ order, fills }) => {
      // A trade with a displayed order may unlock the market.
      const unlocked = fills.findIndex(({ resting }) => !resting.isNonDisplayed);
      return order.peg
        ? fills.length === 0
        : !fills.slice(0, unlocked < 0 ? undefined : unlocked).some(({ resting }) => resting.peg);
    },
  },
  {
    id: "no-peg-trades-at-locked-quote",
    clause: "peg-in-locked-market",
    under: choosing("peg-in-locked-market", "suspend"),
    says: "While the away quote is locked, no peg trades, even as it or another order is re-priced.",
    on: "report",
    needs: ["quotes"],
    when: ({ market, parties }) => market.bids.quoted === market.offers.quoted && parties.some((order) => order?.peg),
    requires: ({ event }) => event.type !== "traded",
  },

  {
    id: "odd-lots-as-stated",
    clause: "odd-lots-in-midpoint",
    says: "A peg is ranked at the midpoint with the exchange's own odd lots counted, or left out, as the rulebook states.",
    on: "outcome",
    needs: ["quotes", "prices", "restatements", "book"],
    when: (outcome) =>
      outcome.order.isResting &&
      peggedRange(outcome) !== undefined &&
      outcome.market.sides.some((own) => leadsWithSmallOrder(outcome.market, own)),
    requires: isAtMidpoint,
  },
];
