// The step reference. It lies over the results and leaves the editor free, so that one can read and write at once.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { search } from "./search";
import { CITING, INSTRUCTIONS, STEP_FORMS } from "./vocabulary";

interface Entry {
  readonly kind: string;
  readonly text: string;
  /** Each is a step's lines. */
  readonly steps: readonly (readonly string[])[];
}

const ENTRIES: readonly Entry[] = [
  ...STEP_FORMS.map(({ keyword, meaning, examples, rows }) => ({
    kind: keyword,
    text: meaning,
    steps: examples.map((example) => [`${keyword} ${example}`, ...rows.map((row) => `  ${row}`)]),
  })),
  { kind: "Citation", text: CITING, steps: [] },
  ...INSTRUCTIONS.map(({ name, synonyms }) => ({
    kind: "Instruction",
    text: synonyms.length > 0 ? `${name}. Also written: ${synonyms.join(", ")}.` : name,
    steps: [],
  })),
];

interface Props {
  /** What to search for at first. A new object starts the search afresh. */
  readonly request: { readonly query: string };
  readonly onAdd: (lines: readonly string[]) => void;
  readonly onClose: () => void;
}

export function Reference({ request, onAdd, onClose }: Props): JSX.Element {
  const [query, setQuery] = useState(request.query);
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    setQuery(request.query);
    box.current?.focus();
  }, [request]);
  const found = search(ENTRIES, ({ kind, text, steps }) => [kind, text, ...steps.flat()].join(" "), query);
  return (
    <aside class="reference" aria-label="Step reference" onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <div class="bar">
        <h2>Step reference</h2>
        <input
          ref={box}
          type="search"
          aria-label="Search the steps"
          placeholder="Search, such as “cancel” or “hidden”"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        <button onClick={onClose}>Close</button>
      </div>
      <small aria-live="polite">
        {query.trim() !== "" && found.length === 0 && "Nothing has those words, so everything is listed. "}
        Press a step to add it below the cursor.
      </small>
      <ul key={query} class="plain" tabIndex={0}>
        {(found.length > 0 ? found : ENTRIES).map(({ kind, text, steps }) => (
          <li>
            <p>
              {steps.length === 0 && <b>{kind}: </b>}
              {text}
            </p>
            {steps.map((lines) => (
              <button class="link" onClick={() => onAdd(lines)}>
                {lines.join("\n")}
              </button>
            ))}
          </li>
        ))}
      </ul>
    </aside>
  );
}
