// Which obligations arose in which circumstances.
import type { Occasions } from "../obligations/occasions";
import { Tally } from "../obligations/tally";
import { CIRCUMSTANCES } from "./circumstances";

export interface Sighting {
  readonly obligation: string;
  /** Places in `CIRCUMSTANCES`. */
  readonly circumstances: readonly number[];
  readonly order: string | undefined;
  /** Whether that order was new, and not one that was resting. */
  readonly isOnEntry: boolean;
  /** How many commands it took. */
  readonly length: number;
}

/** A tally for one flow that also notes the circumstances. */
export class Sightings extends Tally {
  readonly all: Sighting[] = [];
  private last: { readonly occasion: unknown; readonly circumstances: number[] } | undefined;

  protected override count(obligation: string, occasion: Occasions[keyof Occasions]): void {
    const { market } = occasion;
    const order = "order" in occasion ? occasion.order : occasion.parties[0];
    if (this.last?.occasion !== occasion) {
      const circumstances: number[] = [];
      if (order) CIRCUMSTANCES.forEach((each, index) => each.holds(order, market) && circumstances.push(index));
      this.last = { occasion, circumstances };
    }
    this.all.push({
      obligation,
      circumstances: this.last.circumstances,
      order: order?.id,
      isOnEntry: order?.hasJustArrived ?? false,
      length: market.commandNumber,
    });
  }
}

/** How often each obligation has arisen, in all and in each circumstance. */
export class PairCounts {
  private readonly rows = new Map<string, { total: number; readonly byCircumstance: Uint32Array }>();

  /** Returns whether any of its pairs is new. */
  add(obligation: string, circumstances: readonly number[]): boolean {
    let row = this.rows.get(obligation);
    if (!row) this.rows.set(obligation, (row = { total: 0, byCircumstance: new Uint32Array(CIRCUMSTANCES.length) }));
    row.total++;
    let isNew = false;
    for (const index of circumstances) if (row.byCircumstance[index]!++ === 0) isNew = true;
    return isNew;
  }

  count(obligation: string, circumstance: number): number {
    return this.rows.get(obligation)?.byCircumstance[circumstance] ?? 0;
  }

  get totals(): Record<string, number> {
    return Object.fromEntries([...this.rows].map(([obligation, { total }]) => [obligation, total]));
  }

  /** For each obligation that arose, the circumstances in which it never did. */
  get missing(): Record<string, string[]> {
    const namesMissing = (obligation: string): string[] =>
      CIRCUMSTANCES.flatMap(({ name }, index) => (this.count(obligation, index) > 0 ? [] : name));
    return Object.fromEntries([...this.rows.keys()].map((obligation) => [obligation, namesMissing(obligation)]));
  }
}
