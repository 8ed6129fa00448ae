// A program of its own, run in the scratch folder, because Allure 3 ends the process when it fails.
import { readFileSync } from "node:fs";
import { messageOf } from "../../support/input-error";
import type { Category } from "./results";

async function render(): Promise<void> {
  const { AllureReport, resolveConfig } = await import("@allurereport/core");
  const options = {
    singleFile: true,
    reportName: process.argv[2],
    groupBy: ["epic", "feature", "story"],
    // The other charts compare single results with earlier runs, of which only the counts are kept.
    charts: [{ type: "currentStatus" }, { type: "statusDynamics" }],
    sections: ["charts"],
  };
  const categories = JSON.parse(readFileSync("results/categories.json", "utf8")) as Category[];
  const rules = categories.map(({ name, messageRegex }) => ({
    name,
    matchers: { message: new RegExp(`^${messageRegex}`) },
    groupByMessage: false,
  }));
  const config = await resolveConfig(
    { name: "bookcheck", output: "report", historyPath: "history.jsonl", categories: { rules } },
    { plugins: { awesome: { import: require.resolve("@allurereport/plugin-awesome"), options } } },
  );
  const report = new AllureReport(config);
  await report.start();
  await report.readDirectory("results");
  await report.done();
}

render().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
