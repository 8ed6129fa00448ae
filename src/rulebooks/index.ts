// Finds a rulebook by its name. What runs or judges a book is handed the rulebook itself, and never looks here.
import { InputError } from "../support/input-error";
import { BYX } from "./exchanges/byx";
import { BZX } from "./exchanges/bzx";
import { EDGA } from "./exchanges/edga";
import { EDGX } from "./exchanges/edgx";
import { FILINGS, type Filing } from "./filings";
import type { Rulebook } from "./rulebook";
import { filingOfSupply } from "./supplied";

/** The built-in ones. */
export const RULEBOOKS: readonly Rulebook[] = [...BZX, ...BYX, ...EDGA, ...EDGX];

export function venuesIn(rulebooks: readonly Rulebook[]): string[] {
  return [...new Set(rulebooks.map(({ exchange }) => exchange))];
}

/** The workbench shows this too, so it names no option. */
export const HOW_TO_SUPPLY =
  "Until a new filing has a rulebook, name the rules that it amends. To give it one, put a *.rulebook.yaml file beside the saved scenarios (see docs/rulebooks.md)";

let known: readonly Rulebook[] = RULEBOOKS;

/** From now on these can be named, in place of any that were supplied before. */
export function setSuppliedRulebooks(supplied: readonly Rulebook[]): void {
  known = [...RULEBOOKS, ...supplied];
}

/** The built-in ones, then the user's. */
export function knownRulebooks(): readonly Rulebook[] {
  return known;
}

export function suppliedRulebooks(): readonly Rulebook[] {
  return known.filter(({ supply }) => supply);
}

/** The filing that brought a rulebook about. */
export function filingOf({ filing, supply }: Rulebook): Filing | undefined {
  return supply ? filingOfSupply(supply) : FILINGS.find(({ id }) => id === filing);
}

export function rulebookById(id: string, among: readonly Rulebook[] = known): Rulebook {
  const wanted = id.toLowerCase();
  const found = among.find((rulebook) => rulebook.id.toLowerCase() === wanted);
  if (found) return found;
  const ids = among.map((each) => each.id).join(", ");
  throw new InputError(`there is no rulebook "${id}". There are: ${ids}. ${HOW_TO_SUPPLY}`);
}
