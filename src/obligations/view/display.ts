// How many of a Reserve Order's shares are displayed. No event has to say, and readings differ, so only bounds are known.
import type { Order } from "./order";

export class Display {
  least: number = 0;
  most: number = 0;
  /** Whether a top-up may have cost it its place in the queue. */
  mayHaveReloaded: boolean = false;
  private lastTaker: Order | undefined;

  constructor(private readonly order: Order) {}

  private get full(): number {
    return Math.min(this.order.maxFloor, this.order.remaining);
  }

  /** A new order displays in full. One that is re-priced or replaced may do so afresh. */
  rest(isArriving: boolean): void {
    this.most = this.full;
    if (isArriving) this.least = this.order.past ? 1 : this.most;
  }

  /** A display may be topped up between two orders that move at once, but not while one is still trading. */
  meet(taker: Order): void {
    if (this.lastTaker && this.lastTaker !== taker) this.allowForReload();
    this.lastTaker = taker;
  }

  /** Call once the order has lost these shares. */
  fill(quantity: number): void {
    this.least = Math.max(0, this.least - quantity);
    this.most = Math.max(0, this.most - quantity);
  }

  /** Likewise. The cut may come out of the display or out of the reserve, and costs no priority. */
  cut(quantity: number): void {
    this.least = Math.max(1, Math.min(this.least - quantity, this.order.remaining));
    this.most = this.least < this.order.own.roundLot ? this.full : Math.min(this.most, this.order.remaining);
  }

  /** Call once an answer that traded with it is over. An empty display is reloaded under every reading. */
  settle(): void {
    const isEmpty = this.most === 0;
    this.allowForReload();
    this.least = isEmpty ? this.full : Math.max(1, this.least);
    this.lastTaker = undefined;
  }

  private allowForReload(): void {
    if (this.least >= Math.min(this.order.own.roundLot, this.full)) return;
    this.most = this.full;
    this.mayHaveReloaded = true;
  }
}
