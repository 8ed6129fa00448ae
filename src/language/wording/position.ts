// Where an order rests, and how it came to be there.
import { InputError } from "../../support/input-error";
import { AMOUNT, readShares } from "../amounts";
import { anyOf, either, implying, maybe, provided, sequence, type Parts } from "../grammar/phrase";
import { AUXILIARIES, BOOK, OBJECT, orderNamed, price, shares, verb } from "../grammar/words";
import { say, type Check } from "../standard";
import type { Statement } from "../statements";
import { asOnEntry, denied, predicate, readClaim, within, type Claim } from "./claims";
import { isMove, movesIn } from "./moves";
import { namingIn, priceIn, requireAmount, type NamedPrice } from "./prices";
import { idIn, repeating, type Scene, type Wording } from "./wording";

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

/** A price that is "at", and not said to be ranked or displayed, is left for the judge to settle. */
function pricesIn(id: string, parts: Parts, { amount, called }: NamedPrice): Check[] {
  const ranked = [parts.ranks, parts.reranks, called === "its ranked price"].filter(Boolean);
  const displayed = [parts.displays, parts.redisplays, called === "its displayed price"].filter(Boolean);
  if (amount && ranked.length + displayed.length === 0) return [say("Order {order} rests at {price}", id, amount)];
  if (amount)
    return [
      ...ranked.map(() => say("Order {order} is ranked at {price}", id, amount)),
      ...displayed.map(() => say("Order {order} is displayed at {price}", id, amount)),
    ];
  if (!called) return displayed.map(() => say("Order {order} is displayed", id));
  if (/^its (ranked|displayed)/.test(called)) requireAmount({ amount, called, notes: [] });
  return [
    ...(ranked.length > 0 || displayed.length === 0 ? [say("Order {order} is ranked at {priceName}", id, called)] : []),
    ...displayed.map(() => say("Order {order} is displayed at {priceName}", id, called)),
  ];
}

/** For a Reserve Order, "100 shares are displayed" is not all that remain. */
function sizeIn(id: string, parts: Parts, size: string, { orders }: Scene): Check {
  const { displays, hides, ranks, posts, left } = parts;
  const quantity = readShares(size, 0);
  if (/^un/i.test(left ?? "") && quantity > 0)
    return say("Order {order} leaves {shares} share(s) unfilled", id, quantity);
  if (!orders.get(id)?.maxFloor || left || !(displays ?? hides))
    return say("Order {order} has {count} share(s) remaining", id, quantity);
  if (displays && !ranks && !posts) return say("Order {order} displays {count} share(s)", id, quantity);
  throw new InputError(
    `Order ${id} has a reserve, so this could mean "Order ${id} displays ${size} shares" or "Order ${id} has ${size} shares remaining". Write the one that is meant`,
  );
}

function readPosition(id: string, parts: Parts, scene: Scene): Statement[] {
  const { posts, ranks, priced, onBook, left, displays, hides, all, size, portion } = parts;
  if (displays && hides) throw new InputError("an order cannot be both displayed and not");
  const price = priceIn("price", parts, scene);
  const isOnBook = say("Order {order} is on the book", id);
  return [
    ...movesIn(id, parts, price, scene),
    isOnBook,
    ...pricesIn(id, parts, price),
    ...(hides ? [say("Order {order} is not displayed", id)] : []),
    ...[posts, ranks, priced, onBook, left].flatMap((word) => (word ? isOnBook : [])),
    ...[size, portion].flatMap((each) => (each ? sizeIn(id, parts, each, scene) : [])),
    ...(all && displays ? [say("Order {order} displays all its shares", id)] : []),
    ...price.notes,
  ];
}

const VERBS = [
  "posts",
  "ranks",
  "displays",
  "hides",
  "reranks",
  "redisplays",
  "slides",
  "unslides",
  "adjusts",
  "repegs",
  "moves",
  "priced",
];

/** "Is not ranked or displayed at" denies each by itself. No price is said of "hidden". */
function denyEach(id: string, parts: Parts, scene: Scene): Statement[] {
  const without = (names: readonly string[]): Parts => Object.fromEntries(names.map((name) => [name, undefined]));
  const bare = { ...parts, ...without([...VERBS, "orVerb", "after", "rest", "onEntry", "withoutTrading"]) };
  return VERBS.filter((name) => parts[name]).flatMap((name) => {
    const own = { ...bare, ...(name === "hides" && without(["price", "priceIs"])), [name]: parts[name] };
    return readClaim(POSITION, id, own, scene);
  });
}

function denyPosition(id: string, parts: Parts, scene: Scene): Statement[] | undefined {
  const { orVerb, never, perfect, noLonger, displays, slides, adjusts, price: amount, priceIs, size, portion } = parts;
  if (orVerb) return denyEach(id, parts, scene);
  if (portion && displays && !(amount ?? priceIs ?? never ?? parts.rest ?? parts.all))
    return [say("Order {order} has {count} share(s) hidden", id, readShares(portion, 0))];
  const claims = readPosition(id, parts, scene);
  if ((never ?? perfect) && isMove(parts)) {
    // An order may be slid on entry, but it "moves" only once it rests.
    const wasResting =
      (slides ?? adjusts ?? (never && /pric/i.test(parts.moves ?? "")))
        ? []
        : [say("Order {order} was already resting", id)];
    return within("it has never been true that {claims}", [...claims, ...wasResting, ...repeating(never)]);
  }
  if (noLonger && (slides ?? adjusts))
    throw new InputError(
      `this could mean "Order ${id} is displayed at its limit" or "Order ${id} is unchanged". Write the one that is meant`,
    );
  const price = priceIn("price", parts, scene);
  if (isMove(parts) && price.amount && !noLonger) {
    // It may have gone there and on again.
    return [...denied(...claims), ...denied(...movesIn(id, parts, price, scene, true))];
  }
  if (never ?? perfect ?? noLonger ?? amount ?? priceIs) return undefined;
  // An order is posted once, so one that has since left the book was posted all the same.
  if (/^(post|added|placed|book)/i.test(parts.posts ?? "") && !isMove(parts) && !displays && !portion)
    return within("it has never been true that {claims}", claims);
  // An order that "is not displayed" or "does not move" is still there, unless it was never posted.
  const isThere = scene.justEntered.includes(id) ? [] : [say("Order {order} is on the book", id)];
  if (isMove(parts)) {
    const moves = readPosition(id, { ...parts, size: undefined, portion: undefined }, scene);
    return [...isThere, ...denied(...moves)];
  }
  return displays && !size
    ? [say("Order {order} is not displayed", id), ...repeating(parts.posts, parts.ranks, parts.onBook, parts.all)]
    : undefined;
}

/** "Is first ranked at" is said of its entry. */
function readInItsTime(id: string, parts: Parts, scene: Scene): Statement[] {
  const claims = readPosition(id, parts, scene);
  const isOfEntry = parts.first && !parts.not && !isMove(parts);
  return isOfEntry ? [...asOnEntry(id, scene, claims), ...repeating(parts.first)] : claims;
}

const POSITION: Claim = {
  isOfPosition: true,
  read: readInItsTime,
  deny: denyPosition,
  assumes(id, parts, scene) {
    const { amount, called } = priceIn("price", parts, scene);
    // "Its ranked price" has become a claim of its own.
    return amount && called && !/^its (ranked|displayed)/.test(called)
      ? namingIn(id, amount, called, parts, scene)
      : [];
  },
};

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
