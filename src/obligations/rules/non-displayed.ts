// BZX Rule 11.9(c)(11), as SR-CboeBZX-2025-142 and SR-CboeBZX-2026-029 print it.
import { hasProtection } from "../../rulebooks/protection";
import { choosing, type Obligation } from "../obligation";
import type { Entry } from "../occasions";
import { heldBackFrom, missed } from "../terms/liquidity";
import { couldTradeThrough, isSlidToAway, OTHER_EXCEPTIONS, shortOfBook, tradedThrough } from "../terms/protection";

const postsAtAwayQuote = choosing("non-displayed-order-locks", "book-and-away-quote");

/** A Non-Displayed Order with shares left that could rest, and that no reading would route. */
function awaitsPosting({ order, isLeftOver }: Entry): boolean {
  return isLeftOver && order.isNonDisplayed && order.canRest && !order.mayRoute;
}

/** Its limit crosses the away quote, and it has no second of its own in which to do so. */
export function arrivesCrossing({ order, isLeftOver }: Entry): boolean {
  return isLeftOver && order.isHiddenLimit && order.canRest && order.crossesAway && !order.hasOneSecond;
}

function locksBook({ order }: Entry): boolean {
  return order.limit === order.contra.ranked.bestPrice && !order.crossesAway;
}

function locksAway({ order, market }: Entry): boolean {
  return postsAtAwayQuote(market.choices) && order.limit === order.away && !order.meetsBookAt(order.limit);
}

/** Without a price slide instruction, an order that a minimum or Post Only keeps from the book may be cancelled. */
function mayBeCancelledAtBook({ order }: Entry): boolean {
  if (order.slides || !order.meetsBookAt(order.limit)) return false;
  const facing = order.contra.ranked.firstFew(order.limit, order.limit);
  return order.isPostOnly || order.minimum > 0 || facing.some((resting) => resting.minimum > 0 || resting.peg !== null);
}

export const NON_DISPLAYED_ORDERS: readonly Obligation[] = [
  {
    id: "order-types-introduced",
    clause: "non-displayed",
    paragraph: "11.9",
    sentence: 1,
    says: "Users may enter the order types that this Rule lists, within the limits that the Rules set.",
    on: "nothing",
    because: "It introduces the order types. What each requires is in its own paragraph.",
  },
  {
    id: "never-displayed",
    clause: "non-displayed",
    sentence: 1,
    underAnyReading: true,
    says: "A Non-Displayed Order is never given a displayed price.",
    on: "report",
    needs: ["display"],
    when: ({ event, parties: [order] }) => "displayed" in event && order?.isNonDisplayed === true,
    requires: ({ event }) => "displayed" in event && event.displayed === null,
  },
  {
    id: "post-to-away-stays-non-displayed",
    clause: "non-displayed",
    sentence: 2,
    says: "A Non-Displayed Order sent on under the Post to Away option is marked non-displayed to the other market.",
    on: "nothing",
    because: "The protocol has no Post to Away option, and does not follow an order to another market.",
  },

  // (A)
  {
    id: "non-displayed-trades-on-entry",
    clause: "non-displayed-entry",
    sentence: 1,
    says: "A new Non-Displayed Order takes all that it can of the orders resting at its price or better.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: ({ order, isValid, fills, reach }) =>
      isValid && order.isNonDisplayed && (fills.length > 0 || order.meetsBookAt(reach)),
    requires: ({ market, order, reach }) => !missed(market, order, reach),
  },
  {
    id: "non-displayed-no-trade-through",
    under: hasProtection,
    clause: "non-displayed-entry",
    sentence: 1,
    says: "A new Non-Displayed Order that is not an ISO makes no trade above the away offer, unless the market is crossed or an ISO's level could justify it.",
    caveat: OTHER_EXCEPTIONS,
    on: "entry",
    needs: ["quotes", "isos"],
    when: (entry) => entry.order.isNonDisplayed && !entry.order.isIso && couldTradeThrough(entry),
    unless: ({ market }) => market.isCrossed,
    requires: (entry) => !tradedThrough(entry),
  },
  {
    id: "non-displayed-remainder-posts",
    clause: "non-displayed-entry",
    sentence: 2,
    says: "What a Non-Displayed Order neither trades nor routes is posted, as near to its price as the away offer and the book allow.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: ({ order, isLeftOver }) => isLeftOver && order.isNonDisplayed && order.canRest,
    unless: ({ order, reach }) =>
      (order.isRoutable && order.status === "routed") ||
      (!order.slides && (order.crossesAway || order.meetsBookAt(order.peggedOnEntry?.most ?? reach))),
    requires: ({ order, reach }) => order.restsBetween(shortOfBook(order, reach), order.limit),
  },
  {
    id: "non-displayed-ioc-not-posted",
    clause: "non-displayed-entry",
    sentence: 2,
    says: "What is left of a Non-Displayed IOC order is not posted, and is routed only if it is routable.",
    on: "entry",
    needs: [],
    when: ({ order }) => order.isNonDisplayed && order.tif === "ioc" && order.remaining > 0,
    requires: ({ order }) => !order.isResting && (order.status !== "routed" || order.isRoutable),
  },
  {
    id: "non-displayed-remainder-routes",
    under: hasProtection,
    clause: "non-displayed-entry",
    sentence: 2,
    says: "What is left of a routable Non-Displayed Order that reaches the away offer is routed, unless its price, a price slide instruction or an ISO gives it a place here.",
    on: "entry",
    needs: ["quotes", "routing", "isos"],
    when: ({ order, isLeftOver }) => isLeftOver && order.isNonDisplayed && order.mayRoute && order.reachesAway,
    unless: ({ order, market }) =>
      order.own.isSweptTo(order.away) ||
      (order.canRest && (order.slides || postsAtAwayQuote(market.choices)) && order.status !== "cancelled"),
    requires: ({ order }) => order.status === "routed",
  },

  // (B)
  {
    id: "posting-prices-introduced",
    clause: "non-displayed-lock",
    paragraph: "11.9(c)(11)(B)",
    sentence: 1,
    says: "Three cases follow, which fix the resting price of a Non-Displayed Order.",
    on: "nothing",
    because: "It introduces (i) to (iii), which are tested.",
  },
  {
    id: "posts-at-locking-limit",
    clause: "non-displayed-lock",
    sentence: 1,
    says: "A Non-Displayed Order whose limit locks the book (under 2025-142, or the away offer) is posted at that price.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: (entry) => awaitsPosting(entry) && !entry.order.peg && (locksBook(entry) || locksAway(entry)),
    unless: mayBeCancelledAtBook,
    requires: ({ order }) => order.restsAt(order.limit),
  },
  {
    id: "held-back-cancelled",
    clause: "non-displayed-lock",
    sentence: 2,
    says: "A new Non-Displayed Order that its own instruction keeps from trading, and that may not slide, is cancelled.",
    on: "entry",
    needs: ["quotes", "book"],
    when: (entry) => awaitsPosting(entry) && !entry.order.slides && heldBackFrom(entry) !== undefined,
    requires: ({ order }) => order.status === "cancelled",
  },
  {
    id: "held-back-locks-book",
    clause: "non-displayed-lock",
    sentence: 3,
    says: "A new Non-Displayed Order that its own instruction keeps from trading, but that may slide, is ranked at the price of the order that it could not trade with.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: (entry) => awaitsPosting(entry) && entry.order.slides && heldBackFrom(entry) !== undefined,
    requires: (entry) => entry.order.restsBetween(entry.order.contra.ranked.bestPrice, heldBackFrom(entry)!.ranked),
  },
  {
    id: "crossing-with-slide",
    clause: "non-displayed-cross",
    sentence: 1,
    says: "A new Non-Displayed Order that would cross the away offer, and may slide, is slid to that offer if it is not routed.",
    on: "entry",
    needs: ["quotes", "prices", "isos", "book"],
    when: (entry) => arrivesCrossing(entry) && entry.order.slides,
    requires: ({ order }) => isSlidToAway(order) || (order.mayRoute && order.status === "routed"),
  },
  {
    id: "crossing-with-slide-cancelled-on-request",
    clause: "non-displayed-cross",
    sentence: 1,
    says: "A new Non-Displayed Order that would cross the away offer, and may slide, is cancelled instead if its User has asked for that.",
    on: "nothing",
    because: "No text at hand gives a price slide instruction that asks this for a Non-Displayed Order (finding 42).",
  },
  {
    id: "crossing-without-slide",
    clause: "non-displayed-cross",
    sentence: 2,
    says: "A new Non-Displayed Order that would cross the away offer, and may not slide, is routed if it is routable and otherwise cancelled.",
    on: "entry",
    needs: ["quotes", "routing", "isos"],
    when: (entry) => arrivesCrossing(entry) && !entry.order.slides,
    unless: ({ order }) => order.own.isSweptTo(order.limit),
    requires: ({ order, market }) => {
      if (!order.mayRoute) return order.status === "cancelled";
      return market.binds("non-displayed-entry") && !order.own.isSweptTo(order.away)
        ? order.status === "routed"
        : !order.isResting;
    },
  },
  {
    id: "later-order-at-locking-price",
    clause: "non-displayed-later-order",
    sentence: 1,
    says: "While a non-displayed bid and offer lock, a new bid may take that offer first. It does so at the locking price.",
    on: "trade",
    needs: ["prices", "book"],
    when: ({ order, resting }) =>
      order.status === "arriving" && resting.isNonDisplayed && order.own.ranked.bestPrice === resting.ranked,
    unless: ({ isLocked }) => isLocked,
    requires: ({ price, resting }) => price === resting.ranked,
  },
];
