// What is known of each order, from an engine's events alone. Whether they add up is for the obligations to say.
import type { Ending, Trade } from "../language/statements";
import {
  isRemark,
  isRestingEvent,
  type Command,
  type EngineEvent,
  type ModifyCommand,
  type OrderCommand,
  type QuoteCommand,
  type SideName,
  type TradedEvent,
} from "../protocol/messages";
import { eventsByOrder } from "./events";
import type { Exchange } from "./evidence";

export interface OrderState {
  readonly id: string;
  readonly side: SideName;
  /** Its terms, as last modified. */
  entered: OrderCommand;
  /** "unreported" until the engine says what became of it. */
  status: "unreported" | "resting" | Ending;
  remaining: number;
  ranked?: string;
  displayed?: string | null;
  /** The away price that it faced when it was last ranked. */
  faced?: string | null;
  /** Whether it is anywhere but where its limit alone would have put it, or ever has been. */
  hasMoved?: boolean;
  cancelledByUser?: boolean;
  /** Every clause applied to it since it last moved, that move included. */
  rules: readonly string[];
  /** Those of them that account for where it rests. Another order's trade with it does not. */
  placedUnder: readonly string[];
  // Only some engines report these.
  limit?: string;
  timestamp?: number;
  firstTimestamp?: number;
  displayedQuantity?: number;
  routedNonDisplayed?: boolean;
}

export type RestingOrder = OrderState & { ranked: string; displayed: string | null };

export interface RecordedTrade extends Trade {
  readonly rules: readonly string[];
}

export function ledgerOf(exchanges: readonly Exchange[]): Ledger {
  const ledger = new Ledger();
  for (const { command, events = [] } of exchanges) ledger.record(command, events);
  return ledger;
}

export class Ledger {
  readonly orders = new Map<string, OrderState>();
  readonly trades: RecordedTrade[] = [];
  quote: Omit<QuoteCommand, "type"> = { bid: null, offer: null };
  time: string = "";
  /** The order that the last command entered, or sent to the back by a modify. */
  arrived: OrderState | undefined;
  private readonly onBook = new Set<OrderState>();

  record(command: Command, events: readonly EngineEvent[]): void {
    if (command.type === "quote") this.quote = command;
    if (command.type === "clock") this.time = command.time;
    if (command.type === "order") {
      const { id, side, quantity } = command;
      this.orders.set(id, {
        id,
        side,
        entered: command,
        status: "unreported",
        remaining: quantity,
        rules: [],
        placedUnder: [],
      });
    }
    const toCancel = command.type === "cancel" && this.live(command.id);
    if (toCancel) toCancel.cancelledByUser = true;
    this.arrived = command.type === "order" ? this.orders.get(command.id) : undefined;
    if (command.type === "modify") this.modify(command, events);
    for (const event of events) this.apply(event);
  }

  /** A modify that the answer says nothing of was refused. */
  private modify({ id, quantity, price }: ModifyCommand, events: readonly EngineEvent[]): void {
    const order = this.live(id);
    if (!order || !eventsByOrder(events).has(id)) return;
    const { entered } = order;
    const total = quantity ?? entered.quantity;
    const remaining = order.remaining + total - entered.quantity;
    order.cancelledByUser = remaining <= 0;
    if (order.cancelledByUser) return;
    const isCut = total < entered.quantity && Number(price ?? entered.price) === Number(entered.price);
    Object.assign(order, { remaining, entered: { ...entered, quantity: total, price: price ?? entered.price } });
    // Otherwise it is placed afresh, and nothing that put it where it was still applies.
    if (!isCut) this.arrived = Object.assign(order, { rules: [], placedUnder: [], hasMoved: false });
  }

  /** Offers then bids, each from the highest ranked price down. */
  get book(): RestingOrder[] {
    return ([...this.onBook] as RestingOrder[]).sort(
      (one, other) => other.side.localeCompare(one.side) || Number(other.ranked) - Number(one.ranked),
    );
  }

  /** This exchange's own best displayed bid and offer. */
  get displayedQuote(): Omit<QuoteCommand, "type"> {
    const shownBy = (side: SideName): string[] =>
      this.book
        .flatMap((order) => (order.side === side ? (order.displayed ?? []) : []))
        .sort((one, other) => Number(one) - Number(other));
    return { bid: shownBy("buy").at(-1) ?? null, offer: shownBy("sell")[0] ?? null };
  }

  awayFacing(side: SideName): string | null {
    return side === "buy" ? this.quote.offer : this.quote.bid;
  }

  private apply(event: EngineEvent): void {
    const rules = event.rules ?? [];
    if (event.type === "traded") return this.trade(event, rules);
    if (isRemark(event)) {
      const held = this.orders.get(event.id);
      if (!held) return;
      if (event.type === "reloaded")
        Object.assign(held, { timestamp: event.timestamp, displayedQuantity: event.displayedQuantity });
      held.rules = [...new Set([...held.rules, ...rules])];
      held.placedUnder = [...new Set([...held.placedUnder, ...rules])];
      return;
    }
    const order = this.live(event.id);
    if (!order) return;
    // An order that is cut stays where its earlier clauses put it.
    const kept = event.type === "modified" ? order.placedUnder : [];
    order.rules = order.placedUnder = kept.length > 0 ? [...new Set([...kept, ...rules])] : rules;
    if (isRestingEvent(event)) {
      const { ranked, displayed, limit = order.limit, timestamp, displayedQuantity } = event;
      const hasMoved =
        (event.type === "modified" ? order.hasMoved : order.status === "resting") ||
        (!order.entered.peg && Number(displayed ?? ranked) !== Number(order.entered.price));
      order.firstTimestamp ??= timestamp;
      Object.assign(order, {
        ranked,
        displayed,
        limit,
        timestamp,
        displayedQuantity,
        hasMoved,
        faced: this.awayFacing(order.side),
      });
      this.setStatus(order, "resting");
    } else {
      if (event.type === "routed") order.routedNonDisplayed = event.nonDisplayed;
      this.setStatus(order, event.type);
    }
  }

  private trade({ id, with: other, quantity, price }: TradedEvent, rules: readonly string[]): void {
    this.trades.push({ id, with: other, quantity, price, rules });
    for (const party of [id, other]) {
      const order = this.live(party);
      if (!order) continue;
      order.remaining -= quantity;
      order.displayedQuantity &&= Math.max(0, order.displayedQuantity - quantity);
      order.rules = [...new Set([...order.rules, ...rules])];
      if (order.remaining <= 0) this.setStatus(order, "filled");
    }
  }

  private live(id: string): OrderState | undefined {
    const order = this.orders.get(id);
    return order?.status === "unreported" || order?.status === "resting" ? order : undefined;
  }

  private setStatus(order: OrderState, status: OrderState["status"]): void {
    order.status = status;
    if (status === "resting") this.onBook.add(order);
    else this.onBook.delete(order);
  }
}
