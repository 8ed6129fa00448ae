// How suggestions are taken and filled in. No key that a writer presses out of habit may change what was typed.
import {
  acceptCompletion,
  autocompletion,
  clearSnippet,
  CompletionContext,
  completionStatus,
  hasNextSnippetField,
  moveCompletionSelection,
  nextSnippetField,
  prevSnippetField,
  selectedCompletion,
  snippetKeymap,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { indentLess, indentMore, insertNewlineAndIndent } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { keymap, type Command, type EditorView } from "@codemirror/view";
import { priceBlanks } from "./price-blanks";

type Source = (context: CompletionContext) => CompletionResult | null;

export function suggesting(source: Source): Extension {
  const take: Command = (view) => takeSuggestion(view) || takePending(view, source);
  return [
    // With nothing selected, Enter starts a new line. It takes a suggestion only after an arrow key has chosen one.
    autocompletion({ icons: false, selectOnOpen: false, interactionDelay: 0, override: [source] }),
    // Tab stays in the editor, or the next keys would go to another control. CodeMirror lets it out after Escape.
    keymap.of([
      { key: "Tab", run: (view) => take(view) || atLineStart(view, indentMore) },
      { key: "Shift-Tab", run: (view) => atLineStart(view, indentLess) },
    ]),
    priceBlanks,
    snippetKeymap.of([
      { key: "Tab", run: (view) => take(view) || nextBlank(view), shift: prevSnippetField },
      { key: "Enter", run: finishLine },
      { key: "Escape", run: clearSnippet },
    ]),
  ];
}

function takeSuggestion(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** The list opens a moment after the last key. Tab must do the same for a writer who is faster than that. */
function takePending(view: EditorView, source: Source): boolean {
  if (completionStatus(view.state) !== "pending") return false;
  const { head } = view.state.selection.main;
  const result = source(new CompletionContext(view.state, head, false));
  const first = result?.options[0];
  if (!result || typeof first?.apply !== "function") return false;
  first.apply(view, first, result.from, head);
  return true;
}

/** Elsewhere in the line the key does nothing. */
function atLineStart(view: EditorView, command: Command): true {
  const { from } = view.state.selection.main;
  if (view.state.sliceDoc(view.state.doc.lineAt(from).from, from).trim() === "") command(view);
  return true;
}

function nextBlank(view: EditorView): boolean {
  if (!nextSnippetField(view)) return false;
  // The last stop grows over whatever is typed in a blank that touches it, and would then select that.
  if (!hasNextSnippetField(view.state)) view.dispatch({ selection: { anchor: view.state.selection.main.to } });
  return true;
}

/** Enter in a blank would otherwise delete the blank or split the step. */
function finishLine(view: EditorView): boolean {
  if (!hasNextSnippetField(view.state)) return false;
  while (hasNextSnippetField(view.state)) nextBlank(view);
  return insertNewlineAndIndent(view);
}
