import { hasPassed, isFailure, outcomeOf, type Outcome } from "../judging/outcomes";
import { obligationsOf, type PlacedObligation } from "../obligations/places";
import { knownRulebooks } from "../rulebooks";
import { isChoiceName, USUAL_CHOICES } from "../rulebooks/choices";
import { headingOf, SUBJECTS } from "../rulebooks/define";
import type { Clause, Rulebook } from "../rulebooks/rulebook";
import { Coverage } from "../suite/coverage";
import type { ObligationResult, Results, ScenarioResult } from "../suite/model";
import { hasKnownCircumstances, missingFrom } from "../suite/pairs";
import { outcomeOfRule } from "../suite/standing";

export interface Cell {
  readonly rulebook: Rulebook;
  readonly clause: Clause;
  readonly outcome: Outcome;
  readonly scenarios: readonly ScenarioResult[];
  /** Of a stated choice, the other values that nothing in the run tells it from. */
  readonly notRuledOut: readonly string[];
}

export interface MatrixRow {
  readonly name: string;
  readonly summary: string;
  /** One for each rulebook; undefined where it has no such clause. */
  readonly cells: readonly (Cell | undefined)[];
}

export interface ObligationCell {
  readonly placed: PlacedObligation;
  readonly result: ObligationResult;
  /** Those that breached it or, if none did, those in which it arose. */
  readonly scenarios: readonly ScenarioResult[];
  /** The circumstances in which the generated checks did not make it arise. Unset if there were none. */
  readonly untried?: readonly string[];
}

/** Those that had the rule's own result come first. Then the filings' examples are best, and assumed readings worst. */
function bestEvidenceFirst(
  scenarios: readonly ScenarioResult[],
  citation: string | null,
  rule: { readonly status: string },
): ScenarioResult[] {
  const weakness = ({ filing, rules, assumptions, status }: ScenarioResult): number =>
    ((isFailure(rule) ? isFailure({ status }) : hasPassed({ status })) ? 0 : 8) +
    (rules.includes(citation ?? "") ? 0 : 4) +
    (assumptions.length === 0 ? 0 : 2) +
    (filing ? 0 : 1);
  return scenarios.toSorted((one, other) => weakness(one) - weakness(other));
}

/** The traceability matrix: clauses down, rulebooks across. */
export function matrixOf(results: Results): MatrixRow[] {
  const coverage = new Coverage(results);
  return SUBJECTS.filter((id) => knownRulebooks().some(({ clauses }) => clauses.has(id))).map((id) => ({
    ...headingOf(id, USUAL_CHOICES),
    // Each rulebook has its own value.
    ...(isChoiceName(id) && { summary: "A choice that a user's rulebook states." }),
    cells: knownRulebooks().map((rulebook) => {
      const clause = rulebook.clauses.get(id);
      if (!clause) return undefined;
      const verdict = coverage.verdictOn(rulebook, clause);
      const scenarios = bestEvidenceFirst(coverage.scenariosFor(rulebook, clause), clause.citation, verdict);
      const isNotTested = scenarios.length > 0 && scenarios.every((each) => outcomeOf(each) === "not-tested");
      const outcome = isNotTested ? "not-tested" : outcomeOfRule(verdict);
      return { rulebook, clause, outcome, scenarios, notRuledOut: coverage.notRuledOut(rulebook, clause) };
    }),
  }));
}

export function obligationCellsOf(results: Results): Map<Rulebook, ObligationCell[]> {
  const coverage = new Coverage(results);
  const cellOf = (rulebook: Rulebook, placed: PlacedObligation): ObligationCell => {
    const result = coverage.resultOf(rulebook, placed);
    const evidence = isFailure(result) ? coverage.breaching(rulebook, placed) : coverage.arisingIn(rulebook, placed);
    const parts = results.generated.filter((part) => part.rulebook === rulebook.id);
    const isCounted = parts.length > 0 && placed.obligation.on !== "nothing" && hasKnownCircumstances(results.run);
    const untried = isCounted ? missingFrom(parts, result.id) : undefined;
    return { placed, result, scenarios: bestEvidenceFirst(evidence, placed.citation, result), untried };
  };
  return new Map(
    knownRulebooks().map((rulebook) => [rulebook, obligationsOf(rulebook).map((placed) => cellOf(rulebook, placed))]),
  );
}
