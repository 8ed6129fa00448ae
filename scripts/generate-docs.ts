// Writes the docs pages and the schema that come from data. With --check, fails if one is stale instead.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { RULEBOOK_SCHEMA } from "../src/language/rulebook-files/schema";
import { PACKAGE_ROOT } from "../src/support/package-info";
import { loadSuite } from "../src/suite/discover";
import { choicesPage } from "./choices-page";
import { findingsPage } from "./findings-page";
import { stepsPage } from "./steps-page";

async function generate(checkOnly: boolean): Promise<void> {
  const pages = {
    "docs/choices.md": choicesPage(),
    "docs/findings.md": findingsPage((await loadSuite([])).files),
    "docs/steps.md": stepsPage(),
    "schema/rulebook.schema.json": JSON.stringify(RULEBOOK_SCHEMA),
  };
  for (const [name, source] of Object.entries(pages)) {
    const path = join(PACKAGE_ROOT, name);
    const text = await format(source, { filepath: name, printWidth: 120 });
    if (!checkOnly) writeFileSync(path, text);
    else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
      console.error(`${name} is stale. Run \`npm run docs\`.`);
      process.exitCode = 1;
    }
  }
}

void generate(process.argv.includes("--check"));
