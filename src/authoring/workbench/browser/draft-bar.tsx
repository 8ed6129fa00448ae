// The open draft's name, whether it is kept, and the way to discard it.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Desk, Keeping } from "./use-draft";

const MAX_NAME_LENGTH = 100;
const KEEPING: Readonly<Record<Keeping, string>> = {
  unchanged: "Not changed",
  waiting: "Not kept yet",
  kept: "Kept in this browser",
  refused: "Not kept",
};

export function DraftBar({ desk: { draft, keeping, typeName, rename, discardOpen } }: { desk: Desk }): JSX.Element {
  const question = useRef<HTMLDialogElement>(null);
  return (
    <div class="draft-bar">
      <input
        key={draft.name}
        aria-label="Name"
        title="Type to rename it"
        maxLength={MAX_NAME_LENGTH}
        defaultValue={draft.name}
        onInput={({ currentTarget }) => typeName(currentTarget.value)}
        onChange={({ currentTarget }) => (currentTarget.value = rename())}
      />
      <small class={`keeping ${keeping}`}>{KEEPING[keeping]}</small>
      <button disabled={keeping === "unchanged"} onClick={() => question.current?.showModal()}>
        Discard…
      </button>
      {/* Not `confirm`, during which the page would not hear of other tabs. It closes if the draft gives way to another. */}
      <dialog key={draft.id} ref={question} aria-label="Discard this draft?">
        <p>Discard “{draft.name}”, the draft that is in the editor? A file that you saved is not affected.</p>
        <button onClick={() => question.current?.close()}>Cancel</button>{" "}
        <button onClick={discardOpen}>Discard draft</button>
      </dialog>
    </div>
  );
}
