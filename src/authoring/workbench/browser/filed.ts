// Tags only claim that a scenario is a filing's example. Here it counts as one only while it has that example's steps.
import { readFeature, type Scenario } from "../../../language/feature-file";
import { isBuiltInFiling } from "../../../rulebooks/filings";
import type { Example } from "../data";
import { URI, type Judged, type Verdict } from "./judge";

export interface CheckedVerdict extends Verdict {
  /** How many scenarios are tagged as a built-in example, but have other steps. */
  readonly edited: number;
}

const stepsByExample = new WeakMap<Example, ReadonlySet<string>>();

export function checkExamples({ scenarios, verdict }: Judged, examples: readonly Example[]): CheckedVerdict {
  const results = verdict.results.map((result, at) => {
    const example = examples.find(({ filing, number }) => filing === result.filing && number === result.example);
    const isFiled = example && filedSteps(example).has(stepsOf(scenarios[at]!));
    return isFiled ? result : { ...result, filing: null, example: null };
  });
  const edited = verdict.results.filter(({ filing }, at) => isBuiltInFiling(filing) && !results[at]!.filing).length;
  return { ...verdict, results, edited };
}

/** An example may have several scenarios. */
function filedSteps(example: Example): ReadonlySet<string> {
  const steps = stepsByExample.get(example) ?? new Set(readFeature(example.text, URI).scenarios.map(stepsOf));
  stepsByExample.set(example, steps);
  return steps;
}

function stepsOf({ script }: Scenario): string {
  return JSON.stringify(script.steps.map(({ keyword, text, table }) => [keyword, text, table]));
}
