import { isAccountedFor, isCaseOf, seenAlsoWith } from "../explore/symptom";
import type { ScenarioResult } from "./model";

/** Each part of the generated checks finds much the same. A find that is a case of simpler ones is counted with them. */
export function withDistinctFinds(scenarios: readonly ScenarioResult[]): ScenarioResult[] {
  const finds = scenarios.filter(({ source }) => source !== undefined).sort(simplestFirst);
  const kept: ScenarioResult[] = [];
  for (const find of finds) {
    const wider = widerThan(find, kept);
    if (wider.length === 0) kept.push(find);
    for (const each of wider) {
      const flows = each === wider[0] ? (each.flows ?? 0) + (find.flows ?? 0) : each.flows;
      const symptom = each.symptom && seenAlsoWith(each.symptom, find.symptom?.alsoWith ?? []);
      kept[kept.indexOf(each)] = { ...each, flows, symptom };
    }
  }
  return [...scenarios.filter(({ source }) => source === undefined), ...kept];
}

function simplestFirst(one: ScenarioResult, other: ScenarioResult): number {
  const measure = ({ symptom, steps }: ScenarioResult): number =>
    (symptom?.conditions.length ?? 0) * 1000 + steps.length;
  return measure(one) - measure(other) || (one.source! < other.source! ? -1 : Number(one.source! > other.source!));
}

/** Those that between them account for it, if any do. */
function widerThan({ uri, rulebook, symptom }: ScenarioResult, kept: readonly ScenarioResult[]): ScenarioResult[] {
  if (!symptom?.isTraced) return kept.filter((each) => each.uri === uri);
  const wider = kept.filter(
    ({ symptom: known, rulebook: under }) =>
      under === rulebook &&
      known?.isTraced &&
      known.wrong === symptom.wrong &&
      symptom.obligations.some((obligation) => isCaseOf(known, symptom, obligation)),
  );
  return isAccountedFor(
    symptom,
    wider.map((each) => each.symptom!),
  )
    ? wider
    : [];
}
