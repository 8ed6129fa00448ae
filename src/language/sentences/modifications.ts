// Modifying an order.
import type { ModifyCommand } from "../../protocol/messages";
import { InputError } from "../../support/input-error";
import { AMOUNT, readPrice, readShares, SHARES } from "../amounts";
import { either, implying, maybe, provided, sequence, type Parts, type Phrase } from "../grammar/phrase";
import { orderNamed, verb } from "../grammar/words";
import { asSaid, predicate } from "./claims";
import { THEN, USER } from "./entries";
import { idIn, type Scene, type Sentence } from "./sentence";

const CHANGES = either(
  `modif(?:y|ies|ied)|${verb("amend", "change", "update", "replace", "cancel[-/ ]replace")}`,
  `(?<isOfPrice>${verb("re-price", "move")})`,
  `(?<down>(?<isOfSize>${verb("cut")})|${verb("reduce", "decrease", "lower")})`,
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
      maybe("shares?"),
      "at|@|and",
      maybe(named),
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

function readModify(parts: Parts, scene: Scene): ModifyCommand {
  const id = idIn(parts, scene);
  const { size, price, by, up, down, oldSize, oldPrice } = parts;
  const before = scene.orders.get(id);
  const changed = by && Math.max(0, (before?.quantity ?? 0) + (up ? 1 : -1) * readShares(by));
  const quantity = typeof changed === "number" ? changed : size ? readShares(size, 0) : undefined;
  const command = {
    type: "modify",
    id,
    ...(quantity !== undefined && { quantity }),
    ...(price && { price: readPrice(price) }),
  } as const;
  if (!before) return command;

  if (oldSize && readShares(oldSize) !== before.quantity)
    throw new InputError(`Order ${id} is for ${before.quantity} shares in all, not ${oldSize}`);
  if (oldPrice && readPrice(oldPrice) !== before.price)
    throw new InputError(`the limit of Order ${id} is not ${oldPrice}`);
  const change = quantity === undefined ? Number(command.price) - Number(before.price) : quantity - before.quantity;
  if ((up && !(change > 0)) || (down && !(change < 0)))
    throw new InputError(
      `that is no ${up ? "higher" : "lower"} than before${quantity === undefined ? "" : ". A number of shares is the new total, counting those that have traded"}`,
    );
  return command;
}

export const MODIFICATIONS = {
  modify: {
    keyword: "When",
    meaning:
      "Changes a resting order's size, its limit or both. The size is the new total, counting the shares that have traded.",
    examples: [
      "the User modifies Order 1 to 300 shares at $10.04",
      "the User modifies Order 1 to 300 shares",
      "the User modifies Order 1 to $10.04",
      "the User changes the price of Order 1 to $10.04",
    ],
    cues: /\b(modif\w+|amend\w*|replac\w+|chang\w+|reduc\w+|increas\w+)\b/i,
    phrase: either(
      sequence(USER, THEN, CHANGES, TARGET, NEW_TERMS),
      sequence(
        TARGET,
        "is(?: then)?",
        CHANGES,
        either(sequence(`by (?:its user|${USER})`, NEW_TERMS), sequence(NEW_TERMS, `by (?:its user|${USER})`)),
      ),
      // After "Then" this would read as a check, so there it has to name the User.
      sequence(
        TARGET,
        "is(?: then)?",
        CHANGES,
        provided(({ isOfPrice }) => !/mov|pric(ed|es)/i.test(isOfPrice ?? "")),
        NEW_TERMS,
        implying({ isLoose: "yes" }),
      ),
    ),
    read: (parts, scene) => [{ kind: "send", commands: [readModify(parts, scene)] }],
  },
  modified: predicate({
    meaning: "A modify since the last check was carried out, and not refused.",
    examples: ["Order 1 is modified", "Order 1 is not modified"],
    phrase: sequence(
      provided(({ passive }) => passive),
      "modified|amended",
    ),
    read: (id, parts) => asSaid(parts, id, [{ kind: "modified", id }]),
  }),
} satisfies Record<string, Sentence>;
