// Ties a step definition to one sentence of the grammar. A definition's expression is that sentence's usual form, which
// is what editors and listings show. No expression could hold every wording, so the grammar decides which steps match.
import { supportCodeLibraryBuilder as builder, type DataTable } from "@cucumber/cucumber";
import { findSentence } from "../../src/language/sentences";
import type { Sentence } from "../../src/language/sentences/sentence";
import { tidy } from "../../src/language/text";
import { remembered } from "../../src/support/remembered";
import type { ScenarioWorld } from "./world";

type Code = (this: ScenarioWorld, table: DataTable) => Promise<void>;

const sentences = new Map<unknown, Sentence>();
const sentenceOf = remembered((text: string): Sentence | null => findSentence(tidy(text)) ?? null);

/** The Before hook has read the whole scenario, so that every problem in it is told at once. A step only takes its turn. */
export function step(sentence: Sentence): Code {
  // Cucumber insists that a function take as many arguments as its step has.
  const code: Code = sentence.table
    ? function (_table) {
        return this.takeStep();
      }
    : function () {
        return this.takeStep();
      };
  sentences.set(code, sentence);
  return code;
}

// Cucumber has no option for a matcher of one's own, so each is put in as the definitions are built.
const finalize = builder.finalize.bind(builder);
builder.finalize = (ids) => {
  const library = finalize(ids);
  for (const { expression, unwrappedCode } of library.stepDefinitions) {
    const sentence = sentences.get(unwrappedCode);
    if (sentence) expression.match = (text) => (sentenceOf(text) === sentence ? [] : null);
  }
  return library;
};
