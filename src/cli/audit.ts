import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { readRulebook } from "../language/rulebook-names";
import { tidy } from "../language/text";
import { audit as auditFiles, type AuditOptions } from "../records/audit";
import { auditPath, mergeAudits } from "../records/audit/merge";
import type { Audit } from "../records/audit/result";
import { renderAuditSummary } from "../reports/audit/console";
import { openAuditFolder, writeAudit } from "../reports/audit/publish";
import { restoreRulebooks } from "../suite/rulebook-files";
import { InputError } from "../support/input-error";
import type { OutputFolder } from "../support/output-folder";
import { heedSignals } from "../support/signals";
import { AUDIT_FOLDER } from "./record-options";
import type { ReportFlags } from "./report";

export interface AuditFlags extends AuditOptions {
  readonly rules: string;
  readonly out: string;
}

export async function audit(paths: readonly string[], { rules, out, ...options }: AuditFlags): Promise<number> {
  const folder = openAuditFolder(out);
  return publish(folder, await auditFiles(paths, readRulebook(tidy(rules)), options));
}

export async function mergeAudit(shards: readonly string[], { out, baseline, runId }: ReportFlags): Promise<number> {
  const folder = openAuditFolder(out, shards.map(auditPath));
  if (baseline !== undefined) throw new InputError("--baseline is for the shards of a run, and these are of an audit");
  const result = mergeAudits(shards, runId);
  await restoreRulebooks(result.audit.suppliedRulebooks);
  return publish(folder, result, shards.map(auditPath));
}

/** After a command line that could not be understood, so that the last audit's verdict is not taken for this one's. */
export function withdrawAudit(args: string[]): void {
  const { out } = parseArgs({ args, strict: false, options: { out: { type: "string" } } }).values;
  const path = typeof out === "string" ? out : AUDIT_FOLDER;
  if (existsSync(path)) openAuditFolder(path);
}

async function publish(folder: OutputFolder, result: Audit, kept: readonly string[] = []): Promise<number> {
  await heedSignals();
  writeAudit(folder, result, kept);
  console.log(`${renderAuditSummary(result)}\nReport: ${folder.pathOf("index.html")}`);
  return result.exitStatus;
}
