import type { Status } from "../judging/evidence";
import { Coverage } from "./coverage";
import { FORMAT_VERSION, type Results, type RunInfo, type ScenarioResult } from "./model";

export function tally(scenarios: readonly { readonly status: Status }[]): Record<Status, number> {
  const counts = { passed: 0, failed: 0, broken: 0, skipped: 0 };
  for (const { status } of scenarios) counts[status]++;
  return counts;
}

export function conclude(run: RunInfo, scenarios: readonly ScenarioResult[]): Results {
  const { failed, broken } = tally(scenarios);
  const exitStatus = broken > 0 || scenarios.length === 0 ? 2 : failed > 0 ? 1 : 0;
  const { clauses } = new Coverage(scenarios);
  return { formatVersion: FORMAT_VERSION, tool: "bookcheck", exitStatus, run, scenarios, clauses };
}
