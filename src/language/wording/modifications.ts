// Modifying an order.
import { AMOUNT, readPrice, readShares, SHARES } from "../amounts";
import { either, implying, maybe, provided, sequence, spelledOut, type Parts, type Phrase } from "../grammar/phrase";
import { orderNamed, THEN, verb } from "../grammar/words";
import { say } from "../standard";
import type { Statement } from "../statements";
import { predicate } from "./claims";
import { confirmingOwner, FIRM } from "./firms";
import { confirming, idIn, repeating, type Scene, type Wording } from "./wording";

const USER = `(?<firm>${FIRM})`;
const CHANGES = either(
  `${verb("cancel")}(?: and |[-/ ])${verb("replace")}`,
  `modif(?:y|ies|ied)|${verb("amend", "change", "update", "replace")}`,
  `(?<isOfPrice>${verb("re-price", "move")})`,
  sequence(`(?<down>${verb("cut", "trim")})`, implying("isOfSize")),
  `(?<down>${verb("reduce", "decrease", "lower")})`,
  `(?<up>${verb("increase", "raise")})`,
);
const FIELD = "(?<isOfSize>(?:total )?(?:size|quantity|qty))|(?<isOfPrice>limit price|limit|price)";
const TARGET = either(
  sequence(orderNamed("id"), maybe("'s", FIELD)),
  sequence("the", FIELD, "of|on", orderNamed("id")),
  sequence("its", FIELD),
  "it|the order",
);

/** A bare whole number is neither shares nor a price, unless other words say which. */
function terms(size: string, price: string): Phrase {
  const shares = `(?:an? (?:new )?(?:total|size|quantity) of )?(?<${size}>${SHARES})`;
  const amount = `(?<${price}>${AMOUNT})`;
  const named = "an? (?:new )?(?:limit price|limit|price) of";
  return either(
    sequence(
      String.raw`(?= ?\$)`,
      amount,
      "and|for",
      shares,
      "shares?",
      provided(({ isOfSize, isOfPrice }) => !isOfSize && !isOfPrice),
    ),
    sequence(
      shares,
      spelledOut("shares?"),
      "at|@|and",
      spelledOut(named),
      amount,
      provided(({ isOfSize, isOfPrice }) => !isOfSize && !isOfPrice),
    ),
    sequence(
      provided(({ isOfPrice }) => !isOfPrice),
      shares,
      either(
        "shares?",
        provided(({ isOfSize }) => isOfSize),
      ),
    ),
    sequence(
      provided(({ isOfSize }) => !isOfSize),
      either(
        named,
        String.raw`(?= ?(?:\$|\d*\.\d))`,
        provided(({ isOfPrice }) => isOfPrice),
      ),
      amount,
    ),
  );
}

const NEW_TERMS = either(
  sequence(maybe("from", terms("oldSize", "oldPrice")), "to|with", terms("size", "price")),
  sequence(
    provided(({ up, down, isOfPrice }) => (up ?? down) && !isOfPrice),
    `by (?<by>${SHARES}) shares?`,
  ),
);

function readModify(parts: Parts, scene: Scene): Statement[] {
  const id = idIn(parts, scene);
  const { size, price, by, up, down, oldSize, oldPrice, isOfSize, isOfPrice, firm } = parts;
  const before = scene.orders.get(id);
  const changed = by && Math.max(0, (before?.quantity ?? 0) + (up ? 1 : -1) * readShares(by));
  const quantity = typeof changed === "number" ? changed : size ? readShares(size, 0) : undefined;
  const command = {
    type: "modify",
    id,
    ...(quantity !== undefined && { quantity }),
    ...(price && { price: readPrice(price) }),
  } as const;
  // The grammar has seen to it that the new terms are those that these words name.
  const sent: Statement[] = [
    { kind: "send", commands: [command] },
    ...repeating(isOfSize, isOfPrice),
    ...confirmingOwner(id, firm, scene),
  ];
  // That the order has not been entered is for the script to say.
  if (!before) return [...sent, ...repeating(up, down, oldSize, oldPrice)];

  const change = quantity === undefined ? Number(command.price) - Number(before.price) : quantity - before.quantity;
  const hint = quantity === undefined ? "" : ". A number of shares is the new total, counting those that have traded";
  return [
    ...sent,
    ...confirming(
      oldSize,
      oldSize && readShares(oldSize) === before.quantity,
      `Order ${id} is for ${before.quantity} shares in all, not ${oldSize}`,
    ),
    ...confirming(
      oldPrice,
      oldPrice && readPrice(oldPrice) === before.price,
      `the limit of Order ${id} is not ${oldPrice}`,
    ),
    ...confirming(up, change > 0, `that is no higher than before${hint}`),
    ...confirming(down, change < 0, `that is no lower than before${hint}`),
  ];
}

export const MODIFICATIONS = {
  modify: {
    keyword: "When",
    examples: [
      "the User cancels and replaces Order 1 with 300 shares at $10.04",
      "the User changes the price of Order 1 to $10.04",
    ],
    phrase: either(
      sequence(USER, THEN, CHANGES, TARGET, NEW_TERMS),
      sequence(USER, THEN, verb("cancel"), TARGET, `and ${verb("replace")} it`, NEW_TERMS),
      sequence(
        TARGET,
        "is",
        THEN,
        CHANGES,
        either(sequence(`by (?:its user|${USER})`, NEW_TERMS), sequence(NEW_TERMS, `by (?:its user|${USER})`)),
        implying("seemsACheck"),
      ),
      sequence(
        TARGET,
        "is",
        THEN,
        CHANGES,
        provided(({ isOfPrice }) => !/mov|pric(ed|es)/i.test(isOfPrice ?? "")),
        NEW_TERMS,
        implying("isLoose"),
      ),
    ),
    read: readModify,
  },
  modified: predicate({
    examples: ["Order 1 is not modified"],
    phrase: sequence(
      provided(({ passive }) => passive),
      "modified|amended",
    ),
    read: (id) => [say("Order {order} is modified", id)],
  }),
} satisfies Record<string, Wording>;
