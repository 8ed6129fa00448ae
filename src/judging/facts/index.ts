// What a step definition can ask about an engine's answers. Each question leaves a note, for the failure's message.
import { spellCommand, spellQuote, spellResting, spellTrade } from "../../language/spelling";
import type { BookRow, Trade, TradeTerms } from "../../language/statements";
import { plural } from "../../language/text";
import type { RecordedTrade } from "../ledger";
import { Notebook } from "./notebook";
import { LastAsserted } from "./of-last";
import { OrderFacts } from "./of-order";
import type { EngineRecord } from "./record";
import { fits, seenBy, sharesIn, type Since } from "./trades";

/** Throws chai's `AssertionError` unless it holds. */
export type Assertion = (facts: Facts) => void;

/** The sentences within a denial, or that are said of the past. */
export interface Claims {
  readonly orders: readonly string[];
  readonly assertion: Assertion;
}

export interface Objection {
  readonly expected?: unknown;
  readonly actual?: unknown;
}

export function objectionTo(assertion: Assertion, notebook: Notebook): Objection | undefined {
  try {
    assertion(new Facts(notebook));
    return undefined;
  } catch (error) {
    if (error instanceof Error && error.name === "AssertionError") return error as Objection;
    throw error;
  }
}

export class Facts {
  private readonly record: EngineRecord;

  constructor(private readonly notebook: Notebook) {
    this.record = notebook.record;
  }

  order(id: string): OrderFacts {
    return new OrderFacts(this.notebook, id);
  }

  get lastAsserted(): LastAsserted {
    return new LastAsserted(this.notebook);
  }

  get exchange(): string {
    this.notebook.note(`the exchange is ${this.record.exchange}`);
    return this.record.exchange;
  }

  get displayedQuote(): { readonly bid: string | null; readonly offer: string | null } {
    const quote = this.record.ledger.displayedQuote;
    this.notebook.note(`the exchange displays ${spellQuote(quote)}`);
    return quote;
  }

  /** It leaves no note, as a table is compared line by line. */
  get book(): BookRow[] {
    return this.record.ledger.book.map((order) => ({ ...order, quantity: order.remaining }));
  }

  get restingOrders(): BookRow[] {
    const { book } = this;
    this.notebook.note(spellBook(book.map((row) => ({ ...row, side: undefined }))));
    return book;
  }

  get allTrades(): readonly Trade[] {
    this.notebook.note(spellTrades(this.record.ledger.trades));
    return this.record.ledger.trades;
  }

  /** Accounts for the next trades that fit these terms, up to their size. */
  takeTrades(id: string, terms: TradeTerms): readonly Trade[] {
    const { trades, shown } = this.record.trades.take(id, terms);
    const fact =
      shown.length > 0 ? spellTrades(shown.map((trade) => seenBy(id, trade))) : "there is no trade left to assert";
    this.notebook.note(fact, id, rulesOf(trades));
    const happening = this.record.sequence.ofTrades(id, trades);
    this.notebook.subject = happening && { ...happening, other: terms.with };
    return trades;
  }

  /** Accounts for the order's next trades, if it has any. */
  takeAnyTrades(id: string): void {
    if (this.notebook.isAsserted && this.record.trades.unaccounted.some((trade) => fits(trade, id, {})))
      this.takeTrades(id, {});
  }

  /** Accounts for all the trades that are left. It leaves no note, as a table is compared line by line. */
  takeAllTrades(): readonly Trade[] {
    const trades = this.record.trades.takeAll();
    this.notebook.applied.push(["", rulesOf(trades)]);
    return trades;
  }

  /** With a size among the terms, there are none unless one of them is of that size, or all together are. */
  tradesSince(since: Since, id: string, terms: TradeTerms = {}): readonly Trade[] {
    const trades = this.record.trades.since(since, id, terms);
    const fact = trades.length > 0 ? spellTrades(trades) : `Order ${id} has had no such trade`;
    this.notebook.note(fact, id, this.notebook.order(id).rules);
    const sizes = [sharesIn(trades), ...trades.map(({ quantity }) => quantity)];
    return terms.quantity === undefined || sizes.includes(terms.quantity) ? trades : [];
  }

  /** The trades, of one order or of all, above the away offer or below the away bid as those stood at the time. */
  tradesThrough(id?: string): readonly Trade[] {
    const found: Trade[] = [];
    const told: string[] = [];
    for (const { ledger, answered } of this.record.history()) {
      for (const event of answered.at(-1)!.events) {
        if (event.type !== "traded") continue;
        const { bid, offer } = ledger.quote;
        const isThrough = Number(event.price) > Number(offer ?? Infinity) || Number(event.price) < Number(bid ?? 0);
        if (!isThrough || (id && seenBy(id, event).id !== id)) continue;
        found.push(event);
        told.push(`${spellTrade(event)} while the other markets quote ${spellQuote(ledger.quote)}`);
      }
    }
    this.notebook.note(told.join("\n") || "there is no trade-through");
    return found;
  }

  areTrue(claims: Claims): boolean {
    return this.holdOf(this.record, claims, "");
  }

  wereTrueBeforeLastAction(claims: Claims): boolean {
    const then = this.record.beforeLastAction(claims.orders);
    const unplaced = claims.orders.find((id) => then.ledger.orders.get(id)?.status === "unreported");
    const holds = this.holdOf(then, claims, "before the last action, ");
    if (unplaced) this.notebook.seen.splice(0, Infinity, `Order ${unplaced} has only just been entered`);
    return holds;
  }

  wereTrueOnEntryOf(id: string, claims: Claims): boolean {
    return this.holdOf(this.record.onEntryOf(id), claims, `on the entry of Order ${id}, `, true);
  }

  wereEverTrue(claims: Claims): boolean {
    for (const then of this.record.history()) {
      // Nothing is true or untrue of an order that has not been entered.
      const isKnown = claims.orders.every((id) => then.ledger.orders.has(id));
      if (!isKnown || objectionTo(claims.assertion, new Notebook(then, false))) continue;
      return this.holdOf(then, claims, `after "${spellCommand(then.answered.at(-1)!.command)}", `, true);
    }
    this.notebook.note("that has never been so");
    return false;
  }

  /** With `standsIn`, a citation and a following "that" are about the claims as they were at that time. */
  private holdOf(
    record: EngineRecord,
    { assertion, orders }: Claims,
    when: string,
    standsIn: boolean = false,
  ): boolean {
    const notebook = new Notebook(record, false);
    const holds = !objectionTo(assertion, notebook);
    this.notebook.note(when + [...new Set(notebook.seen)].join(", and "));
    if (standsIn) {
      this.notebook.applied.push(...notebook.applied);
      this.notebook.subject = notebook.subject;
    }
    if (orders[0]) this.notebook.applied.push([orders[0], []]);
    return holds;
  }
}

function rulesOf(trades: readonly RecordedTrade[]): string[] {
  return trades.flatMap(({ rules }) => rules);
}

export function spellTrades(trades: readonly Trade[]): string {
  return trades.map(spellTrade).join("\n") || "there is no trade";
}

export function spellBook(rows: readonly BookRow[]): string {
  const lines = rows.map(
    (row) =>
      `${spellResting(row.id, row.ranked, row.displayed)}, ${row.side ? `to ${row.side} ` : ""}${plural(row.quantity, "share")}`,
  );
  return lines.sort().join("\n") || "the book is empty";
}
