// The built-in clause scenarios under users' rulebooks.
import { isUnaffected } from "../judging/unaffected";
import type { Scenario } from "../language/feature-file";
import { groupBy } from "../support/groups";

/** Of the copies that were made for users' rulebooks, keeps those that the rulebook's own rules leave as they are. */
export function withoutAffected(scenarios: readonly Scenario[], keepsBuiltIn: boolean): Scenario[] {
  const seen = new Set<string>();
  const isFirstOfItsKind = ({ script }: Scenario): boolean => {
    // Rows that differed only in their rulebook have become the same scenario.
    const steps = JSON.stringify(script.steps.map(({ line, text, table }) => [line, text, table]));
    return seen.size < seen.add(steps).size;
  };
  return [...groupBy(scenarios, ({ line }) => line).values()].flatMap((copies) => {
    const [original] = copies;
    return copies.flatMap((copy) => {
      if (copy.script.rulebook && !copy.script.rulebook.supply) return keepsBuiltIn ? copy : [];
      const isKept =
        copy.problems.length === 0 && isUnaffected(original!.script, copy.script) && isFirstOfItsKind(copy);
      return isKept ? copy : [];
    });
  });
}
