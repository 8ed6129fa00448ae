// Makes a waiver for one cause: no wider than the failures that were seen, and in as few entries as that allows.
import { loosest, tightest } from "../../explore/conditions";
import type { Symptom } from "../../explore/symptom";
import { needsOf } from "../../judging/scope";
import { CAPABILITIES, type Capability } from "../../protocol/features";
import { rulebookById } from "../../rulebooks";
import { groupBy } from "../../support/groups";
import { flowsIn, totalsOf } from "../flow-counts";
import { exchangesOf, type Acceptance, type Run, type ScenarioResult } from "../model";
import { titleOf } from "../wording";
import { describes, wrongIn, type Behaviour, type OneFailure, type Sighting, type Waiver } from "./waiver";

export function waiverOf(failures: readonly ScenarioResult[], acceptance: Acceptance, run: Run): Waiver {
  const others = failures
    .filter(({ symptom }) => !symptom)
    .map((each): OneFailure => ({ ...nameOf(each), actual: each.actual! }));
  return {
    ...acceptance,
    rulebooks: [...new Set(failures.map(({ rulebook }) => rulebook!))].sort(),
    covers: [
      ...behavioursIn(failures.flatMap(({ symptom }) => symptom ?? [])),
      ...new Map(others.map((each) => [JSON.stringify(each), each])).values(),
    ],
    seen: sightingOf(failures, run),
  };
}

/** What a baseline's failures amount to, too. */
export function behavioursIn(symptoms: readonly Symptom[]): Behaviour[] {
  const widest: Behaviour[] = [];
  for (const symptom of symptoms.toSorted((one, other) => one.conditions.length - other.conditions.length)) {
    if (!symptom.isTraced) continue;
    const { obligations, conditions } = symptom;
    const at = widest.findIndex((each) => describes(each, symptom));
    if (at >= 0) {
      // Which others the same wrong answer breaches as well depends on the order that it befalls.
      widest[at] = { ...widest[at]!, obligations: [...new Set([...widest[at]!.obligations, ...obligations])] };
      continue;
    }
    const behaviour = { wrong: wrongIn(symptom), obligations, when: tightest(conditions), unless: [] };
    const cases = symptoms.filter((each) => describes(behaviour, each));
    const unless = symptom.notWith.filter((name) => !cases.some(({ alsoWith }) => alsoWith.includes(name)));
    widest.push({ ...behaviour, unless: loosest(unless) });
  }
  return [...groupBy(widest, ({ wrong, when, unless }) => JSON.stringify([wrong, when, unless])).values()].map(
    (alike) => ({
      ...alike[0]!,
      obligations: [...new Set(alike.flatMap(({ obligations }) => obligations))],
    }),
  );
}

function nameOf(scenario: ScenarioResult): { scenario: string; file: string } {
  return { scenario: titleOf(scenario), file: scenario.uri };
}

export function sightingOf(
  failures: readonly ScenarioResult[],
  { run: { generated: plan }, generated: parts }: Run,
): Sighting {
  const written = failures.find(({ source }) => source === undefined);
  const { rulebook } = failures.find(({ source }) => source !== undefined) ?? {};
  const finds = failures.filter((each) => each.source !== undefined && each.rulebook === rulebook);
  const needs = CAPABILITIES.filter((need) => finds.every((find) => needsOfFind(find).includes(need)));
  return {
    ...(written && { written: { rulebook: written.rulebook!, ...nameOf(written) } }),
    ...(plan &&
      rulebook && {
        generated: {
          rulebook,
          seed: plan.seed,
          runs: plan.runs,
          failures: flowsIn(finds),
          ...totalsOf(parts, rulebook),
          needs,
        },
      }),
  };
}

/** Every flow opens with the clock, and an order slides unless it says otherwise, so those two show nothing. */
function needsOfFind(find: ScenarioResult): Capability[] {
  const commands = exchangesOf(find).map(({ command }) => command);
  return needsOf(commands, rulebookById(find.rulebook!)).filter((need) => need !== "clock" && need !== "sliding");
}
