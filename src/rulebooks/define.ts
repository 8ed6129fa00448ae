// Makes a rulebook from its definition. The built-in ones and users' files all come this way.
import { CHOICE_NAMES, CHOICES, conflictIn, isChoiceName, valueIn, type ChoiceName, type Choices } from "./choices";
import { findingLabel, spell } from "./citations";
import { CLAUSE_IDS, CLAUSES, type ClauseId } from "./clauses";
import { FINDINGS } from "./findings";
import { assumed, type Amendment, type Clause, type Definition, type Rulebook, type Subject } from "./rulebook";

/** In the order in which a rulebook lists them. */
export const SUBJECTS: readonly Subject[] = [
  ...CHOICE_NAMES,
  ...CLAUSE_IDS,
  ...FINDINGS.map(({ id }) => findingLabel(id)),
];

export function headingOf(subject: Subject, choices: Choices): { name: string; summary: string } {
  if (isChoiceName(subject)) return { name: CHOICES[subject].name, summary: valueIn(choices, subject).means };
  const finding = FINDINGS.find(({ id }) => findingLabel(id) === subject);
  if (!finding) return CLAUSES[subject as ClauseId];
  return { name: `Reading of ${subject}`, summary: `${finding.conflict} The reading: ${finding.reading}` };
}

export function defineRulebook(definition: Definition): Rulebook {
  const { exchange, filing, choices } = definition;
  const statedNames = CHOICE_NAMES.filter((name) => definition.provisions[name]);
  const readings = statedNames.flatMap((name) => valueIn(choices, name).assumes ?? []);
  const provisions = { ...definition.provisions };
  for (const id of readings) provisions[id] ??= assumed();
  const all = new Map(
    SUBJECTS.flatMap((id) => (provisions[id] ? [[id, clauseOf(id, { ...definition, provisions })]] : [])),
  );

  const affected = (effect: "replaces" | "voids" | "narrows"): Map<Subject, Clause> =>
    new Map(statedNames.flatMap((name) => (valueIn(choices, name)[effect] ?? []).map((id) => [id, all.get(name)!])));
  const [replaced, voided, narrowed] = [affected("replaces"), affected("voids"), affected("narrows")];
  const kept = [...all.values()]
    .filter(({ id }) => isChoiceName(id) || !(replaced.has(id) || voided.has(id)))
    .map((clause) => withException(clause, narrowed.get(clause.id)));
  return {
    ...definition,
    id: `${exchange}@${filing?.replace(/^SR-\w+-/, "") ?? "base"}`,
    clauses: new Map(kept.map((clause) => [clause.id, clause])),
    // A choice may share its paragraph with an inherited clause, which comes later and so is the one meant.
    clausesByLabel: new Map(kept.map((clause) => [clause.label, clause])),
    replaced,
    voided,
  };
}

function clauseOf(id: Subject, { provisions, choices, hours }: Definition): Clause {
  const provision = provisions[id]!;
  const { name, summary } = headingOf(id, choices);
  return {
    ...provision,
    id,
    name,
    summary: hours.inWords(provision.summary ?? summary),
    label: provision.citation ?? name,
  };
}

function withException(clause: Clause, choice: Clause | undefined): Clause {
  return choice ? { ...clause, summary: `${clause.summary} This gives way to ${spell(choice.label)}.` } : clause;
}

export function amend(previous: Rulebook, amendment: Amendment): Rulebook {
  const choices = { ...previous.choices, ...amendment.choices };
  return defineRulebook({
    ...previous,
    previous,
    change: amendment,
    filing: amendment.filing,
    choices,
    inherited: choices,
    provisions: { ...previous.provisions, ...amendment.provisions },
  });
}

/** The same rulebook with these choices as it inherits them, and no longer stated. */
export function withoutStating(rulebook: Rulebook, names: readonly ChoiceName[]): Rulebook {
  return defineRulebook({
    ...rulebook,
    choices: { ...rulebook.choices, ...Object.fromEntries(names.map((name) => [name, rulebook.inherited[name]])) },
    provisions: { ...rulebook.provisions, ...Object.fromEntries(names.map((name) => [name, null])) },
  });
}

/** Only for the engine's decisions: it is given some clause for all that it might cite. Undefined if they conflict. */
export function behavingWith(rulebook: Rulebook, name: ChoiceName, value: string): Rulebook | undefined {
  const choices = { ...rulebook.choices, [name]: value };
  const [anyClause] = rulebook.clauses.values();
  const replaced = new Map(SUBJECTS.map((id) => [id, anyClause!]));
  return conflictIn(choices) ? undefined : { ...rulebook, choices, replaced };
}

export function statedChoices({ clauses }: Rulebook): ChoiceName[] {
  return CHOICE_NAMES.filter((name) => clauses.has(name));
}
