import { MAX_FILE_BYTES, MAX_LINE_LENGTH } from "../src/language/feature-file";
import { MAX_EXAMPLE_ROWS } from "../src/language/outlines";
import { MAX_STEP_LENGTH } from "../src/language/wording";
import { CITING, exampleLines, SENTENCES } from "../src/authoring/listings/steps";
import { INSTRUCTION_NAMES } from "../src/language/instructions";

const SECTIONS = { Given: "Setting the scene", When: "Actions", Then: "Checks" };

export function stepsPage(): string {
  return [
    "# Step reference",
    "<!-- Generated from src/language by `npm run docs`. -->",
    "These are the standard sentences, and only these are judged. `bookcheck steps` prints the same list. A step in [your own words](input.md) is first rewritten as some of them.",
    ...Object.entries(SECTIONS).flatMap(([section, title]) => [
      `## ${title}`,
      ...SENTENCES.filter(({ keyword }) => keyword === section).flatMap((sentence) => [
        sentence.meaning,
        ["```gherkin", ...exampleLines(sentence), "```"].join("\n"),
      ]),
    ]),
    "## Citations",
    CITING,
    "## Instructions",
    [
      "| Instruction | Also written |",
      "| --- | --- |",
      ...INSTRUCTION_NAMES.map(([name, synonyms]) => `| ${name} | ${synonyms.join(", ")} |`),
    ].join("\n"),
    "## Limits",
    `A file may be up to ${MAX_FILE_BYTES / 2 ** 20} MB, a line ${MAX_LINE_LENGTH.toLocaleString("en-US")} characters, and a step ${MAX_STEP_LENGTH} characters. The outlines of one file may have ${MAX_EXAMPLE_ROWS.toLocaleString("en-US")} rows of Examples in all.`,
  ].join("\n\n");
}
