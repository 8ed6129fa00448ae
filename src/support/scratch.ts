import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** An empty folder, which an interrupt removes if nothing has by then. */
export function scratchFolder(): { readonly path: string; readonly remove: () => void } {
  const path = mkdtempSync(join(tmpdir(), "bookcheck-"));
  const remove = (): void => {
    process.off("exit", remove);
    discard(path);
  };
  process.once("exit", remove);
  return { path, remove };
}

/** Lends an empty folder, and removes it however the work ends. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const { path, remove } = scratchFolder();
  try {
    return await work(path);
  } finally {
    remove();
  }
}

function discard(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Windows keeps a folder that a process is still in. That is no reason to lose the verdict.
  }
}
