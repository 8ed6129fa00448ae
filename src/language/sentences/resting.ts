// Checks of an order on the book.
import { InputError } from "../../support/input-error";
import { anyOf, either, implying, maybe, oneOrMore, provided, sequence, type Parts } from "../grammar/phrase";
import { BOOK, OBJECT, price, shares, verb } from "../grammar/words";
import type { OrderCheck } from "../statements";
import { amountOf, asSaid, namingOf, predicate, readCount, requireAmount } from "./claims";
import type { Scene, Sentence } from "./sentence";

const HIDDEN = "(?:non-?displayed|undisplayed|hidden|invisible)";
const ON_THE_BOOK = sequence("on|to|in|onto|into", BOOK);
const LEFT = "remaining|left|open|outstanding|unfilled|unexecuted|leaves|resting";

/** One price serves all the verbs before it, as in "is ranked and displayed at". */
const VERB = either(
  `(?<posts>${verb("post", "rest", "sit", "book")}|added|placed|live|open|working)`,
  `(?<ranks>${verb("rank", "work")})`,
  `(?<displays>${verb("display", "show", "quote")}|visible|lit)`,
  `(?<hides>${HIDDEN})`,
  `(?<ranks>(?<reranks>${verb("re-rank")}))`,
  `(?<displays>(?<redisplays>${verb("re-display")}))`,
  `(?<moves>(?:price[- ])?${verb("slide", "adjust")}|${verb("re-price", "move", "re-peg", "unslide")})`,
  "(?<priced>priced)",
);
const TO_PRICE = sequence("at|@|to", price("price"));
const DETAILS = anyOf(
  ON_THE_BOOK,
  TO_PRICE,
  sequence(
    provided(({ ranks, displays }) => ranks ?? displays),
    String.raw`(?<price>\$\d[\d,.]*\d|\d+\.\d+)(?! shares)`,
  ),
  "as a (?<displays>displayed) order",
  sequence("from", price("from")),
  "(?<direction>up|down|higher|lower)",
  sequence("with|for", shares("size"), maybe(`(?<left>${LEFT})`)),
  `(?:as an? ${HIDDEN} order|on an? ${HIDDEN} basis|as ${HIDDEN}|without (?:being displayed|a displayed price)|with no display(?:ed)? price)(?<hides>)`,
);

/** A price that is "at", and not said to be ranked or displayed, is left for the judge to settle. */
function positionIn(id: string, parts: Parts, amount: string | undefined): OrderCheck[] {
  const { ranks, displays, hides, priceIs = "" } = parts;
  const isRanked = ranks ?? (!displays && /^(ranked|working)/i.test(priceIs));
  const isDisplayed = displays ?? (!ranks && /^display/i.test(priceIs));
  const resting = {
    kind: "resting",
    id,
    ...(isRanked && amount && { ranked: amount }),
    ...(isDisplayed && amount && { displayed: amount }),
    ...(hides !== undefined && { displayed: null }),
  } as const;
  if (displays && !amount) return [resting, { kind: "not", id, claims: [{ kind: "resting", id, displayed: null }] }];
  return amount && !isRanked && !isDisplayed ? [resting, { kind: "priced", id, price: amount }] : [resting];
}

function movesIn(id: string, parts: Parts, scene: Scene): OrderCheck[] {
  const { moves, reranks, redisplays, direction, priceIs = "" } = parts;
  const from = requireAmount("from", parts, scene);
  const { reprice = "slide", displayed = true, peg } = scene.orders.get(id) ?? {};
  if (
    !parts.not &&
    displayed &&
    !peg &&
    new RegExp(reprice.endsWith("adjust") ? "slid" : "price.adjust", "i").test(moves ?? "")
  )
    throw new InputError(
      `Order ${id} was entered with ${reprice.endsWith("adjust") ? "Price Adjust, not Price Slide" : "no Price Adjust"}. Say "re-priced"`,
    );
  const ofResting = /^display/i.test(priceIs) ? "displayed" : /^(ranked|working)/i.test(priceIs) ? "ranked" : undefined;
  const how = {
    ...(ofResting && ({ ofResting } as const)),
    ...(/slid|adjust|peg/i.test(moves ?? "") && { isSlid: true }),
    ...(from && { from }),
    ...(direction && { isUp: /up|higher/i.test(direction) }),
  };
  return [
    ...((moves ?? from ?? direction) ? [{ kind: "moved", id, ...how } as const] : []),
    ...(reranks ? [{ kind: "moved", id, which: "ranked" } as const] : []),
    ...(redisplays ? [{ kind: "moved", id, which: "displayed" } as const] : []),
  ];
}

/** For a Reserve Order, "100 shares are displayed" is not all that remain. */
function sizeMeant(
  id: string,
  { displays, hides, ranks, posts, left }: Parts,
  { orders }: Scene,
): "remaining" | "displaying" {
  if (!orders.get(id)?.maxFloor || left || (!displays && hides === undefined)) return "remaining";
  if (displays && !ranks && !posts) return "displaying";
  throw new InputError(`Order ${id} has a reserve, so say how many shares it "displays" or has "remaining"`);
}

function readResting(id: string, parts: Parts, scene: Scene): OrderCheck[] {
  const { not, still, displays, ranks, priceIs, size = parts.portion } = parts;
  const amount = displays ? requireAmount("price", parts, scene) : amountOf("price", parts, scene);
  if (priceIs && !amount && !/^(locking|crossing)$/i.test(priceIs)) requireAmount("price", parts, scene);
  if (ranks && /^display/i.test(priceIs ?? "") && !displays) throw new InputError('say "ranked and displayed at"');
  if (displays && parts.hides !== undefined) throw new InputError("an order cannot be both displayed and not");
  const moves = movesIn(id, parts, scene);
  const position = positionIn(id, parts, amount);
  const claims: OrderCheck[] = [
    ...position,
    ...moves,
    ...namingOf(id, priceIs, amount),
    ...(size ? [{ kind: sizeMeant(id, parts, scene), id, quantity: readCount(size) }] : []),
    ...(parts.all ? [{ kind: "no-trade", id, since: "entry" } as const] : []),
  ];
  if (not && !amount && !priceIs) {
    // An order that "is not displayed" or "does not move" is still there.
    if (displays && moves.length === 0) return [{ kind: "resting", id, displayed: null }];
    if (moves.length > 0) return [{ kind: "resting", id }, ...moves.flatMap((move) => asSaid(parts, id, [move]))];
  }
  if (!still || not || !(amount ?? priceIs)) return asSaid(parts, id, claims);
  const which = displays ? (ranks ? undefined : "displayed") : "ranked";
  return [...claims, { kind: "stayed", id, which }];
}

const WITH_PRICE = provided(
  ({ ranks, reranks, priced, price: amount, priceIs }) => !((ranks && !reranks) || priced) || (amount ?? priceIs),
);
const PRIORITY = "(?:time )?priority|place in the queue";
const NAMED_PRICE = "(?<priceIs>ranked|working|display(?:ed)?) price";

export const RESTING = {
  position: predicate({
    meaning:
      'The order rests at the prices named; one that is not named is not checked. With "remains", the last action left it there. With "slid" or "re-priced", the actions since the last check moved it there.',
    examples: [
      "Order 1 is ranked at $10.05 and displayed at $10.04",
      "Order 1 is ranked and displayed at $10.05",
      "Order 1 is ranked at $10.05 and not displayed",
      "Order 1 is ranked at $10.05",
      "Order 1 is displayed at $10.04",
      "Order 1 remains ranked at $10.05 and displayed at $10.04 pursuant to Rule 11.9(g)(1)(A)",
      "Order 1 is posted to the BZX Book at a ranked price of $10.05",
      "Order 1 is slid to a ranked price of $10.05",
      "Order 1 is on the book",
      "Order 1 is not displayed",
    ],
    cues: /\b(rank\w*|display\w*|rest\w*|post(s|ed)?|slid\w*|re-?pric\w+|show\w*|hidden)\b/i,
    phrase: either(
      sequence(
        VERB,
        maybe(
          provided(({ isActive }) => isActive),
          "and",
          VERB,
        ),
        OBJECT,
        anyOf(sequence(maybe(ON_THE_BOOK), maybe(",? ?(?:and|or)(?: is)?|,"), VERB)),
        DETAILS,
        WITH_PRICE,
      ),
      sequence(
        provided(({ passive, still, not }) => passive ?? still ?? not),
        either(ON_THE_BOOK, TO_PRICE),
        DETAILS,
      ),
      sequence(`(?:(?:${verb("have")}|with) )?(?:an?|its) ${NAMED_PRICE} of (?<price>\\S*\\d)`),
      sequence(`(?:${verb("have")}|with) no display(?:ed)? price`, implying({ hides: "" })),
    ),
    read: readResting,
  }),
  unchanged: predicate({
    meaning:
      "The actions since the last check left the order on the book, and did not move it, modify it or trade with it.",
    examples: ["Order 1 is unchanged"],
    cues: /\b(unchanged|unaffected|same)\b/i,
    phrase: either(
      "unchanged|unaffected|untouched",
      sequence(
        provided(({ still }) => still),
        "put|where it (?:is|was)|in place",
      ),
    ),
    read: (id, parts) =>
      asSaid(parts, id, [
        { kind: "resting", id },
        { kind: "not", id, claims: [{ kind: "moved", id }] },
        { kind: "not", id, claims: [{ kind: "modified", id }] },
        { kind: "no-trade", id, since: "last-check" },
      ]),
  }),
  remaining: predicate({
    meaning: "This many of the order's shares are still on the book.",
    examples: ["Order 3 has 400 shares remaining"],
    cues: /\b(remain\w*|left|leaves|balance|open)\b/i,
    phrase: either(
      sequence(
        `${verb("have", "leave", "show")}|(?:left )?with`,
        either(shares("left"), "(?<left>no shares|nothing)"),
        oneOrMore(`(?:${LEFT})(?: shares)?`, "still", ON_THE_BOOK),
      ),
      sequence(`${verb("leave")}|left with`, shares("left"), maybe(ON_THE_BOOK)),
      sequence(
        `(?:${verb("have")}|(?:left )?with) an? (?:(?:${LEFT}) (?:quantity|qty|size|balance)|balance|remainder) of`,
        shares("left"),
      ),
      sequence(
        provided(({ portion }) => portion),
        `${verb("remain")}|${LEFT}`,
      ),
    ),
    read: (id, parts) =>
      asSaid(parts, id, [{ kind: "remaining", id, quantity: readCount(parts.left ?? parts.portion!) }]),
  }),
  displaying: predicate({
    meaning: "This many of the resting order's shares are displayed. For a Reserve Order, the rest are in reserve.",
    examples: ["Order 1 displays 100 shares"],
    phrase: either(
      sequence(verb("display", "show"), shares("shown"), "(?<=shares?)"),
      sequence(`${verb("have")}|with`, shares("shown"), "displayed|showing|on display"),
    ),
    read: (id, parts) => asSaid(parts, id, [{ kind: "displaying", id, quantity: readCount(parts.shown!) }]),
  }),
  limit: predicate({
    meaning: "The resting order has this limit, wherever it is ranked.",
    examples: ["Order 1 has a limit price of $10.06", "Order 1 retains its original limit price of $10.06"],
    cues: /\blimit\b/i,
    phrase: sequence(
      either(verb("have"), `(?<keeps>${verb("keep", "retain")})`),
      price("price"),
      provided(({ priceIs }) => priceIs?.toLowerCase() === "limit"),
    ),
    read(id, parts, scene) {
      const named = requireAmount("price", parts.price ? { ...parts, priceIs: undefined } : parts, scene)!;
      // Only a modify could have changed it.
      const isAsEntered = (parts.keeps ?? parts.priceIsFirst) && scene.orders.get(id) !== scene.originals.get(id);
      const original = isAsEntered
        ? requireAmount("price", { id, priceIs: "limit", priceIsFirst: "original" }, scene)!
        : named;
      return asSaid(
        parts,
        id,
        [...new Set([named, original])].map((price) => ({ kind: "limit", id, price })),
      );
    },
  }),
  timestamp: predicate({
    meaning: "The last action gave the resting order a new timestamp, or left it the one it had.",
    examples: ["Order 1 has a new timestamp", "Order 1 keeps its timestamp"],
    cues: /\b(time ?stamp\w*|priority)\b/i,
    phrase: either(
      `(?<isNew>(?:${verb("have", "get", "receive", "give", "assign")}|with) a (?:new|fresh) time ?stamp|${verb("lose")} (?:its )?(?:${PRIORITY}))`,
      `${verb("keep", "retain")} (?:its )?(?<original>original )?(?:time ?stamp|${PRIORITY})`,
    ),
    read: (id, { isNew, original, not }) => [
      { kind: "timestamp", id, isNew: !isNew === Boolean(not) },
      ...(original && !not ? [{ kind: "first-timestamp", id } as const] : []),
    ],
  }),
} satisfies Record<string, Sentence>;

/** "Order 1's ranked price is", or "the leaves quantity of Order 1 is", says the same as a predicate. */
export const ATTRIBUTE = either(NAMED_PRICE, `(?<isSize>(?:${LEFT}) (?:quantity|qty|size)|leaves)`);

export function readAttribute(id: string, parts: Parts, scene: Scene): OrderCheck[] {
  if (parts.isSize) return asSaid(parts, id, [{ kind: "remaining", id, quantity: readCount(parts.price!) }]);
  const isRanked = !/^display/i.test(parts.priceIs!);
  const moves = parts.moves && (isRanked ? { reranks: "yes" } : { redisplays: "yes" });
  return readResting(
    id,
    { ...parts, [isRanked ? "ranks" : "displays"]: "yes", priceIs: undefined, moves: undefined, ...moves },
    scene,
  );
}
