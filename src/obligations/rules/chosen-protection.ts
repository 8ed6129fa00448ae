// What a rulebook requires when it states how far the away quote is protected.
import type { Price } from "../../protocol/price";
import { allowanceWhenCrossed } from "../../rulebooks/protection";
import { choosing, type Obligation } from "../obligation";
import type { Entry, Move, Trade } from "../occasions";
import { missed } from "../terms/liquidity";
import {
  couldTradeThrough,
  isSlidToAway,
  mayTradeAt,
  OTHER_EXCEPTIONS,
  overreaches,
  reachOf,
} from "../terms/protection";
import { hasLeftAnyway } from "../terms/validity";
import type { Market } from "../view/market";
import type { Order } from "../view/order";
import { isCrossed } from "./non-displayed-sliding";

function furthestWhenCrossed({ choices }: Market, { side, away }: Order): Price {
  return side.ahead(away, allowanceWhenCrossed(away, choices));
}

function isWithinAllowance(party: Order, trade: Trade): boolean {
  return mayTradeAt(party, trade) || party.side.reaches(furthestWhenCrossed(trade.market, party), trade.price);
}

/** That the away quote is protected outside Regular Trading Hours is otherwise only assumed (finding 17). */
function isSurelyProtected(market: Market): boolean {
  return market.session === "regular" || market.binds("order-protection");
}

function reachesUnprotectedQuote({ market, order, isValid }: Entry): boolean {
  return isValid && !market.isProtected && order.reachesQuote && !order.peg;
}

function furthestOpen({ side, own }: Order): Price {
  return side.moreAggressive(own.away, own.sweeps.furthestChosen);
}

/** The away quote has just moved across it, and neither a second of its own nor any ISO's level lets it stay. */
function isNewlyCrossed({ market, order, was }: Move): boolean {
  const { side, own, isHiddenLimit, isInItsSecond } = order;
  const isBeyond = side.beats(was.ranked, furthestOpen(order));
  return isHiddenLimit && !isInItsSecond && own.awayFell && isBeyond && !hasLeftAnyway(market, order);
}

export const CHOSEN_PROTECTION: readonly Obligation[] = [
  {
    id: "no-trade-through-in-any-session",
    clause: "order-protection",
    under: choosing("order-protection", "all-sessions"),
    says: "In every session, no bid trades above the away offer unless the market is crossed, or an ISO or its own display could justify it.",
    caveat: OTHER_EXCEPTIONS,
    on: "trade",
    needs: ["quotes", "isos"],
    when: ({ order, resting }) => Number.isFinite(order.away) || Number.isFinite(resting.away),
    unless: ({ market }) => market.isCrossed,
    requires: (trade) => mayTradeAt(trade.order, trade) && mayTradeAt(trade.resting, trade),
    speaksOf: (trade) => (mayTradeAt(trade.order, trade) ? trade.resting : trade.order).side,
  },
  {
    id: "no-lock-while-protected",
    clause: "order-protection",
    under: choosing("order-protection", "all-sessions", "regular-hours"),
    says: "While the away quote is protected and the market is not crossed, no bid comes to be displayed at the away offer, or ranked above it, further than some ISO could justify.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    when: ({ order }) => order.isResting && order.reachesAway,
    unless: ({ market }) => market.isCrossed,
    requires: (outcome) => !overreaches(outcome),
  },
  {
    id: "trades-past-unprotected-quote",
    clause: "order-protection",
    under: choosing("order-protection", "regular-hours", "none"),
    says: "While the away quote is not protected, a new bid trades with the book up to its limit, even above the away offer.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => reachesUnprotectedQuote(entry) && (entry.fills.length > 0 || entry.order.meetsBookAt(entry.reach)),
    requires: ({ market, order, reach }) => !missed(market, order, reach),
  },
  {
    id: "rests-past-unprotected-quote",
    clause: "order-protection",
    under: choosing("order-protection", "regular-hours", "none"),
    says: "While the away quote is not protected, a bid that is not routed rests at its limit, even at or above the away offer.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: (entry) => reachesUnprotectedQuote(entry) && entry.isLeftOver && entry.order.canRest,
    unless: ({ order }) => order.meetsBookAt(order.limit) || (order.isRoutable && order.status === "routed"),
    requires: ({ order }) => order.restsAt(order.limit) && (order.displayed ?? order.limit) === order.limit,
  },

  {
    id: "trades-through-when-crossed",
    clause: "crossed-market",
    under: choosing("crossed-market", "collar", "trade-through"),
    says: "While the away quote is crossed, a new bid that is not Post Only trades above the away offer as far as the rulebook allows.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => entry.isValid && entry.market.isAwayCrossed && !entry.order.isIso && couldTradeThrough(entry),
    unless: ({ order }) => order.isPostOnly,
    requires: ({ market, order }) => !missed(market, order, reachOf(market, order, furthestWhenCrossed(market, order))),
  },
  {
    id: "no-further-when-crossed",
    clause: "crossed-market",
    under: choosing("crossed-market", "protect", "collar"),
    says: "While the away quote is crossed, no bid trades further above the away offer than the rulebook allows, unless an ISO or its own display could justify it.",
    caveat: OTHER_EXCEPTIONS,
    on: "trade",
    needs: ["quotes", "isos"],
    when: ({ market }) => market.isAwayCrossed && isSurelyProtected(market),
    requires: (trade) => isWithinAllowance(trade.order, trade) && isWithinAllowance(trade.resting, trade),
    speaksOf: (trade) => (isWithinAllowance(trade.order, trade) ? trade.resting : trade.order).side,
  },

  {
    id: "cancelled-when-crossed",
    clause: "crossed-non-displayed-order",
    under: choosing("crossed-non-displayed-order", "cancel"),
    says: "A resting non-displayed limit bid is cancelled when the away offer falls below its ranked price.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos"],
    when: isNewlyCrossed,
    requires: ({ order }) => order.status === "cancelled",
  },
  {
    id: "slid-when-crossed",
    clause: "newly-crossed",
    under: choosing("crossed-non-displayed-order", "slide"),
    says: "A resting non-displayed bid that may slide is ranked at the away offer when that offer falls below it.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos"],
    when: (review) => isCrossed(review) || (review.order.slides && isNewlyCrossed(review)),
    requires: ({ order }) => isSlidToAway(order) && order.side.reaches(furthestOpen(order), order.ranked),
  },
  {
    id: "stays-when-only-locked",
    clause: "crossed-non-displayed-order",
    says: "A resting non-displayed limit bid stays on the book when the away offer falls only as far as its ranked price.",
    on: "review",
    needs: ["quotes", "prices", "restatements"],
    when: ({ order, was }) => order.isHiddenLimit && order.own.awayFell && was.ranked === order.away,
    unless: ({ order, was }) => order.hasOneSecond || order.meetsBookAt(was.ranked),
    requires: ({ market, order }) => order.isResting || hasLeftAnyway(market, order),
  },
];
