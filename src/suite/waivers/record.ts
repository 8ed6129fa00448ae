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
import {
  describes,
  flowCountsIn,
  wrongIn,
  type Behaviour,
  type FlowCounts,
  type OneFailure,
  type Sighting,
  type Waiver,
} from "./waiver";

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

/** What `earlier` says of a rulebook stands, unless this run has counted that rulebook again. */
export function sightingOf(failures: readonly ScenarioResult[], run: Run, earlier: Sighting = {}): Sighting {
  const first = failures.find(({ source }) => source === undefined);
  const written = first ? { rulebook: first.rulebook!, ...nameOf(first) } : earlier.written;
  const counts = [...flowCountsIn(earlier), ...flowCountsOf(failures, run)];
  const [generated, ...alsoGenerated] = new Map(counts.map((each) => [each.rulebook, each])).values();
  return {
    ...(written && { written }),
    ...(generated && { generated }),
    ...(alsoGenerated.length > 0 && { alsoGenerated }),
  };
}

function flowCountsOf(
  failures: readonly ScenarioResult[],
  { run: { generated: plan }, generated: parts }: Run,
): FlowCounts[] {
  const finds = failures.filter(({ source }) => source !== undefined);
  if (!plan) return [];
  return [...groupBy(finds, ({ rulebook }) => rulebook!)].map(([rulebook, own]) => {
    const needs = CAPABILITIES.filter((need) => own.every((find) => needsOfFind(find).includes(need)));
    return { rulebook, seed: plan.seed, runs: plan.runs, failures: flowsIn(own), ...totalsOf(parts, rulebook), needs };
  });
}

/** Every flow opens with the clock, and an order slides unless it says otherwise, so those two show nothing. */
function needsOfFind(find: ScenarioResult): Capability[] {
  const commands = exchangesOf(find).map(({ command }) => command);
  return needsOf(commands, rulebookById(find.rulebook!)).filter((need) => need !== "clock" && need !== "sliding");
}
