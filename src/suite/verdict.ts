import { Coverage } from "./coverage";
import {
  FORMAT_VERSION,
  isSameEngine,
  notJudged,
  type RunInfo,
  type Results,
  type Run,
  type ScenarioResult,
} from "./model";
import { compare } from "./regressions";
import type { StoredResults } from "./stored";
import { tally } from "./tally";
import { describeEngine } from "./wording";

export function conclude(given: Run, baseline?: StoredResults): Results {
  const { run, generated } = given;
  const mismatch = baseline?.run && !isSameEngine(baseline.run, run) ? [otherEngineFault(baseline.run, run)] : [];
  const scenarios = [...given.scenarios, ...mismatch];
  const { failed, broken } = tally(scenarios);
  const { clauses, obligations } = new Coverage(given);
  const { regressions = null, retired = [] } =
    baseline && mismatch.length === 0 ? compare(baseline, { ...given, clauses, obligations }) : {};
  const isEmpty = scenarios.length === 0 && generated.every(({ flows }) => flows === 0);
  const exitStatus = broken > 0 || isEmpty ? 2 : failed > 0 || regressions?.length ? 1 : 0;
  return {
    formatVersion: FORMAT_VERSION,
    tool: "bookcheck",
    exitStatus,
    run,
    regressions,
    retired,
    scenarios,
    clauses,
    obligations,
    generated,
  };
}

function otherEngineFault(before: Partial<RunInfo>, now: RunInfo): ScenarioResult {
  const advice =
    before.engine && now.engine ? "If they are one engine, give both runs the same --engine-name." : "Check --engine.";
  const message = `The baseline tested: ${describeEngine(before)}\nThis run tested:     ${describeEngine(now)}\n${advice}`;
  return notJudged("The baseline is from another engine", "", 0, message);
}

/** JUnit and Allure know only test cases, so each regression becomes one. They would look green otherwise. */
export function testCasesOf({ scenarios, regressions, exitStatus }: Results): ScenarioResult[] {
  const failures = (regressions ?? []).map(({ subject, message }): ScenarioResult => ({
    ...notJudged(`Regression: ${subject}`, "", 0, `${subject} ${message}`),
    status: "failed",
    cause: "regression",
  }));
  // With no written scenario, clean generated checks would leave a file that CI servers refuse as empty.
  if (scenarios.length === 0 && exitStatus === 0)
    return [{ ...notJudged("The generated checks", "", 0, ""), status: "passed", cause: null }];
  return [...scenarios, ...failures];
}
