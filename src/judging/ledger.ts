// What is known of each order, from an engine's events alone. The same ledger serves every engine.
import { Decimal } from "decimal.js";
import type { Ending, Trade } from "../language/statements";
import type { Command, EngineEvent, SideName, TradedEvent } from "../protocol/messages";

export interface OrderState {
  readonly id: string;
  readonly side: SideName;
  /** The limit with which it was entered. */
  readonly price: string | null;
  /** "unreported" until the engine says what became of it. */
  status: "unreported" | "resting" | Ending;
  remaining: number;
  ranked?: string;
  displayed?: string | null;
  /** Every clause applied to it since it last moved, that move included. */
  rules: readonly string[];
  // Only some engines report these.
  limit?: string;
  timestamp?: number;
  routedNonDisplayed?: boolean;
}

export type RestingOrder = OrderState & { ranked: string; displayed: string | null };

export interface RecordedTrade extends Trade {
  readonly rules: readonly string[];
}

export class Ledger {
  readonly orders = new Map<string, OrderState>();
  readonly trades: RecordedTrade[] = [];
  /** The first event that cannot be squared with the orders or with earlier events, under any reading of the rules. */
  contradiction: string | undefined;
  private readonly onBook = new Set<OrderState>();

  record(command: Command, events: readonly EngineEvent[]): void {
    if (command.type === "order") {
      const { id, side, price, quantity } = command;
      this.orders.set(id, { id, side, price, status: "unreported", remaining: quantity, rules: [] });
    }
    for (const event of events) this.apply(event);
    if (command.type === "order" && this.orders.get(command.id)?.status === "unreported") {
      this.contradiction ??= `nothing says what became of Order ${command.id}`;
    }
  }

  /** Offers then bids, each from the highest ranked price down. */
  get book(): RestingOrder[] {
    return ([...this.onBook] as RestingOrder[]).sort(
      (one, other) => other.side.localeCompare(one.side) || Number(other.ranked) - Number(one.ranked),
    );
  }

  private apply(event: EngineEvent): void {
    const rules = event.rules ?? [];
    if (event.type === "traded") return this.trade(event, rules);
    if (event.type === "held") {
      const held = this.orders.get(event.id);
      if (held) held.rules = [...new Set([...held.rules, ...rules])];
      return;
    }
    const order = this.live(event.id, event.type);
    if (!order) return;
    if ("quantity" in event && event.quantity !== order.remaining) {
      this.contradiction ??= `Order ${order.id} is ${event.type} with ${event.quantity} shares, but ${order.remaining} remain after its trades`;
    }
    order.rules = rules;
    if (event.type === "posted" || event.type === "repriced") {
      const { ranked, displayed, limit = order.limit, timestamp } = event;
      this.requireWithinLimit(order, "is ranked", ranked);
      Object.assign(order, { ranked, displayed, limit, timestamp });
      this.setStatus(order, "resting");
    } else {
      if (event.type === "routed") order.routedNonDisplayed = event.nonDisplayed;
      this.setStatus(order, event.type);
    }
  }

  private trade({ id, with: other, quantity, price }: TradedEvent, rules: readonly string[]): void {
    this.trades.push({ id, with: other, quantity, price, rules });
    if (this.orders.get(id)?.side === this.orders.get(other)?.side)
      this.contradiction ??= `Orders ${id} and ${other} trade, but are not a buy and a sell`;
    for (const party of [id, other]) {
      const order = this.live(party, "traded");
      if (!order) continue;
      if (quantity > order.remaining)
        this.contradiction ??= `Order ${party} trades ${quantity} shares, but has only ${order.remaining}`;
      this.requireWithinLimit(order, "trades", price);
      order.remaining -= quantity;
      order.rules = [...new Set([...order.rules, ...rules])];
      if (order.remaining <= 0) this.setStatus(order, "filled");
    }
  }

  private requireWithinLimit({ id, side, price: limit }: OrderState, what: string, price: string): void {
    if (limit === null || new Decimal(price).comparedTo(limit) !== (side === "buy" ? 1 : -1)) return;
    this.contradiction ??= `Order ${id} ${what} at $${price}, beyond its limit of $${limit}`;
  }

  private live(id: string, what: string): OrderState | undefined {
    const order = this.orders.get(id);
    if (order?.status === "unreported" || order?.status === "resting") return order;
    this.contradiction ??= `Order ${id} is ${what}, but it was ${order ? `already ${order.status}` : "never entered"}`;
    return undefined;
  }

  private setStatus(order: OrderState, status: OrderState["status"]): void {
    order.status = status;
    if (status === "resting") this.onBook.add(order);
    else this.onBook.delete(order);
  }
}
