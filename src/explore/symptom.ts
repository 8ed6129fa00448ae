// One way in which an engine goes wrong, and when. Causes are made of these, and waivers are matched against them.
import type { Basic } from "../protocol/features";

/** Stands in for an obligation's id where the engine breached none, but differs from the reference. */
export const DIFFERENCE = "differs-from-the-reference";

/** What one failing flow shows. */
export interface Observation {
  readonly obligations: readonly string[];
  /** How the answer departs from the reference engine's. Null if the two books had already differed. */
  readonly wrong: string | null;
  /** The names of the conditions that hold, and that an ordinary flow does not have. */
  readonly conditions: readonly string[];
  /** Of the conditions that tracing tries out, those that hold here or, for a symptom, held in any flow that showed it. */
  readonly alsoWith: readonly string[];
}

/** The same, of the simplest flow that shows it. Its conditions are then those that the fault needs. */
export interface Symptom extends Observation {
  /** Conditions that were added to that flow, one at a time, and under which the engine was right. */
  readonly notWith: readonly string[];
  /** An engine that overlooked any one of these would give the same answers. */
  readonly asIfLacking: readonly Basic[];
  /** False if it could not be narrowed down, as when the engine does not give the same answer twice. */
  readonly isTraced: boolean;
}

/** Whether this breach, in what was observed, is a case of the known one. */
export function isCaseOf(known: Observation, observed: Observation, obligation: string): boolean {
  return (
    known.obligations.includes(obligation) &&
    (observed.wrong === null || observed.wrong === known.wrong) &&
    known.conditions.every((condition) => observed.conditions.includes(condition))
  );
}

/** Whether everything observed is a case of one known symptom or another. */
export function isAccountedFor(observed: Observation, known: readonly Observation[]): boolean {
  return observed.obligations.every((obligation) => known.some((each) => isCaseOf(each, observed, obligation)));
}

export function seenAlsoWith(symptom: Symptom, conditions: readonly string[]): Symptom {
  return { ...symptom, alsoWith: [...new Set([...symptom.alsoWith, ...conditions])].sort() };
}
