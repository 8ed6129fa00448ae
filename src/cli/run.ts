import type { Filters } from "../results/model";
import { runScenarios } from "../running/run";
import { report, type ReportFlags } from "./report";

export interface RunFlags extends Filters, ReportFlags {
  readonly parallel?: number;
  readonly shard?: string;
}

export function run(paths: readonly string[], flags: RunFlags): Promise<number> {
  const { exchange, filing, rulebook, rule, tags, parallel, shard } = flags;
  return report(flags, [], () =>
    runScenarios({ paths, filters: { exchange, filing, rulebook, rule, tags }, parallel, shard }),
  );
}
