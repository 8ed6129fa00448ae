import type { Command, Engine, EngineEvent, OrderCommand } from "../protocol/messages";
import { sumRoundedUp } from "../protocol/price";
import { securityAfter } from "../protocol/security";
import { toTime, type Time } from "../protocol/time";
import { validateCommand } from "../protocol/validate";
import type { Rulebook } from "../rulebooks/rulebook";
import { Market } from "./market";
import { Order } from "./order";
import { updateAwayQuote } from "./rules/away-quote";
import { advanceClock, nextDue } from "./rules/clock";
import { cancelOrder, enterOrder } from "./rules/entry";
import { modifyOrder } from "./rules/modify";

export interface ReferenceEngine extends Engine {
  /** When the clock alone may next change something, in nanoseconds since midnight. Infinity if it never will. */
  readonly nextDue: Time;
  /** As a `clock` command, for a caller that has the time as a number. An earlier time than the clock's is ignored. */
  advanceTo(time: Time): EngineEvent[];
  /** An order that is on the book, with the shares that it has left. */
  restingOrder(id: string): OrderCommand | undefined;
}

/** A deterministic order book for one security: commands in, events out. */
class OrderBook implements ReferenceEngine {
  private market: Market;

  constructor(
    rulebook: Rulebook,
    private readonly rulebookFor: (id: string) => Rulebook,
  ) {
    this.market = new Market(rulebook);
  }

  get nextDue(): Time {
    return nextDue(this.market);
  }

  advanceTo(time: Time): EngineEvent[] {
    if (time > this.market.now) advanceClock(this.market, time);
    return this.market.takeEvents();
  }

  restingOrder(id: string): OrderCommand | undefined {
    return this.market.resting.get(id)?.asCommand();
  }

  send(command: Command): EngineEvent[] {
    validateCommand(command, this.market);
    if (command.type === "order" || command.type === "quote") this.market.hasBegun = true;
    this.apply(command, this.market);
    return this.market.takeEvents();
  }

  private apply(command: Command, market: Market): void {
    switch (command.type) {
      case "order":
        return enterOrder(market, new Order(command, market.now));
      case "cancel":
        return cancelOrder(market, command.id);
      case "modify":
        return modifyOrder(market, command);
      case "quote":
        return updateAwayQuote(market, command);
      case "clock":
        return advanceClock(market, toTime(command.time));
      case "fees":
        market.costOfRemoving = sumRoundedUp(command.remove, command.rebate);
        return;
      case "security":
        market.security = securityAfter(market.security, command);
        return;
      case "start":
        this.market = new Market(this.rulebookFor(command.rulebook));
    }
  }
}

/**
 * The clock starts at midnight, so send a `clock` command first.
 * A `start` command begins again under the same rulebook, unless `rulebookFor` can find the one that it names.
 */
export function createEngine(
  rulebook: Rulebook,
  rulebookFor: (id: string) => Rulebook = () => rulebook,
): ReferenceEngine {
  return new OrderBook(rulebook, rulebookFor);
}
