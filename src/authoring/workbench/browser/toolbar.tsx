import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { groupBy } from "../../../support/groups";
import type { Example } from "../data";
import { findDraft, isStored, type Draft } from "./drafts";
import { draftOf } from "./starters";
import type { Desk } from "./use-draft";

interface Props {
  readonly examples: readonly Example[];
  readonly desk: Desk;
  readonly onNew: () => void;
  readonly onReference: () => void;
}

export function Toolbar({
  examples,
  desk: { draft, drafts, open, openFile, save },
  onNew,
  onReference,
}: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header>
      <h1>bookcheck workbench</h1>
      <select
        aria-label="Start from an example"
        value={String(examples.findIndex(({ text }) => text === draft.text))}
        onChange={({ currentTarget }) => open(draftOf(examples[Number(currentTarget.value)]!))}
      >
        <option value="-1" disabled>
          Start from an example…
        </option>
        {[...groupBy(examples, ({ filing }) => filing)].map(([filing, own]) => (
          <optgroup label={filing}>
            {own.map((example) => (
              <option value={examples.indexOf(example)}>{example.title}</option>
            ))}
          </optgroup>
        ))}
      </select>
      <select
        aria-label="Your drafts"
        disabled={drafts.length === 0}
        value={drafts.some(({ id }) => id === draft.id) ? draft.id : "none"}
        onChange={({ currentTarget }) => open(findDraft(currentTarget.value) ?? draft)}
      >
        <option value="none" disabled>
          Your drafts ({drafts.length})
        </option>
        {drafts.map((each) => (
          <option value={each.id}>{labelOf(each)}</option>
        ))}
      </select>
      <button onClick={onNew}>New</button>
      <button onClick={() => picker.current?.click()}>Open…</button>
      <button onClick={save}>Save</button>
      <button onClick={onReference}>Step reference</button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) openFile(currentTarget.files[0]);
          currentTarget.value = "";
        }}
      />
    </header>
  );
}

/** With its first scenario's title, since drafts from earlier releases may share a name. */
function labelOf(draft: Draft): string {
  const title = /^[ \t]*Scenario[^:\n]*: *(.{1,50})/im.exec(draft.text)?.[1];
  const when = new Date(draft.edited).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return [`${draft.name}${isStored(draft) ? "" : " (not kept)"}`, title, when].filter(Boolean).join(" · ");
}
