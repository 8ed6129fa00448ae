import type { Order } from "../order";

/** Orders of one kind at one price, in timestamp order. */
export class Queue {
  first: Order | null = null;
  size: number = 0;
  slid: number = 0;
  assumedTimestamps: number = 0;
  private last: Order | null = null;
  /** Orders that keep their timestamps come back oldest first, so each search resumes where the last one ended. */
  private lastAdded: Order | null = null;

  add(order: Order): void {
    const ahead = this.lastOlderThan(order);
    const behind = ahead ? ahead.behind : this.first;
    this.link(ahead, order);
    this.link(order, behind);
    order.queue = this;
    this.lastAdded = order;
    this.count(order, 1);
  }

  remove(order: Order): void {
    this.link(order.ahead, order.behind);
    if (this.lastAdded === order) this.lastAdded = order.ahead;
    order.queue = order.ahead = order.behind = null;
    this.count(order, -1);
  }

  private lastOlderThan({ timestamp }: Order): Order | null {
    if (this.last && this.last.timestamp < timestamp) return this.last;
    let older = this.lastAdded;
    while (older && older.timestamp > timestamp) older = older.ahead;
    for (let next = older ? older.behind : this.first; next && next.timestamp < timestamp; next = next.behind) {
      older = next;
    }
    return older;
  }

  private link(ahead: Order | null, behind: Order | null): void {
    if (ahead) ahead.behind = behind;
    else this.first = behind;
    if (behind) behind.ahead = ahead;
    else this.last = ahead;
  }

  private count(order: Order, change: 1 | -1): void {
    this.size += change;
    if (order.isSlid) this.slid += change;
    if (order.timestampIsAssumed) this.assumedTimestamps += change;
  }
}
