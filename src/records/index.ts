// Reads recorded quotes, orders and answers from any number of files, as one stream of rows in time order.
import { plural } from "../language/text";
import type { Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import { InputError } from "../support/input-error";
import { Progress } from "../support/progress";
import { heedSignals } from "../support/signals";
import type { FileFacts } from "./format";
import type { Reading } from "./intake";
import { mergeByTime } from "./order/merge";
import { Remarks, type Place } from "./remarks";
import type { Batches, FileRow, Row } from "./row";
import { Securities } from "./securities";
import { SecurityTable, type SecurityOptions } from "./security-table";
import { Selection, type SymbolOptions } from "./selection";
import { Source } from "./source";
import { sizeOf, STANDARD_INPUT } from "./text/bytes";
import { Day, readDate } from "./time/dates";
import { EASTERN, readZone } from "./time/zones";
import { warningsAbout, warningsOnSecurities } from "./warnings";

/** The options that `replay` and `audit` share. */
export interface RecordOptions extends SymbolOptions, SecurityOptions {
  readonly date?: string;
  readonly timezone?: string;
}

/** Input that cannot be read. `problems` each give a file, a line and a cause. */
export class UnreadableRecords extends InputError {
  constructor(
    readonly problems: readonly string[],
    isAll: boolean,
  ) {
    super([`there is no result, because of ${isAll ? "this" : "these and perhaps more"}:`, ...problems].join("\n"));
  }
}

/** A file that is being sorted is read well before its rows are done with. Each is about this many bytes' work. */
const WORK_IN_ROW = 20;

export class Records {
  /** How many rows have been handed on. */
  count: number = 0;
  /** By file. */
  readonly facts: ReadonlyMap<string, FileFacts>;
  readonly securities: SecurityTable;
  private readonly sources: readonly Source[];
  private readonly remarks = new Remarks();
  private readonly day: Day;
  private readonly zone: string | undefined;
  private readonly progress: Progress;
  private bytesRead: number = 0;
  private symbols: Securities | undefined;

  /** The rulebook's exchange is the one under test, whose own quotes are no part of the away quote. */
  constructor(
    private readonly paths: readonly string[],
    private readonly rulebook: Pick<Rulebook, "exchange" | "hours">,
    private readonly options: RecordOptions = {},
  ) {
    if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
      throw new InputError('standard input can be read only once, so give "-" only once');
    this.securities = new SecurityTable(options);
    this.day = new Day(options.date === undefined ? undefined : readDate(options.date).iso);
    this.zone = options.timezone === undefined ? undefined : readZone(options.timezone);
    this.sources = paths.map((path) => new Source(path, (bytes) => this.showProgress(bytes)));
    this.facts = new Map(this.sources.map(({ name, facts }) => [name, facts]));
    this.progress = new Progress(sum(paths.map(sizeOf)), { inLogs: false });
  }

  /** Such as 2026-03-02, if a file or `--date` says. */
  get date(): string | undefined {
    return this.day.date;
  }

  /** The latest time in the files, which is the same for every shard. Known once every row has been read. */
  get end(): Time {
    return Math.max(...this.sources.map(({ intake }) => intake?.latest ?? 0));
  }

  /** How each file was read. Complete once every row has been. */
  get notices(): string[] {
    return this.remarks.notices;
  }

  /** What looks wrong. Complete once every row has been read. */
  get warnings(): string[] {
    return [
      ...this.remarks.warnings,
      ...this.unselected(),
      ...warningsAbout(this.symbols?.sightings ?? []),
      ...this.aboutSecurities(),
    ];
  }

  /** For a row that was read but cannot be used. It counts as a malformed one does. */
  refuse(row: Place, message: string): void {
    this.remarks.refuse(row, message);
  }

  /**
   * At equal times the file named first goes first. Reading goes on past a bad row, to report several at once, and
   * then throws `UnreadableRecords`. So make nothing final until the loop has ended. A shard may have no rows.
   */
  async *batches(): Batches<Row> {
    const { sources, remarks } = this;
    for (const source of sources) await source.recognise(remarks);
    const reading = await this.settleReading();
    const streams = sources.map((source) => source.rows(reading));
    try {
      for await (const batch of mergeByTime(streams)) {
        const rows = this.settle(batch);
        if (rows.length > 0) yield rows;
        if (remarks.hasEnoughProblems) break;
        this.showProgress(0);
        await heedSignals();
      }
    } finally {
      this.progress.clear();
      for (const stream of streams) await stream.return();
      for (const source of sources) await source.close();
    }
    if (remarks.problems.length > 0) throw new UnreadableRecords(remarks.problems, !remarks.hasEnoughProblems);
    if (this.count === 0 && !sources.some(({ intake }) => intake?.hasAnotherShardsRows))
      throw new InputError([`there is no row to read in ${this.paths.join(" or ")}`, ...this.unselected()].join("\n"));
  }

  /** A bare time of day is the exchange's own, unless that would leave `--timezone` nothing to be about. */
  private async settleReading(): Promise<Reading> {
    const { zone, day, remarks, securities } = this;
    const { exchange } = this.rulebook;
    const reading = {
      exchange,
      securities,
      zone,
      day,
      remarks,
      selection: new Selection(this.options),
      date: () => day.date,
    };
    let someAreDated = false;
    const noting: Reading["zoneOf"] = ({ isDated }) => {
      someAreDated ||= isDated;
      return EASTERN;
    };
    const survey = {
      ...reading,
      selection: new Selection({}),
      securities: new SecurityTable(this.options),
      day: new Day(),
      remarks: new Remarks(),
      zoneOf: noting,
    };
    if (zone) for (const source of this.sources) await source.survey(survey);
    return {
      ...reading,
      date: () => day.date ?? survey.day.date,
      zoneOf: ({ isDated }) => (zone && (isDated || !someAreDated) ? zone : EASTERN),
    };
  }

  private settle(batch: readonly FileRow[]): Row[] {
    const symbols = (this.symbols ??= new Securities(
      this.sources,
      this.options.shard !== undefined,
      this.rulebook.hours,
    ));
    const rows: Row[] = [];
    for (const row of batch) {
      try {
        rows.push(symbols.settle(row));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.refuse(row, error.message);
      }
    }
    this.count += rows.length;
    return rows;
  }

  private showProgress(moreBytes: number): void {
    const waiting = sum(this.sources.map(({ intake }) => intake?.count ?? 0)) - this.count;
    this.progress.update(Math.max(0, (this.bytesRead += moreBytes) - waiting * WORK_IN_ROW), plural(this.count, "row"));
  }

  /** Another shard, or `--symbol`, may be why a symbol was not seen. */
  private aboutSecurities(): string[] {
    const seen = this.symbols?.sightings ?? [];
    const isWhole = this.options.shard === undefined && this.options.symbol === undefined;
    const unseen = isWhole ? this.securities.symbols.filter((name) => !seen.some(({ symbol }) => symbol === name)) : [];
    return warningsOnSecurities(
      unseen,
      seen.filter(({ symbol }) => !this.securities.statesRoundLot(symbol)),
    );
  }

  private unselected(): string[] {
    return this.sources.flatMap(({ name, intake, facts }) => {
      if (!intake || intake.count > 0 || intake.hasAnotherShardsRows) return [];
      const { otherDates, otherSymbols } = intake;
      if (otherDates.size > 0)
        return `${name} has no row on ${this.day.chosen}, but has ${[...otherDates].join(", ")}.`;
      if (otherSymbols.size === 0) return facts.hasSecurity ? [] : `${name} gave no rows.`;
      return `${name} has no row for ${this.options.symbol}. Its symbols include ${[...otherSymbols].join(", ")}.`;
    });
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
