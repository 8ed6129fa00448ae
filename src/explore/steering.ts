// Chooses what to aim at next: the obligation and circumstance least seen together, and a flow from which to start.
import { isMet, type Scope } from "../judging/scope";
import { addTo } from "../support/groups";
import { remembered } from "../support/remembered";
import { CIRCUMSTANCES } from "./circumstances";
import { PairCounts, type Sighting } from "./coverage";
import type { Dice } from "./dice";
import type { FlowBuilder, Sketch } from "./flow-builder";
import type { Variation } from "./variations";

/** A longer flow is a poor start for another: a variation would seldom touch what matters in it. */
const LONGEST_KEPT = 16;
/** How many are drawn, of which the least seen is steered toward. */
const DRAWN = 7;

/** How often a variation has left an obligation arising. */
interface History {
  tried: number;
  kept: number;
}

export interface Aim {
  readonly target: string;
  readonly start: Sketch;
  readonly toward: Variation;
}

/** Engines handle new and resting orders in different code, so each is a target of its own. */
const targetsFor = remembered((obligation: string) => ({
  onEntry: `${obligation} on entry`,
  atRest: `${obligation} at rest`,
}));

function targetOf({ obligation, isOnEntry }: Sighting): string {
  return isOnEntry ? targetsFor(obligation).onEntry : targetsFor(obligation).atRest;
}

/** It learns from the reference engine alone, so that the flows are the same whichever engine is tested. */
export class Steering {
  private readonly seen = new PairCounts();
  /** For each target, flows that made it arise in some new circumstance, oldest first. */
  private readonly starts = new Map<string, Sketch[]>();
  private readonly flowsWith = new Map<string, number>();
  private readonly records = new Map<string, Map<Variation, History>>();
  private pending: (readonly [target: string, record: History])[] = [];

  /** The places of those circumstances that the engine's features allow. */
  private readonly possible: readonly number[];

  constructor(
    private readonly dice: Dice,
    scope: Scope,
  ) {
    this.possible = CIRCUMSTANCES.flatMap(({ needs }, place) => (isMet(needs, scope) ? place : []));
  }

  aim(): Aim | undefined {
    const { dice } = this;
    const targets = [...this.starts.keys()];
    if (targets.length === 0) return undefined;
    const target = this.leastOf(
      () => dice.pick(targets),
      (each) => this.flowsWith.get(each)!,
    );
    // Some pairs cannot occur, so an attempt counts for more than a sighting.
    const circumstance = this.leastOf(
      () => dice.pick(this.possible),
      (each) => this.seen.count(target, each) + 4 * this.recordOf(target, CIRCUMSTANCES[each]!.toward).tried,
    );
    const { toward } = CIRCUMSTANCES[circumstance]!;
    const starts = this.starts.get(target)!;
    // The oldest are the written scenarios, in which the obligation was made to matter.
    return { target, toward, start: starts[dice.magnitude(1, starts.length) - 1]! };
  }

  /** Near 0 for a variation that rules the target out, as another time of day does for a rule about one session. */
  fitness(target: string, variation: Variation): number {
    const { tried, kept } = this.recordOf(target, variation);
    return Math.min(1, (1.6 * (kept + 1)) / (tried + 1)) ** 2;
  }

  noteTrying(target: string, variation: Variation): void {
    const record = this.recordOf(target, variation);
    record.tried++;
    this.pending.push([target, record]);
  }

  learnFrom({ commands, sightings }: FlowBuilder): void {
    const arisen = new Set<string>();
    for (const sighting of sightings.all) {
      const { length, order } = sighting;
      const target = targetOf(sighting);
      arisen.add(target);
      if (this.seen.add(target, sighting.circumstances) && length <= LONGEST_KEPT)
        addTo(this.starts, target, { steps: commands.slice(0, length), focus: order });
    }
    for (const target of arisen) this.flowsWith.set(target, (this.flowsWith.get(target) ?? 0) + 1);
    for (const [target, record] of this.pending) if (arisen.has(target)) record.kept++;
    this.pending = [];
  }

  private leastOf<T>(draw: () => T, measure: (each: T) => number): T {
    return Array.from({ length: DRAWN }, draw).reduce((least, each) => (measure(each) < measure(least) ? each : least));
  }

  private recordOf(target: string, variation: Variation): History {
    const records = this.records.get(target) ?? new Map<Variation, History>();
    const record = records.get(variation) ?? { tried: 0, kept: 0 };
    this.records.set(target, records.set(variation, record));
    return record;
  }
}
