// Phrases that every report shares.
import { describeCounts, OUTCOMES, outcomeOfExit, type Outcome } from "../judging/outcomes";
import { describeOverrides } from "../judging/own-rules";
import { plural, withCommas } from "../language/text";
import { rulebookById } from "../rulebooks";
import {
  isOutOfDate,
  type Acceptance,
  type ClauseResult,
  type Filters,
  type Results,
  type RunInfo,
  type ScenarioResult,
} from "./model";
import { countRules, countScenarios, EXAMPLE_COUNT, examplesIn, rulebooksRun, type Counts } from "./standing";

/** The run in one line, and the outcome whose colour it takes. Only a run that left nothing aside has just passed. */
export function verdictOf(results: Results): { readonly headline: string; readonly outcome: Outcome } {
  const { exitStatus, causes, regressions, waivers, notTested, run } = results;
  const counts = countScenarios(results.scenarios);
  const failing = causes.filter(({ waiver }) => !waiver).length;
  const stale = waivers.filter(isOutOfDate).length;
  const troubles = [
    failing > 0 &&
      `${plural(failing, "cause")}, in ${withCommas(counts.failed)} of ${plural(results.scenarios.length, "scenario")}`,
    failing === 0 && !!regressions?.length && `${plural(regressions.length, "regression")} from the baseline`,
    stale > 0 && `${plural(stale, "waiver")} out of date`,
  ].filter(Boolean);
  const said = (outcome: Outcome, text: string): ReturnType<typeof verdictOf> => ({
    outcome,
    headline: `${OUTCOMES[outcome].sign} ${text}`,
  });
  if (exitStatus === 1) return said(outcomeOfExit(1), `Failed: ${troubles.join("; ")}`);
  if (exitStatus === 2)
    return said(
      outcomeOfExit(2),
      `No verdict: not everything could be judged${counts.failed > 0 ? `, and ${plural(counts.failed, "scenario")} failed` : ""}`,
    );

  const isPartOfEngine = notTested.lacks.length > 0 || notTested.scenarios > 0;
  const limits = `${isPartOfEngine ? " in what the engine has" : ""}${run.partial ? ", in a partial run" : ""}`;
  const untested = notTested.scenarios > 0 ? `. ${plural(notTested.scenarios, "scenario")} not tested` : "";
  if (causes.length > 0)
    return said("waived", `Only waived failures${limits}: ${plural(causes.length, "cause")}${untested}`);
  if (counts.differing > 0)
    return said(
      "differing",
      `No failure${limits}, but ${plural(counts.differing, "scenario")} ${OUTCOMES.differing.word}${untested}`,
    );
  return said(notTested.lacks.length > 0 ? "not-tested" : "passed", `Passed${limits}${untested}`);
}

export function describeWaiver({ reason, by, until }: Acceptance): string {
  return `Waived by ${by} until ${until}: ${reason}`;
}

export function describeFilters(filters: Filters): string {
  const entries = Object.entries(filters) as [string, readonly string[] | undefined][];
  return entries.flatMap(([option, values = []]) => values.map((value) => `--${option} ${value}`)).join(" ");
}

export function describeSelection({ paths, filters, shard }: RunInfo): string {
  const source = paths.length > 0 ? paths.join(", ") : "the built-in suite";
  return [source, describeFilters(filters), shard && `shard ${shard}`].filter(Boolean).join(", ");
}

export function describeEngine({ engine, engineName, engineBuild }: Partial<RunInfo>): string {
  if (!engine) return "bookcheck's reference engine";
  return `${engineName ? `${engineName} (${engine})` : engine}${engineBuild ? `, build ${engineBuild}` : ""}`;
}

export function describeSupplied(results: Results, mostNamed: number = 6): string[] {
  const ran = rulebooksRun(results);
  return results.run.suppliedRulebooks.flatMap(({ id, uri }) =>
    ran.includes(id)
      ? [`${id} is supplied by the user in ${uri}`, ...describeOverrides(rulebookById(id), mostNamed)]
      : `${id} is supplied by the user in ${uri}, and nothing ran under it`,
  );
}

export function describeTally(scenarios: readonly ScenarioResult[]): string {
  return describeCounts(countScenarios(scenarios), ["passed", "failed", "broken"]);
}

export function describeRules(counts: Counts): string {
  return describeCounts(counts, ["passed", "failed", "uncovered"]);
}

export function describeClauses(clauses: readonly ClauseResult[]): string {
  return describeRules(countRules(clauses));
}

export function describeExamples(scenarios: readonly ScenarioResult[]): string {
  const counts = examplesIn(scenarios);
  return [`${counts.passed} of ${EXAMPLE_COUNT} passed`, describeCounts({ ...counts, passed: 0 })]
    .filter(Boolean)
    .join(", ");
}

export function locationOf({ uri, line }: Pick<ScenarioResult, "uri" | "line">): string {
  return line > 0 ? `${uri}:${line}` : uri;
}

/** An outline's scenarios share a name, so a list needs their rows too. */
export function titleOf({ name, variant }: Pick<ScenarioResult, "name" | "variant">): string {
  return variant ? `${name} [${variant}]` : name;
}
