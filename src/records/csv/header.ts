// Finds the row of headings, which also shows the delimiter.
import { tidy } from "../../language/text";
import { InputError } from "../../support/input-error";
import { Cells } from "./cells";

const DELIMITERS = [",", ";", "\t", "|"];
const NO_HEADER = 'there is no header row, such as "time,bid,offer" or "time,order,side,shares,price,instructions"';

/** The headings that each kind of column goes by, best first. */
export type Synonyms<Name extends string> = Readonly<Record<Name, readonly string[]>>;

/** Where each column is, if the file has it. */
export type Positions<Name extends string> = Readonly<Record<Name, number | undefined>>;

export class Header {
  private readonly keys: readonly string[];

  constructor(
    readonly line: number,
    readonly delimiter: string,
    /** Empty where a column has none. */
    readonly headings: readonly string[],
  ) {
    this.keys = headings.map(keyOf);
  }

  has(...headings: string[]): boolean {
    return headings.every((heading) => this.keys.includes(keyOf(heading)));
  }

  find<Name extends string>(synonyms: Synonyms<Name>): Positions<Name> {
    const positionOf = (names: readonly string[]): number | undefined =>
      names.map((name) => this.keys.indexOf(keyOf(name))).find((at) => at !== -1);
    const entries = Object.entries<readonly string[]>(synonyms).map(([name, names]) => [name, positionOf(names)]);
    return Object.fromEntries(entries) as Positions<Name>;
  }

  /** The headings of the columns that are at none of these positions. */
  others(positions: readonly (number | undefined)[]): string[] {
    return this.headings.filter((heading, at) => heading !== "" && !positions.includes(at));
  }
}

/** A title may come first, but a row of data may not. */
export function findHeader(head: readonly string[], isHeader: (header: Header) => boolean): Header {
  for (const [index, text] of head.entries()) {
    const header = DELIMITERS.map((delimiter) => {
      const headings = new Cells(delimiter).of(text).all();
      return new Header(index + 1, delimiter, headings.map(withoutPlaceholder));
    }).find(isHeader);
    if (header) return header;
    if (looksLikeData(text)) throw new InputError(`line ${index + 1} looks like data, but ${NO_HEADER} above it`);
  }
  throw new InputError(NO_HEADER);
}

export function keyOf(heading: string): string {
  return tidy(heading)
    .toLowerCase()
    .replace(/[ _.#"-]/g, "");
}

/** What pandas and R call an unnamed column when they read their own file back. */
function withoutPlaceholder(heading: string): string {
  return /^(Unnamed: \d+(\.\d+)?|X|V1|\.\.\.1)$/.test(heading) ? "" : heading;
}

/** It starts with a time and goes on, or has a time among other figures. */
function looksLikeData(line: string): boolean {
  const figures = line.split(/[,;\t|]/).filter((cell) => /\d/.test(cell));
  return (
    /^\W*\d\d?:\d\d\S*[,;\t|]\W*\w/.test(line) || (figures.length >= 3 && figures.some((cell) => /\d:\d\d/.test(cell)))
  );
}
