import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { withScratchFolder } from "../../scratch";
import type { AllureFiles } from "./results";

/** Renders from a folder of its own, so that no stray result in the output folder can get into the report. */
export function renderAllure(files: AllureFiles): Promise<string> {
  return withScratchFolder(async (folder) => {
    for (const [name, content] of files) {
      const path = join(folder, "results", name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    const allure = require.resolve("allure-commandline/bin/allure");
    await promisify(execFile)(
      process.execPath,
      [allure, "generate", "results", "--single-file", "--name", "bookcheck", "-o", "report"],
      {
        cwd: folder,
        env: { ...process.env, ALLURE_NO_ANALYTICS: "true" },
      },
    );
    return `${readFileSync(join(folder, "report", "index.html"), "utf8").replace(/<head>/i, '<head><meta name="generator" content="bookcheck">')}`;
  });
}
