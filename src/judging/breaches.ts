// An obligation in words, for the side of the order that it was applied to.
import { placeOf, spellPlace } from "../obligations/places";
import type { Breach } from "../obligations/tally";
import type { SideName } from "../protocol/messages";
import type { Basis, Rulebook } from "../rulebooks/rulebook";

const OPPOSITES = new Map(
  [
    ["a bid", "an offer"],
    ["A bid", "An offer"],
    ["bid", "offer"],
    ["buy", "sell"],
    ["above", "below"],
    ["higher", "lower"],
    ["high", "low"],
    ["rise", "fall"],
    ["rises", "falls"],
    ["up", "down"],
    ["under the Locking", "over the Locking"],
    ["pays no more", "takes no less"],
  ].flatMap(([one, other]): [string, string][] => [
    [one!, other!],
    [other!, one!],
  ]),
);

/** These have such a word in them, and mean the same for both sides. */
const NEUTRAL = String.raw`\$1\.00 up|below \$1\.00|cent below|makes up|second is up|a buy and a sell|bid and offer`;
const SIDED_WORDS = new RegExp(String.raw`${NEUTRAL}|\b(?:${[...OPPOSITES.keys()].join("|")})\b`, "g");

/** Obligations are written for a buy. */
export function wordedFor(side: SideName, says: string): string {
  return side === "buy" ? says : says.replace(SIDED_WORDS, (words) => OPPOSITES.get(words) ?? words);
}

export function describeObligation(rulebook: Rulebook, id: string, side: SideName = "buy"): string {
  const placed = placeOf(rulebook, id)!;
  const { says, caveat } = placed.obligation;
  const place = `${spellPlace(placed)}${placed.clause ? ` (${placed.basis})` : ""}`;
  return `${place}: ${wordedFor(side, says)}${caveat ? ` ${caveat}` : ""}`;
}

const SUREST_FIRST: readonly Basis[] = ["filed", "user-supplied", "described", "assumed"];

/** One breach of each obligation, those with the surest source first. */
export function ranked(breaches: readonly Breach[], rulebook: Rulebook): Breach[] {
  const rank = ({ obligation }: Breach): number => SUREST_FIRST.indexOf(placeOf(rulebook, obligation)!.basis);
  return breaches
    .filter((breach, at) => breaches.findIndex(({ obligation }) => obligation === breach.obligation) === at)
    .sort((one, other) => rank(one) - rank(other));
}
