// Checks of the book as a whole.
import { readQuotedPrice } from "../amounts";
import { either, implying, maybe, sequence, spelledOut, type Parts } from "../grammar/phrase";
import { AUXILIARIES, BOOK, VENUE, verb } from "../grammar/words";
import { say, type Check } from "../standard";
import type { Statement } from "../statements";
import { readBookTable, TABLE_HEADINGS } from "../tables";
import { asOfNow } from "./asides";
import { QUOTE, QUOTED } from "./quotes";
import { denial } from "./tenses";
import type { Scene, Wording } from "./wording";

function asSaid(check: Check, parts: Parts, scene: Scene): Statement[] {
  const before = parts.still ? [say("it was true before the last action that {claims}", [check])] : [];
  return [...(parts.not ? denial(parts, [check]) : [check, ...before]), ...asOfNow(parts, scene)];
}

const OF_VENUE = sequence(VENUE, "'s");
const SIDE = "(?<side>bid|offer|ask)(?: price)?";

export const BOOKS = {
  quote: {
    keyword: "Then",
    examples: ["the displayed quote is $10.04 x none"],
    phrase: sequence(
      either(
        sequence(VENUE, AUXILIARIES, verb("display", "show", "quote")),
        sequence(either("the", OF_VENUE), "displayed quote|BBO", AUXILIARIES),
      ),
      QUOTE,
    ),
    read(parts, scene) {
      const [bid, offer] = [readQuotedPrice(parts.bid!), readQuotedPrice(parts.offer!)];
      return asSaid(say("the exchange displays {quoted} x {quoted}", bid, offer), parts, scene);
    },
  },
  bestPrice: {
    keyword: "Then",
    examples: ["the best displayed bid on BZX is $10.04", "the exchange shows no offer"],
    phrase: either(
      sequence(
        // "The best bid" alone could be the away markets', and "the exchange's best bid" a hidden one.
        either(
          sequence(OF_VENUE, "(?:best )?(?:displayed|visible|lit)|quoted", SIDE),
          sequence(
            "the (?:best )?(?:displayed|visible|lit)",
            SIDE,
            maybe("on|at", either(BOOK, VENUE), implying("here")),
          ),
        ),
        AUXILIARIES,
        maybe("at"),
        `(?<price>${QUOTED})`,
      ),
      sequence(
        VENUE,
        AUXILIARIES,
        verb("display", "show", "quote"),
        either(sequence("an?(?: best)?", SIDE, "of|at", `(?<price>${QUOTED})`), sequence("no", SIDE)),
      ),
    ),
    read(parts, scene) {
      const side = /^bid$/i.test(parts.side!.trim()) ? "bid" : "offer";
      const price = readQuotedPrice(parts.price ?? "none");
      return asSaid(say(`the exchange's best displayed ${side} is {quoted}`, price), parts, scene);
    },
  },
  book: {
    keyword: "Then",
    examples: [],
    takesTable: true,
    phrase: sequence(TABLE_HEADINGS.book),
    read(_, __, table) {
      readBookTable(table);
      return [{ ...say("the book is:"), table }];
    },
  },
  emptyBook: {
    keyword: "Then",
    examples: ["there are no resting orders"],
    phrase: either(
      sequence(
        BOOK,
        AUXILIARIES,
        either("(?:starts? (?:out )?)?empty", "(?:contains|holds)? ?no (?:resting )?(?:orders|interest|liquidity)"),
      ),
      sequence("an empty", BOOK),
      "there are no resting orders|no orders? (?:is|are) resting|nothing is resting",
      sequence(
        "(?:there (?:is|are) )?(?:no (?:resting )?(?:orders?|interest|liquidity)|nothing)",
        either(verb("remain"), sequence(AUXILIARIES, spelledOut(`${verb("rest")}|left`))),
        "on|in",
        BOOK,
      ),
    ),
    read: (parts, scene) => asSaid(say("the book is empty"), parts, scene),
  },
} satisfies Record<string, Wording>;
