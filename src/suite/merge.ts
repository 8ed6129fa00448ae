import { plural } from "../language/text";
import { InputError } from "../support/input-error";
import { isWritten, NOTHING_SELECTED, notJudged, type Run, type RunInfo, type ScenarioResult } from "./model";
import { isSameEngine } from "./same-engine";
import { distinctDeclarations } from "./not-tested";
import { restoreRulebooks } from "./rulebook-files";
import { partsOf, shardCount, shareOf } from "./shards";
import { readResults } from "./stored";
import { describeFilters } from "./wording";

/** Joins the shards of one run. One that is missing, repeated, cut short or from another run is reported as not judged. */
export async function mergeShards(paths: readonly string[], runId?: string): Promise<Run> {
  const shards = new Map<string, Run>();
  const faults: string[] = [];
  for (const path of paths) {
    try {
      const shard = await readShard(path);
      const [first = shard] = shards.values();
      const mismatch = mismatchBetween({ ...first.run, runId: runId ?? first.run.runId }, shard.run);
      if (mismatch) throw new InputError(`${path}: it is from another run, with ${mismatch}`);
      if (shards.has(shard.run.shard!)) throw new InputError(`${path}: shard ${shard.run.shard} is given twice`);
      shards.set(shard.run.shard!, shard);
      faults.push(...shortfallsIn(shard).map((shortfall) => `${path}: ${shortfall}`));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  const [first] = shards.values();
  if (!first) throw new InputError(faults.join("\n"));
  await restoreRulebooks(first.run.suppliedRulebooks);
  const total = shardCount(first.run.shard);
  for (let index = 1; index <= total; index++) {
    if (!shards.has(`${index}/${total}`)) faults.push(`shard ${index}/${total} is missing`);
  }

  // A shard that had nothing to run did not learn the build.
  const builds = [...new Set([...shards.values()].flatMap(({ run }) => run.engineBuild ?? []))];
  if (builds.length > 1) faults.push(`they tested different builds of the engine: ${builds.join(", ")}`);

  const partial = !first.run.builtIn || describeFilters(first.run.filters) !== "" || faults.length > 0;
  const incomplete =
    faults.length > 0 ? [notJudged("The shards do not make up one run", "", 0, faults.join("\n"))] : [];
  const all = [...shards.values()];
  const generated = all.flatMap((shard) => shard.generated);
  return {
    run: { ...first.run, engineBuild: builds[0] ?? null, shard: null, partial },
    scenarios: [
      ...joined(
        all.flatMap(({ scenarios }) => scenarios),
        generated.length > 0,
      ),
      ...incomplete,
    ],
    generated,
    declarations: distinctDeclarations(all.flatMap((shard) => shard.declarations)),
  };
}

async function readShard(path: string): Promise<Run> {
  const { run, scenarios, generated = [], declarations = [] } = await readResults(path);
  if (!run?.shard) throw new InputError(`${path}: this is not the result of a run with --shard`);
  // Shards from earlier releases lack these fields.
  return {
    run: { engineName: null, engineBuild: null, runId: null, generated: null, suppliedRulebooks: [], ...run },
    scenarios: scenarios.map((scenario) => ({ obligations: {}, breaches: [], ...scenario })),
    generated,
    declarations,
  } as Run;
}

function mismatchBetween(wanted: RunInfo, run: RunInfo): string | undefined {
  if (wanted.runId !== run.runId) return `${spellRunId(run)} where ${spellRunId(wanted)} was expected`;
  if (wanted.featuresHash !== run.featuresHash) return "other feature files or rulebooks";
  if (!isSameEngine(wanted, run) || wanted.version !== run.version) return "another engine or version";
  if (
    describeFilters(wanted.filters) !== describeFilters(run.filters) ||
    String(wanted.paths) !== String(run.paths) ||
    wanted.selected !== run.selected
  )
    return "another selection";
  if (JSON.stringify(wanted.generated) !== JSON.stringify(run.generated)) return "other generated checks";
  return shardCount(wanted.shard) === shardCount(run.shard) ? undefined : "another number of shards";
}

function spellRunId({ runId }: RunInfo): string {
  return runId === null ? "no run id" : `the run id "${runId}"`;
}

function shortfallsIn({ run, scenarios, generated }: Run): string[] {
  const held = new Set(scenarios.filter(isWritten).map(identityOf)).size;
  const due = run.selected === undefined ? held : shareOf(Array.from({ length: run.selected }), run.shard).length;
  const lost = partsOf(run.generated, run.shard).filter(
    ({ rulebook, part }) => !generated.some((each) => each.rulebook === rulebook && each.part === part),
  );
  const unshown = generated.filter(
    ({ rulebook, faultyFlows }) =>
      faultyFlows > 0 && !scenarios.some((each) => each.source && each.rulebook === rulebook),
  );
  return [
    ...(held === due ? [] : [`it holds ${plural(held, "scenario")}, and should hold ${due}`]),
    ...lost.map(({ rulebook, part }) => `it lacks part ${part} of the generated checks of ${rulebook}`),
    ...unshown.map(({ rulebook }) => `it lacks what the generated checks of ${rulebook} found`),
  ];
}

/** One line may be run under several rulebooks. */
function identityOf({ uri, line, name, rulebook }: ScenarioResult): string {
  return `${uri}:${line}:${name}:${rulebook}`;
}

/** Shards repeat each other's unreadable files, and one with no share of a small selection is no fault. */
function joined(all: readonly ScenarioResult[], hasGenerated: boolean): ScenarioResult[] {
  const real = all.filter(({ uri, name }) => uri !== "" || name !== NOTHING_SELECTED);
  // Finds are joined later, with their counts added up.
  const unique = new Map(
    (real.length > 0 || hasGenerated ? real : all).map((each, at) => [each.source ? at : identityOf(each), each]),
  );
  return [...unique.values()].sort((one, other) =>
    one.uri === other.uri ? one.line - other.line : one.uri < other.uri ? -1 : 1,
  );
}
