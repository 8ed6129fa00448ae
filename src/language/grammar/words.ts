// The words that every kind of sentence shares.
import { AMOUNT, SHARES } from "../amounts";
import { anyOf, either, implying, maybe, provided, sequence, spelledOut, type Phrase } from "./phrase";
import { VENUE_NAME } from "./venues";

const IRREGULAR: Readonly<Record<string, string>> = {
  become: "became",
  begin: "began|begun",
  buy: "bought",
  come: "came",
  fall: "fell|fallen",
  get: "got",
  give: "gave|given",
  go: "went|gone",
  have: "has|had",
  keep: "kept",
  leave: "left",
  lose: "lost",
  rise: "rose|risen",
  sell: "sold",
  send: "sent",
  show: "shown",
  sit: "sat",
  slide: "slid",
  take: "took|taken",
  withdraw: "withdrew|withdrawn",
};

/** Every form of each verb. "re-" may be written closed up. */
export function verb(...stems: string[]): string {
  const forms = stems.map((stem) => {
    const regular = stem.endsWith("e")
      ? `${stem.slice(0, -1)}(?:es?|ed|ing)`
      : `${stem}(?:e?s|${stem.at(-1)}?(?:ed|ing))?`;
    return [regular, IRREGULAR[stem]].filter(Boolean).join("|");
  });
  return `(?:${forms.join("|").replaceAll("re-", "re[- ]?")})`;
}

const EMPTY_ADVERB = "now|therefore|thus|also|instead|accordingly";

/** These say when a thing happens, and who brings it about. */
export const ADVERB: Phrase = either(
  EMPTY_ADVERB,
  "(?<after>then|subsequently|next)",
  "(?<first>first)",
  "(?<atOnce>immediately|at once)",
  "(?<unprompted>automatically)",
);

/** The same, where they stand loose in an order's description. */
export const ANY_ADVERB = `${EMPTY_ADVERB}|then|subsequently|next|first|immediately|automatically`;

/** What may stand between a subject and its verb in an action. */
export const THEN: Phrase = anyOf(ADVERB, "has|have|had");

export const BE = "is|are|was|were|be|been|being|gets?|got|becomes?|became";

const STILL = `still|${verb("remain", "stay")}|continues? to`;

/** A stronger word than "not". */
export function denying(words: string): Phrase {
  return sequence(
    provided(({ not }) => !not),
    words,
    implying("not"),
  );
}

/** What may stand between a subject and its verb in a check. */
export const AUXILIARIES: Phrase = anyOf(
  "should|shall|will|must|would|do|does",
  sequence("did", implying("did")),
  sequence("ought to|(?:is|are) (?:expected|required) to|ends? up", implying("expected")),
  "(?<perfect>has|have|had)",
  `(?<passive>${BE})`,
  "been|being",
  sequence(
    provided(({ not }) => !not),
    "(?<both>both|each)",
  ),
  ADVERB,
  "(?<not>not|neither|(?:should|wo|must|would|do|does|did|is|are|was|were)n't|fails? to)",
  sequence("(?<not>(?:has|have)n't)", implying("perfect")),
  denying("(?<never>never)"),
  denying("(?<noLonger>no longer)"),
  // "Is still not there" says that it was not there before, and "does not stay there" does not.
  sequence(
    provided(({ not }) => !not),
    `(?<still>${STILL})`,
  ),
  sequence(
    provided(({ not }) => not),
    `(?<goesOn>${STILL})`,
  ),
);

const NOT_A_NAME =
  "to|for|is|was|has|of|at|that|which|with|and|book|should|will|must|does|then|remains|stays|rests|arrives|trades";

export function order(name: string): string {
  return String.raw`(?:the )?(?:order(?!s\b) ?(?:#|no\. ?)?|#)(?!(?:${NOT_A_NAME})\b)(?<${name}>\w+)`;
}

/** An order by its name, or as the filings have it, by its User's. */
export function orderNamed(name: string): Phrase {
  return either(
    sequence(maybe(`(?:the )?(?<${name}Role>resting|incoming)`), order(name)),
    String.raw`user ?(?<${name}>\w+)'s (?<${name}Kind>(?:[\w-]+ ){0,4}?)order`,
  );
}

/** The exchange as a subject, or as the owner of a book. If it is named, it must be the scenario's. */
export const VENUE = String.raw`(?:the )?(?:exchange|system|(?:matching )?engine|venue|(?:cboe )?(?<venue>${VENUE_NAME}))`;

export const BOOK = String.raw`(?:the )?(?:(?:order|exchange(?:'s)?|cboe) |(?:cboe )?(?!the\b)(?<book>\w+)(?:'s)? (?:order )?)?book|the (?<bookOf>${VENUE_NAME})`;

/** Where the exchange is the subject, the order follows the verb: "the System ranks it". */
export const OBJECT: Phrase = either(
  sequence(
    provided(({ isActive }) => isActive),
    maybe("(?<rest>the (?:remainder|rest|balance)) of"),
    either(orderNamed("id"), sequence("it|the order|(?<rest>the (?:remainder|rest|balance))", implying("it"))),
  ),
  provided(({ isActive, id, it }) => !isActive || (id ?? it)),
);

/**
 * A price, perhaps with a name for it: "$10.05", "the locking price of $10.05", "its limit".
 * It sets `name` to the amount, and `nameIs` to what it is called.
 */
export function price(name: string): Phrase {
  const called = `(?:(?:an?|the|(?<${name}Its>its)) )?(?:(?:(?<${name}IsFirst>original|entered)|full) (?=limit))?(?<${name}Is>ranked|working|display(?:ed)?|locking|crossing|limit|mid-?point|mid|NB[BO])(?: price)?`;
  const amount = String.raw`\(?(?<${name}>${AMOUNT})\)?(?: (?:per|a) share)?`;
  return either(
    sequence(spelledOut("(?:an?|the) price(?: of)?"), amount),
    sequence(called, maybe(maybe("of|,"), amount)),
    sequence(`an?|the|(?<${name}Its>its)`, amount, called),
  );
}

export function at(name: string): Phrase {
  return sequence("at|@", price(name));
}

export function shares(name: string): string {
  return String.raw`(?<${name}>${SHARES})(?: ?(?:shares?|shs?))?`;
}

export const CITES =
  "(?:pursuant to|under|(?:as )?per|in accordance with|according to|consistent with|as (?:required|provided|set forth) (?:by|in)|by operation of)";
