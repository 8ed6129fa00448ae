import type { Price } from "../../protocol/price";
import type { Side } from "../side";

export interface Rung {
  readonly price: Price;
  readonly size: number;
}

/**
 * Rungs sorted by price. A rung that empties is left in place, which keeps a cancel constant-time,
 * and is dropped when a search meets it or the ladder has doubled in length.
 */
export class Ladder<T extends Rung> {
  /** The best is last, where the array changes cheaply. */
  private rungs: T[] = [];
  private readonly byPrice = new Map<Price, T>();
  private sweepAt: number = 0;

  constructor(
    private readonly side: Side,
    private readonly create: (price: Price) => T,
  ) {}

  find(price: Price): T | undefined {
    return this.byPrice.get(price);
  }

  findOrAdd(price: Price): T {
    return this.byPrice.get(price) ?? this.add(price);
  }

  best(): T | undefined {
    return this.occupiedBelow(this.rungs.length);
  }

  behind(rung: T): T | undefined {
    return this.occupiedBelow(this.countBehind(rung.price));
  }

  private add(price: Price): T {
    if (this.rungs.length >= this.sweepAt) this.sweep();
    const rung = this.create(price);
    this.rungs.splice(this.countBehind(price), 0, rung);
    this.byPrice.set(price, rung);
    return rung;
  }

  private occupiedBelow(end: number): T | undefined {
    let start = end;
    while (start > 0 && this.rungs[start - 1]!.size === 0) this.byPrice.delete(this.rungs[--start]!.price);
    if (start < end) this.rungs.splice(start, end - start);
    return start > 0 ? this.rungs[start - 1] : undefined;
  }

  private sweep(): void {
    this.rungs = this.rungs.filter((rung) => rung.size > 0 || !this.byPrice.delete(rung.price));
    this.sweepAt = 2 * this.rungs.length;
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
