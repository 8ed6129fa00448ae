// What `bookcheck rules` prints.
import { aligned, wrapped } from "../../language/layout";
import { spellRulebook } from "../../language/rulebook-names";
import { obligationsOf, spellPlace } from "../../obligations/places";
import { filingOf, knownRulebooks, rulebookById } from "../../rulebooks";
import { isChoiceName } from "../../rulebooks/choices";
import { CLAUSE_IDS, CLAUSES, type ClauseId } from "../../rulebooks/clauses";
import { SUBJECTS } from "../../rulebooks/define";
import type { Clause, Rulebook } from "../../rulebooks/rulebook";
import { groupBy } from "../../support/groups";
import { choicesOf, listChoices } from "./choices";

export function describeRules(id?: string): string {
  return (id === undefined ? catalogue() : oneRulebook(rulebookById(id))).join("\n");
}

function catalogue(): string[] {
  return [
    "Rulebooks",
    ...aligned(knownRulebooks().map((rulebook) => ["", rulebook.id, spellRulebook(rulebook), statusOf(rulebook)])),
    "",
    ...listChoices(),
    "",
    "Clauses (worded for bids; reverse them for offers)",
    ...CLAUSE_IDS.filter((id) => knownRulebooks().some(({ clauses }) => clauses.has(id))).flatMap((id) => [
      "",
      `  ${CLAUSES[id].name}`,
      wrapped(CLAUSES[id].summary, 4),
      ...whereItStands(id),
    ]),
  ];
}

function whereItStands(id: ClauseId): string[] {
  const holders = knownRulebooks().filter((rulebook) => rulebook.clauses.has(id));
  const groups = groupBy(holders, (rulebook) => standing(rulebook.clauses.get(id)!));
  return [...groups].map(([how, rulebooks]) =>
    wrapped(
      `${how}: ${rulebooks.length === knownRulebooks().length ? "every rulebook" : rulebooks.map((rulebook) => rulebook.id).join(", ")}`,
      6,
    ),
  );
}

function oneRulebook(rulebook: Rulebook): string[] {
  return [
    `${rulebook.id}: ${[spellRulebook(rulebook), statusOf(rulebook)].filter(Boolean).join(", ")}`,
    "",
    ...(rulebook.previous
      ? changes(rulebook.previous, rulebook)
      : ["No earlier rulebook of this exchange is modelled."]),
    "",
    ...choicesOf(rulebook),
    "Clauses (worded for bids; reverse them for offers)",
    ...[...rulebook.clauses.values()].flatMap((clause) => [
      "",
      `  ${clause.name}: ${standing(clause)}`,
      wrapped(clause.summary, 4),
      wrapped(`Source: ${clause.source}`, 4),
    ]),
    "",
    "Obligations",
    ...obligationsOf(rulebook).flatMap((placed) => {
      const { obligation, clause, basis } = placed;
      const untestable = obligation.on === "nothing" ? ` It cannot be tested. ${obligation.because}` : "";
      return [
        "",
        `  ${obligation.id}: ${spellPlace(placed)}${clause ? ` (${basis})` : ""}`,
        wrapped(obligation.says + untestable, 4),
      ];
    }),
  ];
}

function changes(earlier: Rulebook, later: Rulebook): string[] {
  const filing = filingOf(later);
  const rows = SUBJECTS.flatMap((id) => {
    const before = earlier.clauses.get(id);
    const after = later.clauses.get(id);
    if (!after) return before ? [["", "removed", before.name, standing(before)]] : [];
    if (!before) return [["", "added", after.name, standing(after)]];
    if (before.summary !== after.summary)
      return [["", isChoiceName(id) ? "changed" : "reworded", after.name, standing(after)]];
    // Every clause of a user's rulebook has another basis, which is no change to the rule.
    return before.citation === after.citation && (before.original ?? before).basis === (after.original ?? after).basis
      ? []
      : [["", "now", after.name, `${standing(after)}; was ${standing(before)}`]];
  });
  return [
    `Changes from ${earlier.id}`,
    ...(later.supply ? [wrapped(`${filing?.subject}, according to ${later.supply.uri}.`, 2), ""] : []),
    ...(filing?.changes ?? []).flatMap(({ before, after }) => [
      wrapped(`Before: ${before}`, 2),
      wrapped(`After: ${after}`, 2),
      "",
    ]),
    ...aligned(rows),
  ];
}

function standing({ citation, basis }: Clause): string {
  return `${citation ?? "no citation"} (${basis})`;
}

function statusOf(rulebook: Rulebook): string {
  const filing = filingOf(rulebook);
  return filing ? `${filing.status} as of ${filing.dated}` : "";
}
