// The lines under "choices" and "confirms": what a rulebook file says on its own account.
import {
  CHOICE_NAMES,
  conflictIn,
  isChoiceName,
  valuesOf,
  type ChoiceName,
  type Choices,
} from "../../rulebooks/choices";
import { findingLabel, PARAGRAPH } from "../../rulebooks/citations";
import { CONFIRMABLE_FINDINGS } from "../../rulebooks/grounds";
import { binds, type Clause, type Rulebook, type Subject } from "../../rulebooks/rulebook";
import { findParagraph } from "../citations";
import { nearest } from "../text";
import { childrenOf, type Entry } from "./entries";
import { LineError } from "./line-error";

export interface Statement {
  readonly subject: Subject;
  readonly rule: string | null;
  readonly line: number;
}

export interface StatedChoice extends Statement {
  readonly subject: ChoiceName;
  readonly value: string;
}

/** "Post Only lock" and "post_only_lock" are "post-only-lock". */
function asKey(text: string): string {
  return text.toLowerCase().replace(/[ _]+/g, "-");
}

function readRule(entry: Entry | undefined): string | null {
  if (!entry || entry.value === "") return null;
  if (typeof entry.value === "string" && new RegExp(`^${PARAGRAPH}$`).test(entry.value)) return entry.value;
  const instead = typeof entry.value === "string" ? `, not "${entry.value}"` : "";
  throw new LineError(entry.line, `a rule needs a number such as 4.2(b)${instead}`);
}

export function readChoice(entry: Entry): StatedChoice {
  const { line } = entry;
  const subject = asKey(entry.key);
  if (!isChoiceName(subject)) {
    const hint = `The nearest is "${nearest(subject, CHOICE_NAMES)}", and "bookcheck rules" lists them all`;
    throw new LineError(line, `there is no choice "${entry.key}". ${hint}`);
  }
  const parts = childrenOf(entry);
  const stray = parts.find(({ key }) => !["is", "rule"].includes(asKey(key)));
  const values = valuesOf(subject);
  if (stray) throw new LineError(stray.line, `there is no key "${stray.key}" here. A choice has only "is" and "rule"`);
  const [is = entry, rule] = ["is", "rule"].map((name) => parts.find(({ key }) => asKey(key) === name));
  const written = typeof is.value === "string" ? is.value : "";
  if (values.includes(asKey(written))) return { subject, value: asKey(written), rule: readRule(rule), line };
  const instead = written ? `cannot be "${written}"` : "has no value";
  throw new LineError(is.line, `"${subject}" ${instead}. Choose from: ${values.join(", ")}`);
}

export function refuseConflict(choices: Choices, stated: readonly StatedChoice[], otherwise: number): void {
  const conflict = conflictIn(choices);
  if (!conflict) return;
  const sides = Object.entries(conflict.between).map(([name, value]) => {
    const isStated = stated.some(({ subject }) => subject === name);
    return `"${name}: ${value}"${isStated ? "" : ", which is inherited,"}`;
  });
  const { line = otherwise } = stated.findLast(({ subject }) => subject in conflict.between) ?? {};
  throw new LineError(
    line,
    `${sides.join(" and ")} cannot be combined: ${conflict.because}. Change one under "choices"`,
  );
}

/** By its name, its id or its number. */
export function findClause(text: string, rulebook: Rulebook): Clause | undefined {
  const named = [...rulebook.clauses.values()].find(({ id, name }) => [id, name].map(asKey).includes(asKey(text)));
  return named ?? rulebook.clausesByLabel.get(findParagraph(text, rulebook) ?? "");
}

/** `rulebook` is as it would be with nothing confirmed. */
export function readConfirmation(entry: Entry, rulebook: Rulebook): Statement {
  const { key, line } = entry;
  const findings = CONFIRMABLE_FINDINGS.map(findingLabel);
  const subject = findClause(key, rulebook)?.id ?? findings.find((label) => asKey(label) === asKey(key));
  if (subject && isChoiceName(subject))
    throw new LineError(line, `"${key}" is settled by the choice "${subject}", so there is nothing to confirm`);
  if (subject && !binds(rulebook, subject)) return { subject, rule: readRule(entry), line };
  if (subject)
    throw new LineError(
      line,
      `"${key}" is not assumed here, and binds already. To number it, put it under "citations"`,
    );
  if (isChoiceName(asKey(key))) throw new LineError(line, `"${key}" is a choice. State it under "choices"`);
  if (/^finding/i.test(key))
    throw new LineError(
      line,
      `"${key}" cannot be confirmed. These findings can: ${CONFIRMABLE_FINDINGS.join(", ")}. A choice settles some others`,
    );
  const assumed = [...rulebook.clauses.values()].flatMap(({ basis, name }) => (basis === "assumed" ? name : []));
  const hint = assumed.length > 0 ? ` The nearest is "${nearest(key, assumed)}"` : "";
  throw new LineError(line, `there is no assumed reading "${key}" here, or a choice has taken its place.${hint}`);
}
