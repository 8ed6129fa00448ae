// Settles which security each merged row is about, and keeps what spans the files for each: its away quote.
import type { Hours } from "../protocol/hours";
import { InputError } from "../support/input-error";
import { AwayQuote } from "./away-quote";
import type { Source } from "./source";
import { isOrderFlow, isQuote, type FileRow, type Row } from "./row";
import { Sightings } from "./sightings";

interface Security {
  readonly symbol: string | null;
  readonly away: AwayQuote;
  readonly sightings: Sightings;
}

export class Securities {
  private readonly bySymbol = new Map<string | null, Security>();
  /** The files that name no symbol, if they are being taken to mean the one that the others name. */
  private readonly borrowing: { readonly symbol: string; readonly files: readonly string[] } | undefined;

  /** Each source has read its first rows. */
  constructor(
    sources: readonly Source[],
    private readonly isSharded: boolean,
    private readonly hours: Hours,
  ) {
    const [symbol, ...others] = new Set(sources.flatMap(({ intake }) => intake?.symbols ?? []));
    const unnamed = sources.filter(
      ({ intake }) => intake?.symbols.length === 0 && (intake.hasQuotes || intake.hasOrders),
    );
    if (symbol === undefined || others.length > 0 || unnamed.length === 0 || isSharded) return;
    this.borrowing = { symbol, files: unnamed.map(({ name }) => name) };
    for (const { intake } of unnamed) intake?.note(`it names no symbol, and is taken to be about ${symbol}`);
  }

  get sightings(): Sightings[] {
    return [...this.bySymbol.values()].map(({ sightings }) => sightings);
  }

  /** The row as it is handed on. */
  settle(row: FileRow): Row {
    const { file, line, time, entry } = row;
    const isBorrowed = row.symbol === null && this.borrowing?.files.includes(file);
    const symbol = isBorrowed ? this.borrowing!.symbol : row.symbol;
    if (!isQuote(entry) && !isOrderFlow(entry)) return (isBorrowed ? { ...row, symbol } : row) as Row;
    const { away, sightings } = this.bySymbol.get(symbol) ?? this.open(symbol);
    const settled =
      entry.type === "venue-quote" || isBorrowed
        ? { file, line, time, symbol, entry: entry.type === "venue-quote" ? away.after(entry) : entry }
        : (row as Row);
    sightings.see(settled, entry);
    return settled;
  }

  /** Orders with a symbol would never meet quotes without one, and nothing would say so. */
  private open(symbol: string | null): Security {
    if (symbol === null && this.isSharded)
      throw new InputError("--shard splits by symbol, and this row has none. Give it one, or give --symbol");
    if (this.borrowing && symbol !== this.borrowing.symbol) {
      const { files, symbol: first } = this.borrowing;
      throw new InputError(`${files[0]} names no symbol, and could mean ${first} or ${symbol}. Choose with --symbol`);
    }
    if (this.bySymbol.size > 0 && (symbol === null || this.bySymbol.has(null))) {
      throw new InputError(
        `this row has ${symbol === null ? "no" : "a"} symbol, unlike the rows before it. Give a symbol on every row, or choose one with --symbol`,
      );
    }
    const security = { symbol, away: new AwayQuote(), sightings: new Sightings(symbol, this.hours) };
    this.bySymbol.set(symbol, security);
    return security;
  }
}
