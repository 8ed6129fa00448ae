import { referenceEngine } from "../../src/judging/engine-under-test";
import { ScenarioRun } from "../../src/judging/scenario-run";
import { readFeature } from "../../src/language/feature-file";
import { runToEnd } from "../../steps/support/in-process";

export const RULES = "Given the rules of BZX as amended by SR-CboeBZX-2026-053";
export const QUOTE = "And the NBBO is $20.10 x $20.14";
export const ORDER = "When Order 1 is entered: Buy 300 at $20.16 - Displayed, Price Slide";
export const SLID = "Then Order 1 is ranked at $20.14 and displayed at $20.13";
export const PASSING = [RULES, QUOTE, ORDER, `${SLID} pursuant to Rule 11.9(g)(1)(A)`];
export const FAILING = [RULES, QUOTE, ORDER, "Then Order 1 is ranked and displayed at $20.16 pursuant to Rule 11.9(d)"];

/** A feature file. The first scenario's heading is on line 2, so its steps start on line 3. */
export function feature(scenarios: Record<string, string[]>) {
  const blocks = Object.entries(scenarios).map(([name, steps]) => [
    `  Scenario: ${name}`,
    ...steps.map((step) => `    ${step}`),
  ]);
  return ["Feature: Made up for a test", ...blocks.flat(), ""].join("\n");
}

/** Every problem in a file, as "line: message". */
export function problemsIn(text: string) {
  const file = readFeature(text, "test.feature");
  return [...file.problems, ...file.scenarios.flatMap((scenario) => scenario.problems)].map(
    ({ line, message }) => `${line}: ${message}`,
  );
}

/** Runs a scenario as the step definitions do, without Cucumber. Returns its fault, if it has one. */
export async function faultOf({ script, problems }, engine = referenceEngine(script.rulebook)) {
  if (problems.length > 0) throw new Error(JSON.stringify(problems));
  const run = new ScenarioRun(script, script.rulebook, engine);
  await runToEnd(run);
  return run.evidence.fault;
}

export function judge(...steps: string[]) {
  return faultOf(readFeature(feature({ one: steps }), "test.feature").scenarios[0]);
}
