import type { ClauseId } from "./clauses";
import type { Clause, Rulebook } from "./rulebook";

/** Applying 11.9(d)(1) is also applying 11.9(d). */
export function fallsUnder(label: string, paragraph: string): boolean {
  return label === paragraph || label.startsWith(`${paragraph}(`);
}

export function clausesUnder(rulebook: Rulebook, paragraph: string): Clause[] {
  return [...rulebook.clauses.values()].filter((clause) => fallsUnder(clause.label, paragraph));
}

export function clauseByLabel(rulebook: Rulebook, label: string): Clause | undefined {
  return rulebook.clausesByLabel.get(label);
}

/** These apply to nearly everything. */
const ROUTINE: readonly (ClauseId | undefined)[] = ["execution", "priority", "non-displayed", "non-displayed-entry"];

/** The rules worth naming first: not the routine ones unless there are no others, nor a paragraph beside its own part. */
export function tellingRules(rulebook: Rulebook, labels: readonly string[]): string[] {
  const specific = labels.filter((label) => !labels.some((other) => other !== label && fallsUnder(other, label)));
  const telling = specific.filter((label) => !ROUTINE.includes(clauseByLabel(rulebook, label)?.id));
  return telling.length > 0 ? telling : specific;
}

export function isCitation(label: string): boolean {
  return /^\d/.test(label);
}

/** As it reads after "pursuant to". */
export function spell(label: string): string {
  return isCitation(label) ? `Rule ${label}` : `the "${label}" clause`;
}
