// Puts one symbol's acts in order with its quotes and its deadlines, each of which the venue saw by a clock of its own.
// A quote or a deadline is given to the book only at the last moment at which the venue could have met it. So a failure
// to act is never charged early, and an act that comes before then is tried under each quote that is still to come.
import { formatTime, type Time } from "../../protocol/time";
import type { Act } from "./acts/act";
import type { Book } from "./judging/book";
import type { QuoteRow, Step } from "./judging/step";

const NONE: readonly QuoteRow[] = [];

export class Timeline {
  private readonly acts = new Line<Act>();
  private readonly quotes = new Line<QuoteRow>();
  private lastQuote: QuoteRow["entry"] | undefined;
  private firstQuote: Time = Infinity;
  /** How late the acts so far may have happened. */
  private horizon: Time = 0;

  constructor(
    private readonly book: Book,
    private readonly tolerance: Time,
  ) {}

  /** The act of a quote comes with its answer. Any other quote is from another clock. */
  addAct(act: Act): void {
    this.acts.push(act);
  }

  addQuote(row: QuoteRow): void {
    const { entry } = row;
    if (this.lastQuote?.bid === entry.bid && this.lastQuote.offer === entry.offer) return;
    this.lastQuote = entry;
    this.firstQuote = Math.min(this.firstQuote, row.time);
    this.quotes.push(row);
  }

  isQuiet(from: Time, to: Time): boolean {
    return (
      this.firstQuote <= from && !this.quotesUpTo(to + this.tolerance).some(({ time }) => time >= from - this.tolerance)
    );
  }

  /** Everything that could bear on what comes before this time must have been added. */
  advance(before: Time, isExact: boolean): void {
    for (;;) {
      const [act, quote] = [this.acts.at(0), this.quotes.at(0)];
      const isActFirst = act !== undefined && (!quote || act.time <= quote.time + this.tolerance);
      const time = isActFirst ? act.time : quote ? quote.time + this.tolerance : Infinity;
      if (time >= before) return;
      if (isActFirst) this.perform(act, isExact);
      else {
        this.passDeadlines(time, false);
        this.book.take(this.step(quote!.time, undefined, this.quotes.shift()));
      }
    }
  }

  /** Gives the book each deadline that the venue must have met by this time. */
  passDeadlines(time: Time, isExact: boolean): void {
    const { deadlines } = this.book;
    while (isExact ? deadlines.next <= time : deadlines.next + deadlines.slack < time)
      this.book.take(this.atDeadline(deadlines.next, undefined, isExact));
  }

  private perform(act: Act, isExact: boolean): void {
    this.passDeadlines(act.since ?? (isExact && !act.command ? act.time - 1 : act.time), isExact);
    this.acts.shift();
    this.horizon = Math.max(this.horizon, act.until);
    const isUnasked = !act.command && !act.subject;
    if (isUnasked && (isExact || act.since !== undefined))
      return this.book.take(this.atDeadline(act.time, act, isExact));
    const cause = isUnasked ? this.soleCauseOf(act) : undefined;
    if (typeof cause === "number") this.book.take(this.atDeadline(cause, act, false));
    else this.book.take(this.step(act.time, act, cause && this.quotes.shift(), isExact));
  }

  /** The one quote or deadline that this act, and no other, can be the answer to. */
  private soleCauseOf(act: Act): QuoteRow | Time | undefined {
    const { tolerance } = this;
    const { deadlines } = this.book;
    const quotes = this.quotesUpTo(act.until + tolerance);
    const due = deadlines.within(act.until);
    const nextAct = this.acts.at(0)?.time ?? Infinity;
    if (quotes.length + due.length !== 1) return undefined;
    if (quotes[0]) return nextAct > quotes[0].time + tolerance ? quotes[0] : undefined;
    // A trade may have come just before the deadline.
    return nextAct > due[0]! + deadlines.slack && !act.hasTrades ? due[0] : undefined;
  }

  private atDeadline(time: Time, act: Act | undefined, isExact: boolean): Step {
    const command = { type: "clock", time: formatTime(time) } as const;
    const until = Math.max(time, act?.until ?? time + (isExact ? 0 : this.book.deadlines.slack));
    const others = this.quotesUpTo(Math.max(until, this.horizon) + this.tolerance);
    return { time, until, command, act, quote: undefined, others, isNearBoundary: false, isExact };
  }

  private step(time: Time, act: Act | undefined, quote: QuoteRow | undefined, isExact: boolean = false): Step {
    const { tolerance } = this;
    const until = Math.max(act?.until ?? 0, quote ? quote.time + tolerance : 0);
    const others = this.quotesUpTo(Math.max(until, this.horizon) + tolerance);
    // A boundary waits behind any second that ends just before it.
    const since = Math.min(time - tolerance, this.book.deadlines.next);
    const isNearBoundary = !isExact && this.book.deadlines.hasBoundary(since, until + tolerance);
    const own = act?.command?.type === "quote" ? (act.rows[0] as QuoteRow) : quote;
    return { time, until, command: quote?.entry ?? act?.command, act, quote: own, others, isNearBoundary, isExact };
  }

  private quotesUpTo(time: Time): readonly QuoteRow[] {
    const { quotes } = this;
    if ((quotes.at(0)?.time ?? Infinity) > time) return NONE;
    const found: QuoteRow[] = [];
    while ((quotes.at(found.length)?.time ?? Infinity) <= time) found.push(quotes.at(found.length)!);
    return found;
  }
}

/** First in, first out. */
class Line<Item> {
  private items: Item[] = [];
  private start: number = 0;

  at(index: number): Item | undefined {
    return this.items[this.start + index];
  }

  push(item: Item): void {
    this.items.push(item);
  }

  shift(): Item | undefined {
    const item = this.items[this.start++];
    if (this.start > 32 && 2 * this.start > this.items.length)
      [this.items, this.start] = [this.items.slice(this.start), 0];
    return item;
  }
}
