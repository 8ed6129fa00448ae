// What the console and the page both say of a comparison.
import { plural, withCommas } from "../../language/text";
import { CHOICES, differingChoices } from "../../rulebooks/choices";
import type { Comparison } from "./search";

export function headlineOf({ rulebooks: { before, after }, kinds }: Comparison): string {
  const found = kinds.length > 0 ? `${plural(kinds.length, "kind")} of difference` : "No difference found";
  return `${found} from ${before.id} to ${after.id}`;
}

/** How much was searched, and what that leaves open. */
export function limitsOf({
  rulebooks: { before, after },
  kinds,
  flows,
  commands,
  differingFlows,
  seed,
}: Comparison): string[] {
  const unseen = differingChoices(before.choices, after.choices).filter(
    (name) => !kinds.some(({ example }) => example.cause === name),
  );
  const searched = `${plural(flows, "generated flow")} (${plural(commands, "command")}, seed ${seed})`;
  return [
    kinds.length > 0
      ? `Of ${searched}, ${withCommas(differingFlows)} were answered differently. Other differences may remain.`
      : `The two gave the same answers in ${searched}. That is a search, and not a proof.`,
    ...unseen.map(
      (name) =>
        `They also differ on "${CHOICES[name].name}" (${name}: ${before.choices[name]}, then ${after.choices[name]}), but no difference was traced to that.`,
    ),
    "It compares what bookcheck's reference engine does under each rulebook, and not their wording or their rule numbers.",
  ];
}
