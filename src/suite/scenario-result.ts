import { assumptionsIn } from "../judging/assumptions";
import type { Fault } from "../judging/evidence";
import { statusFor, type Status } from "../judging/outcomes";
import type { Scenario } from "../language/feature-file";
import { describeProblems, type Problem } from "../language/problem";
import { spellReading } from "../language/spelling";
import type { ScenarioResult } from "./model";
import { isCitation } from "../rulebooks/citations";
import type { Execution } from "./cucumber";

export function resultOf(uri: string, scenario: Scenario, execution: Execution | undefined): ScenarioResult {
  const { name, line, feature, description, variant, tags, provenance, script, problems } = scenario;
  const evidence = problems.length > 0 ? undefined : execution?.evidence;
  const fault = faultIn(scenario, execution);
  const status = fault ? statusFor(fault.cause) : "passed";
  const asserted = [...new Set(script.steps.flatMap((step) => step.cites))];
  const statusOfStep = (index: number): Status => {
    if (problems.some((problem) => problem.line === script.steps[index]?.line)) return "broken";
    if (evidence?.leftOut.includes(index)) return "skipped";
    if (!fault || index < fault.step) return "passed";
    return index === fault.step ? status : "skipped";
  };
  const located = ({ step, message }: Fault): Problem => {
    const at = script.steps[step];
    const heading = at ? `${at.keyword} ${at.text}` : step < 0 ? "before the first step" : "after the last step";
    return { line: at?.line ?? line, message: [heading, ...spellReading(at?.readAs), message].join("\n") };
  };
  return {
    name,
    uri,
    line,
    rulebook: script.rulebook?.id ?? null,
    filing: provenance?.filing ?? null,
    example: provenance?.example ?? null,
    status,
    rules: asserted.filter(isCitation),
    message: fault ? describeProblems(uri, problems.length > 0 ? problems : [located(fault)]) : null,
    namedClauses: asserted.filter((label) => !isCitation(label)),
    assumptions: evidence && !fault?.notOffered ? assumptionsIn(script) : [],
    obligations: evidence?.obligations ?? {},
    breaches: evidence?.breaches ?? [],
    cause: fault?.cause ?? null,
    notOffered: fault?.notOffered,
    failsOnReference: fault?.failsOnReference,
    rule: fault?.rule,
    action: fault?.action,
    expected: fault?.expected,
    actual: fault?.actual,
    facts: fault?.facts,
    feature,
    description,
    variant,
    tags,
    milliseconds: Math.round(execution?.milliseconds ?? 0),
    steps: script.steps.map(({ line, keyword, text, table, readAs, cites }, index) => {
      const exchanges = evidence?.exchanges[index];
      return {
        line,
        keyword,
        text,
        table,
        readAs,
        status: statusOfStep(index),
        cites: cites.length > 0 ? cites : undefined,
        isUnproved: (cites.length > 0 && evidence?.unproved.includes(index)) || undefined,
        leftOut: evidence?.leftOut.includes(index) || undefined,
        exchanges: exchanges?.length ? exchanges : undefined,
      };
    }),
  };
}

/** A pass needs three things to agree: a clean reading, a completed run, and Cucumber's own result. */
function faultIn({ problems }: Scenario, execution: Execution | undefined): Fault | undefined {
  const unjudged = (message: string): Fault => ({ cause: "not-judged", step: -1, message });
  if (problems.length > 0) return unjudged("it could not be read");
  if (execution?.evidence?.fault) return execution.evidence.fault;
  if (execution?.objection) return unjudged(execution.objection);
  return execution?.finished && execution.evidence?.completed
    ? undefined
    : unjudged("the scenario did not run to its end");
}
