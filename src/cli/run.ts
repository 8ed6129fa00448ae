import type { Filters } from "../suite/model";
import { runScenarios } from "../suite/run";
import { engineSettings, type EngineFlags, type RulebookFlags } from "./option-values";
import { report, type ReportFlags } from "./report";

export interface RunFlags extends Filters, ReportFlags, EngineFlags, RulebookFlags {
  readonly engineName?: string;
  readonly engineBuild?: string;
  readonly clauses?: boolean;
  readonly generated: boolean;
  readonly seed: number;
  readonly runs: number;
  readonly parallel?: number;
  readonly shard?: string;
}

export function run(paths: readonly string[], flags: RunFlags): Promise<number> {
  const { exchange, filing, rulebook, rule, tags, parallel, shard, engineName, engineBuild, seed, runs } = flags;
  const filters = { exchange, filing, rulebook, rule, tags };
  const engine = flags.engine === undefined ? undefined : engineSettings(flags.engine, flags);
  const runId = flags.runId ?? (process.env.GITHUB_RUN_ID || process.env.CI_PIPELINE_ID || undefined);
  const generate = flags.generated ? { seed, runs } : undefined;
  return report(flags, paths, () =>
    runScenarios({
      paths,
      rulebookFiles: flags.rulebookFile,
      withClauses: flags.clauses,
      filters,
      parallel,
      shard,
      engine,
      engineName,
      engineBuild,
      runId,
      generate,
    }),
  );
}
