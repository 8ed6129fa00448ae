import { render, type JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { WorkbenchData } from "../data";
import { isAtRisk } from "./drafts";
import { Editor } from "./editor";
import { Market } from "./market";
import { Pickers } from "./pickers";
import { knownRulebooks } from "../../../rulebooks";
import { Story } from "./story";
import { draftOf, Toolbar } from "./toolbar";
import { useAnswer } from "./use-answer";
import { useDraft } from "./use-draft";
import { Banner, Notes } from "./verdict";
import type { Walk } from "./walk";

export function start(data: WorkbenchData, worker: Worker): void {
  const root = document.getElementById("app")!;
  root.replaceChildren();
  render(<App data={data} worker={worker} editor={new Editor()} />, root);
}

function App({
  data: { examples },
  worker,
  editor,
}: {
  data: WorkbenchData;
  worker: Worker;
  editor: Editor;
}): JSX.Element {
  const [line, setLine] = useState(1);
  const [against, setAgainst] = useState("");
  const shown = useRef(0);
  // A pick need not move the cursor, as one line may run under several rulebooks.
  const [picks, setPicks] = useState(0);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    editor.onMove = setLine;
    frame.current!.append(editor.view.dom);
  }, []);

  const { draft, notice, open, openFile, save } = useDraft(
    editor,
    useMemo(() => draftOf(examples[0]!), []),
  );
  const { text } = draft;
  const question = useMemo(() => ({ text, line, against, shown: shown.current }), [text, line, against, picks]);
  const answered = useAnswer(worker, question);
  const reply = answered?.reply;
  const answer = reply && "verdict" in reply ? reply : undefined;
  const isStale = answered?.question.text !== text;
  const result = answer?.verdict.results[answer.index];
  const walks = answer?.walks ?? [];
  const chosen = stepAt(walks[0], line);

  useLayoutEffect(() => {
    if (isStale) return;
    shown.current = answer?.index ?? 0;
    editor.rulebook = knownRulebooks().find(({ id }) => id === result?.rulebook);
    editor.mark(answer?.verdict.notes ?? []);
  }, [answered, isStale, draft.id]);

  const pick = (index: number): void => {
    shown.current = index;
    editor.goTo(answer!.verdict.results[index]!.line);
    setPicks(picks + 1);
  };
  const goToFault = (at: number): void => {
    editor.goTo(at);
    editor.view.focus();
  };
  return (
    <>
      <Toolbar examples={examples} draft={draft} onOpen={open} onFile={openFile} onSave={save} />
      <div role="alert">
        {isAtRisk() && (
          <p class="notice broken">
            This browser is not keeping your drafts. Save each one before you close or reload the page.
          </p>
        )}
        {notice && <p class="notice holds">{notice}</p>}
      </div>
      <main
        aria-busy={answered?.question !== question}
        class={isStale || answer?.verdict.status === "broken" ? "unjudged" : undefined}
      >
        <section class="writing" aria-label="Editor">
          <p>
            <b>{draft.name}</b> <small>Ctrl+Space suggests · F8 finds the next problem · Ctrl+S saves</small>
          </p>
          <div class="frame" ref={frame} />
        </section>
        <section class="reading" aria-label="What happens">
          <Banner
            verdict={answer?.verdict}
            error={reply && "error" in reply ? reply.error : undefined}
            isStale={isStale}
          />
          {answer && result && <Pickers answer={answer} against={against} onScenario={pick} onAgainst={setAgainst} />}
          <div class="findings" inert={isStale}>
            {answer && <Notes verdict={answer.verdict} onGo={goToFault} />}
            {result && (
              <Story
                result={result}
                walks={walks}
                chosen={chosen}
                onChoose={(at) => editor.goTo(at)}
                onAdd={(after, words) => {
                  editor.addStep(after, words);
                  editor.view.focus();
                }}
              />
            )}
          </div>
        </section>
        <Market walks={walks} chosen={chosen} />
      </main>
    </>
  );
}

/** The step at or above the cursor; -1 on a heading or an Examples row. */
function stepAt(walk: Walk | undefined, line: number): number {
  return !walk || line === walk.result.line ? -1 : walk.steps.findLastIndex((step) => step.line <= line);
}
