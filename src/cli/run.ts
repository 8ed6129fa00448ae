import { renderSummary } from "../reports/console";
import { openReportFolder, writeVerdicts } from "../reports/publish";
import type { Filters } from "../results/model";
import { conclude } from "../results/verdict";
import { runScenarios } from "../running/run";

export interface RunFlags extends Filters {
  readonly out: string;
  readonly report: boolean;
}

export async function run(paths: readonly string[], flags: RunFlags): Promise<number> {
  const { exchange, filing, rulebook, rule, tags } = flags;
  const folder = openReportFolder(flags.out);
  const { run, scenarios } = await runScenarios({ paths, filters: { exchange, filing, rulebook, rule, tags } });
  const results = conclude(run, scenarios);
  writeVerdicts(folder, results);
  console.log(renderSummary(results));
  const path = flags.report
    ? await (await import("../reports/pages.js")).writePages(folder, results)
    : folder.pathOf("results.json");
  console.log(`Report:    ${path}`);
  return results.exitStatus;
}
