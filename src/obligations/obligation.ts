import type { Side } from "../protocol/side";
import type { Choices } from "../rulebooks/choices";
import type { Subject } from "../rulebooks/rulebook";
import type { Evidence } from "./evidence";
import type { Occasions } from "./occasions";

/** One sentence of the rules, or one thing that a sentence says. */
interface Statement {
  /** Stable: results and baselines refer to it. */
  readonly id: string;
  /** In this project's words, and written for a buy. */
  readonly says: string;
  /** What a reader of a breach should also know. */
  readonly caveat?: string;
  /** It binds wherever this clause is filed, described or confirmed, or this choice is stated. */
  readonly clause?: Subject;
  /** Which sentence of the clause's paragraph it restates, where an Exhibit 5 prints that paragraph. */
  readonly sentence?: number;
  /** Set if the sentence stands in this paragraph, above the clause's own. */
  readonly paragraph?: string;
  /** True if no reading could allow otherwise, so that it binds under every rulebook. */
  readonly underAnyReading?: true;
  /** Narrows it to the rulebooks that make these choices. */
  readonly under?: (choices: Choices) => boolean;
}

/** It arises `when` the first holds, `unless` the second does. What it then `requires` may leave an engine a choice. */
export interface Test<Occasion> {
  readonly when: (occasion: Occasion) => boolean;
  readonly unless?: (occasion: Occasion) => boolean;
  readonly requires: (occasion: Occasion) => boolean;
  /** The side that its wording calls the bid, if that is not the side of the order which arrived or moved. */
  readonly speaksOf?: (occasion: Occasion) => Side;
}

/** What an audit must see to judge it. */
interface Needs<Occasion> {
  readonly needs: readonly Evidence[];
  /** What only some occasions need. */
  readonly alsoNeeds?: (occasion: Occasion) => readonly Evidence[];
}

export type Testable<Kind extends keyof Occasions = keyof Occasions> = {
  [Each in Kind]: Statement & Test<Occasions[Each]> & Needs<Occasions[Each]> & { readonly on: Each };
}[Kind];

export interface Untestable extends Statement {
  readonly on: "nothing";
  /** Why no engine's events could show it kept or broken. */
  readonly because: string;
}

export type Obligation = Testable | Untestable;

/** For `under`. */
export function choosing<Name extends keyof Choices>(
  name: Name,
  ...values: Choices[Name][]
): (choices: Choices) => boolean {
  return (choices) => values.includes(choices[name]);
}

/** Narrows each of them to the rulebooks that make these choices. */
export function allUnder(applies: (choices: Choices) => boolean, obligations: readonly Obligation[]): Obligation[] {
  return obligations.map((each) => ({
    ...each,
    under: (choices) => applies(choices) && (each.under?.(choices) ?? true),
  }));
}
