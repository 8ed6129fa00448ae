// What to offer for a step that cannot be read: its own words mended, or standard sentences with its own numbers in them.
import { EXPRESSIONS, filledIn, parametersOf, topicOf } from "../standard";
import type { PriceName } from "../standard/parameters";
import { TOPICS, type Expression } from "../standard/sentences";
import { isNear, nearest } from "../text";
import type { Wording } from "./wording";

const PRICE = /-?\$[\d,]*\.?\d+|\b\d+\.\d+(?![\d.(])/g;
/** What the writer gave for each parameter. Earlier kinds are taken out of the text first. */
const VALUES = {
  rulebook: /\b\w+ (?:as amended by|before) SR-\S+|\b\w+@[\w-]+/gi,
  order: /(?<=\borders? ?#?)\d+|(?<=\border )[b-z]\b|(?<=\borders \w+,? (?:and )?)\d+/gi,
  time: /\b\d+:\d\d[\d:.]*(?: ?[ap]\.?m\b\.?)?/gi,
  price: PRICE,
  shares: /\b\d[\d,]*\b(?! ?(?:cents?|ticks?|penn|sec|milli|ms|min|price|fills|trades|times|orders))/g,
  side: /\b(?:buy|sell)(?=s?\b)/gi,
};
const KINDS: Readonly<Record<string, keyof typeof VALUES>> = { quoted: "price", fee: "price", count: "shares" };
const NEGATIVE = /\b(not|no|never|nothing|none|neither|cannot|off the book|gone|removed from)\b|n't\b/i;
/** Words of the trade, and the standard sentences' words for the same thing. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/\b(bounc|refus|invalid)/i, "rejected"],
  [/\b(pull|kill|yank|withdr)\w*(?! back)\b/i, "cancelled"],
  [/\b(front|back of|behind|line|priority)\b/i, "ahead queue"],
  [/\b(visible|shown?|showing|sees|offered at|bid at|refresh|replenish)/i, "displays"],
  [/\b(sweep|print|execut|done|picks up|improvement|bought|sold)/i, "trades"],
  [/\b(carries|surviv|stays|live|gone)/i, "book"],
  [/\b(follow|track|chas|float|pulled back|backed off|ticks|returns|reaches)/i, "moves"],
  [/\b(sen[dt]s?|goes out)\b.*\b(market|venue|exchange)\b/i, "routes"],
  [/\b(half|partial)/i, "partly"],
  [/\b(reserve)\b/i, "hidden"],
];
const PRICE_NAMES: readonly (readonly [RegExp, PriceName])[] = [
  [/\block/i, "the locking price"],
  [/\bcross/i, "a crossing price"],
  [/\blimit\b/i, "its limit"],
  [/\bmid/i, "the midpoint"],
];
const MOST_OFFERED = 3;

type Values = Record<keyof typeof VALUES, string[]>;

function valuesIn(text: string): Values {
  let rest = text.replace(/\b(pursuant to|under) (\w+ )?rule.*/i, "");
  const entries = Object.entries(VALUES).map(([kind, pattern]) => {
    const found = [...new Set(rest.match(pattern))];
    rest = rest.replace(pattern, "#");
    return [kind, kind === "price" ? found.map((price) => price.replace(/^(?=\d)/, "$")) : found];
  });
  return Object.fromEntries(entries) as Values;
}

/** A value that the writer did not give is left as a blank, such as <price>. */
function withValues(
  expression: Expression,
  given: Values,
  priceName: string | undefined,
): { text: string; blanks: number; unused: number } {
  const left = structuredClone(given);
  let blanks = 0;
  const next = (name: string): string => {
    const value = (left as Partial<Record<string, string[]>>)[KINDS[name] ?? name]?.shift();
    if (value === undefined) blanks++;
    return value ?? `<${KINDS[name] ?? name}>`;
  };
  const ifGiven = (kind: keyof Values, spell: (value: string) => string): string =>
    left[kind].length > 0 ? spell(next(kind)) : "";
  const text = filledIn(expression, (name) => {
    if (name === "terms")
      return `${next("side").replace(/^[bs]/, (letter) => letter.toUpperCase())} ${next("shares")} at ${next("price")} - <instructions>`;
    if (name === "priceName" && priceName) return priceName;
    if (name === "whichPrice") return "ranked price";
    if (name === "movement")
      return left.price.length > 1
        ? ` from ${next("price")} to ${next("price")}`
        : ifGiven("price", (price) => ` to ${price}`);
    if (!/tradeTerms/i.test(name)) return next(name);
    return (
      ifGiven("shares", (n) => ` ${n} shares`) +
      ifGiven("order", (id) => ` with Order ${id}`) +
      ifGiven("price", (price) => ` at ${price}`)
    );
  });
  return { text, blanks, unused: 2 * left.order.length + left.price.length + left.shares.length };
}

function stemsOf(text: string): string[] {
  return (text.toLowerCase().match(/[a-z]{3,}/g) ?? [])
    .filter((word) => !/^(the|and|its|has|with|orders?|shares?|not|does|user)$/.test(word))
    .map((word) => word.slice(0, 4));
}

/** The likeliest first. None reverses what was meant: a denial gets only denials. */
function standardSentencesFor(text: string, isOutcome: boolean): string[] {
  const [given, stems, isNegative] = [
    valuesIn(text),
    new Set(stemsOf([text, ...SYNONYMS.flatMap(([words, usual]) => (words.test(text) ? usual : []))].join(" "))),
    isOutcome && NEGATIVE.test(text.split(/, |; | but /)[0]!),
  ];
  const priceName = PRICE_NAMES.find(([words]) => words.test(text))?.[1];
  if (/\b(behind|back of)\b/i.test(text)) given.order = [given.order[1] ?? "<order>", ...given.order.slice(0, 1)];
  const offers = EXPRESSIONS.flatMap((expression) => {
    const { keyword, cues, tells } = topicOf(expression);
    const denies = NEGATIVE.test(expression.replace(" and not displayed", ""));
    if (!cues || (keyword === "Then") !== isOutcome || (denies ? !isNegative : isNegative && !tells)) return [];
    const { text: filled, blanks, unused } = withValues(expression, given, priceName);
    const words = stemsOf(expression.replace(/\{\w+\}/g, ""));
    const likeness = words.reduce((sum, stem) => sum + (stems.has(stem) ? 1.5 : -0.4), cues.test(text) ? 2 : 0);
    const namesPrice = priceName && expression.includes("{priceName}") ? 3 : 0;
    // After "When", the quote or the clock is more likely being moved than set.
    const isSetting = keyword === "Given" ? 0.5 : 0;
    const isAboutIt = cues.test(text) || (parametersOf(expression).includes("order") && given.order.length > 0);
    const offer = isNegative && !denies ? `it is not true that ${filled}` : filled;
    return isAboutIt ? { offer, score: likeness + namesPrice - blanks - unused - isSetting } : [];
  });
  return [...new Set(offers.sort((one, other) => other.score - one.score).map(({ offer }) => offer))];
}

function withTypoMended(
  text: string,
  vocabulary: ReadonlySet<string>,
  isSentence: (text: string) => unknown,
): string | undefined {
  for (const { 0: word, index } of text.matchAll(/[a-z]{3,}/gi)) {
    if (vocabulary.has(word.toLowerCase())) continue;
    const meant = nearest(word, vocabulary);
    const mended = text.slice(0, index) + meant + text.slice(index + word.length);
    // "Pulled" is two letters from "filled", but it is a word of the trade and no slip.
    const slips = word.length > 4 && !TOPICS.some(({ cues }) => cues?.test(word)) ? 2 : 1;
    if (isNear(word, meant, slips) && isSentence(mended)) return mended;
  }
  return undefined;
}

export function adviceOn(
  text: string,
  isOutcome: boolean,
  wordings: readonly Wording[],
  isSentence: (text: string) => unknown,
): string {
  const known = [...EXPRESSIONS, ...wordings.flatMap(({ examples }) => examples)].join(" ").replace(/\{\w+\}/g, "");
  const mended = withTypoMended(text, new Set(known.toLowerCase().match(/[a-z]{3,}/g)), isSentence);
  if (mended) return `Did you mean "${mended}"?`;
  const [, claim = "", reason] = /^(.+?),? (because|since|as there|due to|so that|even though)\b/i.exec(text) ?? [];
  if (isSentence(claim))
    return `A reason cannot be checked. Write "${claim}", and move what follows "${reason}" to a comment`;

  const offers = standardSentencesFor(claim || text, isOutcome).slice(0, MOST_OFFERED);
  if (offers.length === 0) return "The step reference lists the standard sentences";
  const lead = /\b(and|but)\b/i.test(text) ? "Give each thing that it says a step of its own. These" : "These";
  return `${lead} standard sentences are the nearest:${offers.map((each) => `\n  ${each}`).join("")}`;
}
