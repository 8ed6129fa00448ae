// Which text is open, and every way in which that changes.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../../support/input-error";
import { allDrafts, discard, edit, isAtRisk, isStored, recall, reconcile, remember, type Draft } from "./drafts";
import type { Editor } from "./editor";
import { readFile, saveFile, takeLink } from "./files";
import { starter } from "./starters";

/** Storing a longer text than this at every key would slow typing, so it waits for a pause. */
const LONG_TEXT = 100_000;
const PAUSE_MS = 500;
const NAME_IN_USE = "Another draft is named";

export type Keeping = "unchanged" | "waiting" | "kept" | "refused";

export interface Desk {
  readonly draft: Draft;
  readonly drafts: readonly Draft[];
  readonly keeping: Keeping;
  readonly notice: string;
  readonly dismiss: () => void;
  readonly open: (draft: Draft) => void;
  readonly openFile: (file: File) => void;
  readonly save: () => void;
  /** Notes what is in the Name box. It is not the name yet, since half a name may be that of another draft. */
  readonly typeName: (name: string) => void;
  /** Gives the draft the name that was typed, if any. Returns the name that it then has. */
  readonly rename: () => string;
  readonly discardOpen: () => void;
}

export function useDraft(editor: Editor, fallback: Draft): Desk {
  const [draft, setDraft] = useState(fallback);
  const [drafts, setDrafts] = useState<readonly Draft[]>([]);
  const [notice, setNotice] = useState("");
  // Keys may come faster than the page is drawn.
  const latest = useRef(draft);
  const waiting = useRef<{ text: string; timer: number }>(undefined);
  const typedName = useRef("");

  const show = (next: Draft): void => {
    remember((latest.current = next));
    setDraft(next);
    setDrafts(allDrafts());
  };
  const change = (own: Draft, changes: { name?: string; text?: string }): Draft => {
    const next = edit(own, changes);
    const wanted = changes.name ?? own.name;
    if (next.name !== wanted) setNotice(`${NAME_IN_USE} “${wanted}”, so this one is “${next.name}”.`);
    else if (changes.name) setNotice((shown) => (shown.startsWith(NAME_IN_USE) ? "" : shown));
    return next;
  };
  /** Afterwards what is in the editor is kept, or is known not to be. */
  const store = (): void => {
    const { draft: own, notice: note } = reconcile(latest.current);
    if (note) setNotice(note);
    clearTimeout(waiting.current?.timer);
    show(waiting.current ? change(own, { text: waiting.current.text }) : own);
    waiting.current = undefined;
  };
  const typeName = (name: string): void => {
    typedName.current = name.trim();
  };
  /** Stores the text too. A reload, Ctrl+S or a dropped file may come while the cursor is still in the Name box. */
  const rename = (): string => {
    store();
    if (typedName.current !== "") show(change(latest.current, { name: typedName.current }));
    typedName.current = "";
    return latest.current.name;
  };
  const onEdit = (text: string): void => {
    clearTimeout(waiting.current?.timer);
    waiting.current = { text, timer: window.setTimeout(store, PAUSE_MS) };
    if (text.length > LONG_TEXT) setDraft({ ...latest.current, text });
    else store();
  };
  const onStorage = ({ newValue }: StorageEvent): void => {
    // The notice may name a draft that is now gone.
    if (newValue === null) setNotice("");
    store();
  };
  const onLeave = (event: Event): void => {
    rename();
    if (isAtRisk()) event.preventDefault();
  };
  const load = (next: Draft, note: string): void => {
    setNotice(note);
    latest.current = next;
    store();
    editor.load(next.text);
  };
  const open = (next: Draft, note: string = ""): void => {
    rename();
    const { edited, id, name } = latest.current;
    const isSetAside = edited > 0 && id !== next.id && isStored(latest.current);
    load(next, note || (isSetAside ? `“${name}” is under “Your drafts”.` : ""));
  };
  const discardOpen = (): void => {
    store();
    discard(latest.current);
    load(starter(), `“${latest.current.name}” was discarded.`);
  };
  const openFile = (file: File): void => {
    readFile(file).then(open, (error: unknown) => setNotice(`${file.name} was not opened: ${messageOf(error)}.`));
  };
  const save = (): void => {
    rename();
    saveFile(latest.current);
    // The page is not told whether a download succeeds.
    setNotice("Your browser was asked to download a copy. Look for it among your downloads.");
  };
  const followLink = (): boolean => {
    const link = takeLink();
    if (link) open(link.draft, link.notice);
    return link !== undefined;
  };
  const onKey = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
    event.preventDefault();
    save();
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    openFile(file);
  };

  useLayoutEffect(() => {
    editor.onEdit = onEdit;
    load(recall() ?? fallback, "");
    followLink();
    addEventListener("hashchange", followLink);
    addEventListener("keydown", onKey);
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", onDrop, { capture: true });
    addEventListener("beforeunload", onLeave);
    addEventListener("pagehide", rename);
    addEventListener("storage", onStorage);
    // A page that was asleep has heard nothing of other tabs.
    for (const type of ["pageshow", "focus"]) addEventListener(type, store);
  }, []);
  const keeping = waiting.current ? "waiting" : keepingOf(draft);
  return {
    draft,
    drafts,
    keeping,
    notice,
    dismiss: () => setNotice(""),
    open,
    openFile,
    save,
    typeName,
    rename,
    discardOpen,
  };
}

function keepingOf(draft: Draft): Keeping {
  if (draft.edited === 0) return "unchanged";
  return isStored(draft) ? "kept" : "refused";
}
