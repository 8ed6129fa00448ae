import { spellRows } from "../judging/account";
import { aligned, wrapped } from "../language/layout";
import { plural } from "../language/text";
import { isBuiltInFiling } from "../rulebooks/filings";
import { adviceOn } from "../suite/advice";
import { changeLists } from "../suite/changes";
import type { Cause, Results } from "../suite/model";
import { describeNotTested } from "../suite/not-tested";
import { describeGenerated } from "../suite/pairs";
import { footingsIn, rulebooksRun, standingOn } from "../suite/standing";
import { describeWaiverResult } from "../suite/waivers/apply";
import {
  describeClauses,
  describeExamples,
  describeRules,
  describeSelection,
  describeSupplied,
  describeTally,
  describeWaiver,
  verdictOf,
} from "../suite/wording";
import { causeRows, describeReach, headingOf, obstaclesIn } from "./cause-words";

/** The rest are left to the reports. Problems in a file are all shown, as its author must fix each. */
const CAUSES_IN_FULL = 10;
const MOST_CHANGES = 10;

export function renderSummary(results: Results): string {
  const { causes, waivers } = results;
  const blocks = [
    ...changeLists(results, MOST_CHANGES).map(({ heading, items }) => [`${heading}:`, ...indented(items)]),
    ...causes.map(causeLines),
    ...obstaclesIn(results).map(({ heading, message }) => [heading, ...indented(message.split("\n"))]),
    waivers.filter(({ status }) => status !== "applied").map(describeWaiverResult),
    adviceOn(results),
    countLines(results),
  ];
  const text = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  // Nothing that an engine says may move the terminal's cursor.
  return text.join("\n\n").replace(/[^\P{Cc}\n]/gu, " ");
}

function causeLines(cause: Cause): string[] {
  const { number, waiver } = cause;
  if (!waiver && number <= CAUSES_IN_FULL) return [headingOf(cause), ...indented(spellRows(causeRows(cause)))];
  return [
    headingOf(cause),
    ...indented([...(waiver ? [describeWaiver(waiver)] : []), `Seen in ${describeReach(cause)}`]),
  ];
}

function countLines(results: Results): string[] {
  const { run, scenarios, clauses, regressions, retired } = results;
  const rulebooks = rulebooksRun(results).length;
  const notTested = describeNotTested(results);
  return [
    `Scenarios: ${describeTally(scenarios)}`,
    `Clauses:   ${describeClauses(clauses)}`,
    scenarios.some(({ filing }) => isBuiltInFiling(filing)) && `Examples:  ${describeExamples(scenarios)}`,
    ...(rulebooks > 0 ? [`Obligations, in ${plural(rulebooks, "rulebook")}:`, ...obligationLines(results)] : []),
    ...describeSupplied(results).map((note) => `Rulebook:  ${note}`),
    run.engine !== null && `Generated: ${describeGenerated(results)}`,
    regressions !== null && `Baseline:  ${plural(regressions.length, "regression")}`,
    retired.length > 0 &&
      `Retired:   ${retired.length} of the baseline's results, by a release of bookcheck. They are listed in results.json`,
    run.partial && `Partial:   ${describeSelection(run)}`,
    ...(notTested.length > 0 ? ["Not tested:", ...notTested.map((sentence) => wrapped(sentence, 2))] : []),
    `Verdict:   ${verdictOf(results).headline}`,
  ].filter((line) => line !== false);
}

function obligationLines(results: Results): string[] {
  const footings = footingsIn(results).filter((footing) => footing !== "assumed");
  return aligned(footings.map((footing) => ["", footing, describeRules(standingOn(footing, results).obligations)]));
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
