import type { Status } from "../judging/evidence";
import { FEATURES, type Feature } from "../protocol/features";
import type { Run, ScenarioResult } from "./model";

/** A scenario is skipped for one of two reasons, which a reader has to be able to tell apart. */
export type Outcome = Exclude<Status, "skipped"> | "differing" | "notOffered";

type Judged = Pick<ScenarioResult, "status" | "notOffered">;

export function outcomeOf({ status, notOffered }: Judged): Outcome {
  if (status !== "skipped") return status;
  return notOffered ? "notOffered" : "differing";
}

export type Tally = Record<Status, number>;

export function tally(scenarios: readonly { readonly status: Status }[]): Tally {
  const counts = { passed: 0, failed: 0, broken: 0, skipped: 0 };
  for (const { status } of scenarios) counts[status]++;
  return counts;
}

export function tallyOutcomes(scenarios: readonly Judged[]): Record<Outcome, number> {
  const counts = { passed: 0, failed: 0, broken: 0, differing: 0, notOffered: 0 };
  for (const scenario of scenarios) counts[outcomeOf(scenario)]++;
  return counts;
}

/** The features that went untested because the engine does not offer them. */
export function featuresNotOffered({ scenarios, generated }: Omit<Run, "run">): Feature[] {
  const lacking = new Set([...scenarios, ...generated].flatMap(({ notOffered }) => notOffered ?? []));
  return FEATURES.filter((feature) => lacking.has(feature));
}
