// Which rulebook stands beside a scenario's own, and where the two differ.
import { describeEvent } from "../../../judging/describe";
import { withoutRemarks } from "../../../protocol/messages";
import { rulebookById } from "../../../rulebooks";
import type { Rulebook } from "../../../rulebooks/rulebook";
import type { Walk, WalkedStep } from "./walk";

/** The two choices that are not a rulebook's id. */
export const NO_OTHER = "none";
export const PREVIOUS = "previous";

export function rulebookBeside(own: Rulebook, against: string): Rulebook | null {
  if (against === NO_OTHER) return null;
  const other = against === PREVIOUS ? own.previous : rulebookById(against);
  return other === own ? null : other;
}

/** The steps of the first walk that have another outcome in the second. */
export function differingSteps([own, other]: readonly Walk[]): WalkedStep[] {
  return own && other ? own.steps.filter((step, at) => factsOf(step) !== factsOf(other.steps[at])) : [];
}

/** Leaves out citations, whose numbers differ between rulebooks that do the same thing. */
function factsOf(step: WalkedStep | undefined): string {
  return JSON.stringify(withoutRemarks(step?.decisions ?? []).map((event) => [event.time, describeEvent(event)]));
}
