// The reports that people read.
import { renderWorkbench } from "../authoring/workbench/page";
import type { Results } from "../suite/model";
import { messageOf } from "../support/input-error";
import type { OutputFolder } from "../support/output-folder";
import { verdictOf } from "../suite/wording";
import { renderAllure, type AllureReport } from "./allure/render";
import { allureFiles } from "./allure/results";
import { renderMatrixCsv } from "./matrix-csv";
import { renderSummaryPage } from "./summary/page";
import { extendTrend } from "./trend";

/** Throws `InputError` if a file cannot be written. */
export async function writePages(folder: OutputFolder, results: Results): Promise<void> {
  folder.write("matrix.csv", renderMatrixCsv(results));
  const files = allureFiles(results);
  for (const [name, content] of files) folder.write(`allure-results/${name}`, content);
  // Allure is another program. If it fails, the summary says so and stands without it.
  const allure = await renderAllure(files, extendTrend(folder, results), verdictOf(results).headline).catch(
    reportFailure,
  );
  if (allure) folder.write("allure/index.html", allure.html);
  folder.write("workbench.html", renderWorkbench());
  folder.write("index.html", renderSummaryPage(results, allure?.routes));
}

function reportFailure(error: unknown): AllureReport | undefined {
  console.error(`bookcheck: the Allure report was not written: ${messageOf(error)}`);
  return undefined;
}
