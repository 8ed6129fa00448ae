// Phrases that every report shares.
import type { Cause } from "../judging/evidence";
import { spellFeatures } from "../language/spelling";
import type { Feature } from "../protocol/features";
import { EXAMPLE_COUNT, examplesIn, rulebooksRun, type Counts } from "./standing";
import { tallyOutcomes } from "./tally";
import type { ClauseResult, Filters, Results, RunInfo, ScenarioResult } from "./model";

export const CAUSE_NAMES: Readonly<Record<Cause | "regression", string>> = {
  "obligation-breached": "Obligation breached",
  "rule-not-met": "Rule not met",
  "wrong-citation": "Wrong citation",
  "not-judged": "Scenario could not be judged",
  "differs-from-assumption": "Differs from an assumed reading",
  "not-offered": "Not offered by the engine",
  regression: "Regression from the baseline",
};

export function describeFilters(filters: Filters): string {
  const entries = Object.entries(filters) as [string, readonly string[] | undefined][];
  return entries.flatMap(([option, values = []]) => values.map((value) => `--${option} ${value}`)).join(" ");
}

export function describeSelection({ paths, filters, shard }: RunInfo): string {
  const source = paths.length > 0 ? paths.join(", ") : "the built-in suite";
  return [source, describeFilters(filters), shard && `shard ${shard}`].filter(Boolean).join(", ");
}

export function describeEngine({ engine, engineName }: Partial<RunInfo>): string {
  if (!engine) return "bookcheck's reference engine";
  return engineName ? `${engineName} (${engine})` : engine;
}

export function describeSupplied(results: Results): string[] {
  const ran = rulebooksRun(results);
  return results.run.suppliedRulebooks.map(
    ({ id, uri }) => `${id} is supplied by the user in ${uri}${ran.includes(id) ? "" : ", and nothing ran under it"}`,
  );
}

export function describeTally(scenarios: readonly ScenarioResult[]): string {
  const { passed, failed, broken, differing, notOffered } = tallyOutcomes(scenarios);
  return [
    `${passed} passed, ${failed} failed, ${broken} could not be judged`,
    ...(differing > 0 ? [`${differing} skipped (differing from an assumed reading)`] : []),
    ...(notOffered > 0 ? [`${notOffered} not offered`] : []),
  ].join(", ");
}

export function describeNotOffered(features: readonly Feature[]): string[] {
  if (features.length === 0) return [];
  return [
    `The engine does not offer ${spellFeatures(features)}, so nothing here tests ${features.length > 1 ? "them" : "it"}`,
  ];
}

export function describeClauses(clauses: readonly ClauseResult[]): string {
  return ["passed", "failed", "uncovered"]
    .map((status) => `${clauses.filter((clause) => clause.status === status).length} ${status}`)
    .join(", ");
}

export function describeObligations({ passed, failed, uncovered, untestable }: Counts): string {
  return `${passed} held, ${failed} breached, ${uncovered} never arose${untestable > 0 ? `, ${untestable} cannot be tested` : ""}`;
}

export function describeExamples(scenarios: readonly ScenarioResult[]): string {
  const { passed, failed, unsettled, absent } = examplesIn(scenarios);
  const others = { failed, "not settled": unsettled, "not run": absent };
  const notes = Object.entries(others).flatMap(([word, count]) => (count > 0 ? `${count} ${word}` : []));
  return [`${passed} of ${EXAMPLE_COUNT} passed`, ...notes].join(", ");
}

export function locationOf({ uri, line }: ScenarioResult): string {
  return line > 0 ? `${uri}:${line}` : uri;
}

/** An outline's scenarios share a name, so a list needs their rows too. */
export function titleOf({ name, variant }: Pick<ScenarioResult, "name" | "variant">): string {
  return variant ? `${name} [${variant}]` : name;
}
