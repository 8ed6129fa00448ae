import { InputError } from "../support/input-error";
import {
  ALL_INSTRUCTIONS,
  INSTRUCTIONS,
  setting,
  SHARES_FIELDS,
  takesShares,
  type Shares,
  type SharesField,
} from "../protocol/instructions";
import type { Instructions } from "../protocol/messages";
import { remembered } from "../support/remembered";
import { readShares, SHARES } from "./amounts";
import { isNear, nearest } from "./text";

interface Spelling {
  readonly name: string;
  readonly synonyms: readonly string[];
  readonly sets: Instructions;
}

function instruction(name: string, sets: Instructions, ...synonyms: string[]): Spelling {
  return { name, sets, synonyms };
}

/** The filings' words for GTX. */
const PERSISTS: Spelling = instruction("Persists After Hours", { tif: "gtx" });

const CHOICES = ALL_INSTRUCTIONS.filter(({ field }) => !takesShares(field));

const WRITTEN: readonly Spelling[] = [
  ...CHOICES.map((each) => instruction(each.name, setting(each), ...(each.synonyms ?? []))),
  PERSISTS,
];

function withShares(words: string): RegExp {
  return new RegExp(String.raw`\b(?:${words})(?: of|:| ?=)? ?(${SHARES})(?: shares?)?(?: at a time)?`, "i");
}

/** The first group of each is the number. */
const WITH_SHARES: Readonly<Record<SharesField, RegExp>> = {
  minQuantity: withShares(String.raw`(?:minimum|min\.?)(?:[ -]?(?:execution |fill )?(?:quantity|qty|size))?`),
  maxFloor: withShares(
    "max(?:imum)?[ -]?floor|display(?:ed)? (?:quantity|qty|size)|(?:displaying|showing|(?<!non[ -]?)display)(?: only)?",
  ),
};

export const SIZED_INSTRUCTIONS: readonly (Shares & { field: SharesField; pattern: RegExp })[] = SHARES_FIELDS.map(
  (field) => ({ ...INSTRUCTIONS[field], field, pattern: WITH_SHARES[field] }),
);

/** Each instruction as it may be written. */
export const INSTRUCTION_NAMES: readonly (readonly [name: string, synonyms: readonly string[]])[] = [
  ...WRITTEN.map(({ name, synonyms }) => [name, synonyms] as const),
  ...SIZED_INSTRUCTIONS.map(
    ({ name, synonyms = [], example }) =>
      [`${name} ${example}`, synonyms.map((words) => `${words} ${example}`)] as const,
  ),
];

/** It says only that a Max Floor is to be expected. */
const RESERVE: Spelling = instruction("Reserve", {}, "iceberg");

const NOT_MODELLED: readonly (readonly [RegExp, string])[] = [
  [/\b(random|display[ -]?range)/i, "Reserve orders with a random display"],
  [/\bdiscretion/i, "Discretionary orders"],
  [/\bstop\b/i, "Stop orders"],
  [
    /\b(primary|market|supplemental|offset)[ -]peg|(^|[,;] ?)peg(ged)?\b/i,
    "Pegged orders other than the Mid-Point Peg",
  ],
  [
    /\b(modifies|changes|amends) (the|its|order)\b.*\b(floor|display|displayed size|side|remaining)\b/i,
    "Changes to anything but an order's limit and its total size",
  ],
  [/\b(all[ -]or[ -]none|aon)\b/i, "All-or-None orders"],
  [/\b(gt[cd]|good[ -]'?till?|rho|regular hours only)\b/i, "Times in force other than Day, IOC, Fill-or-Kill and GTX"],
  [/\b(self[ -]trade|match[ -]trade|[sm]tp)\b/i, "Self-trade prevention instructions"],
  [/\bshort\b(?! of)/i, "Short sales"],
  [/\b(limit[ -]up|limit[ -]down|luld)\b/i, "Limit-up/limit-down bands"],
  [/\b(auction|on[ -](open|close)|[ml]o[oc])\b/i, "Auctions"],
];

/** Throws if the text asks for something that the engine leaves out, naming it. */
export function refuseIfNotModelled(text: string): void {
  const what = NOT_MODELLED.find(([pattern]) => pattern.test(text))?.[1];
  if (what) throw new InputError(`${what} are not modelled, so "${text}" cannot be judged`);
}

/** Longest first, and with any or no space or hyphen between words. */
const PATTERNS = [...WRITTEN, RESERVE]
  .flatMap((known) => [known.name, ...known.synonyms].map((words) => ({ known, words })))
  .sort((one, other) => other.words.length - one.words.length)
  .map(({ known, words }) => ({
    known,
    pattern: new RegExp(`^${words.replace(/[ -]/g, "[ -]*")}(?: (?:order|instruction))?\\b`, "i"),
  }));

const FILLER =
  /^(?:[ ,;:.()/-]|(?:and|with|an?|as|to|for|of|the|that|which|is|it|new|incoming|order|instructions?|set|flag|modifier|marked|flagged|designated|tagged|containing|carrying|using|subject|enabled|elected|limit(?![ -](?:up|down|on)))\b|(?:time[ -]in[ -]force|tif)\b(?: of\b| ?[:=])?)+/i;

export const readInstructions: (text: string) => Readonly<Instructions> = remembered((text: string): Instructions => {
  const found: Spelling[] = [];
  const faults: string[] = [];
  let rest = text;
  while ((rest = rest.replace(FILLER, "")) !== "") {
    const [known, length] = firstInstruction(rest);
    if (known) found.push(known);
    else faults.push(describeUnknown(text, text.length - rest.length, length));
    rest = rest.slice(length);
  }
  if (faults.length > 0) throw new InputError(faults.join(" "));
  return combine(found);
});

function firstInstruction(text: string): [Spelling | undefined, length: number] {
  for (const { field, least, pattern } of SIZED_INSTRUCTIONS) {
    const spelt = pattern.exec(text);
    if (spelt?.index === 0) return [instruction(spelt[0], { [field]: readShares(spelt[1]!, least) }), spelt[0].length];
  }
  for (const { known, pattern } of PATTERNS) {
    const spelt = pattern.exec(text);
    if (spelt) return [known, spelt[0].length];
  }
  return [undefined, text.search(/[,;]|$/)];
}

/** Names the whole phrase between commas, since its first word may have been an instruction by itself. */
function describeUnknown(text: string, start: number, length: number): string {
  const phrase = text
    .slice(0, start + length)
    .split(/[,;]/)
    .pop()!
    .replace(FILLER, "")
    .trim();
  refuseIfNotModelled(phrase);
  const names = INSTRUCTION_NAMES.map(([name]) => name);
  const meant = nearest(phrase, names);
  const advice = isNear(phrase, meant, Math.max(2, meant.length / 4))
    ? `Did you mean "${meant}"?`
    : `The instructions are: ${names.join(", ")}.`;
  return `"${phrase}" is not an instruction. ${advice}`;
}

/** Each may be written beside the one that it is a form of. The filings have a "Day" order that persists after hours. */
const REFINES: Readonly<Record<string, string>> = {
  [PERSISTS.name]: "Day",
  "Lock-Only Price Slide": "Price Slide",
};

function combine(found: readonly Spelling[]): Instructions {
  const effective = found.filter(({ name }) => !found.some((other) => REFINES[other.name] === name));
  for (const one of effective) {
    const other = effective.find((known) => contradicts(one.sets, known.sets));
    if (other) throw new InputError(`"${one.name}" contradicts "${other.name}". Keep one of them`);
  }
  const instructions = Object.assign({}, ...effective.map((known) => known.sets)) as Instructions;
  if (found.includes(RESERVE) && !instructions.maxFloor)
    throw new InputError('a Reserve Order has to say how much it displays, as in "Max Floor 100"');
  return instructions;
}

function contradicts(one: Instructions, other: Instructions): boolean {
  if (one.displayed && other.peg) return true;
  return (Object.keys(one) as (keyof Instructions)[]).some((field) => field in other && one[field] !== other[field]);
}

export function spellInstructions(instructions: Instructions): string[] {
  const names = CHOICES.filter(({ field, value }) => instructions[field] === value).map(({ name }) => name);
  const sized = SIZED_INSTRUCTIONS.filter(({ field }) => instructions[field] != null);
  return [...names, ...sized.map(({ name, field }) => `${name} ${instructions[field]}`)];
}
