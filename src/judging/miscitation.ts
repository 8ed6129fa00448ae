import { spellRules } from "../language/spelling";
import { fallsUnder, isSupporting } from "../rulebooks/citations";
import type { Rulebook } from "../rulebooks/rulebook";
import type { CheckResult } from "./checker";
import type { Comparison } from "./difference";

export interface Cited {
  /** The labels of the clauses that a step asserts. */
  readonly cites: readonly string[];
  /** Whether it also asserts that no other clause applied. */
  readonly citesAll?: boolean;
}

/** How a step's citations differ from the rules that the reference engine applied, if they do. */
export function miscitation(
  rulebook: Rulebook,
  reference: CheckResult,
  { cites, citesAll }: Cited,
  mayDiffer: boolean,
): Comparison | undefined {
  const { expected, actual, applied, orders = [] } = reference;
  const under = (facts: string, labels: readonly string[]): string =>
    `${facts} pursuant to ${spellRules(labels) || "no rule"}`;
  const isSurplus = (label: string): boolean =>
    !cites.some((cited) => fallsUnder(cited, label)) && !isSupporting(rulebook, label);
  const unmet =
    reference.holds || mayDiffer ? cites.filter((cited) => !applied.some((label) => fallsUnder(label, cited))) : cites;
  if (unmet.length === 0 && !(citesAll && applied.some(isSurplus))) return undefined;
  return {
    expected: citesAll ? `${under(expected, cites)} only` : under(expected, unmet),
    actual:
      orders.length > 1
        ? `${actual}, but a citation has to fit Order ${orders.join(" and Order ")} alike. They share ${spellRules(applied) || "no rule"}`
        : under(actual, applied),
  };
}
