import type { SideName } from "../protocol/messages";
import { SELL, type Side } from "../protocol/side";
import type { Rulebook } from "../rulebooks/rulebook";
import { groupBy } from "../support/groups";
import { remembered } from "../support/remembered";
import type { Test, Testable } from "./obligation";
import type { Occasion, Occasions } from "./occasions";
import { obligationsOf } from "./places";

export interface Breach {
  readonly obligation: string;
  /** The orders concerned: for a trade, the one that arrived or moved, then the one that rested. */
  readonly orders: readonly string[];
  /** The side for which the obligation was applied. */
  readonly side: SideName;
}

const testsOf = remembered((rulebook: Rulebook): ReadonlyMap<keyof Occasions, readonly Testable[]> => {
  const testable = obligationsOf(rulebook).flatMap(({ obligation }) => (obligation.on === "nothing" ? [] : obligation));
  return groupBy(testable, ({ on }) => on);
});

function sideOfOrder(occasion: Occasion): Side | undefined {
  return ("order" in occasion ? occasion.order : occasion.parties[0])?.side;
}

export function arises(obligation: Testable, occasion: Occasion): boolean {
  // No rulebook says how resting orders are re-priced as the away quote starts or stops limiting them.
  if (occasion.market.hasProtectionChanged && obligation.needs.includes("quotes")) return false;
  const { when, unless } = obligation as Test<Occasion>;
  return when(occasion) && !unless?.(occasion);
}

/** Applies a rulebook's obligations, and counts how often each arises. Several books may share one. */
export class Tally {
  readonly exercised = new Map<string, number>();
  protected readonly tests: ReadonlyMap<keyof Occasions, readonly Testable[]>;
  private breaches: Breach[] = [];

  constructor(rulebook: Rulebook) {
    this.tests = testsOf(rulebook);
  }

  judge<Kind extends keyof Occasions>(kind: Kind, occasion: Occasions[Kind], orders: readonly string[]): void {
    for (const obligation of this.tests.get(kind) ?? []) {
      if (!arises(obligation, occasion)) continue;
      const { requires, speaksOf = sideOfOrder } = obligation as Test<Occasions[Kind]>;
      this.count(obligation.id, occasion);
      if (requires(occasion)) continue;
      this.breaches.push({ obligation: obligation.id, orders, side: speaksOf(occasion) === SELL ? "sell" : "buy" });
    }
  }

  takeBreaches(): Breach[] {
    const { breaches } = this;
    this.breaches = [];
    return breaches;
  }

  protected count(obligation: string, _occasion: Occasions[keyof Occasions]): void {
    this.exercised.set(obligation, (this.exercised.get(obligation) ?? 0) + 1);
  }
}
