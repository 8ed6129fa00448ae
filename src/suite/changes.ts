// What differs from a baseline, in the order in which an engine's owner wants to hear it.
import { describeEvent } from "../judging/describe";
import { hasPassed, isFailure } from "../judging/outcomes";
import { plural } from "../language/text";
import { withoutRemarks } from "../protocol/messages";
import { groupBy } from "../support/groups";
import { hasMoreFaultyFlows, totalsOf } from "./flow-counts";
import { exchangesOf, type Change, type Changes, type Results, type ScenarioResult } from "./model";
import { newlyLacking, subjectOf, successorsOf, type Current, type Loss } from "./regressions";
import type { StoredResults, StoredScenario } from "./stored";
import { behavioursIn } from "./waivers/record";
import { accountsFor } from "./waivers/waiver";

const HEADINGS: Readonly<Record<keyof Changes, string>> = {
  newlyFailing: "Newly failing",
  failingDifferently: "Failing differently",
  fixed: "Fixed",
  noLongerTested: "No longer tested",
};

type Novelty = "new" | "different" | "same";

export function changesSince(baseline: StoredResults, current: Current, losses: readonly Loss[]): Changes {
  const successors = successorsOf(
    baseline.scenarios.filter(({ source }) => !source),
    current.scenarios,
  );
  const predecessors = new Map([...successors].map(([before, now]) => [now, before]));
  const [failedBefore, failing] = [baseline.scenarios.filter(isFailure), current.scenarios.filter(isFailure)];
  // A find is a changed form of an earlier failure only if that one is gone. Beside it, it is something new.
  const gone = failedBefore.filter((before) => noveltyAmong(before, failing) !== "same");
  const novelty = groupBy(failing, (now): Novelty => {
    if (!now.source) return noveltyOf(now, predecessors.get(now));
    return noveltyAmong(now, failedBefore) === "same" ? "same" : noveltyAmong(now, gone);
  });
  const hasNewFind = failing.some((now) => now.source && !novelty.get("same")?.includes(now));

  const byCause = (kind: Novelty, tell: (now: ScenarioResult) => string): Change[] =>
    current.causes.flatMap(({ number, title, waiver }) => {
      const own = novelty.get(kind)?.filter(({ causeNumber }) => causeNumber === number) ?? [];
      const message = `(${title}${waiver ? "; waived" : ""}): ${forOne(own, tell)}`;
      return own.length > 0 ? { subject: `Cause ${number}`, message } : [];
    });
  // A find that needs what the engine now lacks is not found, but neither is it fixed.
  const hasLostFeature = newlyLacking(baseline, current).length > 0;
  const isFixed = (before: StoredScenario): boolean =>
    before.source
      ? !hasLostFeature && wasTriedAgain(before, baseline, current) && noveltyAmong(before, failing) === "new"
      : hasPassed(successors.get(before) ?? before);
  const isUntested = (before: StoredScenario): boolean => {
    const now = successors.get(before);
    return !before.source && !(now && (hasPassed(now) || isFailure(now)));
  };
  return {
    newlyFailing: byCause("new", (now) =>
      hasPassed(predecessors.get(now) ?? now) ? "passed before and now fails" : "fails, and did not before",
    ),
    failingDifferently: [
      ...byCause("different", () => "failed before in another way"),
      ...(hasNewFind ? [] : furtherFaultyFlows(baseline, current)),
    ],
    fixed: [...groupBy(failedBefore.filter(isFixed), ({ causeNumber, name }) => causeNumber ?? name).values()].map(
      (own) => ({
        subject:
          baseline.causes?.find(({ number }) => number === own[0]!.causeNumber)?.title.concat(":") ?? "A failure:",
        message: forOne(own, ({ source }) => (source ? "is no longer found" : "failed before and now passes")),
      }),
    ),
    noLongerTested: [
      ...losses.filter(({ kind }) => kind === "untested").map(({ subject, message }) => ({ subject, message })),
      ...failedBefore
        .filter(isUntested)
        .map((before) => ({ subject: subjectOf(before), message: "failed before and is no longer judged" })),
    ],
  };
}

/** Those that have anything in them, each cut to so many lines. */
export function changeLists({ changes }: Results, most: number): { heading: string; items: string[] }[] {
  return (Object.entries(HEADINGS) as [keyof Changes, string][]).flatMap(([kind, heading]) => {
    const items = (changes?.[kind] ?? []).map(({ subject, message }) => `${subject} ${message}`);
    const rest = items.length > most ? [`And ${plural(items.length - most, "other")}, in results.json`] : [];
    return items.length > 0 ? { heading, items: [...items.slice(0, most), ...rest] } : [];
  });
}

function furtherFaultyFlows({ generated = [] }: StoredResults, current: Current): Change[] {
  return (current.run.generated?.rulebooks ?? []).flatMap((rulebook) => {
    const [before, now] = [totalsOf(generated, rulebook), totalsOf(current.generated, rulebook)];
    const message = `fail in ${plural(now.faultyFlows, "flow")}, against ${before.faultyFlows} of the same flows before`;
    return hasMoreFaultyFlows(now, before) ? { subject: `The generated checks of ${rulebook}`, message } : [];
  });
}

function forOne<Some extends StoredScenario>([first, ...others]: readonly Some[], tell: (one: Some) => string): string {
  if (!first) return "";
  return `${subjectOf(first)} ${tell(first)}${others.length > 0 ? `, and likewise ${plural(others.length, "other")}` : ""}`;
}

function noveltyOf(now: ScenarioResult, before: StoredScenario | undefined): Novelty {
  if (!before || !isFailure(before)) return "new";
  // A baseline that has only the documented fields cannot show a difference.
  return exchangesOf(before).length === 0 || answersIn(before) === answersIn(now) ? "same" : "different";
}

function answersIn(scenario: StoredScenario): string {
  return exchangesOf(scenario)
    .flatMap(({ events = [] }) => withoutRemarks(events).map(describeEvent))
    .join("\n");
}

/** A find has no name that lasts from run to run, so it is known by its symptom, as a waiver would know it. */
function noveltyAmong(find: StoredScenario, failures: readonly StoredScenario[]): Novelty {
  const rivals = failures.filter(({ rulebook }) => rulebook === find.rulebook);
  const covers = behavioursIn(rivals.flatMap(({ symptom }) => symptom ?? []));
  const { symptom } = find;
  if (symptom && accountsFor(covers, symptom)) return "same";
  const breachesOf = (each: StoredScenario): readonly string[] => each.symptom?.obligations ?? each.breaches ?? [];
  const akin = rivals.filter((each) => breachesOf(each).some((id) => breachesOf(find).includes(id)));
  if (akin.length === 0) return "new";
  return symptom?.isTraced && akin.some((each) => each.symptom?.isTraced) ? "different" : "same";
}

function wasTriedAgain({ rulebook }: StoredScenario, { run }: StoredResults, { generated }: Current): boolean {
  const tried = generated.reduce((sum, part) => sum + (part.rulebook === rulebook ? part.flows : 0), 0);
  return tried >= (run?.generated?.runs ?? Infinity);
}
