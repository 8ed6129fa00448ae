import type { Clause, Rulebook } from "./rulebook";

/** A paragraph is satisfied by any of its sub-paragraphs. */
export function fallsUnder(label: string, paragraph: string): boolean {
  return label === paragraph || label.startsWith(`${paragraph}(`);
}

export function clausesUnder(rulebook: Rulebook, paragraph: string): Clause[] {
  return [...rulebook.clauses.values()].filter((clause) => fallsUnder(clause.label, paragraph));
}

export function clauseByLabel(rulebook: Rulebook, label: string): Clause | undefined {
  return [...rulebook.clauses.values()].find((clause) => clause.label === label);
}

export function isCitation(label: string): boolean {
  return /^\d/.test(label);
}

/** As it reads after "pursuant to". */
export function spell(label: string): string {
  return isCitation(label) ? `Rule ${label}` : `the "${label}" clause`;
}
