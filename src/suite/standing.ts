// The counts that a reader sees first. What is filed is never added to what is only described or assumed.
import { countOutcomes, hasPassed, outcomeOf, worstOf, type Judged, type Outcome } from "../judging/outcomes";
import { FILINGS, isBuiltInFiling } from "../rulebooks/filings";
import type { Basis } from "../rulebooks/rulebook";
import { groupBy } from "../support/groups";
import type { ObligationResult, Results, ScenarioResult } from "./model";

/** An obligation that every reading agrees on needs no text, and so stands apart from the bases. */
export type Footing = Basis | "any reading";

export const FOOTINGS: readonly Footing[] = ["filed", "described", "user-supplied", "any reading", "assumed"];

export function footingsIn({ run }: Results): Footing[] {
  return FOOTINGS.filter((footing) => footing !== "user-supplied" || run.suppliedRulebooks.length > 0);
}

export type Counts = Record<Outcome, number>;

export function footingOf({ basis, anyReading }: Pick<ObligationResult, "basis" | "anyReading">): Footing {
  return anyReading ? "any reading" : basis;
}

/** Of a clause or an obligation. */
export function outcomeOfRule({ status, waived }: Pick<ObligationResult, "status" | "waived">): Outcome {
  return waived ? "waived" : status;
}

export function countRules(rules: readonly Pick<ObligationResult, "status" | "waived">[]): Counts {
  return countOutcomes(rules.map(outcomeOfRule));
}

export function countScenarios(scenarios: readonly Judged[]): Counts {
  return countOutcomes(scenarios.map(outcomeOf));
}

export function rulebooksRun({ scenarios, generated }: Results): string[] {
  return [...new Set([...scenarios, ...generated].flatMap(({ rulebook }) => rulebook ?? []))];
}

/** Each obligation and clause counts once for each of these rulebooks that has it. */
export function standingOn(
  footing: Footing,
  results: Results,
  rulebooks: readonly string[] = rulebooksRun(results),
): { readonly obligations: Counts; readonly clauses: Counts } {
  const isCounted = ({ rulebook }: { rulebook: string }): boolean => rulebooks.includes(rulebook);
  return {
    obligations: countRules(results.obligations.filter((each) => isCounted(each) && footingOf(each) === footing)),
    clauses: countRules(results.clauses.filter((each) => isCounted(each) && each.basis === footing)),
  };
}

export const EXAMPLE_COUNT: number = FILINGS.reduce((sum, { examples }) => sum + examples, 0);

/** An example passes only if every scenario that transcribes it does. Those of a user's filing are not counted. */
export function examplesIn(scenarios: readonly ScenarioResult[]): Counts {
  const transcriptions = scenarios.filter(({ filing }) => isBuiltInFiling(filing));
  const examples = [...groupBy(transcriptions, ({ filing, example }) => `${filing} ${example}`).values()];
  const outcomes = examples.map((rows) => {
    const others = rows.filter((row) => !hasPassed(row)).map(outcomeOf);
    return others.length > 0 ? worstOf(others) : "passed";
  });
  return { ...countOutcomes(outcomes), "not-run": EXAMPLE_COUNT - examples.length };
}
