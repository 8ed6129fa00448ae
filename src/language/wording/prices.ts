// A price that a clause gives by its name, as "its limit" and "the NBO" do.
import { formatPrice, toPrice } from "../../protocol/price";
import { InputError } from "../../support/input-error";
import { readPrice } from "../amounts";
import type { Parts } from "../grammar/phrase";
import { say } from "../standard";
import type { PriceName } from "../standard/parameters";
import type { Note, Statement } from "../statements";
import { within } from "./tenses";
import { confirming, idIn, type Scene } from "./wording";

export interface NamedPrice {
  readonly amount: string | undefined;
  /** A name that only the engine's events can confirm. */
  readonly called: PriceName | undefined;
  readonly notes: readonly Note[];
}

/** By their first three letters. */
const NAMES: Readonly<Partial<Record<string, PriceName>>> = {
  ran: "its ranked price",
  wor: "its ranked price",
  dis: "its displayed price",
  loc: "the locking price",
  cro: "a crossing price",
  lim: "its limit",
  nbb: "the NBB",
  nbo: "the NBO",
  mid: "the midpoint",
};

/** Whether the clause looks back, to when a name may have stood for another amount. */
function looksBack(parts: Parts, scene: Scene): boolean {
  const { never, noLonger, perfect, not, still, stillBefore, onEntry, first } = parts;
  const isEarlier = never ?? noLonger ?? still ?? stillBefore ?? onEntry ?? first ?? (not && perfect);
  return Boolean(isEarlier ?? /^had$/i.test(perfect ?? "")) && scene.justEntered.at(-1) !== idIn(parts, scene);
}

/** What `price(name)` read. A name is given its amount here only if that cannot have changed since the time meant. */
export function priceIn(
  name: "price" | "from",
  parts: Parts,
  scene: Scene,
  mayBeEarlier: boolean = name === "from",
): NamedPrice {
  const [written, words = "", original] = [parts[name], parts[`${name}Is`], parts[`${name}IsFirst`]];
  const [id, given, called] = [
    idIn(parts, scene),
    written && readPrice(written),
    NAMES[words.slice(0, 3).toLowerCase()],
  ];
  const { bid, offer } = scene.quote ?? {};
  const known: Partial<Record<PriceName, string | null>> = {
    "its limit": (original ? scene.originals : scene.orders).get(id)?.price,
    "the NBB": bid,
    "the NBO": offer,
    "the midpoint": bid && offer && formatPrice((toPrice(bid) + toPrice(offer)) / 2),
  };
  const hasChanged =
    called === "its limit"
      ? !original && scene.orders.get(id)?.price !== scene.originals.get(id)?.price
      : scene.quote !== scene.quotesOnEntry.get(id);
  // The exchange's own quote may set the midpoint, and only the engine knows that.
  const isOfOwnQuote = called === "the midpoint" && name === "price" && !parts.not;
  const isOpen = isOfOwnQuote || (hasChanged && (mayBeEarlier || looksBack(parts, scene)));
  if (!called || !(called in known) || isOpen) return { amount: given, called, notes: [] };
  const amount = known[called];
  if (!amount) throw new InputError(`there is no ${words} price here`);
  const complaint = `the ${words} price here is $${amount}, not $${given}`;
  const notes = confirming([original, words, given].join(), (given ?? amount) === amount, complaint);
  return { amount, called: undefined, notes };
}

export function requireAmount(price: NamedPrice): NamedPrice {
  if (price.called && !price.amount) throw new InputError(`give ${price.called} as an amount, such as "$10.05"`);
  return price;
}

/** That an amount is what the clause calls it or, if the clause looks back or is denied, that it has been. */
export function naming(id: string, amount: string, name: PriceName, isOfThePast: unknown): Statement[] {
  const check = say("for Order {order}, {price} is {priceName}", id, amount, name);
  return isOfThePast ? within("it has at some time been true that {claims}", [check]) : [check];
}

export function namingIn(id: string, amount: string, name: PriceName, parts: Parts, scene: Scene): Statement[] {
  return naming(id, amount, name, parts.not ?? looksBack(parts, scene));
}
