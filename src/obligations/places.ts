// Where each obligation stands in a rulebook, and how far it can be trusted there.
import { fallsUnder } from "../rulebooks/citations";
import { clauseFor, type Basis, type Clause, type Rulebook } from "../rulebooks/rulebook";
import { remembered } from "../support/remembered";
import type { Obligation } from "./obligation";
import { ANY_READING } from "./rules/any-reading";
import { CHOSEN_LEVELS } from "./rules/chosen-levels";
import { CHOSEN_ORDER_TYPES } from "./rules/chosen-order-types";
import { CHOSEN_PROTECTION } from "./rules/chosen-protection";
import { CONFIRMED } from "./rules/confirmed";
import { DISPLAYED_ORDERS } from "./rules/displayed";
import { EXECUTION } from "./rules/execution";
import { INSTRUCTIONS } from "./rules/instructions";
import { ISOS } from "./rules/iso";
import { ISO_LEVELS } from "./rules/iso-levels";
import { MODIFY } from "./rules/modify";
import { NON_DISPLAYED_ORDERS } from "./rules/non-displayed";
import { NON_DISPLAYED_SLIDING } from "./rules/non-displayed-sliding";
import { ONE_SECOND } from "./rules/one-second";
import { RESERVE } from "./rules/reserve";

/** Those that bind only where a user's rulebook states a choice, or confirms a reading. */
export const USERS_OBLIGATIONS: readonly Obligation[] = [
  ...CHOSEN_PROTECTION,
  ...CHOSEN_LEVELS,
  ...CHOSEN_ORDER_TYPES,
  ...CONFIRMED,
];

/** Those that some built-in rulebook has. */
export const OBLIGATIONS: readonly Obligation[] = [
  ...NON_DISPLAYED_ORDERS,
  ...ISOS,
  ...ISO_LEVELS,
  ...ONE_SECOND,
  ...NON_DISPLAYED_SLIDING,
  ...EXECUTION,
  ...DISPLAYED_ORDERS,
  ...INSTRUCTIONS,
  ...MODIFY,
  ...RESERVE,
  ...ANY_READING,
];

export interface PlacedObligation {
  readonly obligation: Obligation;
  /** Undefined if no text at hand states it for this exchange, and it binds only because every reading agrees. */
  readonly clause: Clause | undefined;
  readonly citation: string | null;
  /** Null unless it is filed, or a user supplies it as like one that is. */
  readonly sentence: number | null;
  readonly basis: Basis;
}

/** The obligations that bind under a rulebook, and the sentences of its Exhibit 5 that cannot be tested. */
export const obligationsOf: (rulebook: Rulebook) => readonly PlacedObligation[] = remembered((rulebook: Rulebook) =>
  // A user's own rule comes first, so that a breach is told by it.
  [...USERS_OBLIGATIONS, ...OBLIGATIONS].flatMap(
    (obligation) => place(inHoursOf(rulebook, obligation), rulebook) ?? [],
  ),
);

function inHoursOf({ hours }: Rulebook, obligation: Obligation): Obligation {
  const says = hours.inWords(obligation.says);
  return says === obligation.says ? obligation : { ...obligation, says };
}

function place(obligation: Obligation, rulebook: Rulebook): PlacedObligation | undefined {
  if (obligation.under && !obligation.under(rulebook.choices)) return undefined;
  if (obligation.clause && rulebook.voided.has(obligation.clause)) return undefined;
  const { paragraph, sentence, on, underAnyReading } = obligation;
  const clause = obligation.clause && clauseFor(rulebook, obligation.clause);
  // A user's clause binds as the one that it is taken from does, under its own basis and number.
  const text = clause?.original ?? clause;
  if (clause && text?.basis === "filed" && sentence && (!paragraph || fallsUnder(text.citation ?? "", paragraph))) {
    const citation = paragraph ? paragraphAbove(clause, paragraph) : clause.citation;
    return { obligation, clause, citation, sentence, basis: clause.basis };
  }
  if (clause && clause.basis !== "assumed" && !paragraph && on !== "nothing") {
    const basis = clause.basis === "filed" ? "described" : clause.basis;
    return { obligation, clause, citation: clause.citation, sentence: null, basis };
  }
  return underAnyReading && { obligation, clause: undefined, citation: null, sentence: null, basis: "assumed" };
}

/** If the clause has been renumbered out of that paragraph, the one that is as far above it now. */
function paragraphAbove({ label, original }: Clause, paragraph: string): string {
  if (fallsUnder(label, paragraph)) return paragraph;
  const levelsOf = (citation: string): string[] => citation.split(/(?=\()/);
  const height = levelsOf(original?.citation ?? paragraph).length - levelsOf(paragraph).length;
  return levelsOf(label)
    .slice(0, Math.max(1, levelsOf(label).length - height))
    .join("");
}

export function placeOf(rulebook: Rulebook, id: string): PlacedObligation | undefined {
  return obligationsOf(rulebook).find(({ obligation }) => obligation.id === id);
}

/** Such as "Rule 11.9(g)(4), sentence 2". */
export function spellPlace({ citation, sentence, clause }: PlacedObligation): string {
  if (!citation) return clause ? `the "${clause.name}" clause` : "what holds under any reading";
  return `Rule ${citation}${sentence ? `, sentence ${sentence}` : ""}`;
}
