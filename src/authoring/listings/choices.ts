// The choices, as `bookcheck rules` prints them.
import {
  describeHours,
  describeOwnClause,
  ownClausesOf,
  spellFate,
  spellOverridden,
  spellStatement,
} from "../../judging/own-rules";
import { aligned, wrapped } from "../../language/layout";
import { overridesIn } from "../../obligations/overrides";
import { knownRulebooks } from "../../rulebooks";
import { CHOICE_NAMES, CHOICES, CONFLICTS, type Choice, type ChoiceName } from "../../rulebooks/choices";
import { spell } from "../../rulebooks/citations";
import type { Rulebook } from "../../rulebooks/rulebook";

export function listChoices(): string[] {
  return [
    'Choices that a rulebook file can state under "choices" (worded for bids; reverse them for offers)',
    ...CHOICE_NAMES.flatMap((name) => {
      const { name: heading, values }: Choice = CHOICES[name];
      const meanings = Object.entries(values).flatMap(([value, { means }]) => [
        wrapped(`${value}: ${means}`, 4),
        ...holdersOf(name, value),
      ]);
      return ["", `  ${name} (${heading})`, ...meanings];
    }),
    "",
    ...CONFLICTS.map(({ between, because }) => {
      const sides = Object.entries(between).map(([name, value]) => `"${name}: ${value}"`);
      return wrapped(`${sides.join(" and ")} cannot be combined: ${because}.`, 2);
    }),
  ];
}

function holdersOf(name: ChoiceName, value: string): string[] {
  const holders = knownRulebooks().filter(({ choices }) => choices[name] === value);
  const ids = holders.length === knownRulebooks().length ? "every rulebook" : holders.map(({ id }) => id).join(", ");
  return holders.length > 0 ? [wrapped(`In ${ids}`, 6)] : [];
}

export function choicesOf(rulebook: Rulebook): string[] {
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [heading, ...lines, ""] : [];
  const standing = (name: ChoiceName): string => (rulebook.clauses.has(name) ? "stated" : "");
  return [
    ...section("Choices", aligned(CHOICE_NAMES.map((name) => ["", name, rulebook.choices[name], standing(name)]))),
    ...section(
      "Hours",
      describeHours(rulebook).map((line) => `  ${line}`),
    ),
    ...section(
      "Stated or confirmed by the user, and so binding",
      ownClausesOf(rulebook).flatMap((clause) => [
        `  ${spellStatement(clause, rulebook)}${clause.citation ? `, under ${spell(clause.citation)}` : ""}`,
        wrapped(describeOwnClause(clause, rulebook), 4),
      ]),
    ),
    ...section(
      "Obligations that its choices override",
      overridesIn(rulebook).map((override) =>
        wrapped(`${override.placed.obligation.id} (${spellOverridden(override)}) ${spellFate(override)}.`, 2),
      ),
    ),
  ];
}
