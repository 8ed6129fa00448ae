import { InputError } from "../support/input-error";
import { filingOf, HOW_TO_SUPPLY, knownRulebooks, RULEBOOKS, rulebookById, venuesIn } from "../rulebooks";
import type { Filing, FilingId } from "../rulebooks/filings";
import type { Rulebook } from "../rulebooks/rulebook";
import { nearest, tidy } from "./text";

export function readExchange(text: string, among: readonly Rulebook[] = knownRulebooks()): string {
  const name = text.replace(/^(the )?(cboe ?)?| exchange(,? inc\.?)?$/gi, "").toUpperCase();
  const venues = venuesIn(among);
  const venue = venues.find((each) => each === name || each === text.toUpperCase());
  if (venue) return venue;
  throw new InputError(`there is no exchange "${text}". There are: ${venues.join(", ")}`);
}

const FILING_NUMBER =
  /^(?:file no\.? ?)?(?:sr[ -]+|sr(?=cboe))?([a-z][a-z\d]*?(?: [a-z]+)??)?[ @-]*(\d{4})[ -]+(\d{1,4})$/i;

function partsOf(text: string): (string | undefined)[] {
  return FILING_NUMBER.exec(tidy(text).replace(/(?<=cboe)-(?=[a-z])/i, "")) ?? [];
}

/** A filer's name, as far as it tells one from another: "CboeBZX" and "BZX" are the same. */
function gistOf(filer: string): string {
  return filer.replace(/^cboe ?(?=.)/i, "").toUpperCase();
}

/** Such as "CboeBZX", or "MEMX". */
export function filerOf(id: FilingId): string {
  return id.split("-")[1]!;
}

export function isSameFiler(one: string, other: string): boolean {
  return gistOf(one) === gistOf(other);
}

/**
 * The id as the SEC prints it, if the text gives a filer, a year and a number. That of a built-in exchange is completed.
 * Any other is kept as it is written, since each venue has its own way to number its filings.
 */
export function fullFilingId(text: string): FilingId | undefined {
  const [, filer, year, number] = partsOf(text);
  if (!filer || !number) return undefined;
  const known = RULEBOOKS.flatMap(({ filing }) => (filing ? filerOf(filing) : [])).find((each) =>
    isSameFiler(each, filer),
  );
  if (known) return `SR-${known}-${year}-${number.padStart(3, "0")}`;
  return filer.includes(" ") ? undefined : `SR-${filer}-${year}-${number}`;
}

/** Takes "SR-CboeBZX-2026-053", or as little as "2026-53". */
export function namesFiling(text: string, id: FilingId): boolean {
  const [, filer = filerOf(id), year, number] = partsOf(text);
  const [, , ownYear, ownNumber] = id.split("-");
  return isSameFiler(filer, filerOf(id)) && year === ownYear && Number(number) === Number(ownNumber);
}

/** Each exchange numbers its own filings, so a bare number may fit several. That is an error. */
export function findFiling(text: string, among: readonly Rulebook[] = knownRulebooks()): Filing | undefined {
  const named = among.filter(({ filing }) => filing && namesFiling(text, filing));
  if (named.length > 1) throw new InputError(`"${text}" could be ${named.map(({ filing }) => filing).join(" or ")}`);
  return named[0] && filingOf(named[0]);
}

export function readFiling(text: string, among: readonly Rulebook[] = knownRulebooks()): Filing {
  const filing = findFiling(text, among);
  if (filing) return filing;
  const meant = nearest(
    text,
    among.flatMap((known) => known.filing ?? []),
  );
  throw new InputError(`there is no rulebook for the filing "${text}". The nearest is ${meant}. ${HOW_TO_SUPPLY}`);
}

/** Reads "BZX as amended by SR-…", "BZX before SR-…", or an id such as "BZX@2026-053". */
export function readRulebook(text: string, among: readonly Rulebook[] = knownRulebooks()): Rulebook {
  if (text.includes("@")) return rulebookById(text, among);
  const [, exchangeName, relation, filingName] =
    /^(.+?),? (as amended by|as proposed in|after|under|before|prior to) (.+)$/i.exec(text) ?? [];
  if (!exchangeName || !relation || !filingName) {
    throw new InputError(`"${text}" does not say which rules. Write it like "BZX as amended by SR-CboeBZX-2026-053"`);
  }
  const exchange = readExchange(exchangeName, among);
  const own = among.filter((rulebook) => rulebook.exchange === exchange);
  const filing = findFiling(filingName, own) ?? readFiling(filingName, among);
  if (filing.exchange !== exchange)
    throw new InputError(`${filing.id} amends the rules of ${filing.exchange}, not ${exchange}`);
  const amended = among.find((rulebook) => rulebook.filing === filing.id)!;
  if (!/^(before|prior to)$/i.test(relation)) return amended;
  if (amended.previous?.exchange !== exchange)
    throw new InputError(`the rules of ${exchange} before ${filing.id} are not modelled`);
  return amended.previous;
}

export function spellRulebook(rulebook: Rulebook): string {
  if (rulebook.filing) return `${rulebook.exchange} as amended by ${rulebook.filing}`;
  return `${rulebook.exchange} before ${RULEBOOKS.find((later) => later.previous === rulebook)?.filing}`;
}
