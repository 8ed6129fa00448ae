// A file's verdict, from the same reader, run and result as the command line's.
import { runToEnd } from "../../../../steps/support/in-process";
import { exitStatusFor, outcomeOf, outcomeOfExit, type Outcome, type Status } from "../../../judging/outcomes";
import { referenceEngine } from "../../../judging/engine-under-test";
import { ScenarioRun } from "../../../judging/scenario-run";
import { readFeature, type Scenario } from "../../../language/feature-file";
import type { Problem } from "../../../language/problem";
import { splitLines } from "../../../language/text";
import type { ScenarioResult } from "../../../suite/model";
import { resultOf } from "../../../suite/scenario-result";
import { messageOf } from "../../../support/input-error";

/** Stands where a file's name would, so that a message starts "line:12". */
export const URI = "line";

export interface Note extends Problem {
  readonly status: Status;
}

export interface Verdict {
  readonly status: Outcome;
  /** Without their steps, which only the scenario on show needs. */
  readonly results: readonly ScenarioResult[];
  /** Everything that is wrong, each on its line. */
  readonly notes: readonly Note[];
}

export interface Judged {
  readonly text: string;
  readonly scenarios: readonly Scenario[];
  readonly verdict: Verdict;
}

export async function judge(text: string): Promise<Judged> {
  const { scenarios, problems } = readFeature(text, URI);
  const results: ScenarioResult[] = [];
  const notes = problems.map(unreadable);
  for (const scenario of scenarios) {
    const result = await run(scenario);
    results.push({ ...result, steps: [] });
    notes.push(...notesOn(scenario, result));
  }
  // The reference engine has everything and takes every reading, so nothing here is skipped.
  const status = outcomeOfExit(exitStatusFor([...notes, ...results].map(outcomeOf)));
  // A line of an outline or a Background may spoil many scenarios in one way.
  const distinct = new Map(notes.map((note) => [`${note.line} ${note.message}`, note]));
  return { text, scenarios, verdict: { status, results, notes: [...distinct.values()] } };
}

async function run(scenario: Scenario): Promise<ScenarioResult> {
  const { script, problems } = scenario;
  if (!script.rulebook || problems.length > 0) return resultOf(URI, scenario, undefined);
  const run = new ScenarioRun(script, script.rulebook, referenceEngine(script.rulebook));
  const objection = await runToEnd(run).then(() => undefined, messageOf);
  return resultOf(URI, scenario, { finished: true, objection, evidence: run.evidence, milliseconds: 0 });
}

function unreadable(problem: Problem): Note {
  return { ...problem, status: "broken" };
}

function notesOn({ problems }: Scenario, { status, steps, line, message }: ScenarioResult): Note[] {
  if (problems.length > 0) return problems.map(unreadable);
  if (message === null) return [];
  const atFault = steps.find((step) => step.status === status);
  return [{ line: atFault?.line ?? line, status, message: message.replace(/^line:\d+: /, "") }];
}

/** The index of the scenario under the cursor. Above the first, or among an outline's steps, the one shown stays. */
export function scenarioAt({ text, scenarios }: Judged, cursor: number, shown: number): number {
  const lines = splitLines(text);
  let line = cursor;
  while (lines[line - 1]?.trim().startsWith("@")) line++;
  const heading = scenarios.findLast(({ headingLine }) => headingLine <= line)?.headingLine;
  const near = scenarios.filter(({ headingLine }) => heading === undefined || headingLine === heading);
  const onLine = near.filter((each) => each.line === line);
  const choices = onLine.length > 0 ? onLine : near;
  const found = choices.find((each) => each === scenarios[shown]) ?? choices[0];
  return found ? scenarios.indexOf(found) : -1;
}
