// A book for each symbol, under each rulebook, all kept on one clock.
import BTree from "sorted-btree";
import { createEngine, type ReferenceEngine } from "../../engine";
import type { Command, EngineEvent, FeesCommand, OrderCommand } from "../../protocol/messages";
import { commandsFor } from "../../protocol/security";
import type { Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { SecurityTable } from "../security-table";

/** Hears of each moment at which something happened. `events` has one list for each rulebook. */
export type Listener = (time: Time, symbol: string | null, events: readonly EngineEvent[][]) => void;

interface Book {
  readonly symbol: string | null;
  /** How many were opened before it. */
  readonly serial: number;
  readonly engines: readonly ReferenceEngine[];
  /** When the clock alone may next change it. */
  due: Time;
}

export class Books {
  private readonly books = new Map<string | null, Book>();
  /** Soonest first. A quiet book is woken when it falls due, so that events across symbols stay in time order. */
  private readonly alarms = new BTree<Book, Book>([], (one, other) => one.due - other.due || one.serial - other.serial);
  private nextAlarm: Time = Infinity;
  private commonFees: FeesCommand | undefined;

  constructor(
    private readonly rulebooks: readonly Rulebook[],
    private readonly securities: SecurityTable,
    private readonly listen: Listener,
  ) {}

  get count(): number {
    return this.books.size;
  }

  passTime(until: Time): void {
    while (this.nextAlarm <= until) {
      const book = this.alarms.minKey()!;
      const { due } = book;
      this.report(
        book,
        due,
        book.engines.map((engine) => engine.advanceTo(due)),
      );
    }
  }

  /** The time must have been passed already. Returns whether anything came of it under the first rulebook. */
  send(time: Time, symbol: string | null, command: Command): boolean {
    const book = this.books.get(symbol) ?? this.open(time, symbol);
    const events = book.engines.map((engine) => {
      // Nothing falls due on the way, or its alarm would have rung.
      engine.advanceTo(time);
      return engine.send(command);
    });
    this.report(book, time, events);
    return events[0]!.length > 0;
  }

  /** For every book, open or yet to be. */
  setCommonFees(time: Time, fees: FeesCommand): void {
    this.commonFees = fees;
    for (const symbol of this.books.keys()) this.send(time, symbol, fees);
  }

  /** As it stands under the first rulebook. */
  restingOrder(symbol: string | null, id: string): OrderCommand | undefined {
    return this.books.get(symbol)?.engines[0]?.restingOrder(id);
  }

  private report(book: Book, time: Time, events: readonly EngineEvent[][]): void {
    let due = Infinity;
    for (const engine of book.engines) due = Math.min(due, engine.nextDue);
    if (due !== book.due) this.setAlarm(book, due);
    if (events.some((some) => some.length > 0)) this.listen(time, book.symbol, events);
  }

  private setAlarm(book: Book, due: Time): void {
    if (book.due < Infinity) this.alarms.delete(book);
    book.due = due;
    if (due < Infinity) this.alarms.set(book, book);
    this.nextAlarm = this.alarms.minKey()?.due ?? Infinity;
  }

  private open(time: Time, symbol: string | null): Book {
    const engines = this.rulebooks.map((rulebook) => createEngine(rulebook));
    const book = { symbol, serial: this.books.size, engines, due: Infinity };
    this.books.set(symbol, book);
    for (const command of commandsFor(this.securities.of(symbol))) this.send(time, symbol, command);
    if (this.commonFees) this.send(time, symbol, this.commonFees);
    return book;
  }
}
