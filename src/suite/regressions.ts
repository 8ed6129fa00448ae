// What held in a baseline and no longer does, apart from what a release of bookcheck has itself changed.
import { groupBy } from "../support/groups";
import { labelsAssertedBy } from "./coverage";
import type { Change, Results, Run, ScenarioResult } from "./model";
import { readRetirements, retirementOf, stepsOf } from "./retired";
import type { StoredResults, StoredScenario } from "./stored";
import { titleOf } from "./wording";

type Current = Pick<Results, keyof Run | "clauses" | "obligations">;

interface Loss extends Change {
  readonly isRetired: boolean;
}

const NOW = { failed: "now fails", broken: "now cannot be judged", skipped: "is now skipped" };

export function compare(baseline: StoredResults, current: Current): Pick<Results, "regressions" | "retired"> {
  const retirements = current.run.builtIn ? readRetirements() : [];
  const passed = baseline.scenarios.filter(hasPassed);
  const retired = new Map<StoredScenario, string>();
  const losses: Loss[] = [];

  // The same scenarios prove something else under a changed rulebook.
  const supplied = baseline.run?.suppliedRulebooks ?? [];
  for (const { id, says } of supplied) {
    const now = current.run.suppliedRulebooks.find((rulebook) => rulebook.id === id);
    const message = now ? `has changed from "${says}" to "${now.says}"` : "is no longer supplied";
    if (now?.says !== says) losses.push({ subject: `The user's rulebook ${id}`, message, isRetired: false });
  }

  for (const [before, now] of successorsOf(passed, current.scenarios)) {
    const loss = lossIn(before, now);
    if (!loss) continue;
    // A release's rewriting of a scenario does not excuse its failing.
    const fate = !now || hasPassed(now) ? retirementOf(before, retirements)?.fate : undefined;
    if (fate) retired.set(before, fate);
    const subject = `"${titleOf({ variant: "", ...before })}" in ${before.uri}`;
    losses.push({ subject, message: fate ?? `passed before and ${loss}`, isRetired: fate !== undefined });
  }

  /** Whether only retired scenarios gave this evidence. */
  const isRetired = (rulebook: string, gave: (scenario: StoredScenario) => boolean): boolean => {
    const evidence = passed.filter((scenario) => scenario.rulebook === rulebook && gave(scenario));
    return evidence.length > 0 && evidence.every((scenario) => retired.has(scenario));
  };
  const lose = (subject: string, status: string | undefined, wasRetired: () => boolean): void => {
    if (status === "passed") return;
    if (status !== "failed" && wasRetired())
      losses.push({ subject, message: "was covered only by scenarios since retired", isRetired: true });
    else
      losses.push({
        subject,
        message: `was covered before and ${status === "failed" ? "now fails" : "is now uncovered"}`,
        isRetired: false,
      });
  };
  for (const { rulebook, id, citation, name = "" } of baseline.clauses.filter(hasPassed)) {
    const now = current.clauses.find(
      (clause) => clause.rulebook === rulebook && (id ? clause.id === id : clause.citation === citation),
    );
    lose(`${citation ? `Rule ${citation}` : `"${name}"`} of ${rulebook}`, now?.status, () =>
      isRetired(rulebook, (scenario) => labelsAssertedBy(scenario).includes(citation ?? name)),
    );
  }
  for (const { rulebook, id } of baseline.obligations?.filter(hasPassed) ?? []) {
    const subject = `The obligation "${id}" of ${rulebook}`;
    const now = current.obligations.find((obligation) => obligation.rulebook === rulebook && obligation.id === id);
    if (now) lose(subject, now.status, () => isRetired(rulebook, ({ obligations = {} }) => id in obligations));
    else if (!supplied.some((each) => each.id === rulebook))
      losses.push({ subject, message: "was retired", isRetired: true });
  }

  for (const rulebook of baseline.run?.generated?.rulebooks ?? []) {
    const [before, now] = [baseline.run!.generated!.runs, current.run.generated];
    const subject = `The generated checks of ${rulebook}`;
    if (!now?.rulebooks.includes(rulebook))
      losses.push({ subject, message: "ran before and no longer do", isRetired: false });
    else if (now.runs < before)
      losses.push({ subject, message: `tried ${before} flows before, and now ${now.runs}`, isRetired: false });
  }

  const listed = (areRetired: boolean): Change[] =>
    losses.filter((loss) => loss.isRetired === areRetired).map(({ subject, message }) => ({ subject, message }));
  return { regressions: listed(false), retired: listed(true) };
}

/** A scenario is known by its file, name and Examples row, never by its line. Each namesake succeeds only one. */
export function successorsOf(
  before: readonly StoredScenario[],
  current: readonly ScenarioResult[],
): Map<StoredScenario, ScenarioResult | undefined> {
  const hasVariants = before.every((scenario) => scenario.variant !== undefined);
  const identity = ({ uri, name, variant }: StoredScenario): string =>
    JSON.stringify([uri, name, hasVariants && variant]);
  const namesakes = groupBy(current, identity);
  const successors = new Map<StoredScenario, ScenarioResult | undefined>();
  for (const mustBeIntact of [true, false]) {
    for (const scenario of before.filter((each) => !successors.has(each))) {
      const candidates = namesakes.get(identity(scenario)) ?? [];
      const at = mustBeIntact ? candidates.findIndex((now) => !lossIn(scenario, now)) : 0;
      if (at >= 0) successors.set(scenario, candidates.splice(at, 1)[0]);
    }
  }
  return successors;
}

/** Steps may be added to a scenario. To change or drop one is to test something else under the same name. */
export function lossIn(before: StoredScenario, now: ScenarioResult | undefined): string | undefined {
  if (!now) return "is gone";
  if (now.notOffered) return "is now not offered";
  if (now.status !== "passed") return NOW[now.status];
  if ((before.rulebook ?? now.rulebook) !== now.rulebook)
    return `now runs under ${now.rulebook}, not ${before.rulebook}`;
  const steps = stepsOf(now);
  let next = 0;
  const lost = stepsOf(before).findIndex((step) => (next = steps.indexOf(step, next) + 1) === 0);
  return lost < 0 ? undefined : `has lost the step "${before.steps?.[lost]?.text}"`;
}

function hasPassed({ status }: { readonly status: string }): boolean {
  return status === "passed";
}
