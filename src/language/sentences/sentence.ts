import type { OrderCommand, QuoteCommand } from "../../protocol/messages";
import type { Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import { InputError } from "../../support/input-error";
import type { Parts, Phrase } from "../grammar/phrase";
import { readOrderId } from "../orders";
import type { Statement } from "../statements";
import type { Table } from "../tables";

/** What the earlier steps have set up, which "it", "its limit" and "a second later" refer to. */
export interface Scene {
  readonly rulebook: Rulebook | undefined;
  readonly now: Time;
  readonly quote: Omit<QuoteCommand, "type"> | undefined;
  /** As last modified, and as first entered. */
  readonly orders: ReadonlyMap<string, OrderCommand>;
  readonly originals: ReadonlyMap<string, OrderCommand>;
  /** The orders that the last action entered. */
  readonly justEntered: readonly string[];
  /** The order last spoken of. */
  readonly topic: string | undefined;
}

/** One kind of clause. The reader, `bookcheck steps`, the docs and editor completion all come from these. */
export interface Sentence {
  readonly keyword: "Given" | "When" | "Then";
  readonly meaning: string;
  /** The usual form first, then other ways to say it. */
  readonly examples: readonly [string, ...string[]];
  /** An example table, if the sentence takes one. */
  readonly table?: Table;
  /** Words which suggest that a step which cannot be read was meant as this one. */
  readonly cues?: RegExp;
  /** Set if the phrase is only what is said of an order, and comes after a subject and its auxiliaries. */
  readonly isPredicate?: true;
  readonly phrase: Phrase;
  read(parts: Parts, scene: Scene, table: Table): Statement[];
}

/** The order that a clause is about. */
export function idIn({ id }: Parts, { topic }: Scene): string {
  if (id) return readOrderId(id);
  if (topic) return topic;
  throw new InputError('it is not clear which order is meant. Name it, as in "Order 1"');
}

/** An action that names an exchange has to name the scenario's. In a check, that is one more thing checked. */
export function requireVenue(name: string | undefined, { rulebook }: Scene): void {
  if (name && rulebook && name.toUpperCase() !== rulebook.exchange)
    throw new InputError(`the scenario runs on ${rulebook.exchange}, not ${name.toUpperCase()}`);
}
