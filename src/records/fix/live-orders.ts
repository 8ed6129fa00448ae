import type { Naming } from "./entries";

export interface LiveOrder {
  /** The one under which it was entered. */
  readonly id: string;
  readonly symbol: string;
  readonly maxFloor: number;
  readonly keys: string[];
}

/** One file's orders under every id that they have had, since a cancel need name neither the first id nor the symbol. */
export class LiveOrders {
  private readonly orders = new Map<string, LiveOrder>();

  find({ session, id, original }: Naming): LiveOrder | undefined {
    return this.orders.get(`${session} ${original ?? id}`);
  }

  /** From now on it also goes by this message's id. */
  name(order: LiveOrder, { session, id }: Naming): void {
    const key = `${session} ${id}`;
    order.keys.push(key);
    this.orders.set(key, order);
  }

  forget(order: LiveOrder): void {
    for (const key of order.keys) if (this.orders.get(key) === order) this.orders.delete(key);
  }
}
