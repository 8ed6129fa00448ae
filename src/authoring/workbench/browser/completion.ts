// What to suggest at the cursor.
import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { spellRulebook } from "../../../language/rulebook-names";
import { knownRulebooks } from "../../../rulebooks";
import { spell } from "../../../rulebooks/citations";
import type { Rulebook } from "../../../rulebooks/rulebook";
import { groupBy } from "../../../support/groups";
import { fitAround, type Fit, type Piece } from "./fitting";
import { INSTRUCTIONS, SUGGESTED_FORMS } from "./vocabulary";

const KEYWORD = /^\s*(given|when|then|and|but|\*) +/i;
const BEFORE_CITATION = /^.*\b(?:pursuant to|under|per) +(?:.*(?:,|\band) +)?/i;
const BEFORE_INSTRUCTION = /^.*\b(?:buy|sell)\b.* [-–—] +(?:.*[,;] *)?/i;
/** Citations and instructions come in lists, so one may be added before the next. */
const REST_OF_LIST = /^\s*[,;](?!\d)/;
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

interface Phrase extends Pick<Completion, "detail" | "info"> {
  readonly text: string;
  readonly rows?: readonly string[];
}

/** `rulebook` is that of the scenario under the cursor. */
export function complete(context: CompletionContext, rulebook: Rulebook | undefined): CompletionResult | null {
  const { state, pos, explicit } = context;
  const line = state.doc.lineAt(pos);
  const written = state.sliceDoc(line.from, pos);
  const rest = state.sliceDoc(pos, line.to);
  const isInList = REST_OF_LIST.test(rest) && (BEFORE_CITATION.test(written) || BEFORE_INSTRUCTION.test(written));
  // A suggestion would replace a selection. Within a line it would split a word, or repeat what follows.
  if (!state.selection.main.empty || (rest.trim() !== "" && !isInList)) return null;
  const [lead, phrases] = phrasesFor(written, rulebook);
  const typed = written.slice(lead.length);
  const fitted = phrases
    .flatMap((phrase) => {
      const fit = fitAround(typed, phrase.text);
      return fit ? { ...phrase, ...fit } : [];
    })
    .sort((one, other) => Math.sign(one.before.length) - Math.sign(other.before.length));
  const isFinished = ({ before, after, rows = [] }: Phrase & Fit): boolean =>
    before.length + after.length + rows.length === 0;
  // An open list takes Tab and the arrow keys, so it stays shut where the writer is likely to want them.
  if (!explicit && (written.trim() === "" || fitted.some(isFinished))) return null;
  const options = fitted.filter((each) => !isFinished(each)).map((each) => optionFor(typed, each));
  return {
    from: line.from + lead.length,
    options: [...groupBy(options, ({ label }) => label).values()].map(([first]) => first!),
    filter: false,
    update: (_result, _from, _to, next) => complete(next, rulebook),
  };
}

function optionFor(typed: string, { before, after, rows = [], detail, info }: Phrase & Fit): Completion {
  const pieces: Piece[] = [...before, { text: typed, isBlank: false }, ...after];
  // Blanks are numbered, since two with the same text would otherwise be filled in together.
  const words = pieces.map(({ text, isBlank }, at) => (isBlank ? `#{${at + 1}:${text}}` : text)).join("");
  const template = [words, ...rows.map((row) => `\t${row}`)].join("\n");
  return snippetCompletion(`${template}#{}`, { label: pieces.map(({ text }) => text).join(""), detail, info });
}

function phrasesFor(written: string, rulebook: Rulebook | undefined): [lead: string, phrases: Phrase[]] {
  const [lead, keyword] = KEYWORD.exec(written) ?? [];
  if (!lead || !keyword) return [/^\s*/.exec(written)![0], OPENERS.map((text) => ({ text }))];
  const beforeCitation = BEFORE_CITATION.exec(written)?.[0];
  if (beforeCitation) return [beforeCitation, rulebook ? citationsOf(rulebook) : []];
  const beforeInstruction = BEFORE_INSTRUCTION.exec(written)?.[0];
  if (beforeInstruction) return [beforeInstruction, INSTRUCTIONS.map(({ name }) => ({ text: name }))];
  return [lead, sentencesAfter(keyword.toLowerCase())];
}

function citationsOf({ clauses }: Rulebook): Phrase[] {
  return [...clauses.values()]
    .map(({ label, name, basis, summary }) => ({
      text: spell(label),
      detail: label === name ? basis : `${name} (${basis})`,
      info: summary,
    }))
    .sort((one, other) => one.text.localeCompare(other.text, "en", { numeric: true }));
}

/** Those of the written keyword come first, and each usual form before the others. */
function sentencesAfter(written: string): Phrase[] {
  const fits = (keyword: string): boolean =>
    !/^(when|then)$/.test(written) || (keyword === "Then") === (written === "then");
  const sentences = SUGGESTED_FORMS.filter(({ keyword }) => fits(keyword)).flatMap(
    ({ keyword, examples, meaning, rows }) =>
      examples.map((text, place) => {
        const rank = (keyword.toLowerCase() === written ? 0 : 2) + Math.sign(place);
        return { text, rows, info: meaning, rank };
      }),
  );
  const rulebooks = fits("Given") ? knownRulebooks() : [];
  return [
    ...sentences.sort((one, other) => one.rank - other.rank),
    ...rulebooks.map((rulebook) => ({ text: `the rules of ${spellRulebook(rulebook)}` })),
  ];
}
