// What one rulebook file says, checked against the schema but not yet against other rulebooks.
import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import { isChoiceName } from "../../rulebooks/choices";
import type { FilingId } from "../../rulebooks/filings";
import type { Problem } from "../problem";
import { fullFilingId } from "../rulebook-names";
import { nearest } from "../text";
import { childrenOf, readEntries, type Entry } from "./entries";
import { HEADING, HOURS_KEYS, RULEBOOK_SCHEMA } from "./schema";

export interface RulebookFile {
  readonly uri: string;
  readonly text: string;
}

interface Fields {
  readonly venue?: string;
  readonly filing: FilingId;
  readonly dated: string;
  readonly amends: string;
  readonly like?: string;
  readonly citations?: Readonly<Record<string, string>>;
}

export interface FileContents extends RulebookFile, Fields {
  /** The lines under a key. */
  readonly under: (key: string) => readonly Entry[];
  /** The line of a key, or of one of the lines under it. Zero if there is none. */
  readonly lineOf: (key: string, paragraph?: string) => number;
}

const { properties } = RULEBOOK_SCHEMA;
const KEYS = Object.keys(properties);

const FORMS: Readonly<Record<string, string>> = {
  venue: `one word of letters and digits, such as ${properties.venue.examples[0]}`,
  filing: `a filing's number, such as ${properties.filing.examples[0]}`,
  dated: `a date as year, month and day, such as ${properties.dated.examples[0]}`,
  amends: `one rulebook, such as ${properties.amends.examples[0]}`,
  like: `one filing, such as ${properties.like.examples[0]}`,
  citations: 'an indented line for each paragraph, such as "11.8(c)(8)(A): 11.8(c)(9)(A)"',
  choices: 'an indented line for each choice, such as "post-only-lock: { is: slide, rule: 4.2(b) }"',
  confirms: 'an indented line for each reading, such as "Display priority: 4.1(a)"',
  hours: 'an indented line for each session, such as "early: 07:00"',
};

const SECTIONS = ["citations", "choices", "confirms", "hours"];
const SCHEMA = {
  ...RULEBOOK_SCHEMA,
  properties: { ...Object.fromEntries(SECTIONS.map((key) => [key, { type: "object" }])), ...HEADING },
};

let validate: ValidateFunction<Fields> | undefined;

export function readContents(file: RulebookFile): FileContents | Problem[] {
  const read = readEntries(file.text);
  if (read.problems.length > 0) return [...read.problems];
  const entries = read.entries.map(normalised).filter(({ key, value }) => !SECTIONS.includes(key) || value !== "");
  const entryAt = (key: string, paragraph?: string): Entry | undefined => {
    const entry = entries.find((each) => each.key === key);
    return paragraph === undefined ? entry : childrenOf(entry).find((each) => each.key === paragraph);
  };
  const lineOf: FileContents["lineOf"] = (key, paragraph) => entryAt(key, paragraph)?.line ?? 0;

  const fields = plain(entries);
  const repeats = repeatsIn(entries);
  validate ??= new Ajv({ allErrors: true }).compile<Fields>(SCHEMA);
  if (!validate(fields)) return [...repeats, ...(validate.errors ?? []).map((error) => explain(error, entryAt))];
  if (repeats.length > 0) return repeats;
  if (!isRealDay(fields.dated)) return [{ line: lineOf("dated"), message: `there is no such day as ${fields.dated}` }];
  return { ...file, ...fields, lineOf, under: (key) => childrenOf(entryAt(key)) };
}

/** Takes "Filing", "SR-CboeEDGX-2027-1" and "Rule 11.8 (c)" as they are meant. */
function normalised(entry: Entry): Entry {
  const { line, value } = entry;
  const key = KEYS.find((known) => known === entry.key.toLowerCase()) ?? entry.key;
  if (typeof value === "string") return { key, line, value: (key === "filing" && fullFilingId(value)) || value };
  return { key, line, value: value?.map(withBareNumbers) ?? null };
}

function withBareNumbers({ key, line, value }: Entry): Entry {
  const bare = (text: string): string => text.replace(/^(rule|§) ?(?=\d)| (?=[()])|(?<=\() /gi, "");
  return {
    key: bare(key),
    line,
    value: typeof value === "string" ? bare(value) : (value?.map(withBareNumbers) ?? null),
  };
}

function plain(value: Entry["value"]): unknown {
  if (value === null || typeof value === "string") return value;
  return Object.fromEntries(value.toReversed().map((entry) => [entry.key, plain(entry.value)]));
}

function repeatsIn(entries: readonly Entry[]): Problem[] {
  return entries.flatMap((entry) => {
    const first = entries.find(({ key }) => key.toLowerCase() === entry.key.toLowerCase())!;
    if (first === entry) return repeatsIn(childrenOf(entry));
    return { line: entry.line, message: `"${entry.key}" is given twice: it is also on line ${first.line}` };
  });
}

function explain(
  { keyword, instancePath, params }: ErrorObject,
  entryAt: (key: string, paragraph?: string) => Entry | undefined,
): Problem {
  const { missingProperty = "", additionalProperty = "" } = params as Partial<Record<string, string>>;
  if (keyword === "required")
    return { line: 1, message: `"${missingProperty}" is missing. It needs ${FORMS[missingProperty]}` };
  if (keyword === "additionalProperties") {
    return {
      line: entryAt(additionalProperty)?.line ?? 0,
      message: `there is no key "${additionalProperty}". ${hintFor(additionalProperty)}`,
    };
  }
  const [, key = "", paragraph] = instancePath.split("/");
  const { line = entryAt(key)?.line ?? 0, value } = entryAt(key, paragraph) ?? {};
  const instead = typeof value !== "string" ? "" : value === "" ? ", and is empty" : `, not "${value}"`;
  const [subject, form] = paragraph ? ["a citation", "a number such as 11.8(c)(8)(A)"] : [`"${key}"`, FORMS[key]];
  return { line, message: `${subject} needs ${form}${instead}` };
}

function hintFor(key: string): string {
  if (/^(tick|round.?lot)/i.test(key))
    return 'That belongs to the security, so a scenario gives it: "Given the tick is $0.005", or "Given the round lot is 40 shares"';
  const section = sectionOf(key);
  return section ? `Indent it under "${section}"` : `The nearest is "${nearest(key, KEYS)}"`;
}

function sectionOf(key: string): string | undefined {
  if (/^\d/.test(key)) return "citations";
  return isChoiceName(key) ? "choices" : HOURS_KEYS.some((each) => each === key) ? "hours" : undefined;
}

function isRealDay(day: string): boolean {
  const time = Date.parse(day);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(day);
}
