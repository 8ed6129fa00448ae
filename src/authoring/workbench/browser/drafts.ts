// Whatever has been edited is kept as a draft of its own until it is discarded, so opening something else loses nothing.
// Tabs share the storage. None writes over a version that it has not shown, and each keeps the version that it shows.

/** Stored as JSON under PREFIX and its id. Every release must go on reading these fields. */
export interface Draft {
  readonly id: string;
  readonly name: string;
  readonly text: string;
  /** When it was last edited; zero if it is still as it was opened. */
  readonly edited: number;
}

const PREFIX = "bookcheck.draft.";
const CURRENT = "bookcheck.current";

/** The drafts that the browser would not store. They last only as long as the page, and no stored one has their ids. */
const unstored = new Map<string, Draft>();

export function newDraft(name: string, text: string): Draft {
  return { id: crypto.getRandomValues(new Uint32Array(2)).join("-"), name, text, edited: 0 };
}

/** The latest first. */
export function allDrafts(): Draft[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? [];
  const stored = keys.flatMap((key) => parse(() => localStorage.getItem(key)) ?? []);
  return [...stored, ...unstored.values()].sort((one, other) => other.edited - one.edited);
}

export function findDraft(id: string): Draft | undefined {
  return unstored.get(id) ?? parse(() => localStorage.getItem(PREFIX + id));
}

/** The first of `nameFor(1)`, `nameFor(2)` and so on that no draft has, but for the one with the id `except`. */
export function freeName(nameFor: (count: number) => string, except?: string): string {
  const taken = new Set(allDrafts().flatMap(({ id, name }) => (id === except ? [] : name)));
  let count = 1;
  while (taken.has(nameFor(count))) count++;
  return nameFor(count);
}

/** Makes sure that this version is kept, whatever other tabs have done. `notice` says what that took. */
export function reconcile(draft: Draft): { draft: Draft; notice?: string } {
  if (draft.edited === 0) return { draft };
  if (unstored.has(draft.id)) return { draft: keep(draft) };
  const stored = findDraft(draft.id);
  if (stored?.text === draft.text) return { draft: stored };
  const copy = keep(copyOf(draft));
  if (stored)
    return { draft: copy, notice: `Another tab changed “${stored.name}”. This tab’s version is now “${copy.name}”.` };
  if (!isStored(copy)) return { draft: copy };
  return { draft: copy, notice: `“${copy.name}” was missing from your drafts. It is open here, so it was kept again.` };
}

/** `draft` must have just been reconciled. */
export function edit(draft: Draft, { name, text = draft.text }: { name?: string; text?: string }): Draft {
  // A duplicated tab has the same id for what it has open.
  const own = draft.edited === 0 ? copyOf(draft) : draft;
  return keep({ ...own, name: name ? numbered(name, own.id) : own.name, text, edited: Date.now() });
}

export function discard({ id }: Draft): void {
  unstored.delete(id);
  attempt(() => localStorage.removeItem(PREFIX + id));
}

export function isStored({ id }: Draft): boolean {
  return !unstored.has(id);
}

export function isAtRisk(): boolean {
  return unstored.size > 0;
}

/** Notes what this tab has open, for a reload. */
export function remember(draft: Draft): void {
  attempt(() => sessionStorage.removeItem(CURRENT));
  attempt(() => sessionStorage.setItem(CURRENT, JSON.stringify(draft)));
}

export function recall(): Draft | undefined {
  return parse(() => sessionStorage.getItem(CURRENT)) ?? allDrafts()[0];
}

function keep(draft: Draft): Draft {
  try {
    localStorage.setItem(PREFIX + draft.id, JSON.stringify(draft));
    unstored.delete(draft.id);
    return draft;
  } catch {
    // The version that is still stored stays a draft of its own, which other tabs may go on with.
    const held = !unstored.has(draft.id) && findDraft(draft.id) ? copyOf(draft) : draft;
    unstored.set(held.id, held);
    return held;
  }
}

function copyOf({ name, text, edited }: Draft): Draft {
  return { ...newDraft(numbered(name), text), edited };
}

/** The name itself if it is free, or else one like "sweep (2).feature". */
function numbered(name: string, except?: string): string {
  const [, stem, ending = ""] = /^(.*?)(?: \(\d+\))?(\.feature)?$/s.exec(name)!;
  return freeName((count) => (count === 1 ? name : `${stem} (${count})${ending}`), except);
}

function parse(read: () => string | null): Draft | undefined {
  const draft = attempt(() => JSON.parse(read() ?? "null") as Draft | null);
  return typeof draft?.text === "string" && typeof draft.name === "string" ? draft : undefined;
}

/** Storage may be switched off or full, and then even naming it throws. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
