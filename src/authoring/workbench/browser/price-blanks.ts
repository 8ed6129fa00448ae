// A price's blank comes after its "$" or "-$". The writer may type or paste the price with those signs or without them.
import { hasNextSnippetField } from "@codemirror/autocomplete";
import { EditorState, type Extension, type Transaction, type TransactionSpec } from "@codemirror/state";

export const priceBlanks: Extension = EditorState.transactionFilter.of((edit) => withSignsOnce(edit) ?? edit);

function withSignsOnce(edit: Transaction): TransactionSpec | undefined {
  const { startState, newSelection, newDoc } = edit;
  const userEvent = ["input.type", "input.paste"].find((event) => edit.isUserEvent(event));
  if (!userEvent || !hasNextSnippetField(startState)) return undefined;
  const { from, to } = startState.selection.main;
  const signs = /-?\$$/.exec(startState.sliceDoc(startState.doc.lineAt(from).from, from))?.[0];
  if (!signs) return undefined;
  const typed = newDoc.sliceString(from, newSelection.main.head);
  const value = typed.replace(/^-?\$?/, "");
  // "none" and "market" stand in a price's place, and have no sign.
  const wanted = /^[a-z]/i.test(typed) ? "" : typed.startsWith("-") ? "-$" : signs;
  if (wanted === signs && value === typed) return undefined;
  const start = from - signs.length;
  // The signs are changed apart from the blank, since a change across its edge would end the blanks.
  const ofSigns = wanted === "" ? { from: start, to: from } : { from: start, insert: wanted === signs ? "" : "-" };
  return {
    changes: [ofSigns, { from, to, insert: value }],
    selection: { anchor: start + wanted.length + value.length },
    scrollIntoView: true,
    userEvent,
  };
}
