// One step definition for each sentence. An action drives the engine; a check only asserts.
import { defineStep, type DataTable } from "@cucumber/cucumber";
import { SENTENCES } from "../src/language/sentences";
import { withoutCaptures } from "../src/language/sentences/sentence";
import { uphold, type TrialWorld } from "./world";

for (const { keyword, pattern, table } of SENTENCES) {
  const perform = async ({ trial }: TrialWorld): Promise<void> => {
    uphold(keyword === "Then" ? trial!.check() : await trial!.act());
    if (trial!.awaitsConclusion) uphold(trial!.conclude());
  };
  // The trial has read the whole scenario already, so Cucumber need capture nothing.
  const whole = withoutCaptures(pattern);

  // Cucumber insists that a function take as many arguments as its step has.
  if (table) {
    defineStep(whole, function (this: TrialWorld, _table: DataTable): Promise<void> {
      return perform(this);
    });
  } else {
    defineStep(whole, function (this: TrialWorld): Promise<void> {
      return perform(this);
    });
  }
}
