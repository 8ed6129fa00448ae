// What the console, the CSV and the page all say of an audit.
import { countOutcomes, describeCounts } from "../../judging/outcomes";
import { describeOverrides, ownClausesOf } from "../../judging/own-rules";
import { capitalised, plural, withCommas } from "../../language/text";
import { EVIDENCE } from "../../obligations/evidence";
import { obligationsOf, placeOf, spellPlace } from "../../obligations/places";
import type { Audit, AuditedObligation, Finding, ObligationStatus, Place } from "../../records/audit/result";
import { rulebookById } from "../../rulebooks";
import { isChoiceName } from "../../rulebooks/choices";
import type { Clause, Rulebook } from "../../rulebooks/rulebook";

export function headline(result: Audit): string {
  const { violations, unexplained, exitStatus, counts } = result;
  if (violations.length > 0) return `${plural(violations.length, "violation")}, seen ${times(violations)}`;
  if (exitStatus === 2) return "No verdict: nothing in the log could be judged";
  if (counts.orders === 0) return "This shard has no orders";
  const rest = unexplained.length > 0 ? `, but ${plural(unexplained.length, "finding")} that it cannot explain` : "";
  return `No violation in what the log shows${rest}`;
}

export function times(findings: readonly Finding[]): string {
  const count = findings.reduce((sum, finding) => sum + finding.count, 0);
  return count === 1 ? "once" : plural(count, "time");
}

export function countOf({ obligations }: Audit, status: ObligationStatus): number {
  return obligations.filter((each) => each.status === status).length;
}

export function describeStatuses(result: Audit): string {
  return describeCounts(countOutcomes(result.obligations.map(({ status }) => status)));
}

export function notJudgedCount({ notJudged }: Audit): number {
  return notJudged.reduce((sum, { count }) => sum + count, 0);
}

export function describeScope({ audit, counts }: Audit): string {
  const { rulebook, date, wholeBook, shard } = audit;
  const view = wholeBook ? "the whole book" : "one firm's view of the book";
  return `${plural(counts.orders, "order")} in ${plural(counts.symbols, "symbol")}${date ? ` on ${date}` : ""}, held to ${rulebook}, as ${view}${shard ? `. This is only shard ${shard}` : ""}.`;
}

/** What the verdict rests on, and what it leaves out. */
export function caveatsOf(result: Audit, mostNamed?: number): string[] {
  const { counts, assumptions, audit, obligations } = result;
  const { orders, ordersWithoutQuote: unquoted } = counts;
  const lacked = [...new Set(obligations.flatMap((each) => (each.status === "not-observable" ? each.lacked : [])))];
  return [
    unquoted > 0 &&
      `There were no quotes for ${unquoted === orders ? "any order" : `${withCommas(unquoted)} of the orders`}, so nothing that rests on the away quote was checked for them. A displayed order with no sliding instruction is then taken to rest at its limit, unless the log shows other markets at work.`,
    lacked.length > 0 && `Some obligations were not observable, for want of ${listed(lacked)}.`,
    assumptions.length > 0 &&
      `Port settings assumed to be the usual ones: ${assumptions.join(", ")}. If they differ, give --port.`,
    audit.port.length > 0 && `Port settings as stated: ${audit.port.join(", ")}.`,
    ...describeOwnRules(rulebookById(audit.rulebook), mostNamed),
    ...describeSecurities(audit),
    `Clocks were allowed to differ by ${audit.toleranceMs} ms.`,
    `No text at hand decides these, so the venue was not held to this project's reading of them: ${assumedClauses(result).join("; ")}.`,
  ].filter((caveat) => caveat !== false);
}

function describeOwnRules(rulebook: Rulebook, mostNamed?: number): string[] {
  if (!rulebook.supply) return [];
  const placed = obligationsOf(rulebook);
  const isChecked = (own: Clause): boolean => placed.some(({ clause }) => clause === own);
  const named = (words: string, clauses: readonly Clause[]): string[] =>
    clauses.length > 0 ? [`${words}: ${clauses.map(({ name }) => name).join("; ")}`] : [];
  const own = ownClausesOf(rulebook);
  return [
    `${rulebook.id} is supplied by the user in ${rulebook.supply.uri}`,
    ...describeOverrides(rulebook, mostNamed),
    ...named(
      "The audit has no check for these of its rules",
      own.filter((each) => !isChecked(each)),
    ),
    ...named(
      "These confirmed readings are checked only as far as their obligations go, which may be a part of each",
      own.filter((each) => isChecked(each) && !isChoiceName(each.id)),
    ),
  ].map((sentence) => `${sentence}.`);
}

function describeSecurities({ tick = [], roundLot = [] }: Audit["audit"]): string[] {
  const stated = [...tick.map((each) => `--tick ${each}`), ...roundLot.map((each) => `--round-lot ${each}`)];
  return stated.length > 0
    ? [`Ticks and round lots as stated, for symbols with none of their own in the files: ${stated.join(", ")}.`]
    : [];
}

function assumedClauses({ audit }: Audit): string[] {
  const { clauses } = rulebookById(audit.rulebook);
  return [...clauses.values()].flatMap(({ basis, name }) => (basis === "assumed" ? name : []));
}

export function listed(lacked: AuditedObligation["lacked"]): string {
  return lacked.map((need) => EVIDENCE[need]).join("; ");
}

export function ruleOf({ audit }: Audit, id: string): string {
  return capitalised(spellPlace(placeOf(rulebookById(audit.rulebook), id)!));
}

export function spellOrder({ order, symbol, file, line }: Place): string {
  return `${order}${symbol ? ` in ${symbol}` : ""} (${file}:${line})`;
}
