// One scenario, step by step. Like `explain` it goes on past a failed check. It gives no verdict on the file.
import { runNextStep } from "../../../../steps/support/in-process";
import { referenceEngine } from "../../../judging/engine-under-test";
import { checksFor } from "../../../judging/then-lines";
import { ScenarioRun } from "../../../judging/scenario-run";
import type { Scenario } from "../../../language/feature-file";
import type { ScriptStep } from "../../../language/script";
import type { EngineEvent } from "../../../protocol/messages";
import type { Rulebook } from "../../../rulebooks/rulebook";
import type { ScenarioResult } from "../../../suite/model";
import { resultOf } from "../../../suite/scenario-result";
import { InputError } from "../../../support/input-error";
import { ladderOf, type Rung } from "../../ladder";
import { URI } from "./judge";

/** Each step keeps its own book, so a walk's size grows faster than its length. */
export const MAX_STEPS = 300;

export interface WalkedStep {
  readonly line: number;
  readonly words: string;
  readonly readAs: readonly string[] | undefined;
  readonly isCheck: boolean;
  readonly decisions: readonly EngineEvent[];
  /** What is so instead, if the step does not hold. */
  readonly inFact: string | undefined;
  readonly ladder: readonly Rung[];
}

export interface Walk {
  readonly rulebook: string;
  readonly steps: readonly WalkedStep[];
  /** How many steps were not reached. */
  readonly left: number;
  /** As far as it went. */
  readonly result: ScenarioResult;
  /** The checks that would hold at the end. */
  readonly offers: readonly string[];
}

export async function walkThrough(scenario: Scenario, rulebook: Rulebook): Promise<Walk> {
  const { script } = scenario;
  const run = new ScenarioRun(script, rulebook, referenceEngine(rulebook));
  const steps: WalkedStep[] = [];
  await run.open();
  try {
    for (const [index, step] of readableSteps(scenario).slice(0, MAX_STEPS).entries()) {
      const failure = await runNextStep(run);
      steps.push({
        line: step.line,
        words: `${step.keyword} ${step.text}`,
        readAs: step.readAs,
        isCheck: step.checks.length > 0,
        decisions: run.evidence.exchanges[index]?.flatMap(({ events = [] }) => events) ?? [],
        inFact: failure?.actual,
        ladder: ladderOf(run.ledger.book, run.ledger.quote),
      });
    }
  } catch (error) {
    // The run has recorded it, and the result below tells it.
    if (!(error instanceof InputError)) throw error;
  }
  const left = script.steps.length - steps.length;
  const offers = left > 0 ? [] : checksFor(rulebook, run.unaccountedTrades, run.ledger.orders.values());
  if (run.awaitsConclusion && scenario.problems.length === 0) run.conclude();
  const execution = { finished: true, evidence: run.evidence, milliseconds: 0 };
  const isOwn = rulebook === script.rulebook;
  const under = isOwn ? script : { ...script, rulebook, steps: script.steps.map((step) => ({ ...step, cites: [] })) };
  const result = resultOf(URI, { ...scenario, script: under, problems: [] }, execution);
  return { rulebook: rulebook.id, steps, left, result, offers };
}

/** Those above the first line that cannot be read, so that the story stays while a step is half typed. */
function readableSteps({ script, problems, headingLine }: Scenario): ScriptStep[] {
  const stop = problems.find(({ line }) => line !== headingLine)?.line ?? Infinity;
  return script.steps.filter(({ line, rowLines }) => (rowLines?.at(-1) ?? line) < stop);
}
