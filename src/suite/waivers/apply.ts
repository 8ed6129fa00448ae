// Marks the failures that waivers cover, and finds the waivers that are out of date.
import { hasPassed, isFailure, type Status } from "../../judging/outcomes";
import { isMet } from "../../judging/scope";
import type { Acceptance, Run, ScenarioResult, WaiverResult } from "../model";
import { isNamed, touches, waiverFor, type FiledWaiver } from "./waiver";

/** If a run should show a failure this many times, and shows it never, that is not chance. */
const BEYOND_CHANCE = 20;

export function applyWaivers(
  run: Run,
  waivers: readonly FiledWaiver[],
  today: string,
): { scenarios: ScenarioResult[]; waivers: WaiverResult[] } {
  const failures = run.scenarios.filter(isFailure);
  const live = waivers.filter(({ until }) => until >= today);
  const statusOf = (waiver: FiledWaiver): WaiverResult["status"] => {
    if (!live.includes(waiver)) return "expired";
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
    unmatched:
      "no longer matches any failure. If the fault is fixed, delete the waiver. If it has changed or spread, it is listed as a cause",
    unchecked: "was not needed, as this run did not try what it covers",
  }[status];
  return `${file}:${line}: the waiver "${reason}" ${verdict}`;
}
