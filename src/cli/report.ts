// What `run` and `merge` share: from verdicts to files, a summary and an exit status.
import { existsSync } from "node:fs";
import { resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../support/input-error";
import { renderSummary } from "../reports/console";
import { clearReports, openReportFolder, writeVerdicts } from "../reports/publish";
import { FINDS_FOLDER, notJudged, type Run, type ScenarioResult } from "../suite/model";
import { readBaseline, resultsPath } from "../suite/stored";
import { conclude } from "../suite/verdict";
import type { FiledWaiver } from "../suite/waivers/waiver";

export interface ReportFlags {
  readonly out: string;
  readonly report: boolean;
  readonly baseline?: string;
  readonly waivers?: readonly string[];
  readonly runId?: string;
}

export async function report(
  flags: ReportFlags,
  inputs: readonly string[],
  produce: () => Promise<Run>,
): Promise<number> {
  const faults: ScenarioResult[] = [];
  const attempt = async <T>(name: string, read: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(notJudged(`${name} could not be read`, "", 0, error.message));
      return undefined;
    }
  };
  const { baseline: baselinePath, waivers: waiverPaths = [] } = flags;
  const baseline =
    baselinePath === undefined ? undefined : await attempt("The baseline", () => readBaseline(baselinePath));
  const waivers: FiledWaiver[] = [];
  for (const path of waiverPaths) {
    const { WaiverFile } = await import("../suite/waivers/file.js");
    waivers.push(...((await attempt("The waivers", () => WaiverFile.read(path)))?.waivers ?? []));
  }
  if (baseline && isInside(flags.out, resultsPath(baselinePath!)))
    console.error(
      `bookcheck: warning: the baseline ${baselinePath} is inside --out (${flags.out}), where a run replaces the last one's results. Keep the baseline in another folder.`,
    );

  const kept = [...inputs, ...(baselinePath ? [baselinePath] : [])];
  const folder = openReportFolder(flags.out, kept);
  const run = await produce();
  const results = conclude({ ...run, scenarios: [...run.scenarios, ...faults] }, baseline, waivers);
  folder.clearUnlessExitIs(results.exitStatus, () => clearReports(folder, kept));
  writeVerdicts(folder, results);
  // An input that was in its place has now been replaced, so there is nothing left to keep.
  folder.clearUnlessExitIs(results.exitStatus, () => folder.remove(["results.json"]));
  console.log(renderSummary(results));
  if (flags.report) await (await import("../reports/pages.js")).writePages(folder, results);
  if (results.scenarios.some(({ source }) => source)) console.log(`Finds:     ${folder.pathOf(FINDS_FOLDER)}`);
  console.log(`Report:    ${folder.pathOf(folder.isOurs("index.html") ? "index.html" : "results.json")}`);
  return results.exitStatus;
}

function isInside(folder: string, path: string): boolean {
  return resolve(path).startsWith(resolve(folder) + sep);
}

/** After a command line that could not be understood, so that the last run's verdict is not taken for this one's. */
export function withdrawReports(args: string[]): void {
  const { out } = parseArgs({ args, strict: false, options: { out: { type: "string" } } }).values;
  const path = typeof out === "string" ? out : "reports";
  // Any other argument may have been meant as a baseline or a shard.
  const named = args
    .filter((arg, at) => args[at - 1] !== "--out" && !arg.startsWith("--out="))
    .map((arg) => arg.replace(/^--[^=]*=/, ""));
  if (existsSync(path)) openReportFolder(path, named);
}
