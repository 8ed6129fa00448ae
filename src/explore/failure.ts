// Judges an engine's answers to a flow: by the obligations always, and by the reference engine while nothing is assumed.
import { ranked } from "../judging/breaches";
import type { Answers } from "../judging/engine-under-test";
import { Ledger } from "../judging/ledger";
import { ReferenceComparison } from "../judging/reference-comparison";
import type { Scope } from "../judging/scope";
import { Monitor } from "../obligations/monitor";
import type { Breach, Tally } from "../obligations/tally";
import type { Market } from "../obligations/view/market";
import type { EngineEvent } from "../protocol/messages";
import type { Flow } from "./flow";

export interface Standard extends Scope {
  /** Whether a difference that an assumed reading could explain counts too. */
  readonly includeAssumed?: boolean;
}

/** A flow as far as its first wrong answer. Whatever follows that may be only its consequence. */
export interface Failure {
  readonly flow: Flow;
  /** As the engine gave them, so that the failure stands even if it would not give them again. */
  readonly answers: Answers;
  /** Empty if the engine breached no obligation, but differs from the reference. */
  readonly breaches: readonly Breach[];
  /** The reference engine's last answer. Unset if the two books had already differed, as a reading allows. */
  readonly expected?: readonly EngineEvent[];
}

export function failureIn(
  flow: Flow,
  answers: Answers,
  { rulebook, includeAssumed }: Standard,
  tally?: Tally,
): Failure | undefined {
  const monitor = new Monitor(rulebook, tally);
  const theirs = new Ledger();
  const comparison = new ReferenceComparison(rulebook, theirs);
  let isDecided = true;
  for (const [index, command] of flow.entries()) {
    const events = answers[index]!;
    const breaches = monitor.check(command, events);
    let expected: EngineEvent[] | undefined;
    if (!comparison.firstDiffering) {
      theirs.record(command, events);
      expected = comparison.follow(command, events);
      // Two engines that read a rule differently may agree for a while, and differ only later and over other orders.
      const isAssumed = expected.some(({ assumed }) => assumed) || isInDoubt(monitor.market);
      isDecided &&= includeAssumed || !(isAssumed || comparison.explanations.length > 0);
    }
    if (breaches.length > 0 || (isDecided && comparison.firstDiffering)) {
      const length = index + 1;
      return {
        flow: flow.slice(0, length),
        answers: answers.slice(0, length),
        breaches: ranked(breaches, rulebook),
        expected,
      };
    }
  }
  return undefined;
}

/** Once an ISO has swept the away quote, no text fixes all that follows, though the reference may decide nothing. */
function isInDoubt({ sides }: Market): boolean {
  return sides.some((own) => own.isSweptTo(own.away));
}
