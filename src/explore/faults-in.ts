// Judges an engine's answers to a flow: by the obligations always, and by the reference engine while nothing is assumed.
import { Ledger } from "../judging/ledger";
import { ReferenceComparison } from "../judging/reference-comparison";
import { Monitor } from "../obligations/monitor";
import type { Tally } from "../obligations/tally";
import type { Market } from "../obligations/view/market";
import { withoutRemarks, type EngineEvent } from "../protocol/messages";
import type { Rulebook } from "../rulebooks/rulebook";
import type { Flow } from "./flow";

export type Answers = readonly (readonly EngineEvent[])[];

/** Stands in for an obligation's id where the engine breached none, but differs from the reference. */
export const DIFFERENCE = "differs-from-the-reference";

export interface Standard {
  readonly rulebook: Rulebook;
  /** Whether a difference that an assumed reading could explain counts too. */
  readonly includeAssumed: boolean;
}

export interface Faults {
  readonly ids: readonly string[];
  /** How many commands it takes to show them. */
  readonly length: number;
}

/** Stops at the first command that is at fault: whatever follows may be only its consequence. */
export function faultsIn(
  flow: Flow,
  answers: Answers,
  { rulebook, includeAssumed }: Standard,
  tally?: Tally,
): Faults | undefined {
  const monitor = new Monitor(rulebook, tally);
  const comparison = new ReferenceComparison(rulebook);
  const theirs = new Ledger();
  let isDecided = true;
  for (const [index, command] of flow.entries()) {
    const events = answers[index]!;
    const breaches = monitor.check(command, events);
    if (breaches.length > 0)
      return { ids: [...new Set(breaches.map(({ obligation }) => obligation))], length: index + 1 };
    if (!isDecided) continue;

    theirs.record(command, events);
    const isAssumed =
      comparison.follow(command, events, theirs).some(({ assumed }) => assumed) || isInDoubt(monitor.market);
    // Two engines that read a rule differently may agree for a while, and differ only later and over other orders.
    if ((isAssumed || comparison.divergence?.assumptions.length) && !includeAssumed) isDecided = false;
    else if (comparison.divergence) return { ids: [DIFFERENCE], length: index + 1 };
  }
  return undefined;
}

/** Once an ISO has swept the away quote, no text fixes all that follows, though the reference may decide nothing. */
function isInDoubt({ sides }: Market): boolean {
  return sides.some((own) => own.isSweptTo(own.away));
}

/** Whether the engine said just what the reference did, in which case there is nothing more to judge. */
export function areAlike(theirs: Answers, reference: Answers): boolean {
  return reference.every((events, index) => {
    const [ours, others] = [events, theirs[index]!].map(withoutRemarks);
    return ours!.length === others!.length && ours!.every((event, place) => saysTheSame(others![place]!, event));
  });
}

function saysTheSame(theirs: EngineEvent, ours: EngineEvent): boolean {
  if (theirs.type !== ours.type || theirs.id !== ours.id) return false;
  if ("quantity" in theirs && "quantity" in ours && theirs.quantity !== ours.quantity) return false;
  if (theirs.type === "traded" && ours.type === "traded")
    return theirs.with === ours.with && theirs.price === ours.price;
  if (!("ranked" in theirs && "ranked" in ours)) return true;
  return (
    theirs.ranked === ours.ranked && theirs.displayed === ours.displayed && (theirs.limit ?? ours.limit) === ours.limit
  );
}
