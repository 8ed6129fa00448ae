import type { Hours } from "../../protocol/hours";
import type { OrderCommand, QuoteCommand } from "../../protocol/messages";
import type { Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import { InputError } from "../../support/input-error";
import type { Parts, Phrase } from "../grammar/phrase";
import { readOrderId } from "../orders";
import type { Note, Statement } from "../statements";
import type { Table } from "../tables";

/** What the earlier steps have set up, which "it", "its limit" and "a second later" refer to. */
export interface Scene {
  readonly rulebook: Rulebook | undefined;
  readonly hours: Hours;
  readonly now: Time;
  readonly quote: Omit<QuoteCommand, "type"> | undefined;
  /** As last modified, and as first entered. */
  readonly orders: ReadonlyMap<string, OrderCommand>;
  readonly originals: ReadonlyMap<string, OrderCommand>;
  /** The away quote that each order met. */
  readonly quotesOnEntry: ReadonlyMap<string, Scene["quote"]>;
  /** The firm that entered each order, where a step names it. */
  readonly owners: ReadonlyMap<string, string>;
  /** The orders that the last action entered, and modified. */
  readonly justEntered: readonly string[];
  readonly justModified: readonly string[];
  /** The orders entered by any of the actions since the last check. */
  readonly recentlyEntered: readonly string[];
  /** The order last spoken of. */
  readonly topic: string | undefined;
}

/** The ways to word one kind of clause, and what they come to. */
export interface Wording {
  readonly keyword: "Given" | "When" | "Then";
  /** None of them is a standard sentence. */
  readonly examples: readonly string[];
  readonly takesTable?: true;
  /** Set if the phrase is only what is said of an order, and comes after a subject and its auxiliaries. */
  readonly isPredicate?: true;
  /** Set if a price straight after it is not where its order rests, as in "is routed at $10.05". */
  readonly takesNoPrice?: true;
  readonly phrase: Phrase;
  read(parts: Parts, scene: Scene, table: Table): Statement[];
}

/** The order that a clause is about. */
export function idIn({ id }: Parts, { topic }: Scene): string {
  if (id) return readOrderId(id);
  if (topic) return topic;
  throw new InputError('it is not clear which order is meant. Name it, as in "Order 1"');
}

/** Accounts for words that the other steps show to be true, if the clause has them. Untrue ones are refused. */
export function confirming(words: string | undefined, isTrue: unknown, complaint: string): Note[] {
  if (words === undefined) return [];
  if (!isTrue) throw new InputError(complaint);
  return repeating(words);
}

/** Accounts for words whose claim is made anyway, by other words or by the order of the steps. */
export function repeating(...words: (string | undefined)[]): Note[] {
  return words.flatMap((each) => (each === undefined ? [] : { kind: "confirmed", words: each }));
}

/** An action that names an exchange has to name the scenario's. In a check, that is one more thing checked. */
export function confirmingVenue(name: string | undefined, { rulebook }: Scene): Note[] {
  const exchange = name?.toUpperCase();
  const isOwn = !rulebook || exchange === rulebook.exchange;
  return confirming(name, isOwn, `the scenario runs on ${rulebook?.exchange}, not ${exchange}`);
}
