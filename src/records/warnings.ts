// Input that can be read but looks wrong. Each of these changes nearly every outcome, and breaks no rule of syntax.
import { plural, withCommas } from "../language/text";
import type { OrderCommand, QuoteCommand } from "../protocol/messages";
import { formatTime, sessionAt } from "../protocol/time";
import type { FileRow, Row } from "./row";
import { gistOf } from "./selection";

/** No price is this many times another on the same day, but cents are a hundred times dollars. */
const OTHER_SCALE = 20;
const NEARLY_ALL = 0.9;
/** A real quote is crossed now and then, and a made-up one may be on purpose. */
const FEW = 10;
const SYMBOLS_SHOWN = 10;

/** What has been seen of one symbol. */
export class Sightings {
  /** Not counting those with neither side. */
  quotes: number = 0;
  oneSided: number = 0;
  crossed: number = 0;
  orders: number = 0;
  /** Orders before its first quote. */
  early: number = 0;
  /** Orders while the exchange was closed. */
  outOfHours: number = 0;
  offScale: number = 0;
  firstQuote: Row | undefined;
  firstOrder: Row | undefined;
  firstOffScale: string | undefined;
  private quote: QuoteCommand | undefined;

  constructor(readonly symbol: string | null) {}

  /** `written` is the entry as its file has it, which for a quote may be one venue's. */
  see(row: Row, written: FileRow["entry"]): void {
    const { entry } = row;
    if ("bid" in written && (written.bid === null) !== (written.offer === null)) this.oneSided++;
    if (entry.type === "quote") this.seeQuote(row, entry);
    else if (entry.type === "order") this.seeOrder(row, entry);
  }

  private seeQuote(row: Row, quote: QuoteCommand): void {
    const { bid, offer } = quote;
    if (bid === null && offer === null) return;
    this.quotes++;
    this.firstQuote ??= row;
    this.quote = quote;
    // Prices have no leading zeros, so those of one length compare as text.
    if (bid?.length === offer?.length && bid! > offer!) this.crossed++;
  }

  private seeOrder(row: Row, { price }: OrderCommand): void {
    this.orders++;
    this.firstOrder ??= row;
    if (this.quotes === 0) this.early++;
    if (sessionAt(row.time) === "closed") this.outOfHours++;
    if (price === null || !this.quote) return;
    const { bid, offer } = this.quote;
    const limit = Number(price);
    if (limit * OTHER_SCALE > Number(bid ?? offer) && limit < Number(offer ?? bid) * OTHER_SCALE) return;
    this.offScale++;
    this.firstOffScale ??= `${row.file}:${row.line} is at ${price} when the quote is ${bid ?? "none"} x ${offer ?? "none"}`;
  }
}

export function warningsAbout(all: readonly Sightings[]): string[] {
  return [unquoted, spelling, early, outOfHours, scale, oneSided, crossed].flatMap((check) => check(all) ?? []);
}

type Check = (all: readonly Sightings[]) => string | undefined;

const unquoted: Check = (all) => {
  const found = all.filter(({ orders, quotes }) => orders > 0 && quotes === 0);
  if (found.length === 0) return undefined;
  return `there were orders but no quote${forSymbols(found)}, so no away market limited them.`;
};

const spelling: Check = (all) => {
  const quoted = new Map(all.filter(({ quotes }) => quotes > 0).map(({ symbol }) => [gistOf(symbol ?? ""), symbol]));
  const pairs = all.flatMap(({ symbol, quotes }) => {
    const other = quotes === 0 && symbol !== null && quoted.get(gistOf(symbol));
    return other ? `"${symbol}" in the orders and "${other}" in the quotes` : [];
  });
  if (pairs.length === 0) return undefined;
  return `these are taken as different securities: ${pairs.slice(0, SYMBOLS_SHOWN).join("; ")}. If they are the same, spell them alike.`;
};

const early: Check = (all) => {
  const found = all.filter(({ early, quotes }) => early > 0 && quotes > 0);
  const { firstOrder, firstQuote } = found[0] ?? {};
  if (!firstOrder || !firstQuote) return undefined;
  const advice =
    firstOrder.time === firstQuote.time
      ? "At equal times, the file named first goes first"
      : "If a file's times are not Eastern, give --timezone";
  return `${plural(sum(found, "early"), "order")} came before the first quote${forSymbols(found)}, and met no away market: ${when(firstOrder)}, and ${when(firstQuote)}. ${advice}.`;
};

const outOfHours: Check = (all) => {
  const count = sum(all, "outOfHours");
  if (count === 0) return undefined;
  return `${plural(count, "order")} came while the exchange was closed. If a file's times are not Eastern, give --timezone.`;
};

const scale: Check = (all) => {
  const found = all.filter(({ offScale, orders, early }) => offScale > (orders - early) / 2);
  if (found.length === 0) return undefined;
  return `the quotes and the orders seem to be on different scales${forSymbols(found)}: ${found[0]?.firstOffScale}. Prices must be in dollars.`;
};

const oneSided: Check = (all) => {
  const [count, total] = [sum(all, "oneSided"), sum(all, "quotes")];
  if (count < 2 || count < NEARLY_ALL * total) return undefined;
  return `nearly every quote is one-sided (${withCommas(count)} of ${withCommas(total)}). An empty cell means that there is no bid or offer, not that it is unchanged.`;
};

const crossed: Check = (all) => {
  const found = all.filter(({ crossed, quotes }) => crossed > Math.max(quotes / 4, FEW));
  if (found.length === 0) return undefined;
  return `the away quote is crossed in ${withCommas(sum(found, "crossed"))} of ${plural(sum(found, "quotes"), "row")}${forSymbols(found)}. The bid and offer may be swapped, or a venue's quote may be stale because rows are missing.`;
};

function sum(all: readonly Sightings[], count: "quotes" | "oneSided" | "crossed" | "early" | "outOfHours"): number {
  return all.reduce((total, sightings) => total + sightings[count], 0);
}

function when({ file, line, time }: Row): string {
  return `${file}:${line} is at ${formatTime(time)}`;
}

function forSymbols(found: readonly Sightings[]): string {
  if (found[0]?.symbol === null) return "";
  const shown = found.slice(0, SYMBOLS_SHOWN).map(({ symbol }) => symbol);
  return ` for ${plural(found.length, "symbol")} (${shown.join(", ")})`;
}
