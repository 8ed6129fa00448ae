// What one clause of a step tells of the time that its neighbour is about.
import { IMPLIED } from "../grammar/phrase";
import type { Clause } from "../grammar/step";
import { isMove } from "./moves";
import { POSITIONS } from "./position";

function givesAPrice({ wording, parts }: Clause): boolean {
  return wording === POSITIONS.position && !isMove(parts);
}

/** As in "was ranked at $10.05 and displayed at $10.04 upon entry". */
function shareATime(one: Clause | undefined, next: Clause | undefined): boolean {
  return Boolean(one && next && [one, next].every(givesAPrice) && next.parts.isBare && !next.parts.after);
}

export function inTheirTimes(clauses: readonly Clause[]): Clause[] {
  return clauses.map((clause, at) => {
    const [before, next] = [clauses[at - 1], clauses[at + 1]];
    const isOfEntry =
      (shareATime(before, clause) && (before!.parts.onEntry ?? before!.parts.first)) ||
      (shareATime(clause, next) && next!.parts.onEntry);
    const isFollowed = clauses.slice(at + 1).some(({ parts }) => parts.after);
    const implied = { ...(isOfEntry && { onEntry: IMPLIED }), ...(isFollowed && { isFollowed: IMPLIED }) };
    return { ...clause, parts: { ...implied, ...clause.parts } };
  });
}
