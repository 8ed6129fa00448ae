import { isAudit } from "../records/audit/merge";
import { mergeShards } from "../suite/merge";
import { report, type ReportFlags } from "./report";

export async function merge(shards: readonly string[], flags: ReportFlags): Promise<number> {
  if (shards.some(isAudit)) return (await import("./audit.js")).mergeAudit(shards, flags);
  return report(flags, shards, async () => {
    const merged = await mergeShards(shards, flags.runId);
    if (!merged.run.runId)
      console.error("The shards have no run id, so one left from an earlier run would go unnoticed. See --run-id.");
    return merged;
  });
}
