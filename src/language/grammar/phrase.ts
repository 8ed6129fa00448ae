// The means to build a grammar. A phrase reads on from a place in the text, in every way that it can.
import { wordsThatMatter } from "./empty-words";

/** What has been read into the named groups of a clause's words. The clause's reader has to account for each. */
export type Parts = Readonly<Partial<Record<string, string>>>;

export interface Place<Clause = unknown> {
  readonly at: number;
  readonly parts: Parts;
  /** The clauses completed so far. */
  readonly clauses: readonly Clause[];
}

/** Gives its likeliest reading first. */
export type Phrase = (text: string, from: Place) => Place[];

/** A string is a regular expression for whole words, in any letter case and spacing. */
export type Words = Phrase | string;

function phraseOf(words: Words): Phrase {
  if (typeof words !== "string") return words;
  const source = String.raw`\s*(?:${words.replace(/ \?/g, "\\s*").replace(/ /g, "\\s+")})(?!(?<=\w)\w)`;
  let pattern: RegExp | undefined;
  return (text, from) => {
    (pattern ??= new RegExp(source, "iy")).lastIndex = from.at;
    const match = pattern.exec(text);
    if (!match) return [];
    const parts = match.groups ? joined(from.parts, match.groups) : from.parts;
    return parts ? [{ at: pattern.lastIndex, parts, clauses: from.clauses }] : [];
  };
}

/** Undefined if a part is given twice: one of the two would go unchecked. */
function joined(parts: Parts, more: Parts): Parts | undefined {
  const given = Object.entries(more).filter(([, value]) => value !== undefined);
  return given.some(([name]) => name in parts) ? undefined : { ...parts, ...Object.fromEntries(given) };
}

export function sequence(...items: Words[]): Phrase {
  const phrases = items.map(phraseOf);
  return (text, from) => {
    let places = [from];
    for (const phrase of phrases) {
      if (places.length === 0) break;
      places = places.flatMap((place) => phrase(text, place));
    }
    return places;
  };
}

export function either(...choices: Words[]): Phrase {
  const phrases = choices.map(phraseOf);
  return (text, from) => phrases.flatMap((phrase) => phrase(text, from));
}

/** Optional words that set no part are kept in one that no reader reads. So the clause is refused, unless they are empty. */
function optional(phrase: Phrase): Phrase {
  return (text, from) =>
    phrase(text, from).map((place) => {
      const words = text.slice(from.at, place.at).trim();
      const setsPart = Object.keys(place.parts).length > Object.keys(from.parts).length;
      if (setsPart || wordsThatMatter(words).length === 0) return place;
      return { ...place, parts: { ...place.parts, passedOver: words } };
    });
}

const NOTHING: Phrase = (_, from) => [from];

export function maybe(...items: Words[]): Phrase {
  return either(optional(sequence(...items)), NOTHING);
}

/** Optional words that only spell out what the clause says anyway, as "away" does after "routed". */
export function spelledOut(...items: Words[]): Phrase {
  return either(sequence(...items), NOTHING);
}

/** More than any sentence has, and few enough that no text can take long to read. */
const MOST_REPEATS = 8;

/** Any number of these, in any order. */
export function anyOf(...choices: Words[]): Phrase {
  const one = optional(either(...choices));
  const more = (text: string, from: Place, left: number): Place[] => [
    ...(left > 0 ? one(text, from) : []).flatMap((place) => (place.at > from.at ? more(text, place, left - 1) : [])),
    from,
  ];
  return (text, from) => more(text, from, MOST_REPEATS);
}

/** Reads nothing, and goes on only if the test holds of the clause so far. */
export function provided(test: (parts: Parts) => unknown): Phrase {
  return (_, from) => (test(from.parts) ? [from] : []);
}

/** The value of a part that stands for no word of the clause. */
export const IMPLIED = "*";

/** Reads nothing, and gives the clause these parts. */
export function implying(...names: string[]): Phrase {
  const parts = Object.fromEntries(names.map((name) => [name, IMPLIED]));
  return (_, from) => [{ ...from, parts: { ...parts, ...from.parts } }];
}
