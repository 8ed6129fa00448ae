import { aligned } from "../language/layout";
import { plural } from "../language/text";
import { isBuiltInFiling } from "../rulebooks/filings";
import type { Results, ScenarioResult } from "../suite/model";
import { describeGenerated } from "../suite/pairs";
import { footingsIn, rulebooksRun, standingOn } from "../suite/standing";
import { featuresNotOffered } from "../suite/tally";
import {
  CAUSE_NAMES,
  describeClauses,
  describeExamples,
  describeNotOffered,
  describeObligations,
  describeSelection,
  describeSupplied,
  describeTally,
  titleOf,
} from "../suite/wording";

/** Failures past this many are left to the reports. Problems in a file are all shown, as its author must fix each. */
const MAX_FAILURES_SHOWN = 20;

export function renderSummary(results: Results): string {
  const { run, scenarios, clauses, regressions, retired } = results;
  const lines: string[] = [];
  const troubled = scenarios.filter(({ status }) => status === "failed" || status === "broken");
  // A find is already cut down to one fault, so it is the best place to start.
  const failed = troubled.filter(reachedEngine).sort((one, other) => Number(!one.source) - Number(!other.source));
  const unread = troubled.filter((scenario) => !reachedEngine(scenario));
  const shown = new Set<string | null>();
  for (const scenario of [...failed.slice(0, MAX_FAILURES_SHOWN), ...unread]) {
    // An outline repeats one mistake in every row.
    if (shown.has(scenario.message)) continue;
    shown.add(scenario.message);
    lines.push(
      `${CAUSE_NAMES[scenario.cause ?? "not-judged"]}: ${titleOf(scenario)}`,
      indent(scenario.message ?? ""),
      "",
    );
  }
  if (failed.length > MAX_FAILURES_SHOWN)
    lines.push(`...and ${plural(failed.length - MAX_FAILURES_SHOWN, "more failure")}.`, "");

  if (regressions?.length)
    lines.push(...regressions.map(({ subject, message }) => `Regression: ${subject} ${message}`), "");

  lines.push(`Scenarios: ${describeTally(scenarios)}`);
  lines.push(`Clauses:   ${describeClauses(clauses)}`);
  if (scenarios.some(({ filing }) => isBuiltInFiling(filing))) lines.push(`Examples:  ${describeExamples(scenarios)}`);
  if (rulebooksRun(results).length > 0)
    lines.push(`Obligations, in ${plural(rulebooksRun(results).length, "rulebook")}:`, ...obligationLines(results));
  lines.push(...describeSupplied(results).map((note) => `Rulebook:  ${note}`));
  lines.push(...describeNotOffered(featuresNotOffered(results)).map((note) => `Features:  ${note}`));
  if (run.engine) lines.push(`Generated: ${describeGenerated(results)}`);
  if (regressions) lines.push(`Baseline:  ${plural(regressions.length, "regression")}`);
  if (retired.length > 0)
    lines.push(
      `Retired:   ${retired.length} of the baseline's results, by a release of bookcheck. They are listed in results.json`,
    );
  if (run.partial) lines.push(`Partial:   ${describeSelection(run)}`);
  return lines.join("\n");
}

function obligationLines(results: Results): string[] {
  const footings = footingsIn(results).filter((footing) => footing !== "assumed");
  return aligned(
    footings.map((footing) => ["", footing, describeObligations(standingOn(footing, results).obligations)]),
  );
}

function reachedEngine({ steps }: ScenarioResult): boolean {
  return steps.some((step) => step.exchanges);
}

function indent(text: string): string {
  return text.replace(/^/gm, "  ");
}
