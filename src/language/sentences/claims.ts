// What the checks of an order share: its subject, the names of prices, and negation.
import { formatPrice, toPrice } from "../../protocol/price";
import { InputError } from "../../support/input-error";
import { readPrice, readShares } from "../amounts";
import { either, implying, maybe, sequence, type Parts, type Phrase } from "../grammar/phrase";
import { orderNamed, shares, VENUE } from "../grammar/words";
import type { Check, OrderCheck } from "../statements";
import { idIn, type Scene, type Sentence } from "./sentence";

const REST = "(?<rest>(?:(?:unfilled|unexecuted|remaining) )?(?:remainder|rest|balance|portion|residual|leaves))";
const LEFT = "(?<rest>remaining|unfilled|unexecuted|other|residual|leftover)";
const SOME_SHARES = either(
  sequence(maybe("the|its"), LEFT, either(shares("portion"), "shares|quantity")),
  sequence(maybe("the|its"), REST),
);

export const SUBJECT: Phrase = either(
  sequence(orderNamed("id"), maybe("'s", either("shares|status|state", SOME_SHARES))),
  sequence(
    either(
      SOME_SHARES,
      sequence(maybe("(?<all>all)"), shares("portion")),
      "(?<all>all)",
      "what(?:ever)? (?:is left|remains)",
      "the (?:status|state)",
    ),
    "of|from|on",
    orderNamed("id"),
    maybe("'s shares"),
  ),
  sequence("(?<not>no (?:part|shares|portion)|none)", "of", orderNamed("id")),
  sequence(maybe("both"), "orders ?(?<id>\\w+) and (?<second>\\w+)", maybe("both|each")),
  sequence(maybe("both"), orderNamed("id"), "and", orderNamed("second"), maybe("both|each")),
  sequence("(?<not>neither)", orderNamed("id"), "nor", orderNamed("second")),
  sequence(either("it|the order", SOME_SHARES), implying({ it: "it" })),
  sequence(VENUE, implying({ isActive: "yes" })),
);

/** The amount of a price that `price(name)` read. It may have been given only by its name. */
export function amountOf(name: string, parts: Parts, scene: Scene): string | undefined {
  const [given, called = ""] = [parts[name] && readPrice(parts[name]), parts[`${name}Is`]];
  const { bid, offer } = scene.quote ?? {};
  const known: Partial<Record<string, string | null>> = {
    lim: (parts[`${name}IsFirst`] ? scene.originals : scene.orders).get(idIn(parts, scene))?.price,
    nbb: bid,
    nbo: offer,
    mid: bid && offer && formatPrice((toPrice(bid) + toPrice(offer)) / 2),
  };
  const key = called.slice(0, 3).toLowerCase();
  if (!(key in known)) return given;
  const amount = known[key];
  if (!amount) throw new InputError(`there is no ${called} price here`);
  if (given && given !== amount) throw new InputError(`the ${called} price here is $${amount}, not $${given}`);
  return amount;
}

export function requireAmount(name: string, parts: Parts, scene: Scene): string | undefined {
  const amount = amountOf(name, parts, scene);
  if (parts[`${name}Is`] && !amount)
    throw new InputError(`give the ${parts[`${name}Is`]} price as an amount, such as "$10.05"`);
  return amount;
}

/** That a price is what the step calls it. */
export function namingOf(id: string, called: string | undefined, price: string | undefined): OrderCheck[] {
  const as = /^(locking|crossing|ranked)$/.exec(called?.toLowerCase().replace("working", "ranked") ?? "")?.[0];
  return as ? [{ kind: "called", id, price, as: as as "locking" | "crossing" | "ranked" }] : [];
}

export function readCount(text: string): number {
  return /^(no|zero|nothing)\b/i.test(text) ? 0 : readShares(text, 0);
}

/** The claims as they stand or, after "not", that they do not all hold. */
export function asSaid({ not }: Parts, id: string, claims: OrderCheck[]): OrderCheck[] {
  return not ? [{ kind: "not", id, claims }] : claims;
}

/** What the words around a predicate claim, whichever predicate it is. */
function besides(parts: Parts, scene: Scene): Check[] {
  const id = idIn(parts, scene);
  const named = [parts.venue, parts.book, parts.bookOf].flatMap((name) => name?.toUpperCase() ?? []);
  return [
    ...named.map((exchange) => ({ kind: "on-book-of", id, exchange }) as const),
    ...(parts.withoutTrading ? [{ kind: "no-trade", id, since: "last-check" } as const] : []),
  ];
}

type Predicate = Omit<Sentence, "keyword" | "isPredicate" | "read"> & {
  readonly read: (id: string, parts: Parts, scene: Scene) => OrderCheck[];
};

/** A check of what is said of an order, or of each of two. */
export function predicate({ read, ...sentence }: Predicate): Sentence {
  return {
    ...sentence,
    keyword: "Then",
    isPredicate: true,
    read: (parts, scene) =>
      (parts.second ? [parts, { ...parts, id: parts.second }] : [parts]).flatMap((own) => [
        ...read(idIn(own, scene), own, scene),
        ...besides(own, scene),
      ]),
  };
}
