// A step is one clause or several. A later clause may leave out its subject: "Order 1 trades … and is cancelled".
import { remembered } from "../../support/remembered";
import type { Wording } from "../wording/wording";
import { anyOf, either, IMPLIED, maybe, provided, sequence, type Parts, type Phrase, type Place } from "./phrase";
import { unmarked, withVenuesMarked } from "./venues";
import { ADVERB, AUXILIARIES, CITES } from "./words";

export interface Clause {
  readonly wording: Wording;
  readonly parts: Parts;
}

export interface Parse {
  readonly clauses: readonly Clause[];
  /** The words after "pursuant to", before the clauses or after them. */
  readonly cited: readonly string[];
  readonly citesAll: boolean;
}

const ON_ENTRY = "(?<onEntry>(?:up)?on (?:entry|arrival|receipt)(?! of))";
const JOIN = "[,;]? ?(?:(?:and )?(?<after>then)|and|(?<but>but)|while|whereas|(?<or>n?or)|so)|[,;]";
const MOST_CLAUSES = 6;

function lastClause({ clauses }: Place): Clause | undefined {
  return clauses.at(-1) as Clause | undefined;
}

/** Whether a price follows with no word before it that could end a clause. */
function isRunOn(text: string, { at, parts }: Place): boolean {
  return (
    Boolean(parts.isBare) &&
    !/\b(and|but|then|n?or|entry|arrival|receipt|immediately|once|instead)$/i.test(text.slice(0, at)) &&
    /^\s*(at|@|to)/i.test(text.slice(at))
  );
}

function completing(wording: Wording): Phrase {
  return (text, from) =>
    wording
      .phrase(text, from)
      .flatMap((place) => ENDING(text, place))
      .filter(() => !lastClause(from)?.wording.takesNoPrice || !isRunOn(text, from))
      .map(({ at, parts, clauses }) => ({ at, parts: {}, clauses: [...clauses, { wording, parts }] }));
}

const ENDING = anyOf(
  ON_ENTRY,
  "instead",
  "(?<atOnce>immediately(?! (?:behind|ahead|in front))|at once)",
  "(?<comesFirst>first)",
  "(?<withoutTrading>,? ?(?:without (?:trading|executing|(?:any|an?) (?:trade|execution|fill)s?(?: taking place)?)|with no (?:trade|execution|fill)s?))",
);

/** Takes over the last clause's subject and, if this one has none of its own, its auxiliaries. */
const SAME_SUBJECT: Phrase = (text, from) => {
  const last = lastClause(from);
  if (!last?.wording.isPredicate) return [];
  const { id, second, it, isActive, not, never, noLonger, still, stillBefore, passive, perfect } = last.parts;
  const { or, but } = from.parts;
  return AUXILIARIES(text, from).flatMap((place) => {
    // In "is not displayed and rests", the second verb has no need of the first one's auxiliaries.
    const standsAlone = not && !or && /^\s*[a-z-]+s\b/i.test(text.slice(place.at));
    const isBare = /^(\s|not|then|now)*$/i.test(text.slice(from.at, place.at)) && !standsAlone;
    // "Not A or B" denies both. "Not A and B" could mean either of two things.
    if (not ? isBare && !or && !but : or) return [];
    const verbBefore = not ? undefined : ["trades", "buys", "sells", "takes"].find((name) => last.parts[name]);
    const inherited = {
      it,
      isActive,
      ...(isBare && { isBare: IMPLIED, passive, stillBefore: not ? undefined : (still ?? stillBefore) }),
      ...(isBare && verbBefore && { [`${verbBefore}Before`]: IMPLIED }),
      ...(isBare && or && { not, never, noLonger, perfect }),
    };
    const parts = {
      ...Object.fromEntries(Object.entries(inherited).flatMap(([name, words]) => (words ? [[name, IMPLIED]] : []))),
      ...(!isActive && id && { id }),
      ...(!isActive && second && { second }),
      ...place.parts,
      ...(or && { or: IMPLIED }),
    };
    return { ...place, parts };
  });
};

function withoutMarks({ wording, parts }: Clause): Clause {
  return {
    wording,
    parts: Object.fromEntries(Object.entries(parts).map(([name, words]) => [name, words && unmarked(words)])),
  };
}

/** Every way in which a whole step can be read, the likeliest first. */
export function grammarOf(wordings: readonly Wording[], subject: Phrase): (text: string) => readonly Parse[] {
  const whole = either(...wordings.filter(({ isPredicate }) => !isPredicate).map(completing));
  const predicate = either(...wordings.filter(({ isPredicate }) => isPredicate).map(completing));
  const clause = sequence(
    anyOf(
      "(?<comesFirst>first),?",
      sequence(
        ADVERB,
        provided(({ first }) => !first),
        maybe(","),
      ),
      "(?:(?:confirm|check|verify) that|assume(?: that)?|suppose|(?:we )?expect(?: that)?),?",
      `${ON_ENTRY},?`,
    ),
    either(whole, sequence(subject, AUXILIARIES, predicate)),
  );
  const further = either(
    sequence(
      JOIN,
      provided(({ or }) => !or),
      clause,
    ),
    sequence(maybe(JOIN), SAME_SUBJECT, predicate),
  );
  const citedFirst = new RegExp(`^${CITES} (.+?), (?!(?:and |proposed |current )*rules? )`, "i");
  const citedLast = new RegExp(
    String.raw`^(?:,? \(?${CITES} |,? \((?=rules? ))(.+?)(\)(?<!\(\w+\)))?( only| alone)?$`,
    "i",
  );

  const parse = remembered((text: string): Parse[] => {
    const [opening = "", first] = citedFirst.exec(text) ?? [];
    const parses: Parse[] = [];
    let places = clause(text, { at: opening.length, parts: {}, clauses: [] });
    for (let count = 1; places.length > 0 && count <= MOST_CLAUSES; count++) {
      for (const place of places) {
        const rest = text.slice(place.at);
        const [, last, , only] = citedLast.exec(rest) ?? [];
        if (rest !== "" && !last) continue;
        const clauses = (place.clauses as readonly Clause[]).map(withoutMarks);
        parses.push({
          clauses,
          cited: [first, last].flatMap((each) => (each ? unmarked(each) : [])),
          citesAll: only !== undefined,
        });
      }
      if (parses.length > 0 && count > 1) break;
      places = places.slice(0, 20).flatMap((place) => further(text, place));
    }
    return parses;
  });
  return (text) => parse(withVenuesMarked(text));
}
