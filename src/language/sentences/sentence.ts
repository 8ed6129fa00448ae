import type { Statement } from "../statements";
import type { Table } from "../tables";

/** One kind of step. The reader, `bookcheck steps`, the docs and editor completion all come from these. */
export interface Sentence {
  readonly keyword: "Given" | "When" | "Then";
  readonly meaning: string;
  /** The usual form first, then other ways to say it. */
  readonly examples: readonly [string, ...string[]];
  /** An example table, if the sentence takes one. */
  readonly table?: Table;
  readonly pattern: RegExp;
  read(parts: Parts, table: Table): Statement;
}

/** The text of a named group of the pattern; empty if it took no part in the match. */
export type Parts = (name: string) => string;

/** Any letter case and spacing, with or without a closing full stop. */
export function words(source: string): RegExp {
  return new RegExp(`^(?:${source.replace(/ \?/g, "\\s*").replace(/ /g, "\\s+")})\\s*\\.?$`, "i");
}

export function order(name: string = "id"): string {
  return String.raw`order ?#?(?<${name}>\w+)`;
}

/** Loose on purpose: a near miss should reach the reader that can say what is wrong with it. */
export function price(name: string = "price"): string {
  return String.raw`(?:(?:a|the) (?:ranked |locking |crossing )?price(?: of)? )?\(?(?<${name}>(?:\$ ?|usd ?)?[\d.][^\s)]*?)\)?`;
}

/** "At" a price, or the filings' "@". */
export function at(name: string = "price"): string {
  return `(?:at |@ ?)${price(name)}`;
}

export const SHARES = String.raw`(?<shares>\d[\d.,]*(?: \d{3})*)(?: shares?)?`;

export const QUOTE = String.raw`(?<bid>.+?) ?(?:x|\bby\b) ?(?<offer>[^(]+?)`;

export const CITED = String.raw`(?:,? (?:pursuant to|under|per) (?<cited>.+?)(?<only> only| alone)?)?`;
