// The lines under "citations", and whether each clause is left with a number of its own.
import { isChoiceName } from "../../rulebooks/choices";
import { fallsUnder, isCitation } from "../../rulebooks/citations";
import type { Clause, Rulebook, Subject } from "../../rulebooks/rulebook";
import { renumbered, type Supply } from "../../rulebooks/supplied";
import { findParagraph, paragraphsOf } from "../citations";
import { nearest } from "../text";
import type { FileContents } from "./contents";
import { LineError } from "./line-error";
import { findClause, type Statement } from "./statements";

/** `model` has the paragraphs that the file renumbers. A clause with no number there is called by its name. */
export function readNumbering(
  { citations: written = {}, like, venue, lineOf }: FileContents,
  model: Rulebook,
  amends: Rulebook,
): Pick<Supply, "citations" | "numbers"> {
  const [citations, numbers] = [new Map<string, string>(), new Map<Subject, string>()];
  for (const [from, to] of Object.entries(written)) {
    const paragraph = findParagraph(from, model);
    const named = isCitation(from) ? undefined : (findClause(from, amends) ?? findClause(from, model));
    if (paragraph) citations.set(paragraph, to);
    else if (named) numbers.set(named.id, to);
    else throw new LineError(lineOf("citations", from), whyUnknown(from, to, model, !like && !venue));
  }
  return { citations, numbers };
}

function whyUnknown(from: string, to: string, model: Rulebook, mayLackLike: boolean): string {
  const owner = model.filing ?? model.id;
  if (!isCitation(from)) {
    const names = [...model.clauses.values()].map(({ name }) => name);
    return `${owner} has no clause "${from}". The nearest is "${nearest(from, names)}"`;
  }
  const hint = findParagraph(to, model)
    ? "Its number goes on the left, and the new one on the right"
    : `The nearest is ${nearest(from, paragraphsOf(model))}${mayLackLike ? '. Is "like" missing?' : ""}`;
  return `${owner} has no Rule ${from}. ${hint}`;
}

/** A number given by name must end up on its clause. */
export function refuseUnusedNumbers(rulebook: Rulebook, { citations = {}, lineOf }: FileContents): void {
  const { amends, like = amends } = rulebook.supply!;
  for (const [name, number] of Object.entries(citations).filter(([from]) => !isCitation(from))) {
    const { id } = findClause(name, amends) ?? findClause(name, like) ?? {};
    const clause = id && rulebook.clauses.get(id);
    if (!id || clause?.citation === number) continue;
    const why = clause
      ? `is also given the number ${clause.citation}. Keep one of them`
      : 'is no longer one of the rules, so it cannot be numbered. A choice that takes its place has its own "rule"';
    throw new LineError(lineOf("citations", name), `"${name}" ${why}`);
  }
}

/**
 * A scenario that cited one of two such clauses would be satisfied by the other.
 * A choice may share a paragraph, as it is judged by its own obligations.
 */
export function refuseCollisions(rulebook: Rulebook, contents: FileContents, confirmed: readonly Statement[]): void {
  const supply = rulebook.supply!;
  const { amends, like = amends } = supply;
  const clauses = [...rulebook.clauses.values()].filter(({ id }) => !isChoiceName(id));
  const confirmationOf = ({ id }: Clause): Statement | undefined =>
    confirmed.find(({ subject, rule }) => subject === id && rule);
  const isRenumbered = (clause: Clause): boolean =>
    !!confirmationOf(clause) ||
    supply.numbers.has(clause.id) ||
    !!renumbered(like.clauses.get(clause.id)?.citation ?? null, supply);
  const isInside = (inner: Clause | undefined, outer: Clause | undefined): boolean =>
    !!inner && !!outer && fallsUnder(inner.label.toLowerCase(), outer.label.toLowerCase());

  for (const inner of clauses) {
    for (const outer of clauses) {
      if (inner === outer || !isInside(inner, outer)) continue;
      const isSame = isInside(outer, inner);
      const wasInside = [amends, like].some((old) => isInside(old.clauses.get(inner.id), old.clauses.get(outer.id)));
      if (!isSame && (wasInside || isRenumbered(inner))) continue;
      const clash = isSame
        ? `Rule ${inner.label} would be both "${inner.name}" and "${outer.name}"`
        : `Rule ${inner.label}, "${inner.name}", would be part of Rule ${outer.label}, "${outer.name}"`;
      const confirmation = confirmationOf(outer) ?? confirmationOf(inner);
      if (confirmation)
        throw new LineError(confirmation.line, `${clash}. Give it a paragraph of its own, or no number`);
      throw new LineError(lineThatGives(outer.label, contents), `${clash}. Give each its own number under "citations"`);
    }
  }
}

function lineThatGives(label: string, { citations = {}, lineOf }: FileContents): number {
  const cause = Object.entries(citations).find(([, to]) => fallsUnder(label.toLowerCase(), to.toLowerCase()));
  return cause ? lineOf("citations", cause[0]) : lineOf("like");
}
