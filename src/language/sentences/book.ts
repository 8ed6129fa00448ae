// Checks of the book as a whole, and of an order's prices and size by name.
import { AMOUNT, readQuotedPrice } from "../amounts";
import { either, maybe, provided, sequence, type Parts } from "../grammar/phrase";
import { AUXILIARIES, BOOK, orderNamed, shares, VENUE, verb } from "../grammar/words";
import type { Check } from "../statements";
import { readBookTable, TABLE_HEADINGS } from "../tables";
import { QUOTE } from "./quotes";
import { ATTRIBUTE, readAttribute } from "./resting";
import { idIn, type Sentence } from "./sentence";

function exchangeIn({ venue, book, bookOf }: Parts): Check[] {
  return [venue, book, bookOf].flatMap((name) => (name ? { kind: "exchange", exchange: name.toUpperCase() } : []));
}

export const BOOKS = {
  priceOf: {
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
  sharesLeft: {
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
  quote: {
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
  book: {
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
  emptyBook: {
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
} satisfies Record<string, Sentence>;
