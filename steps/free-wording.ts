// Any step that is no standard sentence is rewritten as some, and those are run. The strict profile leaves this out.
import { defineStep, type DataTable } from "@cucumber/cucumber";
import { anyOtherWording } from "../src/language/standard";
import type { CucumberWorld } from "./support/cucumber";

type Done = (error?: unknown) => void;

// "It" and "its limit" refer to earlier steps, so the Before hook has rewritten the whole scenario at once.
defineStep(anyOtherWording(), function (this: CucumberWorld, _text: string, last: DataTable | Done) {
  const running = this.runStandardSentences();
  // Where the step has no table, Cucumber takes the last parameter for a callback.
  return typeof last === "function" ? void running.then(() => last(), last) : running;
});
