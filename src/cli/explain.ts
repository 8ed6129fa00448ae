import { explainScenario } from "../authoring/explain";
import { describeProblems } from "../language/problem";
import { readRulebook } from "../language/rulebook-names";
import { NO_CHECK } from "../language/script";
import { tidy } from "../language/text";
import { loadSuite } from "../suite/discover";
import type { RulebookFlags } from "./option-values";

export interface ExplainFlags extends RulebookFlags {
  readonly rules?: string;
}

export async function explain(path: string, flags: ExplainFlags): Promise<number> {
  const { files } = await loadSuite([path], flags.rulebookFile);
  // These come first, as a bad rulebook file may be why --rulebook names no rulebook.
  const unsound = files.filter(({ problems }) => problems.length > 0);
  for (const { uri, problems } of unsound) console.error(describeProblems(uri, problems));
  const otherRulebook = flags.rules === undefined ? undefined : readRulebook(tidy(flags.rules));
  const stories: string[] = [];
  const faults = new Set<string>();
  for (const { uri, scenarios } of files) {
    for (const scenario of scenarios) {
      const obstacles = scenario.problems.filter(({ message }) => message !== NO_CHECK);
      if (obstacles.length > 0) faults.add(describeProblems(uri, obstacles));
      else stories.push(await explainScenario(uri, scenario, otherRulebook ?? scenario.script.rulebook!));
    }
  }
  if (stories.length > 0) console.log(stories.join("\n\n"));
  for (const fault of faults) console.error(fault);
  return faults.size > 0 || unsound.length > 0 ? 2 : 0;
}
