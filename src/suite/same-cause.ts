// Whether two symptoms come from one fault. An engine is a black box, so this is a judgement; no verdict rests on it.
import { conditionNamed } from "../explore/conditions";
import type { Symptom } from "../explore/symptom";

export function haveOneCause(one: Symptom, other: Symptom): boolean {
  const [few, many] = [one, other]
    .map(({ conditions }) => conditions.filter((name) => conditionNamed(name)?.isIncidental))
    .sort((a, b) => a.length - b.length);
  if (!few!.every((name) => many!.includes(name))) return false;
  return one.wrong === other.wrong || one.asIf.some((each) => other.asIf.includes(each));
}
