import { tickAbove, tickBelow, type Price } from "./price";

/** Which way "more aggressive" points, so that each rule is written once for both sides. */
export class Side {
  constructor(private readonly sign: 1 | -1) {}

  /** The limit of a market order, and the away price when there is no quote. */
  get unbounded(): Price {
    return this.sign * Infinity;
  }

  /** Whether `price` is more aggressive than `other`. */
  beats(price: Price, other: Price): boolean {
    return this.sign === 1 ? price > other : price < other;
  }

  /** Whether `price` is at least as aggressive as `other`. */
  reaches(price: Price, other: Price): boolean {
    return !this.beats(other, price);
  }

  moreAggressive(price: Price, other: Price): Price {
    return this.beats(price, other) ? price : other;
  }

  lessAggressive(price: Price, other: Price): Price {
    return this.beats(price, other) ? other : price;
  }

  /** How much less aggressive `price` is than `from`. */
  distanceBehind(from: Price, price: Price): Price {
    return this.sign * (from - price);
  }

  ahead(price: Price, amount: Price): Price {
    return price + this.sign * amount;
  }

  tickAhead(price: Price, tick: Price): Price {
    return this === BUY ? tickAbove(price, tick) : tickBelow(price, tick);
  }

  tickBehind(price: Price, tick: Price): Price {
    return this.opposite.tickAhead(price, tick);
  }

  get opposite(): Side {
    return this === BUY ? SELL : BUY;
  }
}

export const BUY = new Side(1);
export const SELL = new Side(-1);
