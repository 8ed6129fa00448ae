import { InputError } from "../support/input-error";
import type { Instructions } from "../protocol/messages";
import { remembered } from "../support/remembered";
import { readShares, SHARES } from "./amounts";
import { isNear, nearest } from "./text";

interface Instruction {
  readonly name: string;
  readonly synonyms: readonly string[];
  readonly sets: Instructions;
}

function instruction(name: string, sets: Instructions, ...synonyms: string[]): Instruction {
  return { name, sets, synonyms };
}

const INSTRUCTIONS: readonly Instruction[] = [
  instruction("Displayed", { displayed: true }, "visible", "lit"),
  instruction("Non-Displayed", { displayed: false }, "hidden", "not displayed", "undisplayed", "non-display", "dark"),
  instruction(
    "Mid-Point Peg",
    { peg: "midpoint" },
    "midpoint",
    "mid-point pegged",
    "pegged to the midpoint",
    "mid peg",
  ),
  instruction("Alternate Mid-Point Peg", { peg: "alternate-midpoint" }, "alternate midpoint"),
  instruction("ISO", { iso: true }, "Intermarket Sweep"),
  instruction("Non-ISO", { iso: false }, "not ISO", "not an ISO"),
  instruction("Post Only", { postOnly: true }, "BZX Post Only", "BYX Post Only"),
  instruction("Day", { tif: "day" }, "good for the day"),
  instruction("IOC", { tif: "ioc" }, "Immediate or Cancel"),
  instruction("Fill-or-Kill", { tif: "fok" }, "FOK"),
  instruction("GTX", { tif: "gtx" }, "Good 'til Extended Day"),
  instruction("Persists After Hours", { tif: "gtx" }),
  instruction(
    "Price Slide",
    { reprice: "slide" },
    "price sliding",
    "display-price sliding",
    "display price slide",
    "single price slide",
    "slide",
  ),
  instruction(
    "Multiple Price Slide",
    { reprice: "multiple-slide" },
    "multiple price sliding",
    "multiple display-price sliding",
    "multiple slide",
    "multi-slide",
    "slide multiple times",
  ),
  instruction(
    "Lock-Only Price Slide",
    { reprice: "slide-lock-only" },
    "lock-only price sliding",
    "lock-only slide",
    "lock-only",
    "slide lock-only",
    "price slide lock-only",
  ),
  instruction("Price Adjust", { reprice: "adjust" }),
  instruction("Multiple Price Adjust", { reprice: "multiple-adjust" }),
  instruction(
    "Cancel Back",
    { reprice: "cancel" },
    "no price slide",
    "no price sliding",
    "without a price slide",
    "cancel",
  ),
  instruction("Routable", { routable: true }, "eligible for routing"),
  instruction("Not Routable", { routable: false }, "non-routable", "do not route", "Book Only", "BZX Only"),
];

/** An instruction that takes a number of shares. */
interface SizedInstruction {
  readonly name: string;
  readonly field: "minQuantity" | "maxFloor";
  readonly synonyms: readonly string[];
  readonly example: number;
  readonly least: number;
  /** Its first group is the number. */
  readonly pattern: RegExp;
}

function withShares(words: string): RegExp {
  return new RegExp(String.raw`\b(?:${words})(?: of|:| ?=)? ?(${SHARES})(?: shares?)?(?: at a time)?`, "i");
}

export const SIZED_INSTRUCTIONS: readonly SizedInstruction[] = [
  {
    name: "Minimum Quantity",
    field: "minQuantity",
    synonyms: ["min qty"],
    example: 500,
    least: 1,
    pattern: withShares(String.raw`(?:minimum|min\.?)(?:[ -]?(?:execution |fill )?(?:quantity|qty|size))?`),
  },
  {
    name: "Max Floor",
    field: "maxFloor",
    synonyms: ["display size", "displaying"],
    example: 100,
    least: 0,
    pattern: withShares(
      "max(?:imum)?[ -]?floor|display(?:ed)? (?:quantity|qty|size)|(?:displaying|showing|(?<!non[ -]?)display)(?: only)?",
    ),
  },
];

/** Each instruction as it may be written. */
export const INSTRUCTION_NAMES: readonly (readonly [name: string, synonyms: readonly string[]])[] = [
  ...INSTRUCTIONS.map(({ name, synonyms }) => [name, synonyms] as const),
  ...SIZED_INSTRUCTIONS.map(
    ({ name, synonyms, example }) => [`${name} ${example}`, synonyms.map((words) => `${words} ${example}`)] as const,
  ),
];

/** It says only that a Max Floor is to be expected. */
const RESERVE: Instruction = instruction("Reserve", {}, "iceberg");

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
  [/\bshort\b/i, "Short sales"],
  [/\b(limit[ -]up|limit[ -]down|luld)\b/i, "Limit-up/limit-down bands"],
  [/\b(auction|on[ -](open|close)|[ml]o[oc])\b/i, "Auctions"],
];

/** Throws if the text asks for something that the engine leaves out, naming it. */
export function refuseIfNotModelled(text: string): void {
  const what = NOT_MODELLED.find(([pattern]) => pattern.test(text))?.[1];
  if (what) throw new InputError(`${what} are not modelled, so "${text}" cannot be judged`);
}

/** Longest first, and with any or no space or hyphen between words. */
const SPELLINGS = [...INSTRUCTIONS, RESERVE]
  .flatMap((known) => [known.name, ...known.synonyms].map((words) => ({ known, words })))
  .sort((one, other) => other.words.length - one.words.length)
  .map(({ known, words }) => ({
    known,
    pattern: new RegExp(`^${words.replace(/[ -]/g, "[ -]*")}(?: (?:order|instruction))?\\b`, "i"),
  }));

const FILLER =
  /^(?:[ ,;:.()/-]|(?:and|with|an?|as|to|for|of|the|that|which|is|it|new|incoming|order|instructions?|set|flag|modifier|marked|flagged|designated|tagged|containing|carrying|using|subject|enabled|elected|limit(?![ -](?:up|down|on)))\b|(?:time[ -]in[ -]force|tif)\b(?: of\b| ?[:=])?)+/i;

export const readInstructions: (text: string) => Readonly<Instructions> = remembered((text: string): Instructions => {
  const found: Instruction[] = [];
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

function firstInstruction(text: string): [Instruction | undefined, length: number] {
  for (const { field, least, pattern } of SIZED_INSTRUCTIONS) {
    const spelt = pattern.exec(text);
    if (spelt?.index === 0) return [instruction(spelt[0], { [field]: readShares(spelt[1]!, least) }), spelt[0].length];
  }
  for (const { known, pattern } of SPELLINGS) {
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
  "Persists After Hours": "Day",
  "Lock-Only Price Slide": "Price Slide",
};

function combine(found: readonly Instruction[]): Instructions {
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
  const fields = Object.entries(instructions);
  const names = INSTRUCTIONS.filter(
    ({ name, sets }) =>
      name !== "Persists After Hours" &&
      fields.some(([field, value]) => sets[field as keyof Instructions] === value && value !== undefined),
  ).map((known) => known.name);
  const sized = SIZED_INSTRUCTIONS.filter(({ field }) => instructions[field] != null);
  return [...names, ...sized.map(({ name, field }) => `${name} ${instructions[field]}`)];
}
