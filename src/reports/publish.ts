import { basename, dirname, resolve, sep } from "node:path";
import { WORKBENCH_MARK } from "../authoring/workbench/data";
import { FINDS_FOLDER, type Results } from "../suite/model";
import { resultsPath } from "../suite/stored";
import { renderJUnit } from "./junit";
import { OutputFolder } from "../support/output-folder";
import { renderResultsJson } from "./results-json";
import { renderSummaryMarkdown, SUMMARY_MARK } from "./summary-md";

export const TREND = "trend.json";

const GENERATOR = /<meta name="generator" content="bookcheck"/;

const SIGNATURES = {
  "results.json": /"tool": "bookcheck"/,
  "junit.xml": /<testsuites name="bookcheck"/,
  "summary.md": new RegExp(`^${SUMMARY_MARK}`),
  "index.html": GENERATOR,
  "workbench.html": WORKBENCH_MARK,
  "matrix.csv": /^\ufeffClause,Summary \(written for a buy\),/,
  "allure/index.html": GENERATOR,
  "allure-results/categories.json": /A bookcheck verdict/,
  "allure-results/environment.properties": /^bookcheck=/,
};

/** Every Allure result and attachment is named so, which is how a later run knows it for its own. */
const ALLURE_RESULT = /^bookcheck-\d+-(result\.json|\d+-attachment\.\w+)$/;

const FIND = /^Feature: Found by generated checks/;

/** Takes the folder for this run and clears out the last one's reports, so that none outlives a run that is cut short. */
export function openReportFolder(path: string, inputs: readonly string[]): OutputFolder {
  const folder = new OutputFolder(path, { ...SIGNATURES, [TREND]: /"tool":"bookcheck"/, [`${FINDS_FOLDER}/*`]: FIND });
  clearReports(folder, inputs);
  return folder;
}

/** A baseline, shard or find that is an input of this run stays until there is something to replace it with. */
export function clearReports(folder: OutputFolder, inputs: readonly string[]): void {
  const paths = inputs.flatMap((input) => [resolve(input.replace(/:\d+$/, "")), resolve(resultsPath(input))]);
  const isInput = (name: string): boolean => paths.includes(resolve(folder.pathOf(name)));
  folder.remove(Object.keys(SIGNATURES).filter((name) => !isInput(name)));
  folder.removeIn("allure-results", (name) => ALLURE_RESULT.test(name));
  folder.removeIn("allure");
  const finds = resolve(folder.pathOf(FINDS_FOLDER));
  const areFindsRun = paths.some((path) => dirname(path) === finds || `${finds}${sep}`.startsWith(`${path}${sep}`));
  if (!areFindsRun) folder.removeIn(FINDS_FOLDER, (name) => folder.isOurs(`${FINDS_FOLDER}/${name}`));
}

export function writeVerdicts(folder: OutputFolder, results: Results): void {
  // A shard's results.json may come from anywhere, so a find is written by its last name alone.
  for (const { uri, source } of results.scenarios) if (source) folder.write(`${FINDS_FOLDER}/${basename(uri)}`, source);
  folder.write("summary.md", renderSummaryMarkdown(results));
  folder.write("junit.xml", renderJUnit(results));
  folder.write("results.json", renderResultsJson(results));
}
