// A resting order's size, limit and place in the queue.
import { readPrice, readShares } from "../amounts";
import { anyOf, either, implying, maybe, provided, sequence, spelledOut } from "../grammar/phrase";
import { AUXILIARIES, orderNamed, price, shares, verb } from "../grammar/words";
import { readOrderId } from "../orders";
import { say } from "../standard";
import { predicate, readClaim, type Claim } from "./claims";
import { LEFT, ON_THE_BOOK } from "./position";
import { priceIn, requireAmount } from "./prices";
import { denied } from "./tenses";
import { idIn, repeating, type Wording } from "./wording";

const PRIORITY = "(?:time |queue )?priority|place in (?:the queue|line)";
const IN_THE_QUEUE = spelledOut("in (?:the queue|line|(?:time )?priority)");
const SIZE_LEFT = `(?:${LEFT}) (?:quantity|qty|size)|leaves`;
const STILL_LEFT = `(?:still )?(?<left>${LEFT})(?: shares)?(?: (?:${LEFT}))?`;

const REMAINING: Claim = {
  read(id, { count, portion, onBook, left }) {
    const quantity = /^no/i.test(count ?? "") ? 0 : readShares(count ?? portion!, 0);
    // Unfilled shares may have left the book.
    const isAnywhere = /^un/i.test(left ?? "") && !onBook && quantity > 0;
    const expression = isAnywhere
      ? "Order {order} leaves {shares} share(s) unfilled"
      : "Order {order} has {count} share(s) remaining";
    return [say(expression, id, quantity), ...repeating(onBook, left)];
  },
};

export const RESTING = {
  unchanged: predicate({
    examples: ["Order 1 stays put"],
    phrase: either(
      "(?:left )?(?:unchanged|unaffected|untouched)|left alone",
      sequence(
        provided(({ still, goesOn }) => still ?? goesOn),
        "put|where it (?:is|was)|in place",
      ),
    ),
    read: (id) => [say("Order {order} is unchanged", id)],
  }),
  affected: predicate({
    examples: ["Order 1 is not affected"],
    phrase: sequence(
      provided(({ not }) => not),
      "affected|touched",
    ),
    read: (id) => denied(say("Order {order} is unchanged", id)),
    deny: (id) => [say("Order {order} is unchanged", id)],
  }),
  remaining: predicate({
    examples: ["Order 3 has four hundred shares left"],
    phrase: either(
      sequence(
        `${verb("have", "leave", "show")}|(?:left )?with`,
        either(sequence(spelledOut("only"), shares("count")), "(?<count>no shares|nothing)"),
        either(sequence(STILL_LEFT, maybe(ON_THE_BOOK)), sequence(spelledOut("still"), ON_THE_BOOK)),
      ),
      sequence(`left with|${verb("leave")}`, shares("count"), maybe(ON_THE_BOOK)),
      sequence(
        `(?:${verb("have")}|(?:left )?with) an? (?:(?:${LEFT}) (?:quantity|qty|size|balance)|balance|remainder) of`,
        shares("count"),
      ),
      sequence(
        provided(({ portion }) => portion),
        `${verb("remain")}|(?<left>${LEFT})`,
      ),
    ),
    ...REMAINING,
  }),
  sharesLeft: {
    keyword: "Then",
    examples: ["there are 400 shares left on Order 3", "the leaves quantity of Order 3 is 400"],
    phrase: either(
      sequence(
        "there (?:is|are|should be|will be|must be)",
        shares("count"),
        "(?:left|remaining|open) (?:on|of|in|for)",
        orderNamed("id"),
      ),
      sequence(
        either(
          sequence(orderNamed("id"), "'s", SIZE_LEFT),
          sequence(maybe("the|its"), SIZE_LEFT, maybe("of|for|on", orderNamed("id"))),
        ),
        AUXILIARIES,
        spelledOut("at|equals?|="),
        shares("count"),
      ),
    ),
    read: (parts, scene) => readClaim(REMAINING, idIn(parts, scene), parts, scene),
  },
  displaying: predicate({
    examples: ["Order 1 has 100 shares showing"],
    phrase: either(
      sequence(verb("display", "show"), spelledOut("only"), shares("shown"), "(?<=shares?)"),
      sequence(`${verb("have")}|with`, shares("shown"), "displayed|showing|on display"),
    ),
    read: (id, { shown }) => [say("Order {order} displays {count} share(s)", id, readShares(shown!, 0))],
  }),
  limit: predicate({
    examples: ["Order 1 retains its original limit price of $10.06"],
    phrase: sequence(
      either(verb("have"), `(?<keeps>${verb("keep", "retain")})`),
      price("price"),
      provided(({ priceIs }) => priceIs?.toLowerCase() === "limit"),
    ),
    read(id, parts, scene) {
      const { keeps, priceIsFirst, priceIs, price: given } = parts;
      const named = given
        ? readPrice(given)
        : requireAmount(priceIn("price", { ...parts, still: undefined }, scene)).amount!;
      // Only a modify could have changed it.
      const original = scene.orders.get(id) === scene.originals.get(id) ? named : scene.originals.get(id)?.price;
      const limits = [named, ...[keeps, priceIsFirst].flatMap((word) => (word && original) || [])];
      return [
        ...limits.map((each) => say("Order {order} has a limit price of {price}", id, each)),
        ...repeating(priceIs, given),
      ];
    },
  }),
  timestamp: predicate({
    examples: ["Order 1 loses its time priority"],
    phrase: either(
      `(?<isNew>(?:${verb("have", "get", "receive", "give", "assign")}|with) a (?:new|fresh) time ?stamp|${verb("lose")} (?:its )?(?:${PRIORITY}))`,
      `${verb("keep", "retain")} (?:its )?(?<original>original )?(?:time ?stamp|${PRIORITY})`,
    ),
    read: (id, { isNew, original, unprompted }) => [
      say(isNew ? "Order {order} has a new timestamp" : "Order {order} keeps its timestamp", id),
      ...(original ? [say("Order {order} has its original timestamp", id)] : []),
      ...repeating(unprompted),
    ],
    // Either way it has to be on the book.
    deny(id, { isNew, original, never, noLonger, perfect }) {
      if (never ?? perfect ?? original) return undefined;
      const opposite = say(isNew ? "Order {order} keeps its timestamp" : "Order {order} has a new timestamp", id);
      return [opposite, ...repeating(isNew ? undefined : noLonger)];
    },
  }),
  queue: predicate({
    examples: ["Order 2 is behind Order 1", "Order 1 has priority over Order 2"],
    takesNoPrice: true,
    phrase: sequence(
      // "Immediately behind" and "next behind" would claim that no order is between them.
      provided(({ atOnce, after = "" }) => !atOnce && !/next/i.test(after)),
      either(
        sequence(
          either(
            verb("rank", "queue", "sit", "rest", "stand"),
            provided(({ passive, still, goesOn }) => passive ?? still ?? goesOn),
          ),
          either("ahead of|in front of", sequence("behind", implying("isBehind"))),
        ),
        `(?:${verb("have", "take")}) (?:queue |execution )?priority over`,
        `(?<isOfTime>${verb("have")} time priority over)`,
      ),
      orderNamed("with"),
      anyOf(ON_THE_BOOK),
      IN_THE_QUEUE,
    ),
    read(id, { with: other, isBehind, isOfTime, onBook }) {
      const [first, second] = isBehind ? [readOrderId(other!), id] : [id, readOrderId(other!)];
      return [
        say("Order {order} is ahead of Order {order} in the queue", first, second),
        ...(isOfTime ? [say("Order {order} has an earlier timestamp than Order {order}", first, second)] : []),
        ...repeating(onBook),
      ];
    },
  }),
} satisfies Record<string, Wording>;
