// The ways to word a check of trades.
import { anyOf, either, implying, maybe, provided, sequence, spelledOut } from "../grammar/phrase";
import { at, AUXILIARIES, denying, OBJECT, orderNamed, shares, verb } from "../grammar/words";
import { say } from "../standard";
import { readTradeTable, TABLE_HEADINGS } from "../tables";
import { asOfNow } from "./asides";
import { predicate } from "./claims";
import { readOfBoth, sideOf, TRADING } from "./trade-claims";
import { denied, isSimplePast } from "./tenses";
import { repeating, type Wording } from "./wording";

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

const NO_MORE = "no (?:(?<further>other|further|more) )?(?:trade|execution|fill|match|transaction)(?:e?s)?";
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
    assumes(id, parts, scene) {
      const named = parts.side ?? parts.sideName;
      return named ? sideOf(id, /^o/i.test(named) ? "buy" : "sell", parts, scene) : [];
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
        `(?<trades>${verb("trade", "execute", "match")})`,
        implying("areSubjects"),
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
        "nothing(?: (?<further>else|more))?|no (?:shares|orders?)|neither order",
        AUXILIARIES,
        `${verb("trade", "execute", "fill", "print")}|${verb("change")} hands`,
      ),
    ),
    read(parts, scene) {
      const { ofBoth, not, never, perfect, further, happens, still } = parts;
      const isEver = (ofBoth && never) ?? ((perfect ?? isSimplePast(parts)) && !further);
      return [
        say(isEver ? "there has been no trade at all" : "there is no trade"),
        ...repeating(ofBoth && not, ofBoth && never, further, happens, still),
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
