import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { INSTRUCTION_NAMES } from "../../../language/instructions";
import { spellRulebook } from "../../../language/rulebook-names";
import { SENTENCES } from "../../../language/sentences";
import { spellTable } from "../../../language/spelling";
import { spell } from "../../../rulebooks/citations";
import type { Rulebook } from "../../../rulebooks/rulebook";
import { knownRulebooks } from "../../../rulebooks";

const KEYWORD = /^\s*(given|when|then|and|but|\*) +/i;
const BEFORE_CITATION = /^.*\b(?:pursuant to|under|per) +(?:.*(?:,|\band) +)?/i;
const BEFORE_INSTRUCTION = /^.*\b(?:buy|sell)\b.* [-–—] +(?:.*, *)?/i;
const OPENERS = [
  "Given ",
  "When ",
  "Then ",
  "And ",
  "Scenario: ",
  "Scenario Outline: ",
  "Examples:",
  "Background:",
  "Feature: ",
];

/** Prices, times, quantities and order numbers, but not the digits of a citation or a filing. */
const VALUE = /(?<=[ $])(?<!Rule )\d(?:[\d,.:]*\d)?(?![\w(-])/g;

/** `rulebook` is that of the scenario under the cursor. */
export function complete(context: CompletionContext, rulebook: Rulebook | undefined): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const typed = line.text.slice(0, context.pos - line.from);
  const [lead, options] = choicesFor(typed, rulebook);
  const rest = typed.slice(lead.length);
  // At the end of a finished phrase or on an empty line, Enter must start a new line.
  const isIdle = typed.trim() === "" || options.some(({ label }) => label === rest);
  return isIdle && !context.explicit ? null : { from: line.from + lead.length, options };
}

function choicesFor(typed: string, rulebook: Rulebook | undefined): [lead: string, options: Completion[]] {
  const [lead, keyword] = KEYWORD.exec(typed) ?? [];
  if (!lead || !keyword) return [/^\s*/.exec(typed)![0], OPENERS.map((label) => ({ label }))];
  const beforeCitation = BEFORE_CITATION.exec(typed)?.[0];
  if (beforeCitation) return [beforeCitation, rulebook ? citationsOf(rulebook) : []];
  const beforeInstruction = BEFORE_INSTRUCTION.exec(typed)?.[0];
  if (beforeInstruction) return [beforeInstruction, INSTRUCTION_NAMES.map(([label]) => ({ label }))];
  return [lead, sentencesAfter(keyword.toLowerCase(), /^order \w+/i.exec(typed.slice(lead.length))?.[0])];
}

function citationsOf({ clauses }: Rulebook): Completion[] {
  return [...clauses.values()].map(({ label, name, basis, summary }) => ({
    label: spell(label),
    detail: label === name ? basis : `${name} (${basis})`,
    info: summary,
  }));
}

/** `order` is the one that the writer has begun with. It takes the place of the example's. */
function sentencesAfter(written: string, order: string | undefined): Completion[] {
  const fits = (keyword: string): boolean =>
    !/^(when|then)$/.test(written) || (keyword === "Then") === (written === "then");
  const sentences = SENTENCES.filter(({ keyword }) => fits(keyword)).flatMap(({ keyword, examples, meaning, table }) =>
    examples.map((example, place) => {
      const label = order ? example.replace(/^Order \w+/, () => order) : example;
      const boost = (place === 0 ? 2 : 0) + (keyword.toLowerCase() === written ? 4 : 0);
      const kept = order && label.startsWith(order) ? order.length : 0;
      const blanks = label.slice(0, kept) + label.slice(kept).replace(VALUE, blankMaker());
      const template = [blanks, ...spellTable(table ?? []).map((row) => `\t${row}`)].join("\n");
      return snippetCompletion(`${template}#{}`, { label, info: meaning, boost });
    }),
  );
  const rules = fits("Given") ? knownRulebooks().map((rulebook) => `the rules of ${spellRulebook(rulebook)}`) : [];
  return [...sentences.filter(({ label }) => !rules.includes(label)), ...rules.map((label) => ({ label }))];
}

/** Numbers each blank, since two with the same text would otherwise be filled in together. */
function blankMaker(): (value: string) => string {
  let count = 0;
  return (value) => `#{${++count}:${value}}`;
}
