// What a run asks of another engine after the written scenarios: it traces their failures, then tries generated flows.
import { OtherEngine, type EngineSettings } from "../adapters/other-engine";
import { PARTS_PER_RULEBOOK, seedOfPart } from "../explore/defaults";
import { failureIn } from "../explore/failure";
import type { GeneratedFlow } from "../explore/flow-builder";
import { generateFlows } from "../explore/generator";
import { Search } from "../explore/search";
import { observe, Tracer } from "../explore/trace";
import { writtenFlows } from "../explore/written";
import type { BatchEngine } from "../judging/engine-under-test";
import { isFailure } from "../judging/outcomes";
import type { Scope } from "../judging/scope";
import type { Scenario } from "../language/feature-file";
import { plural, withCommas } from "../language/text";
import { rulebookById } from "../rulebooks";
import { InputError } from "../support/input-error";
import { Progress } from "../support/progress";
import { resultOfFind, resultOfNoAnswer } from "./finds";
import { exchangesOf, type GeneratedPlan, type RunInfo, type ScenarioResult, type Verdicts } from "./model";
import { distinctDeclarations } from "./not-tested";
import { partsOf } from "./shards";

export type FlowSource = (scope: Scope, seed: string, count: number) => Iterable<GeneratedFlow>;

export async function examineCommand(
  settings: EngineSettings,
  written: Verdicts,
  { generated, shard }: RunInfo,
  scenariosToVary: readonly Scenario[],
): Promise<Verdicts> {
  const engine = new OtherEngine(settings);
  const toVary = writtenFlows(scenariosToVary);
  try {
    const scenarios = await withSymptoms(engine, written);
    const flowsFor: FlowSource = (scope, seed, count) => generateFlows(scope, seed, toVary, count);
    const found =
      generated &&
      (await runGenerated(
        engine,
        generated,
        shard,
        flowsFor,
        new Progress(partsOf(generated, shard).length * flowsInPart(generated), { inLogs: true }),
      ));
    return {
      scenarios: [...scenarios, ...(found?.scenarios ?? [])],
      generated: found?.generated ?? [],
      declarations: distinctDeclarations([...written.declarations, ...(found?.declarations ?? [])]),
    };
  } finally {
    await engine.stop();
  }
}

/** Each failure is traced by itself, so that its symptom is the same whichever other scenarios are run. */
export async function withSymptoms(
  engine: BatchEngine,
  { scenarios, declarations }: Verdicts,
): Promise<ScenarioResult[]> {
  const tracers = new Map<string, Tracer>();
  const traced = [...scenarios];
  try {
    for (const [at, scenario] of scenarios.entries()) {
      if (!isFailure(scenario) || scenario.failsOnReference) continue;
      const rulebook = rulebookById(scenario.rulebook!);
      const { missing } = declarations.find((each) => each.rulebook === rulebook.id)!;
      const [start, ...exchanges] = exchangesOf(scenario);
      const [flow, answers] = [exchanges.map(({ command }) => command), exchanges.map(({ events }) => events!)];
      // A scenario may hold an engine to a result that a generated flow would leave open.
      const standard = { rulebook, missing, includeAssumed: !failureIn(flow, answers, { rulebook, missing }) };
      const failure = failureIn(flow, answers, standard);
      if (!failure) continue;

      const key = `${rulebook.id} ${standard.includeAssumed}`;
      if (!tracers.has(key)) tracers.set(key, new Tracer(engine, standard));
      await engine.send(start!.command);
      const observed = observe(failure, standard);
      const { symptom } = await tracers.get(key)!.trace(observed, observed.obligations);
      if (symptom.isTraced) traced[at] = { ...scenario, symptom };
    }
  } catch (error) {
    // The scenarios have their verdicts already. Those that are left are only not grouped.
    if (!(error instanceof InputError)) throw error;
    console.error(`bookcheck: not every failure could be traced to its cause, because ${error.message}`);
  }
  return traced;
}

function flowsInPart({ runs }: GeneratedPlan): number {
  return Math.ceil(runs / PARTS_PER_RULEBOOK);
}

/** No part knows of another, so that shards find just what a whole run does. */
export async function runGenerated(
  engine: BatchEngine,
  plan: GeneratedPlan,
  shard: string | null,
  flowsFor: FlowSource,
  progress?: Progress,
): Promise<Verdicts> {
  const parts = partsOf(plan, shard);
  const flows = flowsInPart(plan);
  const all: Verdicts[] = [];
  const givenUp = new Set<string>();
  for (const [index, { rulebook: id, part }] of parts.entries()) {
    const rulebook = rulebookById(id);
    const refusal = givenUp.has(id) ? undefined : await refusalToStart(engine, id);
    const isLive = !givenUp.has(id) && refusal === undefined;
    const scope = { rulebook, missing: isLive ? engine.declaration.missing : [] };
    const declarations = isLive ? [{ rulebook: id, ...engine.declaration }] : [];
    const onProgress = (tried: number): void => {
      const done = index * flows + tried;
      progress?.update(
        done,
        `Generated checks: ${withCommas(done)} of ${plural(parts.length * flows, "flow")}, now ${id}`,
      );
    };
    const search = await new Search(engine, scope, { onProgress }).run(
      isLive ? flowsFor(scope, seedOfPart(plan.seed, part), flows) : [],
    );
    const unanswered = refusal ?? search.unanswered;
    if (unanswered !== undefined) givenUp.add(id);
    const finds = await Promise.all(search.finds.map((find) => resultOfFind(find, scope, plan.seed)));
    const { commands, faultyFlows, pairs, otherValues } = search;
    all.push({
      declarations,
      scenarios: unanswered === undefined ? finds : [...finds, resultOfNoAnswer(unanswered, rulebook)],
      generated: [
        {
          rulebook: id,
          part,
          flows: search.flows,
          commands,
          faultyFlows,
          notOffered: scope.missing,
          obligations: pairs.totals,
          missing: pairs.missing,
          ...(rulebook.supply && { notRuledOut: otherValues.notRuledOut }),
        },
      ],
    });
  }
  progress?.clear();
  return {
    scenarios: all.flatMap(({ scenarios }) => scenarios),
    generated: all.flatMap(({ generated }) => generated),
    declarations: all.flatMap(({ declarations }) => declarations),
  };
}

async function refusalToStart(engine: BatchEngine, rulebook: string): Promise<string | undefined> {
  try {
    await engine.send({ type: "start", rulebook });
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
