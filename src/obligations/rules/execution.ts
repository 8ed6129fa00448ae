// BZX Rule 11.13, as SR-CboeBZX-2025-142 and SR-CboeBZX-2026-029 print it.
import { ONE_DOLLAR, SUB_DOLLAR_TICK, type Price } from "../../protocol/price";
import type { Obligation } from "../obligation";
import type { Entry, Trade } from "../occasions";
import { halfTickFrom, isBidAtOneDollar, isCrossedByBook, missed } from "../terms/liquidity";
import type { Order } from "../view/order";

/** The price, within the new order's reach, at which its own side displays and a Resting Order is ranked against it. */
function lockingPrice({ order, fills, reach }: Entry): Price | undefined {
  const traded = fills.find(({ isLocked }) => isLocked);
  if (traded) return traded.resting.ranked;
  const shown = order.own.displayed.bestPrice;
  const isLocked =
    order.remaining > 0 && order.side.reaches(reach, shown) && order.contra.ranked.firstFew(shown, shown).length > 0;
  return isLocked ? shown : undefined;
}

function isLockedFromOneDollar({ isLocked, resting }: Trade): boolean {
  return isLocked && resting.ranked >= ONE_DOLLAR;
}

function halfTicksFrom(resting: Order): Price[] {
  return [halfTickFrom(resting), ...(isBidAtOneDollar(resting) ? [ONE_DOLLAR - SUB_DOLLAR_TICK / 2] : [])];
}

function missedHalfTick({ market, order, reach }: Entry): boolean {
  return (
    missed(market, order, order.isIso && market.binds("iso") ? order.limit : reach)?.ranked ===
    order.own.displayed.bestPrice
  );
}

export const EXECUTION: readonly Obligation[] = [
  {
    id: "execution-introduced",
    clause: "execution",
    paragraph: "11.13",
    sentence: 1,
    says: "Orders are matched and routed as this Rule sets out, within the Exchange's Rules and the Act.",
    on: "nothing",
    because: "It introduces the paragraphs below it.",
  },
  {
    id: "executable-defined",
    clause: "execution",
    paragraph: "11.13(a)",
    sentence: 1,
    says: "An order that this paragraph covers is called executable.",
    on: "nothing",
    because: "It defines a word.",
  },
  {
    id: "every-order-answered",
    clause: "execution",
    paragraph: "11.13(a)",
    sentence: 2,
    underAnyReading: true,
    says: "An order that is not traded, routed or posted is returned to its User. None is left without an answer.",
    on: "entry",
    needs: [],
    when: ({ order }) => order.remaining > 0 && !order.isResting && order.status !== "routed",
    requires: ({ order }) => order.status !== "arriving",
  },
  {
    id: "book-tried-first",
    clause: "execution",
    sentence: 1,
    underAnyReading: true,
    says: "A new order trades all that it can with the book before any of it is posted, routed or cancelled, unless its User has asked to bypass the book.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: ({ order, isValid, fills, reach }) => isValid && (fills.length > 0 || order.meetsBookAt(reach)),
    requires: ({ market, order, reach }) => !missed(market, order, reach),
  },
  {
    id: "book-bypassed-on-request",
    clause: "execution",
    sentence: 1,
    says: "A User may have an order routed without its being tried against the book.",
    on: "nothing",
    because: "The protocol has no such instruction. An audit does not judge an order whose routing strategy gives one.",
  },

  // (C)
  {
    id: "no-locked-display",
    clause: "locked-book",
    sentence: 1,
    underAnyReading: true,
    says: "Orders may rest at prices that lock each other, but the exchange never displays a bid as high as its offer.",
    on: "outcome",
    needs: ["prices"],
    when: ({ order }) => order.isResting && order.displayed !== null && !order.contra.ranked.isEmpty,
    requires: ({ order }) => !order.showsAtLeast(order.contra.displayed.bestPrice),
  },
  {
    id: "no-trade-at-locking-price",
    clause: "locked-book",
    sentence: 2,
    says: "A non-displayed or slid bid does not trade at a price at which the exchange displays an offer: the Locking Price.",
    on: "trade",
    needs: ["prices"],
    when: ({ order, resting, price, isLocked }) =>
      isLocked || (resting.displayed !== resting.ranked && order.own.displaysAt(price)),
    requires: ({ order, price }) => !order.own.displaysAt(price),
    speaksOf: ({ resting }) => resting.side,
  },
  {
    id: "posted-or-cancelled-at-locking-price",
    clause: "locked-book",
    sentence: 3,
    says: "A new order that could trade only at the Locking Price does not. It is cancelled, or posted at that price.",
    on: "entry",
    needs: ["quotes", "prices", "book"],
    when: (entry) =>
      entry.isValid && !entry.order.peg && lockingPrice(entry) === entry.order.limit && !entry.order.reachesQuote,
    requires: ({ order, fills }) =>
      !fills.some(({ isLocked }) => isLocked) &&
      (order.status === "cancelled" || order.restsBetween(order.contra.ranked.bestPrice, order.limit)),
  },

  // (D)
  {
    id: "half-tick-trades",
    clause: "half-tick",
    sentence: 1,
    says: "From $1.00 up, a market sell, or one priced below the Locking Price, does trade with the locked bid.",
    on: "entry",
    needs: ["quotes", "liquidity"],
    when: (entry) => entry.isValid && (entry.fills.some(isLockedFromOneDollar) || missedHalfTick(entry)),
    requires: (entry) => !missedHalfTick(entry),
    speaksOf: ({ order }) => order.side.opposite,
  },
  {
    id: "half-tick-price",
    clause: "half-tick",
    sentence: 1,
    says: "A locked bid trades at half a minimum price variation under the Locking Price.",
    on: "trade",
    needs: ["prices", "book"],
    when: isLockedFromOneDollar,
    unless: ({ resting }) => isCrossedByBook(resting),
    requires: ({ price, resting }) => halfTicksFrom(resting).includes(price),
    speaksOf: ({ resting }) => resting.side,
  },
  {
    id: "no-half-tick-under-a-dollar",
    clause: "half-tick",
    sentence: 2,
    says: "Under $1.00 a locked order is given no half tick.",
    on: "entry",
    needs: ["prices"],
    when: (entry) => (lockingPrice(entry) ?? ONE_DOLLAR) < ONE_DOLLAR && lockingPrice(entry) !== entry.order.limit,
    requires: ({ fills }) =>
      !fills.some(
        ({ isLocked, price, resting }) => isLocked && resting.ranked < ONE_DOLLAR && price === halfTickFrom(resting),
      ),
  },
];
