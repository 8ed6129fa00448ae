// What is known of each order, from an engine's events alone. Whether they add up is for the obligations to say.
import type { Ending, Trade } from "../language/statements";
import {
  isRestingEvent,
  type Command,
  type EngineEvent,
  type OrderCommand,
  type QuoteCommand,
  type SideName,
  type TradedEvent,
} from "../protocol/messages";

export interface OrderState {
  readonly id: string;
  readonly side: SideName;
  readonly entered: OrderCommand;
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
  routedNonDisplayed?: boolean;
}

export type RestingOrder = OrderState & { ranked: string; displayed: string | null };

export interface RecordedTrade extends Trade {
  readonly rules: readonly string[];
}

export class Ledger {
  readonly orders = new Map<string, OrderState>();
  readonly trades: RecordedTrade[] = [];
  quote: Omit<QuoteCommand, "type"> = { bid: null, offer: null };
  time: string = "";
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
    for (const event of events) this.apply(event);
  }

  /** Offers then bids, each from the highest ranked price down. */
  get book(): RestingOrder[] {
    return ([...this.onBook] as RestingOrder[]).sort(
      (one, other) => other.side.localeCompare(one.side) || Number(other.ranked) - Number(one.ranked),
    );
  }

  awayFacing(side: SideName): string | null {
    return side === "buy" ? this.quote.offer : this.quote.bid;
  }

  private apply(event: EngineEvent): void {
    const rules = event.rules ?? [];
    if (event.type === "traded") return this.trade(event, rules);
    if (event.type === "held") {
      const held = this.orders.get(event.id);
      if (!held) return;
      held.rules = [...new Set([...held.rules, ...rules])];
      held.placedUnder = [...new Set([...held.placedUnder, ...rules])];
      return;
    }
    const order = this.live(event.id);
    if (!order) return;
    order.rules = order.placedUnder = rules;
    if (isRestingEvent(event)) {
      const { ranked, displayed, limit = order.limit, timestamp } = event;
      const hasMoved =
        order.status === "resting" ||
        (!order.entered.peg && Number(displayed ?? ranked) !== Number(order.entered.price));
      order.firstTimestamp ??= timestamp;
      Object.assign(order, { ranked, displayed, limit, timestamp, hasMoved, faced: this.awayFacing(order.side) });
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
