// Runs the step definitions without Cucumber, for `explain`, the workbench and the generated checks.
import { AssertionError } from "chai";
import type { Comparison } from "../../src/judging/difference";
import type { ScenarioRun } from "../../src/judging/scenario-run";
import "../standard";
import { ScenarioWorld } from "./world";

/** Returns what was expected and what was so, if the step fails. The run can go on after that. */
export async function runNextStep(run: ScenarioRun): Promise<Comparison | undefined> {
  const world = ScenarioWorld.of(run);
  world.beginStep();
  try {
    await world.runStandardSentences();
    return undefined;
  } catch (error) {
    if (error instanceof AssertionError) return error as unknown as Comparison;
    throw error;
  }
}

/** From the start to the first fault, or the end. */
export async function runToEnd(run: ScenarioRun): Promise<void> {
  await run.open();
  while (!run.hasStopped && !run.awaitsConclusion) await runNextStep(run);
  if (!run.hasStopped) run.conclude();
}
