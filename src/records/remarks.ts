// What the user is told about the files.
import { describeProblems } from "../language/problem";
import { plural } from "../language/text";

/** Enough to show what is wrong with a file, without a line for each of a million rows. */
const MAX_PROBLEMS = 20;

export interface Place {
  readonly file: string;
  /** Zero for the whole file. */
  readonly line: number;
}

export class Remarks {
  /** Any one of these means that there is no result. */
  readonly problems: string[] = [];
  private readonly notes = new Map<string, Set<string>>();
  private readonly doubts = new Map<string, { readonly first: string; count: number }>();

  get hasEnoughProblems(): boolean {
    return this.problems.length >= MAX_PROBLEMS;
  }

  /** A line for each file, with the details indented below it. */
  get notices(): string[] {
    return [...this.notes].flatMap(([file, [first, ...rest]]) => [
      `${file}: ${first}`,
      ...rest.map((note) => `  ${note}`),
    ]);
  }

  get warnings(): string[] {
    return [...this.doubts.values()].map(({ first, count }) =>
      count > 1 ? `${first} (and ${plural(count - 1, "more line")})` : first,
    );
  }

  refuse(place: Place, message: string): void {
    if (!this.hasEnoughProblems) this.problems.push(located(place, message));
  }

  note(file: string, message: string): void {
    this.notes.set(file, (this.notes.get(file) ?? new Set<string>()).add(message));
  }

  recognise(file: string, format: string): void {
    this.notes.set(file, new Set([`read as ${format}`, ...(this.notes.get(file) ?? [])]));
  }

  warn(place: Place | null, message: string): void {
    const key = `${place?.file}: ${message}`;
    const known = this.doubts.get(key);
    if (known) known.count++;
    else this.doubts.set(key, { first: place ? located(place, message) : message, count: 1 });
  }
}

function located({ file, line }: Place, message: string): string {
  return describeProblems(file, [{ line, message }]);
}
