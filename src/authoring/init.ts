import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileFault, InputError } from "../support/input-error";
import { SENTENCES } from "./listings/steps";

const FIRST_SCENARIO = `Feature: My scenarios

  Scenario: A non-displayed bid that would cross the away offer is ranked at that offer
    Given the rules of BZX as amended by SR-CboeBZX-2026-053
    And the NBBO is $25.10 x $25.14
    When Order 1 is entered: Buy 500 at $25.16 - Non-Displayed, Price Slide
    Then Order 1 is ranked at $25.14 and not displayed pursuant to Rule 11.9(g)(4)
    When Order 2 is entered: Sell 200 at $25.12
    Then Order 2 trades 200 shares with Order 1 at $25.14
    And Order 1 has 300 shares remaining
`;

const STEPS_FILE = ".vscode/bookcheck-steps.js";

/** The editor's Cucumber extension learns steps by reading their definitions, so it is given empty ones. */
function stepsForEditor(): string {
  const definitions = SENTENCES.flatMap(({ keyword, examples }) =>
    examples.map((example) => `${keyword}(${JSON.stringify(asExpression(example))}, () => {});`),
  );
  return [
    "// For step completion in the editor. Nothing runs this file.",
    ...new Set(definitions),
    "// No list could hold every wording, so the editor flags none. `bookcheck run` and the workbench do.",
    "Given(/^.+$/, () => {});",
    "",
  ].join("\n");
}

function asExpression(example: string): string {
  return example
    .replace(/(?<=Order |trades |has |routes |Buy |Sell )[\d,]+|-?\$[\d.]+/g, "{word}")
    .replace(/[(/]/g, "\\$&");
}

/** Returns a line for each file, saying whether it was written or left alone. */
export function initFolder(folder: string): string[] {
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const files = {
    "first.feature": FIRST_SCENARIO,
    ".vscode/settings.json": json({ "cucumber.features": ["**/*.feature"], "cucumber.glue": [STEPS_FILE] }),
    ".vscode/extensions.json": json({ recommendations: ["CucumberOpen.cucumber-official"] }),
    [STEPS_FILE]: stepsForEditor(),
  };
  return Object.entries(files).map(([name, content]) => {
    const path = join(folder, name);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { flag: "wx" });
      return `Wrote ${path}`;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== "EEXIST" || syscall !== "open") throw new InputError(`cannot write ${path}: ${fileFault(error)}`);
      const advice = name.endsWith("settings.json")
        ? `. For step completion it needs "cucumber.glue": ["${STEPS_FILE}"]`
        : "";
      return `Kept ${path}, which was already there${advice}`;
    }
  });
}
