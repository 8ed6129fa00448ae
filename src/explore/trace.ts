// Narrows a failure down to its symptom, by trying simpler flows on the engine and then one condition at a time.
import { createEngine } from "../engine";
import type { BatchEngine } from "../judging/engine-under-test";
import { Tally } from "../obligations/tally";
import { withoutRemarks } from "../protocol/messages";
import { asIfLacking } from "./as-if";
import { ask } from "./ask";
import { CONDITIONS, conditionsIn } from "./conditions";
import { failureIn, type Failure, type Standard } from "./failure";
import type { Flow } from "./flow";
import { renumbered, sendable, shrink, type Shown } from "./shrink";
import { situationOf } from "./situation";
import { DIFFERENCE, type Observation, type Symptom } from "./symptom";

/** Many failures shrink toward the same few short flows, so the answers to those are kept. */
const LONGEST_REMEMBERED = 12;

export type Observed = Failure & Shown & Observation;

export interface Find {
  readonly failure: Failure;
  readonly symptom: Symptom;
}

export function observe(failure: Failure, standard: Standard): Observed {
  const situation = situationOf(failure, standard);
  const breached = failure.breaches.map(({ obligation }) => obligation);
  return {
    ...failure,
    subject: situation.order?.terms.id,
    obligations: breached.length > 0 ? breached : [DIFFERENCE],
    wrong: situation.wrong,
    ...conditionsIn(situation),
  };
}

/** With no conditions, it takes in every later failure of its kind. */
export function untraced(observed: Observed): Find {
  const { obligations, wrong } = observed;
  const symptom = { obligations, wrong, conditions: [], notWith: [], alsoWith: [], asIfLacking: [], isTraced: false };
  return { failure: observed, symptom };
}

/** Its methods reject with `InputError` if the engine fails to answer. */
export class Tracer {
  private readonly tried = new Map<string, Observed | undefined>();

  constructor(
    private readonly engine: BatchEngine,
    private readonly standard: Standard,
  ) {}

  /** The simplest flow keeps the breaches of `obligations`, and gains no condition that the first one lacked. */
  async trace(observed: Observed, obligations: readonly string[]): Promise<Find> {
    const isSame = (next: Observed | undefined, best: Observed): next is Observed =>
      next !== undefined &&
      obligations.every((obligation) => next.obligations.includes(obligation)) &&
      (best.wrong === null || next.wrong === best.wrong) &&
      next.conditions.every((condition) => best.conditions.includes(condition));
    const again = await this.retry(renumbered(observed.flow));
    if (!isSame(again, observed)) return untraced(observed);

    const simplest = await shrink(again, this.standard, async (flow, best) => {
      const next = await this.retry(flow);
      return isSame(next, best) ? next : undefined;
    });
    const { notWith, alsoWith } = await this.tryConditions(simplest);
    const symptom = {
      obligations: simplest.obligations,
      wrong: simplest.wrong,
      conditions: simplest.conditions,
      notWith,
      alsoWith: [...new Set([...alsoWith, ...simplest.alsoWith, ...observed.alsoWith])].sort(),
      asIfLacking: asIfLacking(simplest, this.standard),
      isTraced: true,
    };
    return { failure: simplest, symptom };
  }

  private async retry(flow: Flow): Promise<Observed | undefined> {
    const key = JSON.stringify(flow);
    if (this.tried.has(key)) return this.tried.get(key);
    const [answers] = await ask(this.engine, this.standard.rulebook, [flow]);
    const failure = failureIn(flow, answers!, this.standard);
    const observed = failure && observe(failure, this.standard);
    if (flow.length <= LONGEST_REMEMBERED) this.tried.set(key, observed);
    return observed;
  }

  /** So that a waiver for a fault on buys, say, does not also cover the same fault on sells. */
  private async tryConditions(simplest: Observed): Promise<Pick<Symptom, "notWith" | "alsoWith">> {
    const { standard } = this;
    const trials = CONDITIONS.flatMap(({ name, bringAbout }) => {
      const flow =
        bringAbout &&
        !simplest.alsoWith.includes(name) &&
        sendable(bringAbout(simplest.flow, simplest.subject), standard);
      // If the right answer changes too, the engine's being right shows nothing.
      return flow && flow.length === simplest.flow.length && this.outlineOf(flow) === this.outlineOf(simplest.flow)
        ? { name, flow }
        : [];
    });
    const answers = await ask(
      this.engine,
      standard.rulebook,
      trials.map(({ flow }) => flow),
    );
    const [notWith, alsoWith]: string[][] = [[], []];
    for (const [at, { name, flow }] of trials.entries()) {
      const tally = new Tally(standard.rulebook);
      const failure = failureIn(flow, answers[at]!, standard, tally);
      const observed = failure && observe(failure, standard);
      const arose = simplest.obligations.some((each) => each === DIFFERENCE || tally.exercised.has(each));
      if (!observed && arose) notWith!.push(name);
      // A trial that lost a condition which this fault needs, and still fails, shows some other fault.
      else if (
        observed?.wrong === simplest.wrong &&
        simplest.conditions.every((each) => observed.conditions.includes(each))
      )
        alsoWith!.push(...observed.alsoWith);
    }
    return { notWith: notWith!, alsoWith: alsoWith! };
  }

  private outlineOf(flow: Flow): string {
    const engine = createEngine(this.standard.rulebook);
    return flow
      .map((command) => withoutRemarks(engine.send(command)).map(({ type, id }) => `${type} ${id}`))
      .join("; ");
  }
}
