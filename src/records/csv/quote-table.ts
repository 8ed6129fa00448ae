// A table of quotes alone. Columns that are not needed are passed over, and named.
import { Decimal } from "decimal.js";
import { requireOnTick } from "../../language/amounts";
import { plural } from "../../language/text";
import { canBeQuoted } from "../../protocol/security";
import type { Time } from "../../protocol/time";
import { InputError } from "../../support/input-error";
import { remembered } from "../../support/remembered";
import type { FileContext } from "../format";
import type { Cells } from "./cells";
import { readSideOfQuote, TICK_ADVICE, toTick } from "./prices";
import type { QuoteLayout } from "./quote-layout";
import { strayCellCheck, timeIn, type Table } from "./table";
import { clockTime } from "./numeric-times";
import { CANCELLED, DAILY_TAQ, isOwnVenue, notFirmUnder } from "./vendors";

export class QuoteTable implements Table {
  readonly name: string;
  readonly columns: QuoteLayout["columns"];
  private readonly refuseStrayCells: (cells: Cells) => void;
  private readonly notFirm: RegExp;
  private readonly priceOf: (written: string) => string | null;
  /** Each venue's code that has been seen, and whether it is the exchange's own. */
  private readonly venues = new Map<string, boolean>();
  private readonly counts = { own: 0, withdrawn: 0 };
  private instrument: string | undefined;

  constructor(
    private readonly layout: QuoteLayout,
    private readonly file: FileContext,
  ) {
    const { header, columns, isInBillionths } = layout;
    this.name = layout.name;
    this.columns = columns;
    this.refuseStrayCells = strayCellCheck(header, columns.time);
    this.notFirm = notFirmUnder(header);
    this.priceOf = remembered((written: string) => readSideOfQuote(written, header.delimiter, isInBillionths));
    file.facts.includesOwnQuote = layout.isConsolidated;
    for (const note of layout.notes) file.note(note);
    for (const warning of layout.warnings) file.warn(0, warning);
  }

  read(cells: Cells, line: number): void {
    const { columns, file } = this;
    if (this.layout.vendor === DAILY_TAQ && cells.startsWith("END")) return this.readTrailer(cells);
    const symbol = this.symbolIn(cells);
    if (file.ignores(symbol)) return;
    this.refuseMisshapen(cells);
    const time = this.timeIn(cells);
    if (time === undefined || !file.wants(symbol)) return;
    if (columns.venue !== undefined) return this.readVenueQuote(cells, line, time, symbol);
    const bid = this.sideOf(cells.at(columns.bid), Decimal.ROUND_DOWN, line, symbol);
    const offer = this.sideOf(cells.at(columns.offer), Decimal.ROUND_UP, line, symbol);
    file.add(line, time, symbol, { type: "quote", bid, offer });
  }

  end(): void {
    const { file, counts } = this;
    if (this.venues.size === 0) return;
    const codes = (areOwn: boolean): string[] =>
      [...this.venues].flatMap(([code, isOwn]) => (isOwn === areOwn ? code : [])).sort();
    const [own, away] = [codes(true), codes(false)];
    if (away.length > 0)
      file.note(`the away quote is the best of venue${away.length > 1 ? "s" : ""} ${away.join(", ")}`);
    else file.warn(0, `every quote is ${file.exchange}'s own, so it gives no away quote`);
    file.note(
      own.length > 0
        ? `left out as ${file.exchange}'s own: ${plural(counts.own, "row")} of ${own.join(", ")}`
        : `no row was recognised as ${file.exchange}'s own`,
    );
    if (counts.withdrawn > 0) file.note(`taken as no quote: ${plural(counts.withdrawn, "row")} not firm, or cancelled`);
  }

  private readVenueQuote(cells: Cells, line: number, time: Time, symbol: string | null): void {
    const { columns } = this;
    const code = cells.at(columns.venue);
    if (this.isOwn(code)) return void this.counts.own++;
    const isFirm = !this.notFirm.test(cells.at(columns.condition)) && cells.at(columns.cancel) !== CANCELLED;
    if (!isFirm) this.counts.withdrawn++;
    const shown = (price: number | undefined, size: number | undefined): string =>
      isFirm && !/^0(\.0+)?$/.test(cells.at(size)) ? cells.at(price) : "";
    this.file.add(line, time, symbol, {
      type: "venue-quote",
      venue: code + cells.at(columns.marketMaker),
      bid: this.sideOf(shown(columns.bid, columns.bidSize), Decimal.ROUND_DOWN, line, symbol),
      offer: this.sideOf(shown(columns.offer, columns.offerSize), Decimal.ROUND_UP, line, symbol),
    });
  }

  private isOwn(code: string): boolean {
    if (code === "") throw new InputError("the row names no venue");
    let isOwn = this.venues.get(code);
    if (isOwn === undefined) this.venues.set(code, (isOwn = isOwnVenue(code, this.file.exchange, this.layout.vendor)));
    return isOwn;
  }

  /** A price off the tick is a slip in a file that was typed, but a fact in a vendor's. */
  private sideOf(written: string, away: Decimal.Rounding, line: number, symbol: string | null): string | null {
    const price = this.priceOf(written);
    const security = this.file.securityOf(symbol);
    if (price === null || canBeQuoted(price, security)) return price;
    if (!this.layout.vendor) requireOnTick(price, security, TICK_ADVICE);
    this.file.warn(line, `a price is off the tick, and is widened to it. For another tick, ${TICK_ADVICE}`);
    return this.priceOf(toTick(price, security.tick, away));
  }

  private symbolIn(cells: Cells): string | null {
    const root = cells.at(this.columns.symbol);
    const suffix = cells.at(this.columns.suffix);
    // With a space, as Daily TAQ has it.
    return (suffix === "" || /^(NA|NaN|None|NULL|<NA>)$/.test(suffix) ? root : `${root} ${suffix}`) || null;
  }

  private timeIn(cells: Cells): Time | undefined {
    const { date, time, nanoseconds } = this.columns;
    const { vendor } = this.layout;
    const written = vendor?.numericTimes ? clockTime(cells.at(time), vendor.numericTimes) : cells.at(time);
    const read = timeIn(this.file, cells.at(date), written, vendor?.zone);
    // WRDS's database keeps microseconds, and the rest in another column.
    return read === undefined || read % 1000 !== 0 ? read : read + (Number(cells.at(nanoseconds)) || 0);
  }

  private refuseMisshapen(cells: Cells): void {
    const { kind, instrument } = this.columns;
    // An empty cell is an empty side of the quote, but a missing cell is a row cut short.
    if (!cells.has(this.layout.lastNeeded)) throw new InputError("the row lacks cells that a quote needs");
    this.refuseStrayCells(cells);
    if (kind !== undefined && !/^(|q|quote|n?bbo)$/i.test(cells.at(kind)))
      throw new InputError(`the row is "${cells.at(kind)}", and not a quote. Leave such rows out`);
    if (instrument !== undefined && (this.instrument ??= cells.at(instrument)) !== cells.at(instrument))
      throw new InputError('the row is of another instrument, and no "symbol" column says which. Export one with it');
  }

  /** Daily TAQ ends with END and the date, which its rows do not give. */
  private readTrailer(cells: Cells): void {
    const date = cells.at(1);
    if (/^\d{8}$/.test(date) && timeIn(this.file, date, "00:00:00", this.layout.vendor?.zone) === undefined)
      throw new InputError(`the file is of ${date}, and not of the day that --date gives`);
  }
}
