import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintGutter, lintKeymap, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Rulebook } from "../../../rulebooks/rulebook";
import { colouring } from "./colouring";
import { complete } from "./completion";
import { suggesting } from "./completion-keys";
import { plainLines } from "./files";
import type { Note } from "./judge";

const MAX_MARKS = 1000;

export class Editor {
  readonly view = new EditorView();
  /** That of the scenario under the cursor. */
  rulebook: Rulebook | undefined;
  onEdit: (text: string) => void = () => {};
  onMove: (line: number) => void = () => {};

  /** Starts afresh, so that Undo cannot bring back another file's text. */
  load(text: string): void {
    const extensions = [
      lintGutter(),
      lineNumbers(),
      history(),
      highlightActiveLine(),
      highlightSpecialChars(),
      colouring,
      EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
      suggesting((context) => complete(context, this.rulebook)),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      EditorView.clipboardInputFilter.of(plainLines),
      EditorView.contentAttributes.of({ "aria-label": "Scenarios" }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) this.onEdit(state.doc.toString());
        if (docChanged || selectionSet) this.onMove(state.doc.lineAt(state.selection.main.head).number);
      }),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.onMove(1);
  }

  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.spanOf(line).to }, scrollIntoView: true });
  }

  /** Adds a step after the one on this line, and after any table of its. */
  addStep(after: number, words: string): void {
    const { doc } = this.view.state;
    let line = after;
    while (
      line < doc.lines &&
      doc
        .line(line + 1)
        .text.trim()
        .startsWith("|")
    )
      line++;
    const { to } = this.spanOf(line);
    const insert = `\n${/^\s*/.exec(doc.line(after).text)![0]}${words}`;
    this.view.dispatch({
      changes: { from: to, insert },
      selection: { anchor: to + insert.length },
      scrollIntoView: true,
    });
  }

  mark(notes: readonly Note[]): void {
    const diagnostics = notes.slice(0, MAX_MARKS).map(({ line, message, status }): Diagnostic => ({
      ...this.spanOf(line),
      message,
      severity: status === "failed" ? "error" : "warning",
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  private spanOf(line: number): { from: number; to: number } {
    const { doc } = this.view.state;
    const { to, text } = doc.line(Math.min(Math.max(line, 1), doc.lines));
    return { from: to - text.trimStart().length, to };
  }
}
