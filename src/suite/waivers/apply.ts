// Marks the failures that waivers cover, and finds the waivers that are out of date.
import { hasPassed, isFailure, type Status } from "../../judging/outcomes";
import { isMet } from "../../judging/scope";
import { flowsIn, hasMoreFaultyFlows, totalsOf } from "../flow-counts";
import type { Acceptance, Run, ScenarioResult, WaiverResult } from "../model";
import type { StoredResults } from "../stored";
import { flowCountsIn, isNamed, touches, waiverFor, type FiledWaiver, type FlowCounts, type Waiver } from "./waiver";

/** If a run should show a failure this many times, and shows it never, that is not chance. */
const BEYOND_CHANCE = 20;

export function applyWaivers(
  run: Run,
  waivers: readonly FiledWaiver[],
  today: string,
  baseline?: StoredResults,
): { scenarios: ScenarioResult[]; waivers: WaiverResult[] } {
  const failures = run.scenarios.filter(isFailure);
  const live = waivers.filter((waiver) => waiver.until >= today && !isExceeded(waiver, run, baseline));
  const statusOf = (waiver: FiledWaiver): WaiverResult["status"] => {
    if (!live.includes(waiver)) return waiver.until < today ? "expired" : "exceeded";
    if (failures.some((failure) => touches(waiver, failure))) return "applied";
    return shouldHaveShown(waiver, run) ? "unmatched" : "unchecked";
  };
  return {
    // A shard's own waivers count for nothing in a merge.
    scenarios: run.scenarios.map((each) => (isFailure(each) ? marked(each, waiverFor(each, live)) : each)),
    waivers: waivers.map((waiver) => ({
      ...acceptanceIn(waiver),
      file: waiver.file,
      line: waiver.line,
      status: statusOf(waiver),
    })),
  };
}

function isExceeded(waiver: Waiver, run: Run, baseline?: StoredResults): boolean {
  return flowCountsIn(waiver.seen).some((then) => hasGrownSince(then, waiver, run, baseline));
}

/** A worse fault can have the same symptom, but then more of the same flows fail. A fix elsewhere never adds to their total. */
function hasGrownSince(then: FlowCounts, waiver: Waiver, run: Run, baseline?: StoredResults): boolean {
  const ownIn = (scenarios: readonly ScenarioResult[]): number =>
    flowsIn(scenarios.filter((each) => each.rulebook === then.rulebook && waiverFor(each, [waiver])));
  const [now, own] = [totalsOf(run.generated, then.rulebook), ownIn(run.scenarios)];
  // Once another fault is fixed, the waiver's total leaves room to grow into, and a baseline's does not.
  const isWorseThanBaseline =
    baseline?.causes !== undefined &&
    now.faultyFlows !== then.faultyFlows &&
    hasMoreFaultyFlows(now, totalsOf(baseline.generated ?? [], then.rulebook)) &&
    own > ownIn(baseline.scenarios as ScenarioResult[]);
  return own > then.failures && (hasMoreFaultyFlows(now, then) || isWorseThanBaseline);
}

function acceptanceIn({ reason, by, until }: Acceptance): Acceptance {
  return { reason, by, until };
}

function marked(failure: ScenarioResult, waiver: Acceptance | undefined): ScenarioResult {
  const status: Status = waiver ? "waived" : "failed";
  const steps = failure.steps.map((step) => (isFailure(step) ? { ...step, status } : step));
  return { ...failure, status, steps, waiver: waiver && acceptanceIn(waiver) };
}

function shouldHaveShown(
  { seen: { written, generated } }: FiledWaiver,
  { run, scenarios, generated: parts }: Run,
): boolean {
  if (run.shard !== null) return false;
  const wasRunAgain = (each: ScenarioResult): boolean =>
    each.rulebook === written?.rulebook && isNamed(written, each) && (hasPassed(each) || isFailure(each));
  if (scenarios.some(wasRunAgain)) return true;
  if (!generated) return false;
  const tried = parts
    .filter(
      ({ rulebook, notOffered: missing = [] }) =>
        rulebook === generated.rulebook && isMet(generated.needs, { missing }),
    )
    .reduce((sum, { flows }) => sum + flows, 0);
  const share = tried / generated.runs;
  return (run.generated?.seed === generated.seed && share >= 1) || share * generated.failures >= BEYOND_CHANCE;
}

export function describeWaiverResult({ file, line, status, until, reason }: WaiverResult): string {
  const verdict = {
    applied: "is in use",
    expired: `expired after ${until}. Fix the engine, or renew the waiver`,
    exceeded: "is exceeded: more of the same flows now fail in that way, so the fault has grown or there is another",
    unmatched:
      "no longer matches any failure. If the fault is fixed, delete the waiver. If it has changed or spread, it is listed as a cause",
    unchecked: "was not needed, as this run did not try what it covers",
  }[status];
  return `${file}:${line}: the waiver "${reason}" ${verdict}`;
}
