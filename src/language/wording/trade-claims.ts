// What a clause about a trade comes to.
import { readShares } from "../amounts";
import type { Parts } from "../grammar/phrase";
import { readOrderId } from "../orders";
import { say, type Check } from "../standard";
import type { PriceName } from "../standard/parameters";
import type { Statement, TradeTerms } from "../statements";
import { denied, readClaim, within, type Claim } from "./claims";
import { priceIn, requireAmount } from "./prices";
import { confirming, idIn, repeating, type Scene } from "./wording";

function termsIn(parts: Parts, scene: Scene): TradeTerms {
  const { size = parts.portion } = parts;
  const { amount } = requireAmount(priceIn("price", parts, scene));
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
  const hasTerms = Object.keys(terms).length > 0;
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
  const terms = termsIn(parts, scene);
  const verbs = repeating(fills, parts.trades, parts.atAll, parts.unprompted);
  if (parts.takes) {
    const removes = say("Order {order} is the taker in a trade{tradeTerms}", id, terms);
    const denial = (never ?? perfect) ? within("it has never been true that {claims}", [removes]) : denied(removes);
    return [...denial, ...repeating(never), ...verbs];
  }
  const extent = say(part ? "Order {order} is partly filled" : "Order {order} is filled", id);
  if (whole ?? part)
    return [...(never ? within("it has never been true that {claims}", [extent]) : denied(extent)), ...verbs];
  const hasNotTraded = say("Order {order} has not traded{tradeTerms}", id, terms);
  if (further ?? rest)
    return [
      say("Order {order} does not trade again{tradeTerms}", id, terms),
      ...repeating(further, rest, never, noPart),
      ...verbs,
    ];
  const sinceEntry = [never, noPart, perfect, still, onEntry].flatMap((word) => (word ? hasNotTraded : []));
  if (sinceEntry.length > 0) return [...sinceEntry, ...verbs];
  if (fills && Object.keys(terms).length === 0) return [say("Order {order} is not filled", id), ...verbs];
  return [
    say("Order {order} does not trade{tradeTerms}", id, terms),
    ...(noLonger ? denied(hasNotTraded) : []),
    ...verbs,
  ];
}

export const TRADING: Claim = {
  isOfTrades: true,
  read: readTrade,
  deny: denyTrade,
  assumes(id, parts, scene) {
    const { buys, sells, passive, priceIts } = parts;
    const { amount, called, notes } = priceIn("price", parts, scene);
    const ownOrEither = (which: "ranked" | "displayed"): PriceName =>
      priceIts ? `its ${which} price` : `the ${which} price of either order`;
    const name =
      called === "locking"
        ? "the locking price"
        : called === "crossing"
          ? "a crossing price"
          : called && ownOrEither(called);
    // An order that "is lifted" is the seller's.
    const side = Boolean(buys) !== Boolean(passive) ? "buy" : "sell";
    return [
      ...((buys ?? sells) ? [say("Order {order} is a {side} order", id, side)] : []),
      ...(name && amount ? [say("for Order {order}, {price} is {priceName}", id, amount, name)] : []),
      ...notes,
    ];
  },
};

/** With no subject of its own, "on entry" and "at once" are said of whichever order came later. */
export function readOfBoth(parts: Parts, scene: Scene): Statement[] {
  const named = [idIn(parts, scene), readOrderId(parts.with!)];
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
