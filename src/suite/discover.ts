import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve } from "node:path";
import { fileFault } from "../support/input-error";
import { withSlashes } from "../support/slashes";
import { isTaggedAssumed } from "../judging/assumptions";
import { unreadableFile, type FeatureFile, type Scenario } from "../language/feature-file";
import { loadFeatureFile } from "../language/load";
import { ASSUMED, ASSUMED_BY_RULEBOOK } from "../language/tags";
import { isNear } from "../language/text";
import { suppliedRulebooks } from "../rulebooks";
import { PACKAGE_ROOT } from "../support/package-info";
import { withoutAffected } from "./clause-scenarios";
import { isRulebookFile, loadRulebookFiles } from "./rulebook-files";

const BUILT_IN = join(PACKAGE_ROOT, "features");
const CLAUSE_SCENARIOS = join(BUILT_IN, "clauses");

/** Takes in Notepad's ".feature.txt", Word's ".feature.docx" and ".feture": passed over, they would go unnoticed. */
function isFeatureFile(name: string): boolean {
  return isNear(extname(name.replace(/\.(txt|docx?|rtf)$/i, "")), ".feature", 1) && !name.endsWith("~");
}

export interface Suite {
  readonly files: readonly FeatureFile[];
  /** Whether these are all the built-in scenarios, and no others. */
  readonly isBuiltIn: boolean;
}

/**
 * Loads the files, folders and `FILE:LINE`s named or, if none is, the built-in suite.
 * The rulebooks in those folders, beside those files or in `rulebookPaths` come first, as scenarios name them.
 */
export async function loadSuite(paths: readonly string[], rulebookPaths: readonly string[] = []): Promise<Suite> {
  const base = paths.length > 0 ? process.cwd() : PACKAGE_ROOT;
  const uriOf = (path: string): string => withSlashes(relative(base, path));
  const missing: FeatureFile[] = [];
  const rulebooks = new Set(rulebookPaths);
  /** Line zero stands for the whole file. */
  const wanted = new Map<string, number[]>();

  for (const given of paths.length > 0 ? paths : [BUILT_IN]) {
    const [, path = given, line = "0"] = existsSync(given) ? [] : (/^(.+):(\d+)$/.exec(given) ?? []);
    try {
      const found = statSync(path).isDirectory() ? filesIn(resolve(path), new Set()) : withRulebooks(resolve(path));
      if (found.length === 0)
        missing.push(unreadableFile(withSlashes(given), { line: 0, message: "the folder has no .feature file" }));
      for (const file of found) {
        if (isRulebookFile(file)) rulebooks.add(file);
        else wanted.set(file, [...(wanted.get(file) ?? []), Number(line)]);
      }
    } catch (error) {
      missing.push(unreadableFile(withSlashes(given), { line: 0, message: fileFault(error) }));
    }
  }

  const refused = await loadRulebookFiles([...rulebooks]);
  const files = [...missing, ...refused.map(({ uri, problems }) => unreadableFile(uri, ...problems))];
  for (const [path, lines] of wanted) files.push(onlyLines(await load(path, uriOf(path), true), lines));
  return { files, isBuiltIn: paths.every((path) => resolve(path) === BUILT_IN) };
}

/** The built-in clause scenarios under the user's rulebooks alone. */
export async function loadClauseScenarios(): Promise<FeatureFile[]> {
  const files: FeatureFile[] = [];
  for (const path of suppliedRulebooks().length > 0 ? pathsIn(CLAUSE_SCENARIOS) : [])
    files.push(await load(path, withSlashes(relative(PACKAGE_ROOT, path)), false));
  return files;
}

async function load(path: string, uri: string, keepsBuiltIn: boolean): Promise<FeatureFile> {
  const users = dirname(path) === CLAUSE_SCENARIOS ? suppliedRulebooks() : [];
  const file = await loadFeatureFile(path, uri, users);
  const scenarios = users.length > 0 ? withoutAffected(file.scenarios, keepsBuiltIn) : file.scenarios;
  return { ...file, scenarios: scenarios.map(taggedIfAssumed) };
}

/** What is stated for one rulebook may be assumed for the next, so the tag is settled for each. */
function taggedIfAssumed(scenario: Scenario): Scenario {
  const { problems, tags, script } = scenario;
  if (!tags.includes(ASSUMED_BY_RULEBOOK)) return scenario;
  const isAssumed = !tags.includes(ASSUMED) && problems.length === 0 && isTaggedAssumed(script);
  return { ...scenario, tags: [...tags.filter((tag) => tag !== ASSUMED_BY_RULEBOOK), ...(isAssumed ? [ASSUMED] : [])] };
}

function pathsIn(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .filter((name) => name !== "node_modules" && !/^(\.|~\$)/.test(name))
    .map((name) => join(folder, name));
}

function filesIn(folder: string, visited: Set<string>): string[] {
  if (visited.has(realpathSync(folder))) return [];
  visited.add(realpathSync(folder));
  return pathsIn(folder).flatMap((path) => {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return filesIn(path, visited);
    return isFeatureFile(basename(path)) || isRulebookFile(path) ? [path] : [];
  });
}

function withRulebooks(file: string): string[] {
  return isRulebookFile(file) ? [file] : [file, ...pathsIn(dirname(file)).filter(isRulebookFile)];
}

function onlyLines(file: FeatureFile, lines: readonly number[]): FeatureFile {
  if (lines.includes(0) || file.scenarios.length === 0) return file;
  const unmatched = lines.filter((line) => !file.scenarios.some((scenario) => isAt(scenario, line)));
  return {
    ...file,
    scenarios: file.scenarios.filter((scenario) => lines.some((line) => isAt(scenario, line))),
    problems: [...file.problems, ...unmatched.map((line) => ({ line, message: "there is no scenario at this line" }))],
  };
}

/** A scenario is at its heading, its Examples row and each of its own steps. */
function isAt(scenario: Scenario, line: number): boolean {
  return (
    line === scenario.line ||
    (line >= scenario.headingLine && line <= (scenario.script.steps.at(-1)?.line ?? scenario.headingLine))
  );
}
