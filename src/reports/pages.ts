import type { Results } from "../results/model";
import { renderAllure } from "./allure/render";
import { allureFiles } from "./allure/results";
import type { OutputFolder } from "./output-folder";

/** Writes the reports that people read. Returns the path of the one to open first. */
export async function writePages(folder: OutputFolder, results: Results): Promise<string> {
  const files = allureFiles(results);
  for (const [name, content] of files) folder.write(`allure-results/${name}`, content);
  folder.write("allure/index.html", await renderAllure(files));
  return folder.pathOf("allure/index.html");
}
