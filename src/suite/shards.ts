// How work is dealt to shards: in turn, as Cucumber deals scenarios.
import { PARTS_PER_RULEBOOK } from "../explore/defaults";
import type { GeneratedPlan } from "./model";

export interface PartName {
  readonly rulebook: string;
  /** Counts from 1. */
  readonly part: number;
}

export function shardCount(shard: string | null): number {
  return Number(shard?.split("/")[1] ?? 1);
}

export function shareOf<T>(items: readonly T[], shard: string | null): T[] {
  const first = Number(shard?.split("/")[0] ?? 1) - 1;
  return items.filter((_, index) => index % shardCount(shard) === first);
}

export function partsOf(plan: GeneratedPlan | null, shard: string | null): PartName[] {
  const parts = (plan?.rulebooks ?? []).flatMap((rulebook) =>
    Array.from({ length: PARTS_PER_RULEBOOK }, (_, index) => ({ rulebook, part: index + 1 })),
  );
  return shareOf(parts, shard);
}
