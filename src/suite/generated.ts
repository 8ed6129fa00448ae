// The generated checks of a run: each part's search, and what it found as scenarios.
import type { Scenario } from "../language/feature-file";
import { plural, withCommas } from "../language/text";
import { PARTS_PER_RULEBOOK, seedOfPart } from "../explore/defaults";
import { Search } from "../explore/search";
import { writtenFlows } from "../explore/written";
import { OtherEngine, type EngineSettings } from "../adapters/other-engine";
import { rulebookById } from "../rulebooks";
import { addTo } from "../support/groups";
import { Progress } from "../support/progress";
import { resultOfFind, resultOfNoAnswer } from "./finds";
import type { GeneratedPart, GeneratedPlan, Run, ScenarioResult } from "./model";
import { partsOf } from "./shards";

/** A part stops after this many faulty flows: more would not change the verdict. */
const ENOUGH_FAULTY_FLOWS = 50;

export async function runGenerated(
  plan: GeneratedPlan,
  shard: string | null,
  scenariosToVary: readonly Scenario[],
  settings: EngineSettings,
): Promise<Omit<Run, "run">> {
  const parts = partsOf(plan, shard);
  const flows = Math.ceil(plan.runs / PARTS_PER_RULEBOOK);
  const written = writtenFlows(scenariosToVary);
  const progress = new Progress(parts.length * flows, { inLogs: true });
  const engine = new OtherEngine(settings);
  const searches = new Map<string, Search[]>();
  const scenarios: ScenarioResult[] = [];
  const generated: GeneratedPart[] = [];
  try {
    for (const [index, { rulebook: id, part }] of parts.entries()) {
      const rulebook = rulebookById(id);
      const earlier = searches.get(id) ?? [];
      const search = await new Search(engine, {
        rulebook,
        written,
        includeAssumed: false,
        seed: seedOfPart(plan.seed, part),
        flows: earlier.some(({ unanswered }) => unanswered) ? 0 : flows,
        known: new Set(earlier.flatMap(({ finds }) => finds.map(({ faults }) => faults[0]!))),
        enough: ENOUGH_FAULTY_FLOWS,
        onProgress(tried: number): void {
          const done = index * flows + tried;
          progress.update(
            done,
            `Generated checks: ${withCommas(done)} of ${plural(parts.length * flows, "flow")}, now ${id}`,
          );
        },
      }).run();
      addTo(searches, id, search);
      for (const find of search.finds) scenarios.push(await resultOfFind(find, rulebook, plan.seed));
      if (search.unanswered) scenarios.push(resultOfNoAnswer(search.unanswered, rulebook));
      const { commands, faultyFlows, pairs } = search;
      generated.push({
        rulebook: id,
        part,
        flows: search.flows,
        commands,
        faultyFlows,
        notOffered: search.notOffered,
        obligations: pairs.totals,
        missing: pairs.missing,
      });
    }
  } finally {
    progress.clear();
    await engine.stop();
  }
  return { scenarios, generated };
}
