// The obligations that a rulebook would have inherited, but for a choice that it states.
import type { ChoiceName } from "../rulebooks/choices";
import { defineRulebook, statedChoices, withoutStating } from "../rulebooks/define";
import type { Clause, Rulebook } from "../rulebooks/rulebook";
import { remembered } from "../support/remembered";
import { obligationsOf, placeOf, type PlacedObligation } from "./places";

export interface Override {
  /** As it would stand without the choice. */
  readonly placed: PlacedObligation;
  readonly by: Clause;
  /** True if it still applies in Regular Trading Hours. */
  readonly isPartial: boolean;
}

export const overridesIn: (rulebook: Rulebook) => readonly Override[] = remembered((rulebook: Rulebook) => {
  const names = statedChoices(rulebook);
  const inherited = withoutStating(rulebook, names);
  const stating = (name: ChoiceName): Rulebook =>
    withoutStating(
      rulebook,
      names.filter((other) => other !== name),
    );
  const each = names.map((name) => ({ by: rulebook.clauses.get(name)!, alone: stating(name) }));
  const unprotected =
    rulebook.choices["order-protection"] === "regular-hours" &&
    defineRulebook({ ...rulebook, choices: { ...rulebook.choices, "order-protection": "none" } });

  return obligationsOf(inherited).flatMap((placed): Override[] => {
    const { id, on } = placed.obligation;
    if (on === "nothing") return [];
    if (!placeOf(rulebook, id))
      return [{ placed, by: each.find(({ alone }) => !placeOf(alone, id))!.by, isPartial: false }];
    const isPartial = unprotected && !placeOf(unprotected, id);
    return isPartial ? [{ placed, by: rulebook.clauses.get("order-protection")!, isPartial }] : [];
  });
});
