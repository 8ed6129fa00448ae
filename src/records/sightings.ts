import type { Hours } from "../protocol/hours";
import type { OrderCommand, QuoteCommand } from "../protocol/messages";
import type { FileRow, Row, VenueQuote } from "./row";

/** No price is this many times another on the same day, but cents are a hundred times dollars. */
const OTHER_SCALE = 20;

/** What has been seen of one symbol, for warnings.ts to weigh. */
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
  /** In dollars: its first quote's or, with none, its first limit. */
  firstPrice: number | undefined;
  firstOffScale: string | undefined;
  /** Where its away quote has come from, in turn, as far as the third. */
  readonly sources: string[] = [];
  private quote: QuoteCommand | undefined;

  constructor(
    readonly symbol: string | null,
    private readonly hours: Hours,
  ) {}

  /** `written` is the entry as its file has it, which for a quote may be one venue's. */
  see(row: Row, written: FileRow["entry"]): void {
    const { entry } = row;
    if (entry.type === "order") this.seeOrder(row, entry);
    if (entry.type === "quote") this.seeQuote(row, entry, written.type === "venue-quote" ? written : entry);
  }

  private seeQuote(row: Row, quote: QuoteCommand, written: QuoteCommand | VenueQuote): void {
    const { bid, offer } = quote;
    const source = written.type === "quote" ? row.file : "the venues' own quotes";
    if (source !== this.sources.at(-1) && this.sources.length < 3) this.sources.push(source);
    if ((written.bid === null) !== (written.offer === null)) this.oneSided++;
    if (bid === null && offer === null) return;
    this.quotes++;
    if (!this.firstQuote) this.firstPrice = Number(bid ?? offer);
    this.firstQuote ??= row;
    this.quote = quote;
    // Prices have no leading zeros, so those of one length compare as text.
    if (bid?.length === offer?.length && bid! > offer!) this.crossed++;
  }

  private seeOrder(row: Row, { price }: OrderCommand): void {
    this.orders++;
    this.firstOrder ??= row;
    if (this.quotes === 0) this.early++;
    if (this.hours.sessionAt(row.time) === "closed") this.outOfHours++;
    if (price !== null) this.firstPrice ??= Number(price);
    if (price === null || !this.quote) return;
    const { bid, offer } = this.quote;
    const limit = Number(price);
    if (limit * OTHER_SCALE > Number(bid ?? offer) && limit < Number(offer ?? bid) * OTHER_SCALE) return;
    this.offScale++;
    this.firstOffScale ??= `${row.file}:${row.line} is at ${price} when the quote is ${bid ?? "none"} x ${offer ?? "none"}`;
  }
}
