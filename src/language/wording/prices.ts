// A price that a clause gives by its name, as "its limit" and "the NBO" do.
import { formatPrice, toPrice } from "../../protocol/price";
import { InputError } from "../../support/input-error";
import { readPrice } from "../amounts";
import type { Parts } from "../grammar/phrase";
import type { Note } from "../statements";
import { confirming, idIn, type Scene } from "./wording";

export interface NamedPrice {
  readonly amount: string | undefined;
  /** A name that only the engine's events can confirm. */
  readonly called: "ranked" | "displayed" | "locking" | "crossing" | undefined;
  readonly notes: readonly Note[];
}

const CALLED = { ran: "ranked", wor: "ranked", dis: "displayed", loc: "locking", cro: "crossing" } as const;

/** What `price(name)` read. */
export function priceIn(name: string, parts: Parts, scene: Scene): NamedPrice {
  const [given, words = "", original] = [
    parts[name] && readPrice(parts[name]),
    parts[`${name}Is`],
    parts[`${name}IsFirst`],
  ];
  const { bid, offer } = scene.quote ?? {};
  const known: Partial<Record<string, string | null>> = {
    lim: (original ? scene.originals : scene.orders).get(idIn(parts, scene))?.price,
    nbb: bid,
    nbo: offer,
    mid: bid && offer && formatPrice((toPrice(bid) + toPrice(offer)) / 2),
  };
  const key = words.slice(0, 3).toLowerCase();
  if (!(key in known)) return { amount: given, called: CALLED[key as keyof typeof CALLED], notes: [] };
  const amount = known[key];
  if (!amount) throw new InputError(`there is no ${words} price here`);
  const complaint = `the ${words} price here is $${amount}, not $${given}`;
  const notes = confirming([original, words, given].join(), (given ?? amount) === amount, complaint);
  return { amount, called: undefined, notes };
}

export function requireAmount(price: NamedPrice): NamedPrice {
  if (price.called && !price.amount)
    throw new InputError(`give the ${price.called} price as an amount, such as "$10.05"`);
  return price;
}
