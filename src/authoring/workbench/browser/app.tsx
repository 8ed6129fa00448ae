import { render, type JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { WorkbenchData } from "../data";
import { Books } from "./books";
import { DraftBar } from "./draft-bar";
import { isAtRisk } from "./drafts";
import { Editor } from "./editor";
import { Pickers } from "./pickers";
import { ReadAsAtCursor } from "./read-as";
import { Reference } from "./reference";
import { draftOf, starter } from "./starters";
import { Story } from "./story";
import { Timelines } from "./timelines";
import { Toolbar } from "./toolbar";
import { useDraft } from "./use-draft";
import { useScenario } from "./use-scenario";
import { Banner, Notes } from "./verdict";

/** A narrow window shows one of these at a time, and a wide one all of them. */
const PANES = { editor: "Editor", steps: "What happens", timeline: "Timeline" } as const;
type Pane = keyof typeof PANES;

export function start(data: WorkbenchData, worker: Worker): void {
  const root = document.getElementById("app")!;
  root.replaceChildren();
  render(<App data={data} worker={worker} editor={new Editor()} />, root);
}

interface Props {
  readonly data: WorkbenchData;
  readonly worker: Worker;
  readonly editor: Editor;
}

function App({ data: { examples }, worker, editor }: Props): JSX.Element {
  const [pane, setPane] = useState<Pane>("editor");
  const [lookUp, setLookUp] = useState<{ query: string }>();
  const [focusRequests, setFocusRequests] = useState(0);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current!.append(editor.view.dom), []);
  // A hidden editor cannot take the focus, so this waits until its pane is drawn.
  useLayoutEffect(() => {
    if (focusRequests > 0) editor.view.focus();
  }, [focusRequests]);

  const desk = useDraft(
    editor,
    useMemo(() => draftOf(examples[0]!), []),
  );
  const { answer, error, isBusy, isStale, chosen, against, compare, pick } = useScenario(editor, worker, desk.draft);
  const result = answer?.verdict.results[answer.index];
  const walks = answer?.walks ?? [];

  const write = (): void => {
    setPane("editor");
    setFocusRequests(focusRequests + 1);
  };
  const writeAt = (line: number): void => {
    editor.goTo(line);
    write();
  };
  const startNew = (): void => {
    desk.open(starter());
    writeAt(editor.view.state.doc.lines);
  };
  const addStep = (lines: readonly string[], after?: number): void => {
    editor.addStep(lines, after);
    write();
  };
  const lookUpLine = (line: number): void => {
    editor.goTo(line);
    setLookUp({ query: editor.stepOn(line) ?? "" });
  };
  const closeReference = (): void => {
    setLookUp(undefined);
    write();
  };
  return (
    <>
      <Toolbar examples={examples} desk={desk} onNew={startNew} onReference={() => setLookUp({ query: "" })} />
      <div role="alert">
        {isAtRisk() && (
          <p class="notice broken">
            This browser is not keeping your drafts. Save each one marked “not kept” before you close or reload the
            page.
          </p>
        )}
        {desk.notice && (
          <p class="notice holds">
            {desk.notice}
            <button class="link" onClick={desk.dismiss}>
              Dismiss
            </button>
          </p>
        )}
      </div>
      <main
        aria-busy={isBusy}
        data-pane={pane}
        class={isStale || answer?.verdict.status === "broken" ? "unjudged" : undefined}
      >
        <nav aria-label="Show">
          {Object.entries(PANES).map(([name, label]) => (
            <button aria-pressed={name === pane} onClick={() => setPane(name as Pane)}>
              {label}
            </button>
          ))}
        </nav>
        <section class="writing" aria-label="Editor">
          <DraftBar desk={desk} />
          <div class="frame" ref={frame} />
          <ReadAsAtCursor editor={editor} walk={walks[0]} isStale={isStale} />
          <small>
            Ctrl+Space suggests · Tab takes a suggestion · Escape, then Tab, leaves the editor · F8 finds the next
            problem · Ctrl+S saves
          </small>
        </section>
        <section class="standing" aria-label="Verdict">
          <Banner verdict={answer?.verdict} error={error} isStale={isStale} />
          <div inert={isStale}>{answer && <Notes verdict={answer.verdict} onGo={writeAt} onLookUp={lookUpLine} />}</div>
        </section>
        <section class="reading" aria-label="What happens">
          {answer && result && <Pickers answer={answer} against={against} onScenario={pick} onAgainst={compare} />}
          <div class="findings" inert={isStale}>
            {result && (
              <Story
                result={result}
                walks={walks}
                chosen={chosen}
                onChoose={(line) => editor.goTo(line)}
                onAdd={(after, words) => addStep([words], after)}
              />
            )}
          </div>
        </section>
        <Books walks={walks} chosen={chosen} />
        <Timelines walks={walks} chosen={chosen} />
        {lookUp && <Reference request={lookUp} onAdd={addStep} onClose={closeReference} />}
      </main>
    </>
  );
}
