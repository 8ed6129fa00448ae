// All that completion and the step reference know of the language.
import { INSTRUCTION_NAMES } from "../../../language/instructions";
import { spellTable } from "../../../language/spelling";
import { SENTENCES } from "../../listings/steps";

export { CITING } from "../../listings/steps";

export interface StepForm {
  readonly keyword: string;
  readonly meaning: string;
  /** The usual one first. */
  readonly examples: readonly string[];
  /** The lines of the table that goes under it, if one does. */
  readonly rows: readonly string[];
}

export const STEP_FORMS: readonly StepForm[] = SENTENCES.map(({ keyword, meaning, examples, table }) => ({
  keyword,
  meaning,
  examples,
  rows: spellTable(table ?? []),
}));

/** Without the examples' instructions, which would change an order in a way that the writer did not ask for. */
export const SUGGESTED_FORMS: readonly StepForm[] = SENTENCES.map(({ keyword, meaning, examples, table = [] }) => ({
  keyword,
  meaning,
  examples: examples.map((example) => example.replace(/(?<=\b(?:Buy|Sell) .*) - .*/, "")),
  rows: spellTable(
    table.map((row, at) => row.map((cell, column) => (at > 0 && table[0]?.[column] === "instructions" ? "" : cell))),
  ),
}));

export const INSTRUCTIONS: readonly { readonly name: string; readonly synonyms: readonly string[] }[] =
  INSTRUCTION_NAMES.map(([name, synonyms]) => ({ name, synonyms }));
