// How suggestions are taken and filled in. No key that a writer presses out of habit may change what was typed.
import {
  acceptCompletion,
  autocompletion,
  clearSnippet,
  hasNextSnippetField,
  moveCompletionSelection,
  nextSnippetField,
  prevSnippetField,
  selectedCompletion,
  snippetKeymap,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { insertNewlineAndIndent } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";

export function suggesting(source: CompletionSource): Extension {
  return [
    // With nothing selected, Enter starts a new line. It takes a suggestion only after an arrow key has chosen one.
    autocompletion({ icons: false, selectOnOpen: false, interactionDelay: 0, override: [source] }),
    // With no list and no blank, Tab moves on to the next control.
    keymap.of([{ key: "Tab", run: takeSuggestion }]),
    snippetKeymap.of([
      { key: "Tab", run: (view) => takeSuggestion(view) || nextBlank(view), shift: prevSnippetField },
      { key: "Enter", run: finishLine },
      { key: "Escape", run: clearSnippet },
    ]),
  ];
}

function takeSuggestion(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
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
