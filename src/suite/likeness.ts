// How alike two symptoms are. An engine is a black box, so grouping is a judgement: no verdict or waiver rests on it.
// The points were fitted to planted faults, and `npm run causes` measures them on others.
import { conditionNamed, type Condition } from "../explore/conditions";
import { DIFFERENCE, type Symptom } from "../explore/symptom";

/** Symptoms with this many points are taken to have one cause. */
export const ALIKE = 6;

/** `simpler` has no more conditions than `other`. A fault's further symptoms tend to need all that its simplest does. */
export function likeness(simpler: Symptom, other: Symptom): number {
  const [mine, theirs] = [needsOf(simpler), needsOf(other)];
  const sameCircumstances = shared(mine.circumstances, theirs.circumstances);
  const clashes = sameCircumstances === 0 && mine.circumstances.length > 0 && theirs.circumstances.length > 0;
  const points: [number, number | boolean][] = [
    [2, breachAlike(simpler, other)],
    [1, simpler.wrong === other.wrong],
    [1, shared(simpler.asIfLacking, other.asIfLacking) > 0],
    [2, mine.instructions.every((each) => theirs.instructions.includes(each))],
    [1, Math.min(2, shared(topicsOf(mine.instructions), topicsOf(theirs.instructions)))],
    [2, sameCircumstances === mine.circumstances.length],
    [2, Math.min(2, sameCircumstances)],
    [-2, clashes],
  ];
  return points.reduce((sum, [worth, times]) => sum + worth * Number(times), 0);
}

/** A mere difference from the reference names no obligation, so its wrong answer has to speak for it. */
function breachAlike(one: Symptom, other: Symptom): boolean {
  if ([one, other].some(({ obligations }) => obligations.includes(DIFFERENCE))) return one.wrong === other.wrong;
  return shared(one.obligations, other.obligations) > 0;
}

function needsOf({ conditions }: Symptom): { instructions: Condition[]; circumstances: string[] } {
  const known = conditions.flatMap((name) => conditionNamed(name) ?? []);
  return {
    instructions: known.filter(({ kind }) => kind === "instruction"),
    circumstances: topicsOf(known.filter(({ kind }) => kind === "circumstance")),
  };
}

function topicsOf(conditions: readonly Condition[]): string[] {
  return [...new Set(conditions.map(({ topic }) => topic))];
}

function shared(some: readonly string[], others: readonly string[]): number {
  return some.filter((each) => others.includes(each)).length;
}
