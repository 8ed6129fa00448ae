import { createHash } from "node:crypto";
import { InputError } from "../support/input-error";
import type { FeatureFile, Scenario } from "../language/feature-file";
import { describeProblems } from "../language/problem";
import { knownRulebooks } from "../rulebooks";
import { VERSION } from "../support/package-info";
import { withSlashes } from "../support/slashes";
import {
  notJudged,
  NOTHING_SELECTED,
  unreadableName,
  type Filters,
  type GeneratedPlan,
  type Run,
  type RunInfo,
  type Verdicts,
} from "./model";
import { describeFilters, describeSelection } from "./wording";
import { execute, type CucumberOptions } from "./cucumber";
import { loadClauseScenarios, loadSuite, type Suite } from "./discover";
import { distinctDeclarations } from "./not-tested";
import { storedRulebooks } from "./rulebook-files";
import { resultOf } from "./scenario-result";
import { isAskedFor, selectorFor } from "./selection";

export interface RunOptions extends CucumberOptions {
  readonly paths: readonly string[];
  readonly rulebookFiles?: readonly string[];
  /** Whether the built-in clause scenarios run under the user's rulebooks, as well as the paths. */
  readonly withClauses?: boolean;
  readonly filters: Filters;
  readonly engineName?: string;
  readonly engineBuild?: string;
  readonly runId?: string;
  /** Unset to leave the generated checks out. */
  readonly generate?: Pick<GeneratedPlan, "seed" | "runs">;
}

export async function runScenarios(options: RunOptions): Promise<Run> {
  const startedAt = new Date().toISOString();
  const suite = await loadSuite(options.paths, options.rulebookFiles);
  const { isBuiltIn } = suite;
  // With nothing but a rulebook to go on, there is nothing else that could be meant.
  const addsClauses = !isBuiltIn && (options.withClauses ?? suite.files.length === 0);
  const files = [...suite.files, ...(addsClauses ? await loadClauseScenarios() : [])];
  const suppliedRulebooks = storedRulebooks();
  const { paths, filters, engine, shard = null } = options;
  const { selected, fault } = select(files, filters);
  const run: RunInfo = {
    version: VERSION,
    engine: engine?.command ?? null,
    engineName: options.engineName ?? null,
    engineBuild: options.engineBuild ?? null,
    runId: options.runId ?? null,
    startedAt,
    paths: paths.map(withSlashes),
    filters,
    shard,
    builtIn: isBuiltIn,
    partial: !isBuiltIn || shard !== null || describeFilters(filters) !== "",
    featuresHash: hashOf([...files, ...suppliedRulebooks]),
    suppliedRulebooks,
    selected: selected.reduce((count, { scenarios }) => count + scenarios.length, 0),
    generated: fault === undefined ? planOf(options, selected, isBuiltIn) : null,
  };

  const written = await runWritten(selected, options);
  const { scenarios, generated, declarations } = engine
    ? await (
        await import("./examine.js")
      ).examineCommand(engine, written, run, run.generated ? await toVary(suite) : [])
    : written;
  const isIdle = fault !== undefined || (written.scenarios.length === 0 && generated.length === 0);
  const nothing = isIdle ? [notJudged(NOTHING_SELECTED, "", 0, fault ?? whyIdle(run))] : [];
  const engineBuild = run.engineBuild ?? declarations.find(({ build }) => build)?.build ?? null;
  return { run: { ...run, engineBuild }, scenarios: [...scenarios, ...nothing], generated, declarations };
}

function whyIdle(run: RunInfo): string {
  const hint = run.suppliedRulebooks.length > 0 && !run.engine;
  return `no scenario matches ${describeSelection(run)}${hint ? ". Write one under your rulebook, or add --clauses for the built-in ones" : ""}`;
}

/** The built-in scenarios lead the generated checks to the rarest obligations, whichever scenarios are run. */
async function toVary({ files, isBuiltIn }: Suite): Promise<Scenario[]> {
  const builtIn = isBuiltIn ? [] : (await loadSuite([])).files;
  return [...builtIn, ...files].flatMap(({ scenarios }) => scenarios.filter(({ problems }) => problems.length === 0));
}

function select(files: readonly FeatureFile[], filters: Filters): { selected: FeatureFile[]; fault?: string } {
  try {
    const isSelected = selectorFor(filters);
    return { selected: files.map((file) => ({ ...file, scenarios: file.scenarios.filter(isSelected) })) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A filter may have failed only because a rulebook file could not be read, so such files are still reported.
    const selected = files.map((file) => ({ ...file, scenarios: [] }));
    return { selected, fault: `${describeFilters(filters)}: ${error.message}` };
  }
}

/** Generated flows have no tags and range over every rule, so they belong only with whole rulebooks. */
function planOf(
  { engine, generate, filters }: RunOptions,
  selected: readonly FeatureFile[],
  isBuiltIn: boolean,
): GeneratedPlan | null {
  if (!engine || !generate || filters.rule || filters.tags) return null;
  const used = new Set(selected.flatMap(({ scenarios }) => scenarios.map(({ script }) => script.rulebook)));
  // A user's rulebook is checked even if no scenario names it.
  const rulebooks = knownRulebooks().filter(
    (rulebook) => (rulebook.supply ?? (isBuiltIn && used.has(rulebook))) && isAskedFor(rulebook, filters),
  );
  return rulebooks.length > 0 ? { ...generate, rulebooks: rulebooks.map(({ id }) => id) } : null;
}

async function runWritten(files: readonly FeatureFile[], options: CucumberOptions): Promise<Verdicts> {
  const runnable = files.filter((file) => file.scenarios.length > 0);
  const executions = runnable.length > 0 ? await execute(runnable, options) : undefined;
  const scenarios = files.flatMap(({ uri, scenarios, problems }) => [
    ...problems
      .slice(0, 1)
      .map(({ line }) => notJudged(unreadableName(uri), uri, line, describeProblems(uri, problems))),
    ...scenarios
      .filter((scenario) => !options.shard || executions?.has(scenario))
      .map((scenario) => resultOf(uri, scenario, executions?.get(scenario))),
  ]);
  const declarations = [...(executions ?? [])].flatMap(([{ script }, { evidence }]) =>
    options.engine && evidence?.declaration ? { rulebook: script.rulebook!.id, ...evidence.declaration } : [],
  );
  return { scenarios, generated: [], declarations: distinctDeclarations(declarations) };
}

/** Of the text as read, so that a checkout with other line ends has the same hash. */
function hashOf(files: readonly { readonly text: string }[]): string {
  const hash = createHash("sha256");
  for (const { text } of files) hash.update(text).update("\0");
  return hash.digest("hex");
}
