import type { ScriptStep } from "../language/script";
import { spellRules } from "../language/spelling";
import { fallsUnder, isSupporting } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";
import type { CheckResult } from "./checker";
import { holds, type Comparison } from "./difference";

/** How a step's citations differ from the rules that the reference engine applied, if they do. */
export function miscitation(
  rulebook: Rulebook,
  reference: CheckResult,
  { cites, citesAll }: Pick<ScriptStep, "cites" | "citesAll">,
  mayDiffer: boolean,
): Comparison | undefined {
  const { expected, actual, applied } = reference;
  const under = (facts: string, labels: readonly string[]): string =>
    `${facts} pursuant to ${spellRules(labels) || "no rule"}`;
  const isSurplus = (label: string): boolean =>
    !cites.some((cited) => fallsUnder(cited, label)) && !isSupporting(rulebook, label);
  const unmet =
    holds(reference) || mayDiffer ? cites.filter((cited) => !applied.some((label) => fallsUnder(label, cited))) : cites;
  if (unmet.length === 0 && !(citesAll && applied.some(isSurplus))) return undefined;
  return {
    expected: citesAll ? `${under(expected, cites)} only` : under(expected, unmet),
    actual: under(actual, applied),
  };
}
