// What the generated checks found, as scenarios like any other.
import { createHash } from "node:crypto";
import { runToEnd } from "../../steps/support/in-process";
import type { CountedFind } from "../explore/search";
import { writeUp } from "../explore/write-up";
import type { Answers, EngineUnderTest } from "../judging/engine-under-test";
import { ScenarioRun } from "../judging/scenario-run";
import { isFailure } from "../judging/outcomes";
import type { Scope } from "../judging/scope";
import { readFeature } from "../language/feature-file";
import type { Rulebook } from "../rulebooks/rulebook";
import { FINDS_FOLDER, notJudged, type ScenarioResult } from "./model";
import { resultOf } from "./scenario-result";

/** The written scenario is tried on the answers that the engine gave, so the reports show just what the file does. */
export async function resultOfFind(
  { failure, symptom, flows }: CountedFind,
  scope: Scope,
  seed: number,
): Promise<ScenarioResult> {
  const { rulebook } = scope;
  const { obligations, wrong, conditions, isTraced } = symptom;
  const source = writeUp(failure, scope, seed);
  const mark = createHash("sha256")
    .update(JSON.stringify([obligations, wrong, conditions, isTraced]))
    .digest("hex");
  const uri = `${FINDS_FOLDER}/${rulebook.id.replace("@", "-")}-${obligations[0]}-${mark.slice(0, 6)}.feature`;
  const scenario = readFeature(source, uri).scenarios[0]!;
  const run = new ScenarioRun(scenario.script, rulebook, playbackOf(failure.answers, scope));
  await runToEnd(run);
  const result = resultOf(uri, scenario, { finished: true, evidence: run.evidence, milliseconds: 0 });
  if (isFailure(result)) return { ...result, source, symptom, flows };
  const message = `The generated checks found a fault that these steps do not show:\n${source}`;
  return { ...result, source, status: "broken", cause: "not-judged", notOffered: undefined, message };
}

function playbackOf(answers: Answers, { missing }: Scope): EngineUnderTest {
  let next = 0;
  return {
    isReference: false,
    declaration: { missing },
    send: ({ type }) => (type === "start" ? [] : (answers[next++] ?? [])),
  };
}

export function resultOfNoAnswer(message: string, { id }: Rulebook): ScenarioResult {
  return {
    ...notJudged(`The generated checks of ${id} could not be finished`, FINDS_FOLDER, 0, message),
    rulebook: id,
  };
}
