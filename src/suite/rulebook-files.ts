// Users' rulebook files, from disk and to results.json.
import { readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { decode } from "../language/encoding";
import { describeProblems } from "../language/problem";
import type { RefusedFile, RulebookFile } from "../language/rulebook-files";
import { splitLines } from "../language/text";
import { overridesIn } from "../obligations/overrides";
import { suppliedRulebooks } from "../rulebooks";
import type { Rulebook } from "../rulebooks/rulebook";
import { describeSupply } from "../rulebooks/supplied";
import { fileFault, InputError } from "../support/input-error";

/** A user's own rulebook, whole, so that the results can be merged and compared without its file. */
export interface StoredRulebook {
  readonly id: string;
  readonly uri: string;
  readonly text: string;
  /** The same for two texts that differ only in layout and comments. */
  readonly says: string;
  /** The inherited obligations that its choices override. Absent from the results of a release that had no choices. */
  readonly overridden?: readonly {
    readonly obligation: string;
    readonly citation: string | null;
    readonly choice: string;
    readonly stillAppliesInRegularHours: boolean;
  }[];
}

const MAX_KILOBYTES = 64;

/** Takes in ".yml", Notepad's ".txt" and Word's ".docx": passed over, they would go unnoticed. */
export function isRulebookFile(name: string): boolean {
  return /\.rulebook(\.ya?ml)+(\.(txt|docx?|rtf))?$/i.test(name);
}

/** Makes the sound ones usable, and returns the others. */
export async function loadRulebookFiles(paths: readonly string[]): Promise<RefusedFile[]> {
  const files = new Map<string, RulebookFile>();
  const unreadable: RefusedFile[] = [];
  for (const path of paths) {
    const uri = relative(process.cwd(), resolve(path)).split(sep).join("/") || path;
    try {
      const text = await readText(path);
      // The same file may be named twice, or have been copied beside the examples that `compare` writes.
      if (!files.has(withoutComments(text))) files.set(withoutComments(text), { uri, text });
    } catch (error) {
      unreadable.push({ uri, problems: [{ line: 0, message: fileFault(error) }] });
    }
  }
  return [...unreadable, ...(await use([...files.values()]))];
}

/** For a command that has no results in which to list a bad file. */
export async function requireRulebookFiles(paths: readonly string[] = []): Promise<void> {
  insistOnNone(await loadRulebookFiles(paths));
}

/** The file must have been loaded. */
export async function rulebookInFile(path: string): Promise<Rulebook> {
  const text = withoutComments(await readText(path));
  return suppliedRulebooks().find(({ supply }) => withoutComments(supply!.text) === text)!;
}

export function storedRulebooks(): StoredRulebook[] {
  return suppliedRulebooks().flatMap((rulebook) => {
    const { id, supply } = rulebook;
    const overridden = overridesIn(rulebook).map(({ placed, by, isPartial }) => ({
      obligation: placed.obligation.id,
      citation: placed.citation,
      choice: by.id,
      stillAppliesInRegularHours: isPartial,
    }));
    return supply ? { id, uri: supply.uri, text: supply.text, says: describeSupply(supply), overridden } : [];
  });
}

/** In a process that did not read the files itself: a worker, or `merge`. */
export async function restoreRulebooks(stored: readonly RulebookFile[] = []): Promise<void> {
  if (suppliedRulebooks().length === 0) insistOnNone(await use(stored));
}

function withoutComments(text: string): string {
  return text.replace(/^#.*\n/gm, "").trim();
}

async function readText(path: string): Promise<string> {
  const stats = statSync(path);
  if (!stats.isFile()) throw new InputError("this is not a file");
  if (stats.size > MAX_KILOBYTES * 1024) throw new InputError(`a rulebook file may be ${MAX_KILOBYTES} KB at most`);
  return splitLines(await decode(readFileSync(path))).join("\n");
}

/** Most runs have no such file, and are spared loading a YAML parser. */
async function use(files: readonly RulebookFile[]): Promise<readonly RefusedFile[]> {
  if (files.length === 0) return [];
  return (await import("../language/rulebook-files/index.js")).useRulebookFiles(files).refused;
}

function insistOnNone(refused: readonly RefusedFile[]): void {
  if (refused.length > 0)
    throw new InputError(refused.map(({ uri, problems }) => describeProblems(uri, problems)).join("\n"));
}
