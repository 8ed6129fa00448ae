// Checks of trades.
import { readShares } from "../amounts";
import { anyOf, either, implying, maybe, provided, sequence, type Parts } from "../grammar/phrase";
import { at, AUXILIARIES, OBJECT, orderNamed, shares, verb } from "../grammar/words";
import { readOrderId } from "../orders";
import type { OrderCheck } from "../statements";
import { readTradeTable, TABLE_HEADINGS } from "../tables";
import { asSaid, namingOf, predicate, requireAmount } from "./claims";
import { idIn, type Scene, type Sentence } from "./sentence";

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
  `${verb("get", "receive", "have")} (?:(?<not>no)|an?)(?: (?:(?<whole>full|complete)|(?<part>partial)))? ${TRADE}s?(?: of)?`,
  "(?<not>(?<never>unfilled|unexecuted))",
);

/** "Trades 100 shares with Order 1 and 200 shares with Order 2" leaves out its second verb. */
const SAME_VERB = either(
  ...["trades", "buys", "sells", "takes"].map((name) =>
    sequence(
      provided(({ verbBefore }) => verbBefore === name),
      implying({ [name]: name }),
      SIZE,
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
    "from|of",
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
  sequence(
    provided(({ not }) => not),
    "at all|anything|any shares",
  ),
);

function readTrade(id: string, parts: Parts, scene: Scene): OrderCheck[] {
  const { whole = parts.all, part, fills, not, passive, size = parts.portion } = parts;
  const price = requireAmount("price", parts, scene);
  const terms = {
    ...(parts.with && { with: readOrderId(parts.with) }),
    ...(size && { quantity: readShares(size) }),
    ...(price && { price }),
  };
  const hasTerms = Object.keys(terms).length > 0;
  const filled = { kind: "ended", id, ending: "filled" } as const;
  const extent: OrderCheck[] = part ? [{ kind: "part-filled", id }] : (whole ?? (fills && !size)) ? [filled] : [];
  if (not) {
    if (whole ?? part) return asSaid(parts, id, extent);
    if (fills && !hasTerms && !parts.never && !parts.further) return [{ kind: "not-filled", id }];
    const since = parts.further ? "last-trade" : (parts.never ?? parts.perfect) ? "entry" : "last-check";
    return [{ kind: "no-trade", id, since, ...terms }];
  }
  // An order that "is lifted" is the seller's.
  const isBuyer = Boolean(parts.buys) !== Boolean(passive);
  const role: OrderCheck[] = [
    ...((parts.buys ?? parts.sells) ? [{ kind: "side", id, side: isBuyer ? "buy" : "sell" } as const] : []),
    ...namingOf(id, parts.priceIs, price),
  ];
  if (!hasTerms && extent[0] === filled) return [filled, ...role];
  const takes = parts.takes ?? /lift|hit/i.test(parts.buys ?? parts.sells ?? "");
  const isTaker = takes ? !passive : parts.unprompted && !passive && !fills ? true : undefined;
  // "Is filled at $10.05" is said of all of it, unless its subject is what was left.
  const throughout: OrderCheck[] =
    extent[0] === filled && !size && !parts.rest ? [{ kind: "every-trade", id, ...terms }] : [];
  const isDone = !hasTerms && !part && passive && /^executed$/i.test(parts.trades ?? "");
  return [{ kind: "trade", id, ...terms, isTaker }, ...(isDone ? [filled] : extent), ...throughout, ...role];
}

const NO_MORE = "no (?:other |further |more )?(?:trade|execution|fill|match|transaction)(?:e?s)?";
const HAPPENS = sequence(
  AUXILIARIES,
  `${verb("occur", "happen", "print", "result")}|${verb("take")} place|reported|effected|generated`,
  provided(({ not }) => !not),
);
const BETWEEN = either(
  sequence("between", orderNamed("id"), "and", OTHER),
  "between orders (?<id>\\w+) and (?<with>\\w+)",
);

export const TRADES = {
  ofOne: predicate({
    meaning:
      'This is the next trade. Either order may come first. What is left out is not checked, and then it may cover several trades in a row. A scenario fails if it ends with a trade unasserted, and "is filled" by itself asserts none.',
    examples: [
      "Order 3 trades 100 shares with Order 1 at $10.06",
      "Order 3 buys 100 shares from Order 1",
      "Order 1 is filled",
      "Order 3 is partly filled",
      "Order 1 does not trade",
    ],
    cues: /\b(trad(e|es|ed)|execut\w+|fill\w*|match\w*|bought|sold|buys|sells|cross(es)?)\b/i,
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
    read: readTrade,
  }),
  ofBoth: {
    keyword: "Then",
    meaning: "The same, said of both orders.",
    examples: ["Orders 1 and 3 trade 100 shares at $10.06"],
    phrase: either(
      sequence(
        either(sequence(orderNamed("id"), "and", OTHER), "orders (?<id>\\w+) and (?<with>\\w+)"),
        AUXILIARIES,
        verb("trade", "execute", "match"),
        anyOf("(?:with|against) (?:each other|one another)", sequence(maybe("for"), shares("size")), at("price")),
      ),
      sequence(
        either(
          sequence(maybe("there", AUXILIARIES), `(?:an?|one|(?<not>no)) (?:(?<size>[\\d,]+)[- ]share )?${TRADE}`),
          sequence(shares("size"), AUXILIARIES, verb("trade", "execute", "print")),
        ),
        anyOf(HAPPENS, sequence("of|for", shares("size")), at("price"), BETWEEN),
        provided(({ id }) => id),
      ),
    ),
    read: (parts, scene) => readTrade(idIn(parts, scene), parts, scene),
  },
  none: {
    keyword: "Then",
    meaning: "Every trade so far has been asserted.",
    examples: ["there is no trade"],
    cues: /\b(no|nothing)\b.*\b(trad|execut|fill)/i,
    phrase: either(
      sequence(
        "there",
        AUXILIARIES,
        provided(({ not }) => !not),
        NO_MORE,
      ),
      sequence(NO_MORE, maybe(HAPPENS)),
      sequence(
        "the (?:two )?orders",
        AUXILIARIES,
        provided(({ not }) => not),
        verb("trade", "execute", "match"),
      ),
      sequence(
        "nothing(?: else| more)?|no (?:shares|orders?)|neither order",
        AUXILIARIES,
        provided(({ not }) => !not),
        `${verb("trade", "execute", "fill", "print")}|${verb("change")} hands`,
      ),
    ),
    read: () => [{ kind: "trades", trades: [] }],
  },
  table: {
    keyword: "Then",
    meaning: "These are all the trades not yet asserted, earliest first.",
    examples: ["the trades are:"],
    table: [
      ["order", "with", "shares", "price"],
      ["2", "1", "100", "$10.04"],
    ],
    phrase: sequence(TABLE_HEADINGS.trades),
    read: (_, __, table) => [{ kind: "trades", trades: readTradeTable(table) }],
  },
} satisfies Record<string, Sentence>;
