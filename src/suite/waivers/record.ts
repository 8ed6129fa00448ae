// Makes a waiver for one cause: no wider than the failures that were seen, and in as few entries as that allows.
import { loosest, tightest } from "../../explore/conditions";
import type { Symptom } from "../../explore/symptom";
import { groupBy } from "../../support/groups";
import type { Acceptance, GeneratedPlan, ScenarioResult } from "../model";
import { titleOf } from "../wording";
import { describes, wrongIn, type Behaviour, type OneFailure, type Sighting, type Waiver } from "./waiver";

export function waiverOf(
  failures: readonly ScenarioResult[],
  acceptance: Acceptance,
  plan: GeneratedPlan | null,
): Waiver {
  const others = failures
    .filter(({ symptom }) => !symptom)
    .map((each): OneFailure => ({ ...nameOf(each), actual: each.actual! }));
  return {
    ...acceptance,
    rulebooks: [...new Set(failures.map(({ rulebook }) => rulebook!))].sort(),
    covers: [
      ...behavioursIn(failures.flatMap(({ symptom }) => symptom ?? [])),
      ...new Map(others.map((each) => [JSON.stringify(each), each])).values(),
    ],
    seen: sightingOf(failures, plan),
  };
}

/** What a baseline's failures amount to, too. */
export function behavioursIn(symptoms: readonly Symptom[]): Behaviour[] {
  const widest: Behaviour[] = [];
  for (const symptom of symptoms.toSorted((one, other) => one.conditions.length - other.conditions.length)) {
    if (!symptom.isTraced || widest.some((each) => describes(each, symptom))) continue;
    const { obligations, conditions } = symptom;
    const behaviour = { wrong: wrongIn(symptom), obligations, when: tightest(conditions), unless: [] };
    const cases = symptoms.filter((each) => describes(behaviour, each));
    const unless = symptom.notWith.filter((name) => !cases.some(({ alsoWith }) => alsoWith.includes(name)));
    widest.push({ ...behaviour, unless: loosest(unless) });
  }
  return [...groupBy(widest, ({ wrong, when, unless }) => JSON.stringify([wrong, when, unless])).values()].map(
    (alike) => ({
      ...alike[0]!,
      obligations: alike.flatMap(({ obligations }) => obligations),
    }),
  );
}

function nameOf(scenario: ScenarioResult): { scenario: string; file: string } {
  return { scenario: titleOf(scenario), file: scenario.uri };
}

function sightingOf(failures: readonly ScenarioResult[], plan: GeneratedPlan | null): Sighting {
  const written = failures.find(({ source }) => source === undefined);
  const { rulebook } = failures.find(({ source }) => source !== undefined) ?? {};
  const flows = failures.reduce((sum, each) => sum + (each.rulebook === rulebook ? (each.flows ?? 0) : 0), 0);
  return {
    ...(written && { written: { rulebook: written.rulebook!, ...nameOf(written) } }),
    ...(plan && rulebook && { generated: { rulebook, seed: plan.seed, runs: plan.runs, failures: flows } }),
  };
}
