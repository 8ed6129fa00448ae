// What a clause about a trade comes to.
import type { SideName } from "../../protocol/messages";
import { InputError } from "../../support/input-error";
import { readShares } from "../amounts";
import type { Parts } from "../grammar/phrase";
import { readOrderId } from "../orders";
import { say, type Check } from "../standard";
import type { PriceName } from "../standard/parameters";
import type { Statement, TradeTerms } from "../statements";
import { readClaim, type Claim } from "./claims";
import { namingIn, priceIn, requireAmount, type NamedPrice } from "./prices";
import { asOnEntry, denial, denied, isSimplePast } from "./tenses";
import { confirming, idIn, repeating, type Scene } from "./wording";

/** A trade may have come before the last change of the quote. */
function tradePriceIn(parts: Parts, scene: Scene): NamedPrice {
  return priceIn("price", parts, scene, !parts.not);
}

function isOfTheMoment({ called }: NamedPrice): boolean {
  return /NB[BO]|midpoint|limit/.test(called ?? "");
}

function termsIn(parts: Parts, scene: Scene): TradeTerms {
  const { size = parts.portion } = parts;
  const price = tradePriceIn(parts, scene);
  // The engine's events can tell what the quote or the limit was at a trade, if there is one.
  const { amount } = isOfTheMoment(price) && !parts.not ? price : requireAmount(price);
  return {
    ...(size && { quantity: readShares(size) }),
    ...(parts.with && { with: readOrderId(parts.with) }),
    ...(amount && { price: amount }),
  };
}

function sayTrade(id: string, terms: TradeTerms): Check {
  return terms.quantity && terms.with && terms.price
    ? say(
        "Order {order} trades {shares} share(s) with Order {order} at {price}",
        id,
        terms.quantity,
        terms.with,
        terms.price,
      )
    : say("Order {order} trades{someTradeTerms}", id, terms);
}

function readTrade(id: string, parts: Parts, scene: Scene): Statement[] {
  const { whole, all, rest, part, fills, trades, takes, passive, further, single, still, size = parts.portion } = parts;
  const terms = termsIn(parts, scene);
  const price = tradePriceIn(parts, scene);
  const hasTerms = Object.keys(terms).length > 0 || price.called;
  const isDone = !hasTerms && !part && passive && /^executed$/i.test(trades ?? "");
  // "The remainder trades" is said of all that was left, unless a word or a size says less.
  const usesUpRest = rest && !part && !parts.size;
  // In "buys all 200 shares of Order 1", it is the other order that is filled.
  const isOfOther = whole && parts.ofOther && /^all/i.test(whole);
  const filled = [!isOfOther && whole, all, usesUpRest, fills && !size && !part, isDone].filter(Boolean);
  const extent = [
    ...filled.map(() => say("Order {order} is filled", id)),
    ...(part ? [say("Order {order} is partly filled", id)] : []),
  ];
  const verbs = repeating(fills, trades, rest, parts.unprompted);
  if (!hasTerms && (whole ?? all ?? part ?? fills) && !further && !takes) return [...extent, ...verbs];

  const isAgain = further ?? /^continues? to/i.test(still ?? "");
  const removes = takes ?? /lift|hit/i.test(parts.buys ?? parts.sells ?? "");
  return [
    sayTrade(id, terms),
    ...(isOfTheMoment(price) ? [say("that trade is at {priceName}", price.called!)] : []),
    ...(isAgain ? [say("that is not the first such trade")] : []),
    ...(usesUpRest ? [say("that is its last trade")] : []),
    ...(single ? [say("that is a single trade")] : []),
    ...(removes ? [say("in that trade, Order {order} {role} liquidity", id, passive ? "provides" : "removes")] : []),
    ...extent,
    ...(isOfOther ? [say("Order {order} is filled", terms.with!)] : []),
    // "Is filled at $10.05" is said of all of it, unless its subject is what was left.
    ...(filled.length > 0 && hasTerms && !rest && (!size || all)
      ? [say("Order {order} has traded only{tradeTerms}", id, { ...terms, quantity: undefined })]
      : []),
    ...verbs,
  ];
}

function denyTrade(id: string, parts: Parts, scene: Scene): Statement[] {
  const { whole = parts.all, part, fills, never, noLonger, noPart, perfect, still, further, rest, onEntry } = parts;
  const { portion, atOnce } = parts;
  const terms = termsIn({ ...parts, portion: undefined }, scene);
  const verbs = repeating(fills, parts.trades, parts.atAll, parts.unprompted);
  if (portion && !parts.all && Object.keys(terms).length === 0)
    return [
      say("Order {order} leaves {shares} share(s) unfilled", id, readShares(portion)),
      ...repeating(rest, never),
      ...verbs,
    ];
  if (atOnce && !onEntry && scene.justEntered.at(-1) !== id) {
    const thenOrSince = [
      denyTrade(id, { ...parts, onEntry: atOnce }, scene),
      denyTrade(id, { ...parts, atOnce: undefined, takes: atOnce }, scene),
    ] as const;
    return [...asOnEntry(id, scene, thenOrSince[0]), ...thenOrSince[1]];
  }
  if (parts.takes) {
    const removes = say("as the taker, Order {order} trades{tradeTerms}", id, terms);
    return [...denial(parts, [removes]), ...verbs];
  }
  const extent = say(part ? "Order {order} is partly filled" : "Order {order} is filled", id);
  if (whole ?? part) return [...(never ? denial(parts, [extent]) : denied(extent)), ...verbs];
  const hasNotTraded = say("Order {order} has not traded{tradeTerms}", id, terms);
  if (further ?? rest)
    return [
      say("Order {order} does not trade again{tradeTerms}", id, terms),
      ...repeating(further, rest, never, noPart),
      ...verbs,
    ];
  const isOfFilling = fills && Object.keys(terms).length === 0;
  const isEver = !noLonger && ((isSimplePast(parts) && !isOfFilling) || /all/i.test(parts.atAll ?? ""));
  const sinceEntry = [never, noPart, perfect, still, onEntry, isEver].flatMap((word) => (word ? hasNotTraded : []));
  if (sinceEntry.length > 0) return [...sinceEntry, ...verbs];
  if (isOfFilling) return [say("Order {order} is not filled", id), ...verbs];
  return [
    say("Order {order} does not trade{tradeTerms}", id, terms),
    ...(noLonger ? denied(hasNotTraded) : []),
    ...verbs,
  ];
}

/** To deny that a sell buys is a slip in the scenario, and no fault of an engine's. */
export function sideOf(id: string, side: SideName, { not }: Parts, { orders }: Scene): Statement[] {
  if (!not) return [say("Order {order} is a {side} order", id, side)];
  return confirming(
    side,
    (orders.get(id)?.side ?? side) === side,
    `Order ${id} is not a ${side} order, so this could never fail`,
  );
}

const OF_EITHER: Readonly<Partial<Record<PriceName, PriceName>>> = {
  "its ranked price": "the ranked price of either order",
  "its displayed price": "the displayed price of either order",
};

export const TRADING: Claim = {
  isOfTrades: true,
  read: readTrade,
  deny: denyTrade,
  assumes(id, parts, scene) {
    const { buys, sells, passive, priceIts } = parts;
    const price = tradePriceIn(parts, scene);
    const { amount, called, notes } = price;
    const name = (!priceIts && called && OF_EITHER[called]) || called;
    // An order that "is lifted" is the seller's.
    const side = Boolean(buys) !== Boolean(passive) ? "buy" : "sell";
    return [
      ...((buys ?? sells) ? sideOf(id, side, parts, scene) : []),
      ...(name && amount && (parts.not ?? !isOfTheMoment(price)) ? namingIn(id, amount, name, parts, scene) : []),
      ...notes,
    ];
  },
};

/** With no subject of its own, "on entry" and "at once" are said of whichever order came later. */
export function readOfBoth(parts: Parts, scene: Scene): Statement[] {
  const named = [idIn(parts, scene), readOrderId(parts.with!)];
  const [one, another] = named.map((each) => scene.orders.get(each)?.side);
  // Then it is said of each by itself, which is the grammar's next reading.
  if (
    parts.areSubjects &&
    !parts.eachOther &&
    (one === another || (/^executed$/i.test(parts.trades ?? "") && parts.passive))
  )
    throw new InputError(
      `Orders ${named.join(" and ")} cannot be said to trade with each other here. Write a step for each`,
    );
  const entered = [...scene.orders.keys()];
  const isTurned = (parts.onEntry ?? parts.atOnce) && entered.indexOf(named[0]!) < entered.indexOf(named[1]!);
  const [id, other] = isTurned ? named.toReversed() : named;
  return [
    ...readClaim(TRADING, id!, { ...parts, id, with: other }, scene),
    ...confirming(
      parts.both,
      parts.eachOther,
      `"${parts.both}" leaves it open whether they trade with each other. Write "Order ${id} trades with Order ${other}", or a step for each order`,
    ),
    ...repeating(parts.eachOther, parts.happens),
  ];
}
