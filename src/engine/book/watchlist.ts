import type { Price } from "../../protocol/price";
import type { Order } from "../order";
import type { Side } from "../../protocol/side";
import { Ladder } from "./ladder";

class Bucket extends Set<Order> {
  constructor(readonly price: Price) {
    super();
  }
}

/** Orders filed under the price at which they need attention, so that a quote visits only those it affects. */
export class Watchlist {
  private readonly ladder: Ladder<Bucket>;

  constructor(private readonly side: Side) {
    this.ladder = new Ladder(side, (price) => new Bucket(price));
  }

  add(order: Order, price: Price): void {
    order.watchIn(this.ladder.findOrAdd(price));
  }

  get bestPrice(): Price | undefined {
    return this.ladder.best()?.price;
  }

  /** The earliest order filed under the best price. */
  get best(): Order | undefined {
    return this.ladder.best()?.values().next().value;
  }

  all(): Order[] {
    return this.collectBeyond(this.side.opposite.unbounded);
  }

  /** Adds to `found` each order filed under a price that beats this one. */
  collectBeyond(price: Price, found: Order[] = []): Order[] {
    let bucket = this.ladder.best();
    for (; bucket && this.side.beats(bucket.price, price); bucket = this.ladder.behind(bucket)) {
      for (const order of bucket) found.push(order);
    }
    return found;
  }
}

/** Orders whose price depends on one moving benchmark, such as the midpoint. */
export class Followers {
  /** Due when the benchmark becomes less aggressive than the price they are filed under. */
  readonly onRetreat: Watchlist;
  /** Due when it becomes more aggressive than that price. */
  readonly onAdvance: Watchlist;

  constructor(side: Side) {
    this.onRetreat = new Watchlist(side);
    this.onAdvance = new Watchlist(side.opposite);
  }

  collectDue(benchmark: Price, found: Order[]): void {
    this.onRetreat.collectBeyond(benchmark, found);
    this.onAdvance.collectBeyond(benchmark, found);
  }
}
