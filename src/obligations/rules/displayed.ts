// Displayed orders and the away quote. No Exhibit 5 prints these rules; the examples and footnotes describe them.
import type { Price } from "../../protocol/price";
import { hasProtection } from "../../rulebooks/protection";
import type { Obligation } from "../obligation";
import type { Entry } from "../occasions";
import { couldBeStopped } from "../terms/protection";
import type { Order } from "../view/order";

/** A displayed order with shares left, which would lock or cross an away quote that no ISO has swept. */
export function wouldLockAway({ order, isLeftOver }: Entry): boolean {
  return isLeftOver && !order.isNonDisplayed && !order.isIso && order.reachesAway && !order.own.isSweptTo(order.away);
}

export function bestToShow({ side, limit, own, away }: Order): Price {
  return side.lessAggressive(limit, own.tickBehind(away));
}

function bestToRank({ side, limit, away }: Order): Price {
  return side.lessAggressive(limit, away);
}

function isSlid({ order }: Entry): boolean {
  return order.restsAt(order.away) && order.displayed === bestToShow(order);
}

export const DISPLAYED_ORDERS: readonly Obligation[] = [
  {
    id: "display-slid-on-entry",
    clause: "display-sliding",
    says: "A displayed bid with Price Slide that would lock or cross the away offer is ranked at it, and shown a tick lower.",
    on: "entry",
    needs: ["quotes", "prices", "isos", "book"],
    when: (entry) => wouldLockAway(entry) && entry.order.canRest && entry.order.hasDisplayPriceSliding,
    unless: ({ order }) => order.mayRoute || order.meetsBookAt(order.away) || order.isLockOnly,
    requires: isSlid,
  },
  {
    id: "lock-only-slid-if-it-locks",
    clause: "lock-only-slide",
    says: "A displayed bid with the lock-only slide that is priced at the away offer is posted, and shown below that offer.",
    on: "entry",
    needs: ["quotes", "prices", "isos", "book"],
    when: (entry) => wouldLockAway(entry) && entry.order.canRest && entry.order.isLockOnly && !entry.order.crossesAway,
    // One that has traded may have crossed this exchange's own offer, which is part of the best quote too.
    unless: ({ order, fills }) => order.mayRoute || order.meetsBookAt(order.away) || fills.length > 0,
    requires: (entry) =>
      entry.market.binds("display-sliding")
        ? isSlid(entry)
        : entry.order.isResting && !entry.order.showsAtLeast(entry.order.away),
  },
  {
    id: "lock-only-cancelled-if-it-crosses",
    clause: "lock-only-slide",
    says: "A displayed bid with the lock-only slide that would cross the away offer on entry does not rest.",
    on: "entry",
    needs: ["quotes", "isos"],
    when: (entry) => wouldLockAway(entry) && entry.order.canRest && entry.order.isLockOnly && entry.order.crossesAway,
    requires: ({ order }) => !order.isResting,
  },
  {
    id: "shown-at-ranked-price-when-allowed",
    clause: "display-sliding",
    says: "Once the away offer is above a slid bid's ranked price, the bid is shown at that price.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "book"],
    when: ({ order, was }) =>
      order.hasDisplayPriceSliding &&
      was.displayed !== was.ranked &&
      order.own.awayRose &&
      order.side.beats(order.away, was.ranked),
    unless: ({ order, was }) => couldBeStopped(order, order.isMultiple ? order.limit : was.ranked),
    requires: ({ order, was }) => order.showsAtLeast(was.ranked),
  },
  {
    id: "single-slide-goes-no-further",
    clause: "display-sliding",
    says: "Without a Multiple instruction, no rise of the away offer ranks a displayed bid higher than it has been.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos"],
    when: ({ order, was }) =>
      order.hasDisplayPriceSliding && !order.isMultiple && order.side.beats(bestToRank(order), was.furthest),
    unless: ({ order, was }) => order.side.beats(order.own.sweeps.possibleLevel, was.furthest),
    requires: ({ order, was }) => order.side.reaches(was.furthest, order.side.moreAggressive(order.ranked, order.took)),
  },
  {
    id: "multiple-slide-follows",
    clause: "multiple-sliding",
    says: "With Multiple Price Slide, a displayed bid follows each rise of the away offer as far as its limit.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "book"],
    when: ({ order, was }) =>
      order.hasDisplayPriceSliding && order.isMultiple && order.own.awayRose && was.displayed !== order.limit,
    unless: ({ order }) => couldBeStopped(order, order.limit),
    requires: ({ order }) =>
      order.showsAtLeast(bestToShow(order)) && order.restsBetween(bestToRank(order), order.limit),
  },
  {
    id: "cancel-back-cancelled",
    clause: "cancel-back",
    under: hasProtection,
    says: "A displayed bid with Cancel Back that would lock or cross the away offer does not rest.",
    on: "entry",
    needs: ["quotes", "isos"],
    when: (entry) => wouldLockAway(entry) && entry.order.canRest && !entry.order.slides,
    requires: ({ order }) => !order.isResting,
  },
  {
    id: "routable-order-routed",
    clause: "routing",
    under: hasProtection,
    says: "What is left of a routable displayed IOC order that reaches the away offer is routed, unless the market is crossed.",
    on: "entry",
    needs: ["quotes", "routing", "isos"],
    when: (entry) => wouldLockAway(entry) && entry.order.mayRoute && entry.order.tif === "ioc",
    unless: ({ market }) => market.isCrossed,
    requires: ({ order }) => order.status === "routed",
  },
];
