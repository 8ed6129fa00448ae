// The grammar knows no venue by name. The rulebooks' names are marked before a step is parsed, and unmarked after.
import { knownRulebooks, RULEBOOKS, venuesIn } from "../../rulebooks";
import type { Rulebook } from "../../rulebooks/rulebook";
import { remembered } from "../../support/remembered";

const MARK = "_venue_";

/** A marked name, with its mark. */
export const VENUE_NAME = String.raw`[a-z\d]+${MARK}`;

/** A user's venue could be called by an ordinary word, so its name counts only in capitals. */
const patternFor = remembered((rulebooks: readonly Rulebook[]): string => {
  const inAnyCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `[${letter}${letter.toLowerCase()}]`);
  return [...venuesIn(RULEBOOKS).map(inAnyCase), ...venuesIn(rulebooks)].join("|");
});

/** Matches any known venue's name. It is case-sensitive. */
export function anyVenue(): string {
  return `(?:${patternFor(knownRulebooks())})`;
}

export function withVenuesMarked(text: string): string {
  return text.replace(new RegExp(String.raw`(?<![\w-])(?<![Oo]rders? )${anyVenue()}(?![\w@])`, "g"), `$&${MARK}`);
}

export function unmarked(text: string): string {
  return text.replaceAll(MARK, "");
}
