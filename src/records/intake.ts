// Takes one file's rows from its parser, keeps those that are selected, and sees that time goes forward.
import { spellCommand } from "../language/spelling";
import type { SecurityCommand } from "../protocol/messages";
import type { Security } from "../protocol/security";
import type { Time } from "../protocol/time";
import { detached } from "../support/detached";
import { InputError } from "../support/input-error";
import { LineError, type FileContext, type FileFacts } from "./format";
import { Series } from "./order/series";
import type { Remarks } from "./remarks";
import { isOrderFlow, isQuote, type FileRow } from "./row";
import type { SecurityTable } from "./security-table";
import type { Fate, Selection } from "./selection";
import { DayError, type Day } from "./time/dates";
import { Stamps, type Assumptions } from "./time/stamps";
import type { Moment } from "./time/zones";

/** What all the files have in common. */
export interface Reading extends Assumptions {
  readonly exchange: string;
  /** What `--timezone` gives. */
  readonly zone: string | undefined;
  readonly selection: Selection;
  readonly securities: SecurityTable;
  readonly day: Day;
  readonly remarks: Remarks;
}

/** What becomes of the rows that write a symbol this way. */
interface Choice {
  readonly written: string | null;
  readonly symbol: string | null;
  readonly fate: Fate;
  series: Series | undefined;
}

const BAD_ENCODING = "a character here is not in the encoding of the rest of the file";

/** Enough to show what a file has, when it has nothing that was asked for. */
const EXAMPLES = 5;

export class Intake implements FileContext {
  readonly exchange: string;
  count: number = 0;
  /** The latest time that has been read, whether or not its row was kept. */
  latest: Time = 0;
  hasQuotes: boolean = false;
  hasOrders: boolean = false;
  /** Some of what was left out. */
  readonly otherSymbols = new Set<string>();
  readonly otherDates = new Set<string>();
  hasAnotherShardsRows: boolean = false;
  private rows: FileRow[] = [];
  private readonly series = new Map<string | null, Series>();
  private readonly stamps: Stamps;
  private readonly choices = new Map<string | null, Choice>();
  private firstUnnamed: number | undefined;
  private lastChoice: Choice | undefined;
  private readonly forAll: Choice = { written: null, symbol: null, fate: "kept", series: undefined };

  constructor(
    readonly path: string,
    private readonly reading: Reading,
    readonly facts: FileFacts,
  ) {
    this.exchange = reading.exchange;
    this.stamps = new Stamps({ date: () => reading.date(), zoneOf: (stamp) => this.zoneOf(stamp) }, (moment) =>
      this.place(moment),
    );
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

  securityOf(written: string | null): Security {
    return this.reading.securities.of(this.reading.selection.symbolOf(written));
  }

  describeSecurity(written: string | null, command: SecurityCommand): void {
    this.reading.securities.state(written && this.reading.selection.symbolOf(written), command);
    this.facts.hasSecurity = true;
    this.note(`${spellCommand(command)}${written ? ` for ${written}` : ""}`);
  }

  wants(symbol: string | null): boolean {
    return this.choose(symbol).fate === "kept";
  }

  ignores(symbol: string | null): boolean {
    return this.choose(symbol).fate === "excluded";
  }

  timeOf(text: string, zone?: string): Time | undefined {
    const time = this.stamps.read(text, zone);
    if (time === undefined) return undefined;
    this.facts.stamps++;
    if (time > this.latest) this.latest = time;
    return time;
  }

  add(line: number, stamped: Time, written: string | null, entry: FileRow["entry"]): void {
    const isForAll = written === null && (entry.type === "clock" || entry.type === "fees");
    const choice = isForAll ? this.forAll : this.choose(written);
    if (choice.fate !== "kept") return;
    if (written === null && !isForAll && entry.type !== "answer") this.firstUnnamed ??= line;
    const isOrder = isOrderFlow(entry);
    if (isOrder && "id" in entry && entry.id.includes("\ufffd")) throw new InputError(BAD_ENCODING);
    const { symbol } = choice;
    const series = (choice.series ??= this.seriesOf(symbol));
    const time = series.follow(line, stamped, entry);
    if (time !== stamped) this.warn(line, "its time is a little before the previous row's, which it is given instead");
    this.hasQuotes ||= isQuote(entry);
    this.hasOrders ||= isOrder;
    this.rows.push({ file: this.path, line, time, symbol, entry });
  }

  /** `--symbol` stands in for a file that names no symbols, and not for a row that has lost its own. */
  end(): void {
    this.facts.end ??= this.latest;
    const hasNames = [...this.choices.keys()].some((written) => written !== null);
    if (this.firstUnnamed !== undefined && hasNames && this.reading.selection.only !== null)
      throw new LineError(this.firstUnnamed, "this row has no symbol, unlike others in the file");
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

  private choose(written: string | null): Choice {
    if (written === this.lastChoice?.written) return this.lastChoice;
    let choice = this.choices.get(written);
    if (!choice) {
      choice = this.chooseAfresh(written && detached(written));
      this.choices.set(choice.written, choice);
    }
    return (this.lastChoice = choice);
  }

  private chooseAfresh(written: string | null): Choice {
    if (written?.includes("\ufffd")) throw new InputError(BAD_ENCODING);
    const { selection } = this.reading;
    const symbol = selection.symbolOf(written);
    const fate = selection.fateOf(symbol);
    this.hasAnotherShardsRows ||= fate === "another shard's";
    if (fate === "excluded" && (this.otherSymbols.size < EXAMPLES || selection.resembles(symbol!)))
      this.otherSymbols.add(symbol!);
    return { written, symbol, fate, series: undefined };
  }

  private seriesOf(symbol: string | null): Series {
    const series = this.series.get(symbol) ?? new Series();
    this.series.set(symbol, series);
    return series;
  }

  private zoneOf(stamp: { readonly isDated: boolean }): string {
    const zone = this.reading.zoneOf(stamp);
    if (this.reading.zone) this.note(`times with no ${stamp.isDated ? "zone" : "date or zone"} are taken as ${zone}`);
    return zone;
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
