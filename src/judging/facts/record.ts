// All that one engine has answered in a scenario, kept so that any check can be made of it.
import type { Command, EngineEvent } from "../../protocol/messages";
import { Ledger, type OrderState } from "../ledger";
import { Moves } from "./moves";
import { Sequence } from "./sequence";
import { TradeAccount } from "./trades";

interface Answered {
  readonly command: Command;
  readonly events: readonly EngineEvent[];
}

export class EngineRecord {
  readonly ledger = new Ledger();
  readonly trades = new TradeAccount(this.ledger);
  readonly moves = new Moves(this.ledger);
  readonly sequence = new Sequence(this.ledger);
  readonly unassertedRejections = new Set<OrderState>();
  readonly answered: Answered[] = [];
  hasChecked: boolean = false;
  private lastActionStart: number = 0;

  constructor(
    readonly exchange: string,
    readonly isOfReferenceEngine: boolean,
  ) {}

  /** Call before the first command of each step that acts. */
  beginAction(): void {
    this.moves.beginAction(this.hasChecked);
    this.sequence.beginAction(this.hasChecked);
    if (this.hasChecked) this.trades.beginActions();
    this.lastActionStart = this.answered.length;
    this.hasChecked = false;
  }

  add(command: Command, events: readonly EngineEvent[]): void {
    this.answered.push({ command, events });
    this.moves.note(command, events);
    this.ledger.record(command, events);
    this.sequence.note(command, events);
    for (const { type, id } of events) {
      const order = this.ledger.orders.get(id);
      if (type === "rejected" && order?.status === "rejected") this.unassertedRejections.add(order);
    }
  }

  /** The record as it stood after each command in turn. It is one object, so use each before asking for the next. */
  *history(count: number = this.answered.length): Generator<EngineRecord> {
    const then = new EngineRecord(this.exchange, this.isOfReferenceEngine);
    for (const { command, events } of this.answered.slice(0, count)) {
      then.trades.takeAll();
      then.hasChecked = true;
      then.beginAction();
      then.add(command, events);
      yield then;
    }
  }

  /** With that command taken, and nothing yet done about it. */
  asAnswering(command: Command): EngineRecord {
    const then = this.after(this.answered.findIndex((each) => each.command === command));
    then.add(command, []);
    return then;
  }

  onEntryOf(id: string): EngineRecord {
    return this.after(this.entryOf(id) + 1);
  }

  /**
   * In a table of orders, each is on the book before the next arrives. An order that the last command entered has
   * its terms and no position.
   */
  beforeLastAction(ids: readonly string[]): EngineRecord {
    const count = Math.max(this.lastActionStart, ...ids.map((id) => this.entryOf(id) + 1));
    const isJustEntered = count === this.answered.length && count > this.lastActionStart;
    return isJustEntered ? this.asAnswering(this.answered.at(-1)!.command) : this.after(count);
  }

  private entryOf(id: string): number {
    return this.answered.findLastIndex(({ command }) => command.type === "order" && command.id === id);
  }

  private after(count: number): EngineRecord {
    return [...this.history(count)].at(-1) ?? new EngineRecord(this.exchange, this.isOfReferenceEngine);
  }
}
