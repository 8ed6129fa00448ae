import type { Command, EngineEvent, OrderCommand, QuoteCommand } from "../../src/protocol/messages";
import { toPrice, type Price } from "../../src/protocol/price";
import { BUY, type Side } from "../../src/protocol/side";
import { toTime, type Time } from "../../src/protocol/time";
import { Order } from "./order";

/** The away price that orders on this side face: the offer, for bids. */
export function facedBy(side: Side, { bid, offer }: QuoteCommand): Price {
  const price = side === BUY ? offer : bid;
  return price === null ? side.unbounded : toPrice(price);
}

/** The market as a command finds it, known only from earlier commands and their answers. */
export class Ledger {
  readonly book = new Map<string, Order>();
  now: Time = 0;
  quote: QuoteCommand = { type: "quote", bid: null, offer: null };
  quoteCount: number = 0;
  tradeCount: number = 0;
  /** Whether adding liquidity is charged for, as on an inverted exchange. */
  feesAreInverted: boolean = false;
  lastOrder: Order | undefined;
  /** The last Post Only ISO to be cancelled on entry, until the next quote. */
  unacceptedIso: Order | undefined;
  private justCancelled: boolean = false;
  private lastTimestamp: number = 0;

  isResting(id: string): boolean {
    return this.book.has(id);
  }

  away(side: Side): Price {
    return facedBy(side, this.quote);
  }

  /** The resting limit orders that pass the test. */
  resting(test: (order: Order) => boolean): Order[] {
    const found: Order[] = [];
    for (const order of this.book.values()) if (test(order) && order.isValidLimitOrder) found.push(order);
    return found;
  }

  /** The order that this command would be. Nothing is recorded yet. */
  receive(command: OrderCommand): Order {
    const ordinal = (this.lastOrder?.receipt.ordinal ?? 0) + 1;
    return new Order(command, { time: this.now, ordinal, followsCancel: this.justCancelled });
  }

  record(command: Command, answer: readonly EngineEvent[]): void {
    if (command.type === "order") this.recordOrder(this.receive(command), answer);
    else if (command.type === "quote") this.recordQuote(command);
    else if (command.type === "clock") this.now = toTime(command.time);
    else if (command.type === "fees") this.feesAreInverted = Number(command.rebate) < 0;
    if (command.type !== "clock") this.justCancelled = command.type === "cancel" && answer.length > 0;
    for (const event of answer) this.recordEvent(event);
  }

  private recordOrder(order: Order, [first]: readonly EngineEvent[]): void {
    this.lastOrder = order;
    this.book.set(order.id, order);
    if (order.isIso && order.command.postOnly && first?.type === "cancelled") this.unacceptedIso = order;
  }

  private recordQuote(quote: QuoteCommand): void {
    this.quote = quote;
    this.quoteCount++;
    this.unacceptedIso = undefined;
  }

  private recordEvent(event: EngineEvent): void {
    const order = this.book.get(event.id)!;
    switch (event.type) {
      case "posted":
      case "repriced":
        order.ranked = toPrice(event.ranked);
        order.displayed = event.displayed === null ? null : toPrice(event.displayed);
        order.timestamp = ++this.lastTimestamp;
        if (event.type === "repriced") order.timesRepriced++;
        return;
      case "traded":
        this.tradeCount++;
        for (const party of [order, this.book.get(event.with)!]) {
          if ((party.remaining -= event.quantity) === 0) this.book.delete(party.id);
        }
        return;
      case "held":
      case "reloaded":
        return;
      default:
        this.book.delete(event.id);
    }
  }
}
