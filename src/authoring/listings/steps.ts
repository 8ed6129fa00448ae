// What `bookcheck steps` prints, and what the docs' and the workbench's references are made from.
import { INSTRUCTION_NAMES } from "../../language/instructions";
import { wrapped } from "../../language/layout";
import { spellTable } from "../../language/spelling";
import { exampleOf } from "../../language/standard";
import { TOPICS, type Topic } from "../../language/standard/sentences";

export const CITING =
  'Add "pursuant to Rule 11.9(g)(4)" to any check of an order, and it fails unless the engine applied that rule or a part of it. Join several with "and". Cite a clause that has no number by its name: pursuant to the "Price Adjust" clause. End with "only" to assert that no other clause applied, apart from the exception that lets an ISO lock a quote.';

export interface Listed extends Pick<Topic, "keyword" | "meaning" | "table"> {
  readonly examples: readonly string[];
}

/** The standard sentences by topic, each with example values. */
export const SENTENCES: readonly Listed[] = TOPICS.map(({ keyword, meaning, table, expressions }) => ({
  keyword,
  meaning,
  table,
  examples: expressions.map(exampleOf),
}));

export function exampleLines({ keyword, examples, table = [] }: Listed): string[] {
  return examples.flatMap((example) => [`${keyword} ${example}`, ...spellTable(table).map((row) => `  ${row}`)]);
}

export function describeSteps(): string {
  return [
    ...SENTENCES.map((sentence) =>
      [wrapped(sentence.meaning, 0), ...exampleLines(sentence).map((line) => `    ${line}`)].join("\n"),
    ),
    wrapped(CITING, 0),
    `Instructions, in any order:\n${wrapped(INSTRUCTION_NAMES.map(([name]) => name).join(", "), 4)}`,
  ].join("\n\n");
}
