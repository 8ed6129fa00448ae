// Checks of trades.
import { readShares } from "../amounts";
import { anyOf, either, implying, maybe, provided, sequence, spelledOut, type Parts } from "../grammar/phrase";
import { at, AUXILIARIES, denying, OBJECT, orderNamed, shares, verb } from "../grammar/words";
import { readOrderId } from "../orders";
import { say, type Check } from "../standard";
import type { PriceName } from "../standard/parameters";
import type { Statement, TradeTerms } from "../statements";
import { readTradeTable, TABLE_HEADINGS } from "../tables";
import { asOfNow } from "./asides";
import { denied, predicate, readClaim, within, type Claim } from "./claims";
import { priceIn, requireAmount } from "./prices";
import { confirming, idIn, repeating, type Scene, type Wording } from "./wording";

const EXTENT = either(
  "(?<whole>fully|completely|entirely|wholly|totally|in full|in its entirety)",
  "(?<part>(?:only )?(?:partly|partially|in part))",
);
const OTHER = orderNamed("with");
const SIZE = sequence(maybe("(?<whole>all|its (?:full|entire)|the (?:full|entire))(?: of)?(?: its)?"), shares("size"));
const TRADE = "(?:trade|execution|fill|match|print)";

const VERB = either(
  `(?<trades>${verb("trade", "execute", "match", "print")})`,
  `(?<fills>${verb("fill")})`,
  `(?<buys>${verb("buy", "purchase", "lift")})`,
  `(?<sells>${verb("sell", "hit")})`,
  `(?<takes>${verb("take", "remove")})(?: liquidity)?`,
  `(?:only (?=.* a partial))?${verb("get", "receive", "have")} (?:(?<not>no)|an?)(?: (?:(?<whole>full|complete)|(?<part>partial)))? ${TRADE}s?(?: of)?`,
  denying("(?<never>unfilled|unexecuted)"),
);

/** "Trades 100 shares with Order 1 and 200 shares with Order 2" leaves out its second verb. */
const SAME_VERB = either(
  ...["trades", "buys", "sells", "takes"].map((name) =>
    sequence(
      provided((parts) => parts[`${name}Before`]),
      implying(name),
      either(SIZE, sequence("with|against", OTHER)),
    ),
  ),
);

const DETAILS = anyOf(
  EXTENT,
  sequence(maybe("for"), SIZE),
  at("price"),
  sequence(
    either(
      "with|against|versus|vs\\.?",
      sequence(
        "by",
        provided(({ passive }) => passive),
      ),
    ),
    OTHER,
  ),
  sequence(
    "from|(?<ofOther>of)",
    provided(({ buys, takes }) => buys ?? takes),
    OTHER,
  ),
  sequence(
    "to",
    provided(({ sells }) => sells),
    OTHER,
  ),
  sequence(
    provided(({ buys, sells, takes, passive }) => !passive && (buys ?? sells ?? takes)),
    OTHER,
  ),
  "(?<further>(?:any )?(?:further|more)|again)",
  "(?<comesFirst>first)",
  sequence(
    provided(({ not }) => not),
    "(?<atAll>at all|anything|any shares)",
  ),
);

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

const TRADING: Claim = {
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
function readOfBoth(parts: Parts, scene: Scene): Statement[] {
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

const NO_MORE = "no (?:other |further |more )?(?:trade|execution|fill|match|transaction)(?:e?s)?";
const HAPPENS = sequence(
  AUXILIARIES,
  `(?<happens>${verb("occur", "happen", "print", "result")}|${verb("take")} place|reported|effected|generated)`,
);
const BETWEEN = either(
  sequence("between", orderNamed("id"), "and", OTHER),
  "between orders (?<id>\\w+) and (?<with>\\w+)",
);
const THROUGH = "trade[- ]?throughs?";
const AWAY_QUOTE = "the (?:(?:away|protected|national) (?:markets?|quot(?:e|ation)s?)|[NP]BBO)";

export const TRADES = {
  ofOne: predicate({
    examples: ["Order 3 buys 100 shares from Order 1", "Order 1 is fully executed", "Order 1 never trades"],
    phrase: sequence(
      maybe(EXTENT),
      either(sequence(VERB, OBJECT), SAME_VERB),
      DETAILS,
      // "Is removed" may mean cancelled, and "is sold" may be said of either side.
      provided(
        ({ buys = "", sells = "", takes = "", passive, isActive }) =>
          !(passive ?? isActive) || /^(|lifted|hit)$/i.test(buys + sells + takes),
      ),
    ),
    ...TRADING,
  }),
  through: predicate({
    examples: ["Order 1 does not trade through the NBBO"],
    phrase: sequence(
      `${verb("trade", "execute")} through`,
      either(`(?:the )?(?:NB(?<side>[BO])|(?:away|protected) (?<sideName>bid|offer))`, spelledOut(AWAY_QUOTE)),
    ),
    read: (id) => denied(say("Order {order} has not traded through the away quote", id)),
    deny: (id, { never }) => [say("Order {order} has not traded through the away quote", id), ...repeating(never)],
    // Only a buy can trade through the offer.
    assumes(id, { side = "", sideName = "" }) {
      const named = side + sideName;
      return named ? [say("Order {order} is a {side} order", id, /^o/i.test(named) ? "buy" : "sell")] : [];
    },
  }),
  noTradeThrough: {
    keyword: "Then",
    examples: ["no trade-through occurs"],
    phrase: either(
      sequence("there", AUXILIARIES, `no ${THROUGH}`),
      sequence(`no ${THROUGH}`, maybe(HAPPENS)),
      sequence(
        "nothing|no (?:order|trade)s?",
        AUXILIARIES,
        `${verb("trade", "execute", "print")} through`,
        spelledOut(AWAY_QUOTE),
      ),
    ),
    read: (parts, scene) => [say("there is no trade-through"), ...repeating(parts.happens), ...asOfNow(parts, scene)],
  },
  ofBoth: {
    keyword: "Then",
    examples: ["Orders 1 and 3 trade 100 shares at $10.06"],
    phrase: either(
      sequence(
        either(sequence(orderNamed("id"), "and", OTHER), "orders (?<id>\\w+) and (?<with>\\w+)"),
        AUXILIARIES,
        verb("trade", "execute", "match"),
        anyOf(
          "(?<eachOther>(?:with|against) (?:each other|one another))",
          sequence(maybe("for"), shares("size")),
          at("price"),
        ),
      ),
      sequence(
        either(
          sequence(
            spelledOut("there", AUXILIARIES),
            `(?:an?|(?<single>1)|(?<not>no)) (?:(?<size>[\\d,]+)[- ]share )?${TRADE}`,
          ),
          sequence(shares("size"), AUXILIARIES, verb("trade", "execute", "print")),
        ),
        anyOf(HAPPENS, sequence("of|for", shares("size")), at("price"), BETWEEN),
        provided(({ id }) => id),
      ),
    ),
    read: readOfBoth,
  },
  none: {
    keyword: "Then",
    examples: ["nothing trades"],
    phrase: either(
      sequence("there", AUXILIARIES, NO_MORE),
      sequence(NO_MORE, maybe(HAPPENS)),
      sequence(
        "the (?:two )?orders",
        AUXILIARIES,
        provided(({ not }) => not),
        verb("trade", "execute", "match"),
        implying("ofBoth"),
      ),
      sequence(
        "nothing(?: else| more)?|no (?:shares|orders?)|neither order",
        AUXILIARIES,
        `${verb("trade", "execute", "fill", "print")}|${verb("change")} hands`,
      ),
    ),
    read(parts, scene) {
      const { ofBoth, not, never, happens, still } = parts;
      const ids = never && ofBoth ? [...scene.orders.keys()] : [];
      return [
        say("there is no trade"),
        ...ids.map((id) => say("Order {order} has not traded{tradeTerms}", id, {})),
        ...repeating(ofBoth && not, happens, still),
        ...asOfNow(parts, scene),
      ];
    },
  },
  table: {
    keyword: "Then",
    examples: [],
    takesTable: true,
    phrase: sequence(TABLE_HEADINGS.trades),
    read(_, __, table) {
      readTradeTable(table);
      return [{ ...say("the trades are:"), table }];
    },
  },
} satisfies Record<string, Wording>;
