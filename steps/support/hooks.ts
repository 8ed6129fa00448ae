import { AfterAll, AfterStep, Before, BeforeStep, setDefaultTimeout, Status } from "@cucumber/cucumber";
import type { OtherEngine } from "../../src/adapters/other-engine";
import { InputError } from "../../src/support/input-error";
import { referenceEngine, type EngineUnderTest } from "../../src/judging/engine-under-test";
import { ScenarioRun } from "../../src/judging/scenario-run";
import { forEachRulebook } from "../../src/language/families";
import { describeProblems } from "../../src/language/problem";
import { readScript } from "../../src/language/script";
import { asWritten } from "../../src/language/written-steps";
import { suppliedRulebooks } from "../../src/rulebooks";
import type { Rulebook } from "../../src/rulebooks/rulebook";
import { restoreRulebooks } from "../../src/suite/rulebook-files";
import { memberOfCopy, type WorldParameters } from "../../src/suite/world-parameters";
import type { CucumberWorld } from "./cucumber";

// Another engine has a time limit of its own, with a better message.
setDefaultTimeout(-1);

let anyScenarioRan = false;
/** Shared by all the scenarios that this process runs. */
let otherEngine: OtherEngine | undefined;

async function engineFor({ engine }: WorldParameters, rulebook: Rulebook): Promise<EngineUnderTest> {
  if (!engine) return referenceEngine(rulebook);
  return (otherEngine ??= new (await import("../../src/adapters/other-engine.js")).OtherEngine(engine));
}

// The whole scenario is read first, so that every problem in it is told at once, and an engine is sent none of a
// scenario that needs something which it lacks.
Before(async function (this: CucumberWorld, { gherkinDocument, pickle }): Promise<"skipped" | undefined> {
  anyScenarioRan = true;
  await restoreRulebooks(this.parameters.rulebooks);
  const { underBookcheck } = this.parameters;
  const all = forEachRulebook(asWritten(gherkinDocument, pickle), underBookcheck ? suppliedRulebooks() : []);
  // `bookcheck run` reports each rulebook apart. Plain `cucumber-js` runs them side by side, as one scenario.
  for (const written of underBookcheck ? [all[memberOfCopy(pickle.uri)]!] : all) {
    const script = readScript(written);
    const { rulebook, problems } = script;
    if (!rulebook || problems.length > 0) throw new InputError(describeProblems(pickle.uri, problems));
    const run = new ScenarioRun(script, rulebook, await engineFor(this.parameters, rulebook));
    this.rulebook = written.model ?? rulebook;
    this.runs.push(run);
    if (!(await run.open())) return "skipped";
  }
  return undefined;
});

BeforeStep(function (this: CucumberWorld): void {
  this.beginStep();
});

AfterStep(function (this: CucumberWorld, { result }): void {
  if (result.status === Status.PASSED) this.endStep();
});

AfterAll(() => otherEngine?.stop());

// Left alone, `cucumber-js` calls a wrong path or an empty selection a success.
AfterAll(function (this: Pick<CucumberWorld, "parameters">): void {
  const mayBeIdle = this.parameters.underBookcheck ?? process.env.CUCUMBER_PARALLEL;
  if (!anyScenarioRan && !mayBeIdle) throw new InputError("No scenario ran. Check the path and the filters.");
});
