// A book for each symbol, under each rulebook, all kept on one clock.
import { createEngine } from "../../engine";
import type { Command, Engine, EngineEvent, FeesCommand } from "../../protocol/messages";
import { formatTime, SECOND, SESSION_BOUNDARIES, type Time } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Row } from "../row";

/** `events` has one list for each rulebook. */
export type Listener = (
  time: string,
  symbol: string | null,
  command: Command,
  events: readonly EngineEvent[][],
) => void;

interface Book {
  readonly symbol: string | null;
  readonly engines: readonly Engine[];
  now: Time;
}

export class Books {
  private readonly books = new Map<string | null, Book>();
  /** A quiet book is woken when a window may end, so that events across symbols stay in time order. */
  private readonly alarms = new Set<{ readonly time: Time; readonly book: Book }>();
  private readonly boundaries = [...SESSION_BOUNDARIES];
  private commonFees: FeesCommand | undefined;
  private clock = { now: -1, text: "" };

  constructor(
    private readonly rulebooks: readonly Rulebook[],
    private readonly listen: Listener,
  ) {}

  get count(): number {
    return this.books.size;
  }

  apply({ time, symbol, entry: command }: Row): void {
    this.passTime(time);
    if (command.type === "clock" || command.type === "answer" || command.type === "unmodelled") return;
    if (command.type === "fees" && symbol === null) {
      this.commonFees = command;
      for (const book of this.books.values()) this.send(book, command);
      return;
    }
    const book = this.books.get(symbol) ?? this.open(symbol);
    this.wake(book, time);
    this.send(book, command);
    if (command.type === "order" && command.iso && command.displayed === false)
      this.alarms.add({ time: time + SECOND, book });
  }

  private passTime(time: Time): void {
    while (this.boundaries[0] !== undefined && this.boundaries[0] <= time) {
      const boundary = this.boundaries.shift()!;
      this.ringAlarms(boundary);
      for (const book of this.books.values()) this.wake(book, boundary);
    }
    this.ringAlarms(time);
  }

  private ringAlarms(until: Time): void {
    for (const alarm of this.alarms) {
      if (alarm.time > until) return;
      this.alarms.delete(alarm);
      this.wake(alarm.book, alarm.time);
    }
  }

  private wake(book: Book, time: Time): void {
    if (time !== this.clock.now) this.clock = { now: time, text: formatTime(time) };
    if (book.now === time) return;
    book.now = time;
    this.send(book, { type: "clock", time: this.clock.text });
  }

  private send({ symbol, engines }: Book, command: Command): void {
    this.listen(
      this.clock.text,
      symbol,
      command,
      engines.map((engine) => engine.send(command)),
    );
  }

  private open(symbol: string | null): Book {
    const book = { symbol, engines: this.rulebooks.map(({ id }) => createEngine(id)), now: 0 };
    this.books.set(symbol, book);
    if (this.commonFees) this.send(book, this.commonFees);
    return book;
  }
}
