// The ways to word where an order rests, and how it came to be there.
import { AMOUNT } from "../amounts";
import { anyOf, either, implying, maybe, provided, sequence } from "../grammar/phrase";
import { AUXILIARIES, BOOK, OBJECT, orderNamed, price, shares, verb } from "../grammar/words";
import { predicate, readClaim } from "./claims";
import { POSITION } from "./position-claims";
import { idIn, type Wording } from "./wording";

const HIDDEN = "(?:non-?displayed|undisplayed|hidden|invisible)";
export const ON_THE_BOOK = sequence("(?<onBook>on|to|in|onto|into)", BOOK);
export const LEFT = "remaining|left|open|outstanding|unfilled|unexecuted|leaves|resting";

/** One price serves all the verbs before it, as in "is ranked and displayed at". */
const VERB = either(
  `(?<posts>${verb("post", "rest", "sit", "book")}|added|placed|live|open|working)`,
  `(?<ranks>${verb("rank", "work")})`,
  `(?<displays>${verb("display", "show", "quote")}|visible|lit)`,
  `(?<hides>${HIDDEN})`,
  `(?<reranks>${verb("re-rank")})`,
  `(?<redisplays>${verb("re-display")})`,
  `(?<slides>(?:price[- ])?${verb("slide")})`,
  `(?<unslides>${verb("unslide")})`,
  `(?<adjusts>(?:price[- ])?${verb("adjust")})`,
  `(?<repegs>${verb("re-peg")})`,
  `(?<moves>${verb("re-price", "move")})`,
  "(?<priced>priced)",
);
const TO_PRICE = sequence("at|@|to", price("price"));
const DETAILS = anyOf(
  ON_THE_BOOK,
  TO_PRICE,
  sequence(
    provided(({ ranks, reranks, displays, redisplays }) => ranks ?? reranks ?? displays ?? redisplays),
    String.raw`(?<price>\$\d[\d,.]*\d|\d+\.\d+)(?! shares)`,
  ),
  "as a (?<displays>displayed) order",
  sequence("from", price("from")),
  "(?<direction>up|down|higher|lower)",
  sequence("with|for", shares("size"), maybe(`(?<left>${LEFT})`)),
  `(?<hides>as an? ${HIDDEN} order|on an? ${HIDDEN} basis|as ${HIDDEN}|without (?:being displayed|a displayed price)|with no display(?:ed)? price)`,
);
const NAMED_PRICE = "(?<priceIs>ranked|working|display(?:ed)?) price";
/** After "not", only "ranked and displayed" is plainly one thing denied. */
const NEXT_VERB = either(
  sequence(maybe(",? ?(?<orVerb>n?or)(?: is)?"), VERB),
  sequence(
    provided(({ not }) => !not),
    ",? ?and(?: is)?|,",
    VERB,
  ),
  sequence(
    provided(({ not, ranks, displays }) => not && ranks && !displays),
    "and",
    `(?<displays>${verb("display")})`,
  ),
  sequence(
    provided(({ not }) => not),
    ",(?=.* n?or )",
    VERB,
  ),
);

export const POSITIONS = {
  position: predicate({
    examples: [
      "Order 1 remains ranked at $10.05 and displayed at $10.04",
      "Order 1 is posted to the BZX Book at a ranked price of $10.05",
      "Order 1 is slid to a ranked price of $10.05",
      "Order 1 was never displayed at $10.05",
    ],
    phrase: either(
      sequence(
        VERB,
        maybe(
          provided(({ isActive, not }) => isActive && !not),
          "and",
          VERB,
        ),
        OBJECT,
        anyOf(sequence(maybe(ON_THE_BOOK), NEXT_VERB)),
        DETAILS,
        provided(({ ranks, priced, price: amount, priceIs, not }) => !(ranks ?? priced) || (amount ?? priceIs ?? not)),
      ),
      sequence(
        provided(({ passive, still, stillBefore, not }) => passive ?? still ?? stillBefore ?? not),
        either(ON_THE_BOOK, TO_PRICE),
        DETAILS,
      ),
      sequence(`(?:(?:${verb("have")}|with) )?(?:an?|its) ${NAMED_PRICE} of (?<price>\\S*\\d)`),
      sequence(`(?:${verb("have")}|with) no display(?:ed)? price`, implying("hides")),
    ),
    takesNoPrice: true,
    ...POSITION,
  }),
  priceOf: {
    keyword: "Then",
    examples: ["the ranked price of Order 1 is $10.05"],
    phrase: sequence(
      either(
        sequence(orderNamed("id"), "'s", NAMED_PRICE),
        sequence(maybe("the|its"), NAMED_PRICE, maybe("of|for|on", orderNamed("id"))),
      ),
      AUXILIARIES,
      either(`(?<moves>${verb("move", "change", "slide", "update")}) to`, "at|equals?|=|"),
      `(?<price>${AMOUNT})`,
    ),
    read(parts, scene) {
      const isDisplayed = /^display/i.test(parts.priceIs!);
      const verbs = parts.moves ? { moves: undefined, [isDisplayed ? "redisplays" : "reranks"]: parts.moves } : {};
      return readClaim(POSITION, idIn(parts, scene), { ...parts, ...verbs }, scene);
    },
  },
} satisfies Record<string, Wording>;
