import { resolve } from "node:path";
import { AUDIT_FILE } from "../../records/audit/merge";
import type { Audit } from "../../records/audit/result";
import { OutputFolder } from "../../support/output-folder";
import { CSV_COLUMNS, renderAuditCsv } from "./csv";
import { renderAuditPage } from "./page";

const SCENARIOS = "scenarios";

const SIGNATURES = {
  [AUDIT_FILE]: /"tool": "bookcheck audit"/,
  "audit.csv": new RegExp(`^\ufeff${CSV_COLUMNS.join(",")}`),
  "index.html": /<title>bookcheck audit<\/title>/,
};

/** Takes the folder and clears out the last audit, so that it does not outlive one that is cut short. */
export function openAuditFolder(path: string, kept: readonly string[] = []): OutputFolder {
  const folder = new OutputFolder(path, { ...SIGNATURES, [`${SCENARIOS}/*`]: /^Feature: Found by an audit/ });
  clearAudit(folder, kept);
  return folder;
}

/** A shard that is being merged stays until there is something to replace it with. */
function clearAudit(folder: OutputFolder, kept: readonly string[]): void {
  folder.remove(
    Object.keys(SIGNATURES).filter((name) => !kept.some((path) => resolve(path) === resolve(folder.pathOf(name)))),
  );
  folder.removeIn(SCENARIOS, (name) => folder.isOurs(`${SCENARIOS}/${name}`));
}

/** audit.json comes last, so that it stands only beside all the rest. */
export function writeAudit(folder: OutputFolder, result: Audit, kept: readonly string[]): void {
  folder.clearUnlessExitIs(result.exitStatus, () => clearAudit(folder, kept));
  for (const { obligation, scenario } of result.violations)
    if (scenario) folder.write(`${SCENARIOS}/${obligation.replace(/[^\w-]/g, "")}.feature`, scenario);
  folder.write("audit.csv", renderAuditCsv(result));
  folder.write("index.html", renderAuditPage(result));
  folder.write(AUDIT_FILE, `${JSON.stringify(result, null, 2)}\n`);
}
