// BZX and BYX Rule 11.9(g)(4), and EDGA Rule 11.6(l)(3). The three 2026 ISO filings print it, before and after.
import type { Price } from "../../protocol/price";
import { choosing, type Obligation } from "../obligation";
import type { Move, Trade } from "../occasions";
import { equalsOf, missed } from "../terms/liquidity";
import { isSlidToAway, shortOfBook } from "../terms/protection";
import { hasLeftAnyway } from "../terms/validity";
import type { Order } from "../view/order";
import { arrivesCrossing } from "./non-displayed";

const has2026Text = choosing("non-displayed-order-moves", "both-ways");
const slidesWhenCrossed = choosing("crossed-non-displayed-order", "slide");

function followsUp({ market, order }: Move): boolean {
  return order.isMultiple && has2026Text(market.choices);
}

/** Its ranked price now crosses the away quote, further than its own second or any ISO could justify. */
export function isCrossed({ market, order, was }: Move): boolean {
  if (!order.isHiddenLimit || !order.slides || order.isInItsSecond) return false;
  const secondHasJustEnded = order.hasOneSecond && market.passes(order.secondEnds);
  return order.side.beats(was.ranked, order.own.justified) && !secondHasJustEnded && !hasLeftAnyway(market, order);
}

function mostAggressive({ side, limit, away }: Order): Price {
  return side.lessAggressive(limit, away);
}

function furthestPermitted({ side, limit, own }: Order): Price {
  return side.lessAggressive(limit, own.justified);
}

/** The orders that were at the resting order's price before it was re-priced there, or it before they were. */
function repricedEquals({ market, order, resting }: Trade): Order[] {
  if (!resting.isHiddenLimit) return [];
  return equalsOf(market, resting, order).filter(
    (other) => other.placedIn !== resting.placedIn && (other.placedIn < resting.placedIn ? resting : other).wasRepriced,
  );
}

export const NON_DISPLAYED_SLIDING: readonly Obligation[] = [
  {
    id: "price-sliding-introduced",
    clause: "non-displayed-sliding",
    paragraph: "11.9(g)",
    sentence: 1,
    says: "Orders go through the price sliding process set out below, as their Users instruct.",
    on: "nothing",
    because: "It introduces the kinds of sliding, of which (4) is printed and tested.",
  },
  {
    id: "slid-without-display",
    clause: "non-displayed-sliding",
    sentence: 1,
    says: "A Non-Displayed Order that crosses the away offer on entry may be slid, as a displayed one may. It then rests with no displayed price.",
    on: "entry",
    needs: ["quotes", "display", "book"],
    when: (entry) => arrivesCrossing(entry) && entry.order.slides && !entry.order.mayRoute,
    requires: ({ order }) => order.isResting && order.displayed === null,
  },
  {
    id: "ranked-at-locking-price-on-entry",
    clause: "non-displayed-sliding",
    sentence: 2,
    says: "A crossing Non-Displayed Order with Price Slide or Price Adjust is ranked at the away offer on entry. Only the book or an ISO's level can alter that.",
    on: "entry",
    needs: ["quotes", "prices", "isos", "book"],
    when: (entry) => arrivesCrossing(entry) && entry.order.slides && !entry.order.mayRoute,
    requires: ({ order }) => isSlidToAway(order),
  },
  {
    id: "slid-once-by-default",
    clause: "non-displayed-sliding",
    sentence: 3,
    says: "By default, a slid Non-Displayed Order keeps its price for as long as that does not cross the away offer.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "book"],
    when: (review) => review.order.isHiddenLimit && review.was.hasBeenSlid && !followsUp(review),
    unless: ({ order, was }) => order.side.beats(was.ranked, order.away),
    requires: ({ market, order, was }) =>
      order.side.reaches(was.ranked, order.took) && (order.restsAt(was.ranked) || hasLeftAnyway(market, order)),
  },
  {
    id: "slid-again-when-crossed",
    under: slidesWhenCrossed,
    clause: "non-displayed-sliding",
    sentence: 3,
    says: "A slid Non-Displayed Order that the away offer crosses again is ranked at the new offer.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos"],
    when: (review) => review.was.hasBeenSlid && isCrossed(review),
    requires: ({ order }) => isSlidToAway(order),
  },
  {
    // The 2026 filings delete the sentence that said so (finding 7).
    id: "slid-when-first-crossed",
    clause: "non-displayed-sliding",
    under: (choices) => !has2026Text(choices) && slidesWhenCrossed(choices),
    says: "A resting Non-Displayed Order that may slide is ranked at the away offer when that offer first crosses it.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos"],
    when: (review) => !review.was.hasBeenSlid && isCrossed(review),
    requires: ({ order }) => isSlidToAway(order),
  },
  {
    id: "multiple-follows-the-quote",
    clause: "non-displayed-sliding",
    sentence: 4,
    under: has2026Text,
    says: "With a Multiple instruction, each rise of the away offer moves a Non-Displayed Order up to that offer, or to its limit if that is lower. It does not cross the offer, unless an ISO's level could justify that.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos", "book"],
    when: ({ order, was }) =>
      order.isHiddenLimit &&
      order.isMultiple &&
      order.own.awayRose &&
      order.side.beats(mostAggressive(order), was.ranked),
    unless: ({ order }) =>
      order.status === "filled" ||
      order.side.reaches(order.own.previousAway, order.limit) ||
      (order.isPostOnly && order.status === "cancelled" && order.meetsBookAt(mostAggressive(order))),
    requires: ({ order }) => order.restsBetween(shortOfBook(order, mostAggressive(order)), furthestPermitted(order)),
  },
  {
    id: "multiple-moves-only-up",
    clause: "non-displayed-sliding",
    sentence: 4,
    under: has2026Text,
    says: "A Multiple instruction moves a Non-Displayed Order only up, and not across the away offer unless an ISO's level could justify that. Only being crossed moves it down.",
    on: "move",
    needs: ["quotes", "prices"],
    alsoNeeds: ({ order }) => (order.side.beats(order.ranked, order.away) ? ["isos"] : []),
    when: ({ order, was }) => order.isHiddenLimit && order.isMultiple && order.side.reaches(order.away, was.ranked),
    requires: ({ order, was }) => order.restsBetween(was.ranked, furthestPermitted(order)),
  },
  {
    id: "new-timestamp-on-repricing",
    clause: "non-displayed-sliding",
    sentence: 5,
    says: "Each re-pricing gives a Non-Displayed Order a new timestamp, so it trades after those already at its new price.",
    on: "trade",
    needs: ["prices"],
    when: (trade) => repricedEquals(trade).length > 0,
    requires: (trade) => repricedEquals(trade).every((other) => other.placedIn > trade.resting.placedIn),
  },
  {
    id: "keeps-its-limit",
    clause: "non-displayed-sliding",
    sentence: 6,
    under: has2026Text,
    says: "Wherever a Non-Displayed Order is ranked, it keeps its limit: it is never moved past it, nor reported with another.",
    on: "outcome",
    needs: ["prices"],
    // Unless the engine reports the limit, only a move back up shows that it was kept.
    when: ({ order, was }) =>
      order.isHiddenLimit &&
      order.isResting &&
      order.hasBeenSlid &&
      (order.reportedLimit !== undefined || (was?.hasBeenSlid === true && order.side.beats(order.ranked, was.ranked))),
    requires: ({ order }) =>
      order.side.reaches(order.limit, order.ranked) && (order.reportedLimit ?? order.limit) === order.limit,
  },
  {
    // Example 5 of SR-CboeBZX-2026-053 shows this, and the other two filings repeat it.
    id: "trades-as-it-moves-up",
    clause: "non-displayed-sliding",
    under: has2026Text,
    says: "A Non-Displayed Order that moves up trades with the orders that it reaches, unless it is Post Only.",
    on: "move",
    needs: ["quotes", "prices", "liquidity"],
    when: ({ order, was }) => order.isHiddenLimit && order.side.beats(order.ranked, was.ranked),
    unless: ({ order }) => order.isPostOnly,
    requires: ({ market, order }) => !missed(market, order, order.side.lessAggressive(order.ranked, order.away)),
  },
];
