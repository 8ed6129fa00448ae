import { AfterAll, Before, setDefaultTimeout } from "@cucumber/cucumber";
import type { OtherEngine } from "../src/other-engines/other-engine";
import { InputError } from "../src/support/input-error";
import { referenceSubject, type Subject } from "../src/judging/subject";
import { Trial } from "../src/judging/trial";
import { describeProblems } from "../src/language/problem";
import { readScript } from "../src/language/script";
import { asWritten } from "../src/language/written-steps";
import { restoreRulebooks } from "../src/suite/rulebook-files";
import type { WorldParameters } from "../src/suite/world-parameters";
import type { TrialWorld } from "./world";

// Another engine has a time limit of its own, with a better message.
setDefaultTimeout(-1);

let anyScenarioRan = false;
/** Shared by all the scenarios that this process runs. */
let otherEngine: OtherEngine | undefined;

async function subjectFor({ engine }: WorldParameters): Promise<Subject> {
  if (!engine) return referenceSubject();
  return (otherEngine ??= new (await import("../src/other-engines/other-engine.js")).OtherEngine(engine));
}

Before(async function (this: TrialWorld, { gherkinDocument, pickle }): Promise<"skipped" | undefined> {
  anyScenarioRan = true;
  await restoreRulebooks(this.parameters.rulebooks);
  const script = readScript(asWritten(gherkinDocument, pickle));
  const { rulebook, problems } = script;
  if (!rulebook || problems.length > 0) throw new InputError(describeProblems(pickle.uri, problems));
  this.trial = new Trial(script, rulebook, await subjectFor(this.parameters));
  return (await this.trial.open()) ? undefined : "skipped";
});

AfterAll(() => otherEngine?.stop());

// Left alone, `cucumber-js` calls a wrong path or an empty selection a success.
AfterAll(function (this: Pick<TrialWorld, "parameters">): void {
  const mayBeIdle = this.parameters.underBookcheck ?? process.env.CUCUMBER_PARALLEL;
  if (!anyScenarioRan && !mayBeIdle) throw new InputError("No scenario ran. Check the path and the filters.");
});
