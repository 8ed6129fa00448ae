import { setWorldConstructor, World } from "@cucumber/cucumber";
import { expect } from "chai";
import type { Claim, ScenarioRun } from "../../src/judging/scenario-run";
import type { WorldParameters } from "../../src/suite/world-parameters";

export class ScenarioWorld extends World<WorldParameters> {
  /** One for each rulebook that the scenario is run under here. None if it could not be read. */
  runs: ScenarioRun[] = [];

  /** An action drives the engine, and a check only asserts. After the last step, no trade may be left unasserted. */
  async takeStep(): Promise<void> {
    for (const run of this.runs) {
      assertHolds(await run.next());
      if (run.awaitsConclusion) assertHolds(run.conclude());
    }
  }
}

function assertHolds({ expected, actual, explanation }: Claim): void {
  expect(actual, `\n${explanation}\n`).to.equal(expected);
}

setWorldConstructor(ScenarioWorld);
