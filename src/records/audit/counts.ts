// How often each obligation arose, filed under the doubt that there was about it.
import type { Evidence } from "../../obligations/evidence";
import type { Doubt } from "./judging/doubt";

export interface Totals {
  /** Seen to be kept, or seen to be broken. */
  exercised: number;
  violated: number;
  unexplained: number;
  /** It may have arisen, and the log could not show what came of it. */
  unobserved: number;
}

export const NO_TOTALS: Readonly<Totals> = { exercised: 0, violated: 0, unexplained: 0, unobserved: 0 };

export class Counts {
  private readonly byDoubt = new Map<Doubt, Map<string, { kept: number; broken: number }>>();
  private readonly lacks = new Map<string, Set<Evidence>>();

  add(obligation: string, doubt: Doubt, isKept: boolean): void {
    let counts = this.byDoubt.get(doubt);
    if (!counts) this.byDoubt.set(doubt, (counts = new Map<string, { kept: number; broken: number }>()));
    let count = counts.get(obligation);
    if (!count) counts.set(obligation, (count = { kept: 0, broken: 0 }));
    if (isKept) count.kept++;
    else count.broken++;
  }

  noteLack(obligation: string, need: Evidence): void {
    (this.lacks.get(obligation) ?? this.lacks.set(obligation, new Set()).get(obligation)!).add(need);
  }

  /** Whether it was ever wanted for this obligation, and not there. */
  lacked(obligation: string, need: Evidence): boolean {
    return this.lacks.get(obligation)?.has(need) ?? false;
  }

  /** Call once every doubt is as settled as it will be. */
  totalsOf(obligation: string): Totals {
    const totals = { ...NO_TOTALS };
    for (const [{ allowsPass, weight }, counts] of this.byDoubt) {
      const { kept = 0, broken = 0 } = counts.get(obligation) ?? {};
      totals[allowsPass ? "exercised" : "unobserved"] += kept;
      totals[weight === "unseen" ? "unobserved" : "exercised"] += broken;
      if (weight !== "unseen") totals[weight === "violation" ? "violated" : "unexplained"] += broken;
    }
    return totals;
  }
}
