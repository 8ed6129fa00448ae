// Takes one file's rows from its parser, keeps those that are selected, and sees that time goes forward.
import type { Time } from "../protocol/time";
import { InputError } from "../support/input-error";
import { LineError, type FileContext, type FileFacts } from "./format";
import { Series } from "./order/series";
import type { Remarks } from "./remarks";
import { isOrderFlow, isQuote, type FileRow } from "./row";
import { BAD_ENCODING, type Selection } from "./selection";
import { DayError, type Day } from "./time/dates";
import { Stamps, type Assumptions } from "./time/stamps";
import type { Moment } from "./time/zones";

/** What all the files have in common. */
export interface Reading extends Assumptions {
  readonly exchange: string;
  readonly selection: Selection;
  readonly day: Day;
  readonly remarks: Remarks;
}

/** Enough to show what a file has, when it has nothing that was asked for. */
const EXAMPLES = 5;

export class Intake implements FileContext {
  readonly exchange: string;
  readonly facts: FileFacts = { restatements: new Map() };
  count: number = 0;
  /** The latest time that has been read, whether or not its row was kept. */
  latest: Time = 0;
  hasQuotes: boolean = false;
  hasOrders: boolean = false;
  hasVenues: boolean = false;
  /** Some of what was left out. */
  readonly otherSymbols = new Set<string>();
  readonly otherDates = new Set<string>();
  hasAnotherShardsRows: boolean = false;
  private rows: FileRow[] = [];
  private readonly series = new Map<string | null, Series>();
  private readonly stamps: Stamps;
  /** In a file sorted by symbol, the next row is most likely of the same one. */
  private leftOut: { readonly written: string | null; readonly isExcluded: boolean } | undefined;

  constructor(
    readonly path: string,
    private readonly reading: Reading,
    private readonly jitter: Time = 0,
  ) {
    this.exchange = reading.exchange;
    this.stamps = new Stamps(reading, (moment) => this.place(moment));
  }

  /** Those that it names, so far. */
  get symbols(): string[] {
    return [...this.series.keys()].filter((symbol) => symbol !== null);
  }

  get hasRows(): boolean {
    return this.rows.length > 0;
  }

  /** The rows that have been added since it was last asked. */
  take(): FileRow[] {
    const { rows } = this;
    this.rows = [];
    this.count += rows.length;
    return rows;
  }

  wants(symbol: string | null): boolean {
    return this.choose(symbol) !== false;
  }

  ignores(symbol: string | null): boolean {
    return !this.wants(symbol) && this.leftOut!.isExcluded;
  }

  timeOf(text: string, zone?: string): Time | undefined {
    const time = this.stamps.read(text, zone);
    if (time !== undefined && time > this.latest) this.latest = time;
    return time;
  }

  add(line: number, stamped: Time, written: string | null, entry: FileRow["entry"]): void {
    const isForAll = written === null && (entry.type === "clock" || entry.type === "fees");
    const symbol = isForAll ? null : this.choose(written);
    if (symbol === false) return;
    if ("id" in entry && entry.id.includes("\ufffd")) throw new InputError(BAD_ENCODING);
    let series = this.series.get(symbol);
    if (!series) this.series.set(symbol, (series = new Series()));
    const time = series.follow(line, stamped, entry, this.jitter);
    if (time !== stamped) this.warn(line, "its time is a little before the previous row's, which it is given instead");
    this.hasQuotes ||= isQuote(entry);
    this.hasVenues ||= entry.type === "venue-quote";
    this.hasOrders ||= isOrderFlow(entry);
    this.rows.push({ file: this.path, line, time, symbol, entry });
  }

  refuse(line: number, error: unknown): void {
    if (error instanceof DayError) throw new LineError(line, error.message);
    if (!(error instanceof InputError) || error instanceof LineError) throw error;
    this.reading.remarks.refuse({ file: this.path, line }, error.message);
  }

  note(message: string): void {
    this.reading.remarks.note(this.path, message);
  }

  warn(line: number, message: string): void {
    this.reading.remarks.warn({ file: this.path, line }, message);
  }

  private choose(written: string | null): string | null | false {
    if (written === this.leftOut?.written) return false;
    const { selection } = this.reading;
    const symbol = selection.choose(written);
    if (symbol !== false) return symbol;
    this.leftOut = { written, isExcluded: selection.excludes(written) };
    this.hasAnotherShardsRows ||= !this.leftOut.isExcluded;
    if (written !== null && (this.otherSymbols.size < EXAMPLES || selection.resembles(written)))
      this.otherSymbols.add(written);
    return false;
  }

  private place({ date, time }: Moment): Time | undefined {
    if (!date) return time;
    const { day } = this.reading;
    if (date.doubt && day.chosen) this.note(`"${date.doubt.written}" is taken as ${date.iso}`);
    if (day.includes(date, this.path)) return time;
    if (this.otherDates.size < EXAMPLES) this.otherDates.add(date.iso);
    return undefined;
  }
}
