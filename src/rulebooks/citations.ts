import type { Clause, FindingId, Rulebook, Subject } from "./rulebook";

/** A rule's number without its paragraphs, as venues write it: 11.9, 4702, 7.31-E or 21.1A. */
export const RULE_NUMBER = String.raw`\d+(?:\.\d+)?(?:-?[A-Z]\b)?`;

/** Such as 11.9(d)(3). */
export const PARAGRAPH = String.raw`${RULE_NUMBER}(?:\(\w+\))*`;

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

/** It only permits what another clause decides, so a step that says "only" need not name it. */
export function isSupporting(rulebook: Rulebook, label: string): boolean {
  return clauseByLabel(rulebook, label)?.id === "iso-lock-exception";
}

/** These go with a great many decisions. */
const ROUTINE: readonly (Subject | undefined)[] = [
  "execution",
  "priority",
  "non-displayed",
  "non-displayed-entry",
  "iso-lock-exception",
];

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
  if (/^finding \d+$/.test(label)) return label;
  return isCitation(label) ? `Rule ${label}` : `the "${label}" clause`;
}

/** A finding's reading stands among a decision's assumptions as an assumed clause does. */
export function findingLabel(id: number): FindingId {
  return `finding ${id}`;
}
