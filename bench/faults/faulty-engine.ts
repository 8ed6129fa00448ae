import type { Command, Engine, EngineEvent } from "../../src/protocol/messages";
import { NEW_BOOK, validateCommand } from "../../src/protocol/validate";
import type { Behaviour } from "./behaviours/behaviour";
import type { Circumstance } from "./circumstances/circumstance";
import { Venue } from "./venue";

/** The reference engine, but for one behaviour that it shows when all the circumstances hold. */
export class FaultyEngine implements Engine {
  private venue: Venue;

  constructor(
    private readonly inner: Engine,
    private readonly behaviour: Behaviour,
    private readonly circumstances: readonly Circumstance[],
  ) {
    this.venue = new Venue(inner, circumstances);
  }

  send(command: Command): EngineEvent[] {
    // A behaviour may act before the reference sees the command, so refuse a bad one first.
    const { ledger } = this.venue;
    validateCommand(command, { ...NEW_BOOK, now: ledger.now, isResting: (id) => ledger.isResting(id) });
    if (command.type === "start") {
      this.venue = new Venue(this.inner, this.circumstances);
      return this.inner.send(command);
    }
    const answer = this.misbehave(command) ?? this.venue.send(command);
    this.venue.ledger.record(command, answer);
    return answer;
  }

  private misbehave(command: Command): EngineEvent[] | undefined {
    const { behaviour, venue } = this;
    if (command.type === "quote") return behaviour.onQuote?.(command, venue);
    if (command.type === "order") return behaviour.onOrder?.(venue.ledger.receive(command), venue);
    if (command.type !== "modify") return undefined;
    const order = venue.ledger.book.get(command.id);
    return order && behaviour.onModify?.(command, order, venue);
  }
}
