// What a user's rulebook says on its own account, in sentences that every report shares.
import { spellBoundary, SESSIONS, USUAL_HOURS } from "../protocol/hours";
import { plural } from "../language/text";
import { SESSION_NAMES } from "../language/times";
import { overridesIn, type Override } from "../obligations/overrides";
import { spellPlace } from "../obligations/places";
import { isChoiceName } from "../rulebooks/choices";
import { spell } from "../rulebooks/citations";
import { isUsersOwn, type Clause, type Rulebook } from "../rulebooks/rulebook";

/** The choices that it states and the readings that it confirms, whether in its own file or in one that it amends. */
export function ownClausesOf({ clauses }: Rulebook): Clause[] {
  return [...clauses.values()].filter(isUsersOwn);
}

/** Such as "post-only-lock: slide", or "Display priority: confirmed". */
export function spellStatement({ id, name }: Clause, { choices }: Rulebook): string {
  return isChoiceName(id) ? `${id}: ${choices[id]}` : `${name}: confirmed`;
}

export function describeOwnClause(clause: Clause, { voided }: Rulebook): string {
  const by = voided.get(clause.id);
  return `${clause.summary}${by ? ` This has no effect here, because of ${spell(by.label)}.` : ""}`;
}

/** Where it stood, and how far the rules that it comes from could be trusted. */
export function spellOverridden({ placed }: Override): string {
  const { basis, filing } = placed.clause?.original ?? placed.clause ?? {};
  const isFiled = basis === "filed" && placed.sentence !== null;
  return `${spellPlace(placed)}${isFiled ? `, taken from the text filed in ${filing}` : ""}`;
}

export function spellFate({ by, isPartial }: Override): string {
  return `${isPartial ? "applies only in Regular Trading Hours" : "no longer applies"}, because of the choice "${by.id}"${by.citation ? ` (Rule ${by.citation})` : ""}`;
}

/** It names at most `most` of each kind. */
export function describeOverrides(rulebook: Rulebook, most: number = Infinity): string[] {
  return [false, true].flatMap((isPartial) => {
    const ids = overridesIn(rulebook).flatMap((each) =>
      each.isPartial === isPartial ? each.placed.obligation.id : [],
    );
    const fate = isPartial ? "limit to Regular Trading Hours" : "override";
    const named = [...ids.slice(0, most), ...(ids.length > most ? [`and ${ids.length - most} more`] : [])];
    return ids.length > 0
      ? `The choices of ${rulebook.id} ${fate} ${plural(ids.length, "obligation")}: ${named.join(", ")}`
      : [];
  });
}

/** Empty for the usual hours. */
export function describeHours({ hours, lastSessionName }: Rulebook): string[] {
  if (hours === USUAL_HOURS) return [];
  return SESSIONS.filter((session) => hours.has(session)).map((session) => {
    const start = hours.starts[session];
    const name = session === "after-hours" ? lastSessionName : SESSION_NAMES[session];
    return `${name}: ${spellBoundary(start)} to ${spellBoundary(hours.nextBoundary(start))}`;
  });
}
