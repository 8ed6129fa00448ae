import { setWorldConstructor, World } from "@cucumber/cucumber";
import { expect } from "chai";
import type { Claim, Trial } from "../../src/judging/trial";
import type { WorldParameters } from "../../src/suite/world-parameters";

export class TrialWorld extends World<WorldParameters> {
  /** One for each rulebook that the scenario is run under here. None if it could not be read. */
  trials: Trial[] = [];

  /** An action drives the engine, and a check only asserts. After the last step, no trade may be left unasserted. */
  async takeStep(): Promise<void> {
    for (const trial of this.trials) {
      uphold(await trial.next());
      if (trial.awaitsConclusion) uphold(trial.conclude());
    }
  }
}

function uphold({ expected, actual, explanation }: Claim): void {
  expect(actual, `\n${explanation}\n`).to.equal(expected);
}

setWorldConstructor(TrialWorld);
