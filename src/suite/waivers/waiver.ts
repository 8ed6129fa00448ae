// What a waiver covers. It is the wrong behaviour that was seen, and never a whole obligation.
import type { Symptom } from "../../explore/symptom";
import type { Capability } from "../../protocol/features";
import type { Acceptance, ScenarioResult } from "../model";
import { titleOf } from "../wording";

/** One wrong answer, in breach of no obligations but these, when all of `when` hold and none of `unless`. */
export interface Behaviour {
  readonly wrong: string;
  readonly obligations: readonly string[];
  readonly when: readonly string[];
  readonly unless: readonly string[];
}

export interface ScenarioName {
  readonly scenario: string;
  readonly file: string;
}

/** For a failure that has no symptom: one scenario, failing in just this way. */
export interface OneFailure extends ScenarioName {
  readonly actual: string;
}

/** How often a failure showed in one rulebook's generated flows. */
export interface FlowCounts {
  readonly rulebook: string;
  readonly seed: number;
  readonly runs: number;
  readonly failures: number;
  /** Of all those flows, whatever they failed for. The number of commands tells whether a later run has the same ones. */
  readonly commands?: number;
  readonly faultyFlows?: number;
  /** What an engine must have to be sent those flows. */
  readonly needs?: readonly Capability[];
}

/** Where the failure showed. A run that tries that again, and does not see it, has outlived the waiver. */
export interface Sighting {
  readonly written?: ScenarioName & { readonly rulebook: string };
  readonly generated?: FlowCounts;
  /** Under its other rulebooks. */
  readonly alsoGenerated?: readonly FlowCounts[];
}

export function flowCountsIn({ generated, alsoGenerated = [] }: Sighting): FlowCounts[] {
  return [...(generated ? [generated] : []), ...alsoGenerated];
}

export interface Waiver extends Acceptance {
  readonly rulebooks: readonly string[];
  readonly covers: readonly (Behaviour | OneFailure)[];
  readonly seen: Sighting;
}

export interface FiledWaiver extends Waiver {
  readonly file: string;
  readonly line: number;
}

/** The date where the command runs, as a waiver's `until` is written. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

export const AFTER_A_DIFFERENCE = "a breach that follows a difference on an assumed reading";

export function wrongIn({ wrong }: Symptom): string {
  return wrong ?? AFTER_A_DIFFERENCE;
}

export function isNamed({ scenario, file }: ScenarioName, result: ScenarioResult): boolean {
  return file === result.uri && scenario === titleOf(result);
}

/** Whether the symptom is this behaviour, in at least some of the cases that it was seen in. */
export function describes({ wrong, obligations, when }: Behaviour, symptom: Symptom): boolean {
  return (
    symptom.isTraced &&
    wrong === wrongIn(symptom) &&
    obligations.some((obligation) => symptom.obligations.includes(obligation)) &&
    when.every((condition) => symptom.conditions.includes(condition))
  );
}

/** Whether it is these behaviours in every case, and breaches nothing more. */
export function accountsFor(behaviours: readonly Behaviour[], symptom: Symptom): boolean {
  const fitting = behaviours.filter(
    (each) => describes(each, symptom) && !each.unless.some((name) => symptom.alsoWith.includes(name)),
  );
  return symptom.obligations.every((id) => fitting.some(({ obligations }) => obligations.includes(id)));
}

function matches({ rulebooks, covers }: Waiver, failure: ScenarioResult, test: typeof accountsFor): boolean {
  const { symptom, rulebook, actual } = failure;
  if (!rulebooks.includes(rulebook!)) return false;
  const behaviours = covers.filter((cover) => "wrong" in cover);
  return (
    (symptom !== undefined && test(behaviours, symptom)) ||
    covers.some((cover) => "actual" in cover && isNamed(cover, failure) && cover.actual === actual)
  );
}

/** Whether the waiver's own fault is in this failure, though another may be too. */
export function touches(waiver: Waiver, failure: ScenarioResult): boolean {
  return matches(waiver, failure, (behaviours, symptom) => behaviours.some((each) => describes(each, symptom)));
}

export function waiverFor<Some extends Waiver>(failure: ScenarioResult, waivers: readonly Some[]): Some | undefined {
  return waivers.find((waiver) => matches(waiver, failure, accountsFor));
}
