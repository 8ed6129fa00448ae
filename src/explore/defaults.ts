export const DEFAULT_SEED = 1;
/** For each rulebook in a run. */
export const DEFAULT_FLOWS = 16_000;
/** For `compare`, under both rulebooks together. */
export const COMPARED_FLOWS = 4_000;

/** A rulebook's generated checks are cut into this many parts however many shards there are, so the flows are the same. */
export const PARTS_PER_RULEBOOK = 4;

export function seedOfPart(seed: number, part: number): string {
  return `${seed} part ${part}`;
}
