// Where orders stood at the last check, and how they have moved since.
import { isRestingEvent, type Command, type EngineEvent } from "../../protocol/messages";
import { addTo } from "../../support/groups";
import type { Ledger, OrderState } from "../ledger";

export type Position = Pick<OrderState, "ranked" | "displayed" | "timestamp">;

export interface Move {
  readonly which: "ranked price" | "displayed price";
  readonly direction: "up" | "down";
  readonly from: string;
  readonly to: string;
}

export class Moves {
  /** The timestamp that each order had before the first event since the last check that found it on the book. */
  private readonly timestamps = new Map<string, number>();
  /** Where the orders that have been placed since the last check stood. It is empty for one that has only just posted. */
  private readonly beforeActions = new Map<string, Position>();
  /** Each position that an order has left since the last check. */
  private readonly left = new Map<string, Position[]>();
  /** The orders that a modify since the last check has put back on the book. */
  readonly modified = new Set<string>();
  private justEntered: string = "";

  constructor(private readonly ledger: Ledger) {}

  beginAction(followsCheck: boolean): void {
    if (!followsCheck) return;
    this.timestamps.clear();
    this.beforeActions.clear();
    this.left.clear();
    this.modified.clear();
  }

  /** Call before the ledger records them. */
  note(command: Command, events: readonly EngineEvent[]): void {
    this.justEntered = command.type === "order" ? command.id : "";
    // An order that is given a used id inherits no earlier position.
    this.timestamps.delete(this.justEntered);
    this.beforeActions.delete(this.justEntered);
    this.left.delete(this.justEntered);
    for (const event of events) {
      const { id } = event;
      const was: Position = id === this.justEntered ? {} : { ...this.ledger.orders.get(id) };
      if (was.timestamp !== undefined && !this.timestamps.has(id)) this.timestamps.set(id, was.timestamp);
      if (event.type === "modified") this.modified.add(id);
      if (isRestingEvent(event) && this.beforeActions.get(id)?.ranked === undefined) this.beforeActions.set(id, was);
      if (isRestingEvent(event) && was.ranked !== undefined) addTo(this.left, id, was);
    }
  }

  /** Undefined for an order that the last command entered. */
  earlierTimestamp({ id, timestamp }: OrderState): number | undefined {
    return this.wasResting(id) ? (this.timestamps.get(id) ?? timestamp) : undefined;
  }

  /** Whether a command before the last one put it on the book. */
  wasResting(id: string): boolean {
    return id !== this.justEntered;
  }

  /** A modify may move an order that is not slid, and may slide one to where it already was. */
  wasMovedByExchange({ id, hasMoved = false }: OrderState): boolean {
    return this.beforeActions.has(id) && hasMoved;
  }

  /** Those since the last check: each by itself, and all taken together. A new order moves from its limit. */
  of(order: OrderState): Move[] {
    const was = this.beforeActions.get(order.id);
    const { price } = order.entered;
    if (was?.ranked === undefined)
      return was && order.hasMoved ? between({ ranked: price ?? undefined, displayed: price }, order) : [];
    const stops = [...(this.left.get(order.id) ?? []), order];
    const each = stops.slice(1).flatMap((to, at) => between(stops[at]!, to));
    return stops.length > 2 ? [...each, ...between(was, order)] : each;
  }
}

function between(before: Position, after: Position): Move[] {
  return (["ranked", "displayed"] as const).flatMap((price): Move[] => {
    const [from, to] = [before[price], after[price]];
    if (!from || !to || Number(from) === Number(to)) return [];
    return [{ which: `${price} price`, direction: Number(to) > Number(from) ? "up" : "down", from, to }];
  });
}
