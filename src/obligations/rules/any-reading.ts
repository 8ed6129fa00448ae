// What no reading of the rules could allow otherwise. These bind under every rulebook.
import { toNearestPrice } from "../../protocol/price";
import { hasProtection } from "../../rulebooks/protection";
import type { Obligation } from "../obligation";
import type { Move, Report, Trade } from "../occasions";
import { duePrice, isCrossedByBook, isTradeThrough, within } from "../terms/liquidity";
import { mayTradeAt, OTHER_EXCEPTIONS, overreaches } from "../terms/protection";
import { hasLeftAnyway } from "../terms/validity";
import type { Order } from "../view/order";

function pricesIn({ event }: Report): string[] {
  if (event.type === "traded") return [event.price];
  return "ranked" in event ? [event.ranked, event.displayed ?? event.ranked] : [];
}

function passedOver({ market, order, resting, price }: Trade): Order[] {
  return within(order, order.side.ahead(resting.ranked, -1)).filter((better) => {
    const due = duePrice(market, better, order);
    return due !== undefined && order.side.beats(price, due);
  });
}

/** A locked book or a crossed quote could have kept it from those orders. Nothing keeps it from a plainly shown one. */
function isOnlyOverHidden(trade: Trade): boolean {
  const better = passedOver(trade);
  return better.length > 0 && !better.some((order) => order.isShownAtItsRank);
}

/** The resting order's ranked price may not be one at which it can trade, and the rules may then give it another. */
function isPriceInDoubt({ market, order, resting }: Trade): boolean {
  const isLockedOrCrossed =
    order.side.reaches(order.own.displayed.bestPrice, resting.ranked) || isCrossedByBook(resting);
  const isAcrossAway = isTradeThrough(market, resting);
  return isLockedOrCrossed || (isAcrossAway && !resting.isInItsSecond) || (resting.peg !== null && order.isResting);
}

/** At its limit and short of the away quote, where no rule has a reason to touch it. */
function wasAtEase({ order, was }: Move): boolean {
  const isAtLimit = was.ranked === order.limit && (was.displayed ?? was.ranked) === order.limit;
  return isAtLimit && !order.peg && !order.reachesAway && !(order.isInItsSecond && order.own.awayFell);
}

/** Ranked at an away quote that has not moved, and that no ISO has swept. */
function wasWaitingAtAway({ order, was }: Move): boolean {
  const { own, away } = order;
  const isWaiting = was.ranked === away && was.displayed !== away && away === own.previousAway;
  return isWaiting && !order.peg && !own.isSweptTo(away);
}

/** An order that it cannot trade with crosses it, or locks it where no text says that both then stay. */
function isMetByBook({ market, order: { side, contra }, was }: Move): boolean {
  const { bestPrice } = contra.ranked;
  return side.beats(was.ranked, bestPrice) || (was.ranked === bestPrice && !market.binds("locked-book"));
}

export const ANY_READING: readonly Obligation[] = [
  {
    id: "only-live-orders",
    underAnyReading: true,
    says: "An event concerns orders that were entered and have not ended. A trade is between a buy and a sell.",
    on: "report",
    needs: [],
    when: () => true,
    requires: ({ parties }) => parties.every(Boolean) && parties[0]?.side !== parties[1]?.side,
  },
  {
    id: "shares-add-up",
    underAnyReading: true,
    says: "No order trades more shares than it has, and what is posted or routed is exactly what is left. So its trades are reported first.",
    on: "report",
    needs: [],
    when: ({ event, parties }) => "quantity" in event && parties.every(Boolean),
    requires: ({ event, parties }) =>
      "quantity" in event &&
      parties.every((order) =>
        event.type === "traded" ? event.quantity <= order!.remaining : event.quantity === order!.remaining,
      ),
  },
  {
    id: "within-its-limit",
    underAnyReading: true,
    says: "No order trades, or is ranked or displayed, beyond its limit.",
    on: "report",
    needs: ["prices"],
    when: (report) => pricesIn(report).length > 0,
    requires: (report) =>
      pricesIn(report).every((price) =>
        report.parties.every((order) => !order?.side.beats(toNearestPrice(price), order.limit)),
      ),
  },
  {
    id: "displayed-order-displayed",
    underAnyReading: true,
    says: "A displayed order that rests is shown, at its ranked price or below it.",
    on: "outcome",
    needs: ["prices"],
    when: ({ order }) => order.isResting && !order.isNonDisplayed,
    requires: ({ order }) => order.displayed !== null && order.side.reaches(order.ranked, order.displayed),
  },
  {
    id: "routed-only-if-routable",
    underAnyReading: true,
    says: "Only an order marked routable is routed.",
    on: "outcome",
    needs: [],
    when: ({ order }) => order.status === "routed",
    requires: ({ order }) => order.isRoutable,
  },
  {
    id: "posts-if-nothing-is-in-the-way",
    underAnyReading: true,
    says: "A limit order that reaches neither the book nor the away quote, and is not IOC, rests at its limit.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: ({ order, isLeftOver }) =>
      isLeftOver && order.canRest && !order.peg && !order.reachesAway && !order.meetsBookAt(order.limit),
    unless: ({ order }) => order.isRoutable && order.status === "routed",
    requires: ({ order }) => order.restsAt(order.limit) && (order.displayed ?? order.limit) === order.limit,
  },
  {
    id: "left-alone-without-cause",
    underAnyReading: true,
    says: "An order resting at its limit, or slid to the away offer, stays there until it trades, expires or is cancelled by its User, or that offer, an ISO or an order that reaches it gives cause.",
    on: "review",
    needs: ["quotes", "prices", "restatements", "isos"],
    when: (review) => wasAtEase(review) || wasWaitingAtAway(review),
    unless: isMetByBook,
    requires: ({ market, order, was }) => {
      if (order.isResting) return order.ranked === was.ranked && order.displayed === was.displayed;
      return hasLeftAnyway(market, order);
    },
  },
  {
    id: "no-unjustified-lock",
    under: hasProtection,
    underAnyReading: true,
    says: "No bid comes to be displayed at the away offer, or ranked above it, further than some ISO could justify. Where no text describes sliding, this binds only in Regular Trading Hours and an uncrossed market.",
    on: "outcome",
    needs: ["quotes", "prices", "isos"],
    when: ({ order }) => order.isResting && order.reachesAway,
    unless: ({ market }) => !market.binds("display-sliding") && (market.session !== "regular" || market.isCrossed),
    requires: (outcome) => !overreaches(outcome),
  },
  {
    id: "no-unjustified-trade-through",
    clause: "protected-quotation",
    underAnyReading: true,
    says: "In Regular Trading Hours no bid, new or resting, trades above the away offer unless the market is crossed, or an ISO or its own display could justify it.",
    caveat: OTHER_EXCEPTIONS,
    on: "trade",
    needs: ["quotes", "isos"],
    when: ({ market, order, resting }) =>
      market.session === "regular" && (Number.isFinite(order.away) || Number.isFinite(resting.away)),
    unless: ({ market }) => market.isCrossed,
    requires: (trade) => mayTradeAt(trade.order, trade) && mayTradeAt(trade.resting, trade),
    speaksOf: (trade) => (mayTradeAt(trade.order, trade) ? trade.resting : trade.order).side,
  },
  {
    id: "best-price-first",
    clause: "priority",
    underAnyReading: true,
    says: "An order does not pass over a better-priced one that it could trade with.",
    on: "trade",
    needs: ["prices"],
    alsoNeeds: (trade) => (isOnlyOverHidden(trade) ? ["quotes", "book"] : []),
    when: ({ order }) => order.contra.ranked.firstFew(order.contra.side.unbounded, order.limit).length > 1,
    requires: (trade) => passedOver(trade).length === 0,
  },
  {
    id: "at-the-resting-price",
    clause: "priority",
    underAnyReading: true,
    says: "A trade is at the resting order's ranked price, unless the book is locked or crossed, or the away quote crosses that price.",
    on: "trade",
    needs: ["prices"],
    alsoNeeds: ({ resting }) => (resting.isShownAtItsRank ? [] : ["quotes", "book"]),
    when: (trade) => !isPriceInDoubt(trade),
    requires: ({ price, resting }) => price === resting.ranked,
  },
];
