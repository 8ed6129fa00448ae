// The standard sentences that a reworded step was read as.
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Editor } from "./editor";
import type { Walk } from "./walk";

export function ReadAs({ sentences = [] }: { sentences: readonly string[] | undefined }): JSX.Element {
  return (
    <>
      {sentences.map((sentence, nth) => (
        <small>
          {nth === 0 ? "Read as:" : "and"} {sentence}
        </small>
      ))}
    </>
  );
}

interface Props {
  readonly editor: Editor;
  readonly walk: Walk | undefined;
  readonly isStale: boolean;
}

/** Goes below the editor, since a narrow window does not show the table of steps beside it. */
export function ReadAsAtCursor({ editor, walk, isStale }: Props): JSX.Element | null {
  const line = editor.stepLine();
  const sentences = walk?.steps.find((step) => step.line === line)?.readAs ?? [];
  // It takes its room from the editor, and might cover the line that is being written.
  useLayoutEffect(() => {
    if (sentences.length > 0) editor.showCursor();
  }, [sentences.join("\n")]);
  if (sentences.length === 0) return null;
  return (
    <div class="read-as" inert={isStale}>
      <b>Line {line}</b>
      <div>
        <ReadAs sentences={sentences} />
      </div>
    </div>
  );
}
