import type { Command, EngineEvent, ModifyCommand, OrderCommand, QuoteCommand } from "../../src/protocol/messages";
import { toPrice, type Price } from "../../src/protocol/price";
import { BUY, type Side } from "../../src/protocol/side";
import { toTime, type Time } from "../../src/protocol/time";
import { sharesTraded } from "./answer";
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
  /** Orders that have lost their place during this command, though its answer will not say so. */
  readonly sentToBack: Order[] = [];
  private justDone: Command["type"] | undefined;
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

  /** The resting orders on the other side that are ranked within this one's limit, pegs included. */
  reachedBy({ side, limit }: Order): Order[] {
    return [...this.book.values()].filter((other) => other.side !== side && side.reaches(limit, other.ranked));
  }

  /** The other limit orders in the same queue as this one. */
  alongside(order: Order): Order[] {
    const { side, ranked, isDisplayed } = order;
    return this.resting(
      (other) => other !== order && other.side === side && other.ranked === ranked && other.isDisplayed === isDisplayed,
    );
  }

  /** The order that this command would be. Nothing is recorded yet. */
  receive(command: OrderCommand): Order {
    const ordinal = (this.lastOrder?.receipt.ordinal ?? 0) + 1;
    return new Order(command, {
      time: this.now,
      ordinal,
      followsCancel: this.justDone === "cancel",
      followsModify: this.justDone === "modify",
    });
  }

  record(command: Command, answer: readonly EngineEvent[]): void {
    const isCut = command.type === "modify" && this.book.get(command.id)?.isCutBy(command) === true;
    if (command.type === "order") this.recordOrder(this.receive(command), answer);
    else if (command.type === "modify") this.recordModify(command, answer);
    else if (command.type === "quote") this.recordQuote(command);
    else if (command.type === "clock") this.now = toTime(command.time);
    else if (command.type === "fees") this.feesAreInverted = Number(command.rebate) < 0;
    if (command.type !== "clock") this.justDone = answer.length > 0 ? command.type : undefined;
    for (const event of answer) this.recordEvent(event, isCut);
    for (const event of answer) if (event.type === "traded") this.reloadIfLow(this.book.get(event.with));
    for (const order of this.sentToBack.splice(0)) order.timestamp = ++this.lastTimestamp;
  }

  private recordOrder(order: Order, [first]: readonly EngineEvent[]): void {
    this.lastOrder = order;
    this.book.set(order.id, order);
    if (order.isIso && order.command.postOnly && first?.type === "cancelled") this.unacceptedIso = order;
  }

  /** Its new size is read from the answer, because a faulty engine may have misread the command. */
  private recordModify(modify: ModifyCommand, answer: readonly EngineEvent[]): void {
    if (answer.length === 0) return;
    const at = answer.findIndex(({ type }) => type === "modified");
    const outcome = answer[at];
    const remaining =
      outcome?.type === "modified"
        ? outcome.quantity + sharesTraded(answer.slice(0, at), modify.id)
        : sharesTraded(answer, modify.id);
    this.book.get(modify.id)?.amend(modify, remaining, this.now);
  }

  /** No engine has to report a reload, so it is worked out. */
  private reloadIfLow(order: Order | undefined): void {
    if (!order?.needsReload) return;
    order.displayUpToMaxFloor();
    order.timesReloaded++;
    order.timestamp = ++this.lastTimestamp;
  }

  private recordQuote(quote: QuoteCommand): void {
    this.quote = quote;
    this.quoteCount++;
    this.unacceptedIso = undefined;
  }

  private recordEvent(event: EngineEvent, isCut: boolean): void {
    const order = this.book.get(event.id)!;
    switch (event.type) {
      case "posted":
      case "repriced":
      case "modified":
        order.ranked = toPrice(event.ranked);
        order.displayed = event.displayed === null ? null : toPrice(event.displayed);
        if (event.type === "modified" && isCut) return;
        order.timestamp = ++this.lastTimestamp;
        order.displayUpToMaxFloor();
        if (event.type === "repriced") order.timesRepriced++;
        return;
      case "traded":
        this.tradeCount++;
        for (const party of [order, this.book.get(event.with)!]) {
          party.fill(event.quantity);
          if (party.remaining === 0) this.book.delete(party.id);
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
