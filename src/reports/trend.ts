// The only thing that one run hands to the next: how many scenarios ended each way.
import { readFileSync } from "node:fs";
import { OUTCOMES, outcomeOf, type Outcome } from "../judging/outcomes";
import type { Results } from "../suite/model";
import { testCasesOf } from "../suite/verdict";
import type { OutputFolder } from "../support/output-folder";
import { TREND } from "./publish";

export interface TrendPoint {
  /** Counts up from 1. */
  readonly number: number;
  readonly startedAt: string;
  readonly counts: Record<(typeof OUTCOMES)[Outcome]["allure"], number>;
}

const RUNS_KEPT = 20;

/** Adds this run to the trend, and returns the trend, oldest first. */
export function extendTrend(folder: OutputFolder, results: Results): TrendPoint[] {
  const earlier = readTrend(folder).slice(1 - RUNS_KEPT);
  const number = (earlier.at(-1)?.number ?? 0) + 1;
  const counts = { passed: 0, failed: 0, broken: 0, skipped: 0 };
  for (const each of testCasesOf(results)) counts[OUTCOMES[outcomeOf(each)].allure]++;
  const runs = [...earlier, { number, startedAt: results.run.startedAt, counts }];
  folder.write(TREND, `${JSON.stringify({ tool: "bookcheck", runs })}\n`);
  return runs;
}

function readTrend(folder: OutputFolder): TrendPoint[] {
  if (!folder.isOurs(TREND)) return [];
  try {
    return [...(JSON.parse(readFileSync(folder.pathOf(TREND), "utf8")) as { runs: TrendPoint[] }).runs];
  } catch {
    console.error(`${folder.pathOf(TREND)} is damaged, so the trend starts again.`);
    return [];
  }
}
