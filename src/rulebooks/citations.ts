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

export function isCitation(label: string): boolean {
  return /^\d/.test(label);
}

/** As it reads after "pursuant to". */
export function spell(label: string): string {
  return isCitation(label) ? `Rule ${label}` : `the "${label}" clause`;
}
