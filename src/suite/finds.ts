// What the generated checks found, as scenarios like any other.
import type { EngineUnderTest } from "../judging/engine-under-test";
import { ScenarioRun } from "../judging/scenario-run";
import { readFeature } from "../language/feature-file";
import { describeUnanswered, type Find, type NoAnswer } from "../explore/search";
import { writeUp } from "../explore/write-up";
import { FEATURES } from "../protocol/features";
import type { Rulebook } from "../rulebooks/rulebook";
import { FINDS_FOLDER, notJudged, type ScenarioResult } from "./model";
import { resultOf } from "./scenario-result";

/** The written scenario is tried on the answers that the engine gave, so the reports show just what the file does. */
export async function resultOfFind(find: Find, rulebook: Rulebook, seed: number): Promise<ScenarioResult> {
  const source = writeUp(find, rulebook, seed);
  const uri = `${FINDS_FOLDER}/${rulebook.id.replace("@", "-")}-${find.faults[0]}.feature`;
  const scenario = readFeature(source, uri).scenarios[0]!;
  const run = new ScenarioRun(scenario.script, rulebook, playbackOf(find));
  await run.runToEnd();
  const result = resultOf(uri, scenario, { finished: true, evidence: run.evidence, milliseconds: 0 });
  if (result.status === "failed") return { ...result, source };
  const message = `The generated checks found a fault that these steps do not show:\n${source}`;
  return { ...result, source, status: "broken", cause: "not-judged", message };
}

function playbackOf({ answers }: Find): EngineUnderTest {
  let next = 0;
  return {
    isReference: false,
    offers: FEATURES,
    send: ({ type }) => (type === "start" ? [] : (answers[next++] ?? [])),
  };
}

export function resultOfNoAnswer(noAnswer: NoAnswer, { id }: Rulebook): ScenarioResult {
  const name = `The generated checks of ${id} could not be finished`;
  return { ...notJudged(name, FINDS_FOLDER, 0, describeUnanswered(noAnswer)), rulebook: id };
}
