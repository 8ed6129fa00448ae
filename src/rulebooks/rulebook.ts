import type { Hours } from "../protocol/hours";
import type { ChoiceName, Choices } from "./choices";
import type { ClauseId } from "./clauses";
import type { FilingId } from "./filings";
import type { Supply } from "./supplied";

/** How far a clause can be trusted: printed in an Exhibit 5, described elsewhere, a user's word, or this project's reading. */
export type Basis = "filed" | "described" | "user-supplied" | "assumed";

/** A finding's reading, which is a clause only where a user confirms it. */
export type FindingId = `finding ${number}`;

/** Whatever can stand as a clause. */
export type Subject = ClauseId | ChoiceName | FindingId;

/** Where a clause stands in one exchange's rules, and how that is known. */
export interface Provision {
  readonly basis: Basis;
  /** Null where no filing gives the paragraph's number on this exchange. */
  readonly citation: string | null;
  readonly filing: FilingId | null;
  /** The place to look it up. */
  readonly source: string;
  /** Replaces the clause's usual summary where this version's wording differs. */
  readonly summary?: string;
  /** For one that a user supplied, the built-in provision whose words it is said to share. */
  readonly original?: Provision;
}

/** A choice has a provision only where a rulebook states it. */
export type Provisions = Readonly<Partial<Record<Subject, Provision | null>>>;

export interface Clause extends Provision {
  readonly id: Subject;
  readonly name: string;
  readonly summary: string;
  /** What events and reports call it: its citation, or else its name. */
  readonly label: string;
}

/** All that a rulebook is made from, built in or a user's. */
export interface Definition {
  readonly exchange: string;
  /** The filing that brought this version about. */
  readonly filing: FilingId | null;
  /** The rulebook that it starts from, which may be another venue's. */
  readonly previous: Rulebook | null;
  /** What its filing did to the previous one. */
  readonly change?: Amendment;
  /** Set if it is a user's own. */
  readonly supply?: Supply;
  readonly hours: Hours;
  readonly lastSessionName: string;
  readonly choices: Choices;
  /** What its choices would be if it stated none. */
  readonly inherited: Choices;
  readonly provisions: Provisions;
}

export interface Rulebook extends Definition {
  readonly id: string;
  readonly clauses: ReadonlyMap<Subject, Clause>;
  readonly clausesByLabel: ReadonlyMap<string, Clause>;
  /** The stated choice that stands in place of each clause which is gone. */
  readonly replaced: ReadonlyMap<Subject, Clause>;
  /** The stated choice that leaves each of these nothing to decide. */
  readonly voided: ReadonlyMap<Subject, Clause>;
}

export interface Amendment {
  readonly filing: FilingId;
  readonly choices?: Partial<Choices>;
  /** A null provision removes the clause. */
  readonly provisions: Provisions;
}

export function filed(citation: string, filing: FilingId, summary?: string): Provision {
  return { basis: "filed", citation, filing, source: `${filing}, Exhibit 5`, summary };
}

export function described(citation: string | null, filing: FilingId, place: string): Provision {
  return { basis: "described", citation, filing, source: `${filing}, ${place}` };
}

export function assumed(source: string = "No text at hand decides it"): Provision {
  return { basis: "assumed", citation: null, filing: null, source };
}

/** A text that gives a rule's number, and not its mechanics, describes nothing. */
export function onlyNamed(citation: string, filing: FilingId, place: string): Provision {
  return { ...assumed(`${filing}, ${place}, gives the number and does not say how the rule works`), citation };
}

/** The clause itself, or the stated choice that has taken its place. */
export function clauseFor(rulebook: Rulebook, subject: Subject): Clause | undefined {
  return rulebook.clauses.get(subject) ?? rulebook.replaced.get(subject) ?? rulebook.voided.get(subject);
}

/** Whether a text, or the user, decides this, so that an engine has no choice about it. */
export function binds(rulebook: Rulebook, subject: Subject): boolean {
  return (clauseFor(rulebook, subject)?.basis ?? "assumed") !== "assumed";
}

export function labelIn(rulebook: Rulebook, subject: Subject): string {
  const clause = clauseFor(rulebook, subject);
  if (!clause) throw new Error(`${rulebook.id} chooses behaviour that needs the clause "${subject}", which it lacks`);
  return clause.label;
}

/** Its value, if the rulebook states the choice and does not just inherit it. */
export function stated<Name extends ChoiceName>(rulebook: Rulebook, name: Name): Choices[Name] | undefined {
  return rulebook.clauses.has(name) ? rulebook.choices[name] : undefined;
}

/** A choice that a user's file states, or a reading that it confirms, and not a clause that it only inherits. */
export function isUsersOwn(clause: Clause | undefined): boolean {
  return clause?.basis === "user-supplied" && (clause.original?.basis ?? clause.basis) === clause.basis;
}
