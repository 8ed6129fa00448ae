import { filingOf, RULEBOOKS } from "../../rulebooks";
import { InputError } from "../../support/input-error";
import { filerOf, fullFilingId, isSameFiler } from "../rulebook-names";
import { choicesForLike } from "./resolve";

/** A rulebook file for a filing that is not built in. It changes nothing until its user fills it in. */
export function starterRulebook(filingId: string, dated?: string): string {
  const filing = fullFilingId(filingId);
  if (!filing) throw new InputError(`"${filingId}" is not the number of a filing, such as SR-CboeBZX-2026-053`);
  const own = RULEBOOKS.filter(({ exchange }) => isSameFiler(exchange, filerOf(filing)));
  // A proposal may never take effect, so a new filing is taken to amend what is in force.
  const amends =
    own.findLast((rulebook) => filingOf(rulebook)?.status !== "proposed") ??
    RULEBOOKS.find((rulebook) => filingOf(rulebook)?.status === "effective on filing")!;
  const others = (own.length > 0 ? own : RULEBOOKS).filter((rulebook) => rulebook !== amends).map(({ id }) => id);
  const start = own.length > 0 ? "The rules before the filing" : "The rules to start from. Each then binds this venue";
  return [
    `# Save this beside your scenarios as ${filing}.rulebook.yaml`,
    ...(own.length > 0 ? [] : [`venue: ${filerOf(filing).toUpperCase()}`]),
    `filing: ${filing}`,
    dated ? `dated: ${dated}` : "dated: # Fill in the filing's date, as year-month-day.",
    "",
    `# ${start}.${others.length > 0 ? ` There are also: ${others.join(", ")}` : ""}`,
    `amends: ${amends.id}`,
    "",
    '# If it makes the same change as one of these, remove the "# " before that line.',
    ...choicesForLike(amends, RULEBOOKS).map((like) => `# like: ${like.filing} # ${filingOf(like)?.subject}`),
    "",
    '# Where it does something else. "bookcheck rules" lists the choices.',
    "# choices:",
    "#   post-only-lock: { is: slide, rule: 4.2(b) }",
    "",
    "# Where its paragraph numbers differ: that filing's on the left, and this one's on the right.",
    "# citations:",
    "#   11.8(c)(8): 11.8(c)(9)",
    "",
  ].join("\n");
}
