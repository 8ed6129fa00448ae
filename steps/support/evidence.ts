// Loaded by `bookcheck run` alone. An attachment is how a parallel worker's findings reach the reports.
import { After } from "@cucumber/cucumber";
import { EVIDENCE_TYPE } from "../../src/judging/evidence";
import type { CucumberWorld } from "./cucumber";

After(function (this: CucumberWorld): void {
  for (const { evidence } of this.runs) this.attach(JSON.stringify(evidence), EVIDENCE_TYPE);
});
