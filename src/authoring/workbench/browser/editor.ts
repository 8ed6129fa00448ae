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
/** In pixels: enough to show the lines around the one gone to. */
const SCROLL_MARGIN = 48;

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
    const anchor = this.spanOf(line).to;
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { yMargin: SCROLL_MARGIN }),
    });
  }

  /** The words of the step on this line, without its keyword. */
  stepOn(line: number): string | undefined {
    const { from, to } = this.spanOf(line);
    return /^(?:given|when|then|and|but|\*) +(.*)/i.exec(this.view.state.sliceDoc(from, to))?.[1];
  }

  /** This line or the cursor's; from a table or an empty line, the line of the step above. */
  stepLine(onLine?: number): number {
    const { doc, selection } = this.view.state;
    let line = onLine ?? doc.lineAt(selection.main.head).number;
    while (line > 1 && /^\s*(\||$)/.test(doc.line(line).text)) line--;
    return line;
  }

  showCursor(): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(this.view.state.selection.main.head) });
  }

  /** Adds a step after the one on this line or at the cursor, and after any table of its. */
  addStep(lines: readonly string[], onLine?: number): void {
    const { doc } = this.view.state;
    // The new step lines up with the one above, and not with a table or an empty line.
    const after = this.stepLine(onLine);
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
    const indent = /^\s*/.exec(doc.line(after).text)![0];
    const insert = lines.map((words) => `\n${indent}${words}`).join("");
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
