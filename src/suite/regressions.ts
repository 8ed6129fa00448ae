// What held in a baseline and no longer does, apart from what a release of bookcheck has itself changed.
import { hasPassed, isFailure, outcomeOf, type Outcome } from "../judging/outcomes";
import { spellCapabilities } from "../language/spelling";
import { CAPABILITIES, isBasic } from "../protocol/features";
import { groupBy } from "../support/groups";
import { labelsAssertedBy } from "./coverage";
import type { Change, ObligationResult, Results, Run, ScenarioResult, StepResult } from "./model";
import { readRetirements, retirementOf, stepsOf } from "./retired";
import type { StoredResults, StoredScenario } from "./stored";
import { titleOf } from "./wording";

export type Current = Pick<Results, keyof Run | "clauses" | "obligations" | "causes">;

export interface Loss extends Change {
  /** It now fails, or it is no longer tested, or a release of bookcheck took it away. */
  readonly kind: "failing" | "untested" | "retired";
}

const NOW: Readonly<Partial<Record<Outcome, string>>> = {
  failed: "now fails",
  broken: "now cannot be judged",
  "not-tested": "is now not tested",
  differing: "now differs from an assumed reading",
};

function isSameRow({ variant }: StoredScenario, now: ScenarioResult): boolean {
  return (variant ?? now.variant) === now.variant;
}

/** The closest first. A row whose table has lost a column is still the same if its steps are. */
const LIKENESSES: readonly ((before: StoredScenario, now: ScenarioResult) => boolean)[] = [
  (before, now) => isSameRow(before, now) && !lossIn(before, now),
  (before, now) => before.steps !== undefined && now.rulebook === before.rulebook && !lostStepOf(before, now),
  isSameRow,
];

export function lossesSince(baseline: StoredResults, current: Current): Loss[] {
  const retirements = current.run.builtIn ? readRetirements() : [];
  const passed = baseline.scenarios.filter(hasPassed);
  const retired = new Set<StoredScenario>();
  const waived = new Set<StoredScenario>();
  const losses: Loss[] = newlyLacking(baseline, current);

  // The same scenarios prove something else under a changed rulebook.
  const supplied = baseline.run?.suppliedRulebooks ?? [];
  for (const { id, says } of supplied) {
    const now = current.run.suppliedRulebooks.find((rulebook) => rulebook.id === id);
    const message = now ? describeChange(says, now.says) : "is no longer supplied";
    if (now?.says !== says) losses.push({ subject: `The user's rulebook ${id}`, message, kind: "untested" });
  }

  for (const [before, now] of successorsOf(passed, current.scenarios)) {
    if (now?.waiver) waived.add(before);
    const loss = lossIn(before, now);
    if (!loss) continue;
    // A release's rewriting of a scenario does not excuse its failing.
    const fate = !now || hasPassed(now) ? retirementOf(before, retirements)?.fate : undefined;
    if (fate) retired.add(before);
    const kind = fate ? "retired" : now && isFailure(now) ? "failing" : "untested";
    losses.push({ subject: subjectOf(before), message: fate ?? `passed before and ${loss}`, kind });
  }

  /** `gave` tells which of the baseline's scenarios were the evidence for it. */
  const lose = (
    subject: string,
    rulebook: string,
    now: Pick<ObligationResult, "status" | "waived"> | undefined,
    gave: (scenario: StoredScenario) => boolean,
  ): void => {
    if (now && (hasPassed(now) || now.waived)) return;
    const evidence = passed.filter((scenario) => scenario.rulebook === rulebook && gave(scenario));
    const isOnlyFrom = (some: ReadonlySet<StoredScenario>): boolean =>
      evidence.length > 0 && evidence.every((each) => some.has(each));
    if (now && isFailure(now)) losses.push({ subject, message: "was covered before and now fails", kind: "failing" });
    else if (isOnlyFrom(retired))
      losses.push({ subject, message: "was covered only by scenarios since retired", kind: "retired" });
    // A waived scenario stops at its failure, so what its later steps covered is lost with it.
    else if (!isOnlyFrom(waived))
      losses.push({ subject, message: "was covered before and is now uncovered", kind: "untested" });
  };
  for (const { rulebook, id, citation, name = "" } of baseline.clauses.filter(hasPassed)) {
    const now = current.clauses.find(
      (clause) => clause.rulebook === rulebook && (id ? clause.id === id : clause.citation === citation),
    );
    lose(`${citation ? `Rule ${citation}` : `"${name}"`} of ${rulebook}`, rulebook, now, (scenario) =>
      labelsAssertedBy(scenario).includes(citation ?? name),
    );
  }
  for (const { rulebook, id } of baseline.obligations?.filter(hasPassed) ?? []) {
    const subject = `The obligation "${id}" of ${rulebook}`;
    const now = current.obligations.find((obligation) => obligation.rulebook === rulebook && obligation.id === id);
    if (now) lose(subject, rulebook, now, ({ obligations = {} }) => id in obligations);
    else if (!supplied.some((each) => each.id === rulebook))
      losses.push({ subject, message: "was retired", kind: "retired" });
  }

  for (const rulebook of baseline.run?.generated?.rulebooks ?? []) {
    const [before, now] = [baseline.run!.generated!.runs, current.run.generated];
    const subject = `The generated checks of ${rulebook}`;
    if (!now?.rulebooks.includes(rulebook))
      losses.push({ subject, message: "ran before and no longer do", kind: "untested" });
    else if (now.runs < before)
      losses.push({ subject, message: `tried ${before} flows before, and now ${now.runs}`, kind: "untested" });
  }

  return losses;
}

export function newlyLacking({ declarations }: StoredResults, current: Current): Loss[] {
  return CAPABILITIES.flatMap((capability): Loss[] => {
    // An earlier release knew of no "lacks", and did not always note what an engine offered.
    const hadIt = (rulebook: string): boolean =>
      declarations
        ? declarations.some((each) => each.rulebook === rulebook && !each.missing.includes(capability))
        : isBasic(capability);
    const isLost = current.declarations.some(
      ({ rulebook, missing }) => missing.includes(capability) && hadIt(rulebook),
    );
    const message = `${isBasic(capability) ? "now lacks" : "no longer offers"} ${spellCapabilities([capability])}`;
    return isLost ? [{ subject: "The engine", message, kind: "untested" }] : [];
  });
}

export function subjectOf(scenario: StoredScenario): string {
  return `"${titleOf({ variant: "", ...scenario })}" in ${scenario.uri}`;
}

/** A scenario is known by its file and name, and then by its steps or its Examples row, never by its line. Each succeeds only one. */
export function successorsOf(
  before: readonly StoredScenario[],
  current: readonly ScenarioResult[],
): Map<StoredScenario, ScenarioResult | undefined> {
  const identity = ({ uri, name }: StoredScenario): string => JSON.stringify([uri, name]);
  const namesakes = groupBy(current, identity);
  const successors = new Map<StoredScenario, ScenarioResult | undefined>();
  for (const fits of LIKENESSES) {
    for (const scenario of before.filter((each) => !successors.has(each))) {
      const candidates = namesakes.get(identity(scenario)) ?? [];
      const at = candidates.findIndex((now) => fits(scenario, now));
      if (at >= 0) successors.set(scenario, candidates.splice(at, 1)[0]);
    }
  }
  return new Map(before.map((scenario) => [scenario, successors.get(scenario)]));
}

/** Steps may be added to a scenario. To change or drop one is to test something else under the same name. */
export function lossIn(before: StoredScenario, now: ScenarioResult | undefined): string | undefined {
  if (!now) return "is gone";
  const fall = NOW[outcomeOf(now)];
  if (fall) return fall;
  if ((before.rulebook ?? now.rulebook) !== now.rulebook)
    return `now runs under ${now.rulebook}, not ${before.rulebook}`;
  const lost = lostStepOf(before, now);
  return lost && `has lost the step "${lost.text}"`;
}

function lostStepOf(before: StoredScenario, now: ScenarioResult): StepResult | undefined {
  const steps = stepsOf(now);
  let next = 0;
  return before.steps?.[stepsOf(before).findIndex((step) => (next = steps.indexOf(step, next) + 1) === 0)];
}

function describeChange(before: string, now: string): string {
  const onlyIn = (one: string, other: string): string => {
    const shared = other.split(", ");
    const parts = one.split(", ").filter((part) => !shared.includes(part));
    return parts.length > 0 ? `"${parts.join(", ")}"` : "";
  };
  const [gone, added] = [onlyIn(before, now), onlyIn(now, before)];
  return gone && added ? `has changed from ${gone} to ${added}` : gone ? `no longer says ${gone}` : `now says ${added}`;
}
