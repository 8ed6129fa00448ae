// From a run's verdicts, a baseline and waivers, to the results and the exit status.
import { exitStatusFor, outcomeOf, statusFor, type Reason } from "../judging/outcomes";
import { groupByCause } from "./causes";
import { changesSince } from "./changes";
import { Coverage } from "./coverage";
import { withDistinctFinds } from "./distinct-finds";
import {
  FORMAT_VERSION,
  isOutOfDate,
  notJudged,
  type Change,
  type Results,
  type Run,
  type RunInfo,
  type ScenarioResult,
} from "./model";
import { isSameEngine } from "./same-engine";
import { notTestedIn } from "./not-tested";
import { lossesSince, type Loss } from "./regressions";
import type { StoredResults } from "./stored";
import { applyWaivers, describeWaiverResult } from "./waivers/apply";
import { today, type FiledWaiver } from "./waivers/waiver";
import { describeEngine } from "./wording";

export function conclude(given: Run, baseline?: StoredResults, filed: readonly FiledWaiver[] = []): Results {
  const { run, generated, declarations } = given;
  const mismatch = baseline?.run && !isSameEngine(baseline.run, run) ? [otherEngineFault(baseline.run, run)] : [];
  const all = [...withDistinctFinds(given.scenarios), ...mismatch, ...idleness(given)];
  const { scenarios: marked, waivers } = applyWaivers({ ...given, scenarios: all }, filed, today(), baseline);
  const { scenarios, causes } = groupByCause(marked);
  const { clauses, obligations } = new Coverage({ scenarios, generated });
  const current = { ...given, scenarios, causes, clauses, obligations };
  const losses = baseline && mismatch.length === 0 ? lossesSince(baseline, current) : undefined;
  const listed = (isMeant: (loss: Loss) => boolean): Change[] =>
    (losses ?? []).filter(isMeant).map(({ subject, message }) => ({ subject, message }));
  const regressions = losses ? listed(({ kind }) => kind !== "retired") : null;
  return {
    formatVersion: FORMAT_VERSION,
    tool: "bookcheck",
    exitStatus: exitStatusFor([...scenarios, ...gateFailures({ regressions, waivers })].map(outcomeOf)),
    run,
    notTested: notTestedIn(given),
    causes,
    waivers,
    changes: losses ? changesSince(baseline!, current, losses) : null,
    regressions,
    retired: listed(({ kind }) => kind === "retired"),
    scenarios,
    clauses,
    obligations,
    generated,
    declarations,
  };
}

/** A run that judged nothing has not passed. One shard may well have nothing to judge. */
function idleness({ run, scenarios, generated }: Run): ScenarioResult[] {
  const isIdle = scenarios.every(({ status }) => status === "skipped") && generated.every(({ flows }) => flows === 0);
  if (!isIdle || (run.shard !== null && scenarios.length > 0)) return [];
  const why = scenarios.every(({ notOffered }) => notOffered)
    ? "the engine could run none of the scenarios that were selected"
    : "no scenario passed or failed: the engine took another reading in each one that it could run";
  return [notJudged("Nothing was tested", "", 0, why)];
}

function otherEngineFault(before: Partial<RunInfo>, now: RunInfo): ScenarioResult {
  const advice =
    before.engine && now.engine ? "If they are one engine, give both runs the same --engine-name." : "Check --engine.";
  const message = `The baseline tested: ${describeEngine(before)}\nThis run tested:     ${describeEngine(now)}\n${advice}`;
  return notJudged("The baseline is from another engine", "", 0, message);
}

/** What fails a run without being a scenario, each as if it were one. */
function gateFailures({ regressions, waivers }: Pick<Results, "regressions" | "waivers">): ScenarioResult[] {
  const failure = (cause: Reason, name: string, message: string): ScenarioResult => ({
    ...notJudged(name, "", 0, message),
    status: statusFor(cause),
    cause,
  });
  return [
    ...(regressions ?? []).map(({ subject, message }) =>
      failure("regression", `Regression: ${subject}`, `${subject} ${message}`),
    ),
    ...waivers
      .filter(isOutOfDate)
      .map((waiver) => failure("waiver-out-of-date", `Waiver: ${waiver.reason}`, describeWaiverResult(waiver))),
  ];
}

/** JUnit and Allure know only test cases, and would look green without these. */
export function testCasesOf(results: Results): ScenarioResult[] {
  const cases = [...results.scenarios, ...gateFailures(results)];
  // With no written scenario, clean generated checks would leave a file that CI servers refuse as empty.
  return cases.length > 0
    ? cases
    : [{ ...notJudged("The generated checks", "", 0, ""), status: "passed", cause: null }];
}
