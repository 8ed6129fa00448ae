// Checks of an order that has left the book, and of the book as a whole.
import { AMOUNT, readQuotedPrice, readShares } from "../amounts";
import { anyOf, either, implying, maybe, provided, sequence, type Parts } from "../grammar/phrase";
import { AUXILIARIES, BOOK, OBJECT, orderNamed, shares, VENUE, verb } from "../grammar/words";
import type { Check, Ending, OrderCheck } from "../statements";
import { readBookTable, TABLE_HEADINGS } from "../tables";
import { asSaid, predicate } from "./claims";
import { QUOTE } from "./quotes";
import { ATTRIBUTE, readAttribute } from "./resting";
import { idIn, type Sentence } from "./sentence";

const TO_USER = "to (?:the|its) (?:entering )?(?:user|member|sender|firm|client|owner|trader)";
const BY_VENUE = sequence("by", VENUE, implying({ back: "back" }));
const WHOLE = "(?<all>in full|in its entirety|outright)";

function readEnding(ending: Ending): (id: string, parts: Parts) => OrderCheck[] {
  return (id, parts) => [
    ...asSaid(parts, id, [
      { kind: "ended", id, ending },
      ...(ending === "cancelled" && (parts.back ?? parts.isActive ?? parts.unprompted)
        ? [{ kind: "cancelled-back", id } as const]
        : []),
      ...(parts.byUser ? [{ kind: "not", id, claims: [{ kind: "cancelled-back", id }] } as const] : []),
      ...(parts.portion ? [{ kind: "unfilled", id, quantity: readShares(parts.portion) } as const] : []),
      ...(parts.all ? [{ kind: "no-trade", id, since: "entry" } as const] : []),
    ]),
  ];
}

function exchangeIn({ venue, book, bookOf }: Parts): Check[] {
  return [venue, book, bookOf].flatMap((name) => (name ? { kind: "exchange", exchange: name.toUpperCase() } : []));
}

export const ENDINGS: readonly Sentence[] = [
  predicate({
    meaning: 'The rest of the order was cancelled. With "back", the exchange did it, and not the User.',
    examples: ["Order 1 is cancelled", "Order 1 is cancelled back to the User"],
    cues: /\b(cancel\w*|killed|returned)\b/i,
    phrase: either(
      sequence(
        verb("cancel"),
        OBJECT,
        anyOf(`(?<back>back(?: ${TO_USER})?|${TO_USER})`, BY_VENUE, "(?<byUser>by (?:the|its) user)", WHOLE),
      ),
      `(?<back>(?:returned|sent back) ${TO_USER}|(?<all>killed))`,
    ),
    read: readEnding("cancelled"),
  }),
  predicate({
    meaning: "The exchange did not accept the order. A scenario fails if it ends with a rejection unasserted.",
    examples: ["Order 1 is rejected", "Order 1 is accepted"],
    cues: /\b(reject\w*|refus\w+|accept\w*|invalid)\b/i,
    phrase: sequence(
      either(verb("reject", "refuse"), `(?<accepts>${verb("accept")})`),
      OBJECT,
      anyOf(`(?:back )?${TO_USER}`, BY_VENUE, "outright"),
    ),
    read: (id, parts) =>
      readEnding("rejected")(id, parts.accepts ? { ...parts, not: parts.not ? undefined : "not" } : parts),
  }),
  predicate({
    meaning: "The order's time in force ran out.",
    examples: ["Order 1 has expired"],
    cues: /\b(expir\w+|laps\w+)\b/i,
    phrase: sequence(verb("expire", "lapse"), OBJECT, maybe(BY_VENUE)),
    read: readEnding("expired"),
  }),
  predicate({
    meaning: "The rest of the order went to another market.",
    examples: ["Order 1 is routed", "Order 1 routes 100 shares", "Order 1 is routed as a Non-Displayed Order"],
    cues: /\brout\w+/i,
    phrase: sequence(
      either(verb("route"), `${verb("send")}(?= (?:away|out|to an?\\w* (?:away|other|market|venue|exchange)))`),
      OBJECT,
      anyOf(
        shares("portion"),
        "away|out",
        "to (?:an(?:other)?|the|other|away) ?(?:away |external )?(?:market|venue|exchange|trading center)s?",
        "(?<hidden>as (?:a )?(?:not displayed|non-?displayed|hidden)(?: order)?)",
      ),
    ),
    read: (id, parts) =>
      asSaid(parts, id, [
        {
          kind: "routed",
          id,
          quantity: parts.portion ? readShares(parts.portion) : undefined,
          nonDisplayed: Boolean(parts.hidden),
        },
      ]),
  }),
  predicate({
    meaning: "The order does not rest, for whatever reason.",
    examples: ["Order 1 is off the book"],
    phrase: sequence(`off|(?:removed|gone) from|${verb("leave")}`, BOOK),
    read: (id, parts) => asSaid({ not: parts.not ? undefined : "not" }, id, [{ kind: "resting", id }]),
  }),
  {
    keyword: "Then",
    meaning: "One of a resting order's prices is this.",
    examples: ["the ranked price of Order 1 is $10.05"],
    phrase: sequence(
      either(
        sequence(orderNamed("id"), "'s", ATTRIBUTE),
        sequence(maybe("the|its"), ATTRIBUTE, maybe("of|for|on", orderNamed("id"))),
      ),
      AUXILIARIES,
      maybe(either("at|equals?|=", `(?<moves>${verb("move", "change", "slide", "update")}) to`)),
      `(?<price>${AMOUNT})(?: shares?)?`,
    ),
    read: (parts, scene) => readAttribute(idIn(parts, scene), parts, scene),
  },
  {
    keyword: "Then",
    meaning: "The same, for its size.",
    examples: ["there are 400 shares left on Order 3"],
    phrase: sequence(
      "there (?:is|are|should be|will be|must be)",
      shares("price"),
      "(?<isSize>left|remaining|open) (?:on|of|in|for)",
      orderNamed("id"),
    ),
    read: (parts, scene) => readAttribute(idIn(parts, scene), parts, scene),
  },
  {
    keyword: "Then",
    meaning: "These are the best prices that this exchange displays.",
    examples: ["the exchange displays $10.04 x none", "the displayed quote is $10.04 x none"],
    phrase: sequence(
      either(
        sequence(VENUE, AUXILIARIES, verb("display", "show", "quote")),
        sequence(either("the", sequence(VENUE, "'s")), "displayed quote|BBO", AUXILIARIES),
      ),
      provided(({ not, still }) => !not && !still),
      QUOTE,
    ),
    read: (parts) => [
      { kind: "quote", bid: readQuotedPrice(parts.bid!), offer: readQuotedPrice(parts.offer!) },
      ...exchangeIn(parts),
    ],
  },
  {
    keyword: "Then",
    meaning: "These are all the resting orders, in any row order. The side column is optional.",
    examples: ["the book is:"],
    table: [
      ["order", "side", "shares", "ranked", "displayed"],
      ["2", "Buy", "200", "$10.05", "$10.04"],
    ],
    phrase: sequence(TABLE_HEADINGS.book),
    read: (_, __, table) => [{ kind: "book", rows: readBookTable(table) }],
  },
  {
    keyword: "Then",
    meaning: 'No order rests. It may also follow "Given".',
    examples: ["the book is empty"],
    cues: /\bempty\b/i,
    phrase: sequence(
      either(
        sequence(
          BOOK,
          AUXILIARIES,
          either("(?:starts? (?:out )?)?empty", "(?:contains|holds)? ?no (?:resting )?(?:orders|interest|liquidity)"),
        ),
        sequence("an empty", BOOK),
        "there are no resting orders|no orders? (?:is|are) resting|nothing is resting",
        sequence(
          "(?:there (?:is|are) )?(?:no (?:resting )?(?:orders?|interest|liquidity)|nothing)",
          AUXILIARIES,
          maybe(`${verb("rest")}|left`),
          "on|in",
          BOOK,
        ),
      ),
      provided(({ not }) => !not),
    ),
    read: (parts) => [{ kind: "book", rows: [] }, ...exchangeIn(parts)],
  },
];
