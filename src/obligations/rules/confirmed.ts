// Readings that no text at hand decides, which bind only where a user's rulebook confirms them.
import type { Obligation } from "../obligation";
import type { Trade } from "../occasions";
import { duePrice } from "../terms/liquidity";
import { couldBeStopped } from "../terms/protection";
import type { Order } from "../view/order";
import { bestToShow, wouldLockAway } from "./displayed";

/** The lower, the sooner it trades at its price. */
function rankOf({ isNonDisplayed, peg }: Order): number {
  return peg ? 2 : Number(isNonDisplayed);
}

/** The orders of another kind that are due to trade at this price. Reserve Orders have obligations of their own. */
function otherKinds({ market, order, resting, price }: Trade): Order[] {
  return resting.own.ranked
    .firstFew(resting.ranked, resting.ranked)
    .filter((other) => rankOf(other) !== rankOf(resting) && other.minimum === 0 && !other.display)
    .filter((other) => duePrice(market, other, order) === price);
}

function isAdjusted(order: Order): boolean {
  return !order.isNonDisplayed && order.slides && !order.hasDisplayPriceSliding;
}

export const CONFIRMED: readonly Obligation[] = [
  {
    id: "rejected-while-closed",
    clause: "sessions",
    says: "An order that arrives before 04:00, or at 20:00 or later, is rejected.",
    on: "entry",
    needs: ["session"],
    when: ({ market }) => market.session === "closed",
    requires: ({ order }) => order.status === "rejected",
  },
  {
    id: "market-order-only-in-regular-hours",
    clause: "market-order-hours",
    says: "A market order is rejected outside Regular Trading Hours.",
    on: "entry",
    needs: ["session"],
    when: ({ market, order }) => order.isMarket && market.session !== "regular",
    requires: ({ order }) => order.status === "rejected",
  },
  {
    id: "market-order-never-rests",
    clause: "market-order",
    says: "No part of a market order is posted.",
    on: "entry",
    needs: [],
    when: ({ order }) => order.isMarket && order.remaining > 0,
    requires: ({ order }) => !order.isResting,
  },
  {
    id: "displayed-orders-first",
    clause: "display-priority",
    says: "At one price, displayed and slid orders trade first, then non-displayed limit orders, then pegs.",
    on: "trade",
    needs: ["prices", "quotes", "book"],
    when: (trade) => otherKinds(trade).length > 0,
    requires: (trade) => otherKinds(trade).every((other) => rankOf(other) > rankOf(trade.resting)),
  },
  {
    id: "adjusted-on-entry",
    clause: "price-adjust",
    says: "A displayed bid with Price Adjust that would lock or cross the away offer is both ranked and shown a tick lower.",
    on: "entry",
    needs: ["quotes", "prices", "isos", "book"],
    when: (entry) => wouldLockAway(entry) && entry.order.canRest && isAdjusted(entry.order),
    unless: ({ order }) => order.mayRoute || order.meetsBookAt(order.away),
    requires: ({ order }) => order.restsAt(bestToShow(order)) && order.isShownAtItsRank,
  },
  {
    id: "multiple-adjust-follows",
    clause: "price-adjust",
    says: "When the away offer rises, a displayed bid with Multiple Price Adjust follows a tick under it, up to its limit.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "book"],
    when: ({ order, was }) =>
      isAdjusted(order) && order.isMultiple && order.own.awayRose && order.side.beats(bestToShow(order), was.ranked),
    unless: ({ order }) => couldBeStopped(order, order.limit),
    requires: ({ order }) => order.showsAtLeast(bestToShow(order)),
  },
];
