import type { Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";

export interface Rung {
  readonly price: Price;
  readonly size: number;
}

const SPARE_RUNGS = 128;

/**
 * Rungs sorted by price. A rung that empties is left in place, which keeps a cancel constant-time, until a search
 * meets it. Even then it is kept aside for the next order at that price, until a sweep finds it still empty.
 */
export class Ladder<T extends Rung> {
  /** The best is last, where the array changes cheaply. */
  private rungs: T[] = [];
  private byPrice = new Map<Price, T>();
  private sweepAt: number = 0;

  constructor(
    private readonly side: Side,
    private readonly create: (price: Price) => T,
  ) {}

  find(price: Price): T | undefined {
    return this.byPrice.get(price);
  }

  findOrAdd(price: Price): T {
    const rung = this.byPrice.get(price) ?? this.add(price);
    if (rung.size > 0) return rung;
    const place = this.countBehind(price);
    if (this.rungs[place] !== rung) this.insert(rung, place);
    return rung;
  }

  /** Most rungs come in near the best, where this is much faster than `splice`. */
  private insert(rung: T, place: number): void {
    const { rungs } = this;
    for (let at = rungs.length; at > place; at--) rungs[at] = rungs[at - 1]!;
    rungs[place] = rung;
  }

  best(): T | undefined {
    const { rungs } = this;
    for (; rungs.length > 0; rungs.pop()) {
      const top = rungs[rungs.length - 1]!;
      if (top.size > 0) return top;
    }
    return undefined;
  }

  behind(rung: T): T | undefined {
    const end = this.countBehind(rung.price);
    let start = end;
    while (start > 0 && this.rungs[start - 1]!.size === 0) start--;
    if (start < end) this.rungs.splice(start, end - start);
    return start > 0 ? this.rungs[start - 1] : undefined;
  }

  private add(price: Price): T {
    if (this.byPrice.size >= this.sweepAt) {
      this.rungs = this.rungs.filter((rung) => rung.size > 0);
      this.byPrice = new Map(this.rungs.map((rung) => [rung.price, rung]));
      this.sweepAt = 2 * this.rungs.length + SPARE_RUNGS;
    }
    const rung = this.create(price);
    this.byPrice.set(price, rung);
    return rung;
  }

  private countBehind(price: Price): number {
    let low = 0;
    let high = this.rungs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.side.beats(price, this.rungs[middle]!.price)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
