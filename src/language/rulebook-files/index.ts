// Reads users' rulebook files together, since one may name another.
import { RULEBOOKS, setSuppliedRulebooks } from "../../rulebooks";
import type { FilingId } from "../../rulebooks/filings";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Problem } from "../problem";
import { findFiling, namesFiling } from "../rulebook-names";
import { readContents, type FileContents, type RulebookFile } from "./contents";
import { LineError } from "./line-error";
import { resolve } from "./resolve";

export type { RulebookFile };

export interface RefusedFile {
  readonly uri: string;
  readonly problems: readonly Problem[];
}

export interface RulebookFiles {
  /** Each comes after any that it names. */
  readonly rulebooks: readonly Rulebook[];
  readonly refused: readonly RefusedFile[];
}

/** Reads the files, and makes the sound ones usable wherever a rulebook is named, in place of any earlier ones. */
export function useRulebookFiles(files: readonly RulebookFile[]): RulebookFiles {
  const read = readRulebookFiles(files);
  setSuppliedRulebooks(read.rulebooks);
  return read;
}

export function readRulebookFiles(files: readonly RulebookFile[]): RulebookFiles {
  const refused: RefusedFile[] = [];
  const readable = files.flatMap((file) => {
    const read = readContents(file);
    if (!Array.isArray(read)) return read;
    refused.push({ uri: file.uri, problems: read.sort((one, other) => one.line - other.line) });
    return [];
  });
  const rulebooks: Rulebook[] = [];
  const isSound = new Map<FileContents, boolean>();

  function settle(file: FileContents, waiting: readonly FileContents[]): boolean {
    if (isSound.has(file)) return isSound.get(file)!;
    try {
      refuseClash(file, readable);
      for (const key of ["amends", "like"] as const) settleNamed(file, key, [...waiting, file]);
      rulebooks.push(resolve(file, [...RULEBOOKS, ...rulebooks]));
      isSound.set(file, true);
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      refused.push({ uri: file.uri, problems: [{ line: error.line, message: error.message }] });
      isSound.set(file, false);
    }
    return isSound.get(file)!;
  }

  function settleNamed(file: FileContents, key: "amends" | "like", waiting: readonly FileContents[]): void {
    const name = file[key]?.split(" ").at(-1) ?? "";
    const line = file.lineOf(key);
    if (findFiling(name, RULEBOOKS)) return;
    for (const named of readable.filter((other) => isNamed(other, name))) {
      if (waiting.includes(named)) {
        const circle = [...waiting.slice(waiting.indexOf(named)), named].map(({ filing }) => filing);
        throw new LineError(line, `"${key}" goes round in a circle: ${circle.join(" names ")}`);
      }
      if (!settle(named, waiting)) throw new LineError(line, `"${key}" names ${named.filing}: first mend ${named.uri}`);
    }
  }

  for (const file of readable.toSorted((one, other) => (one.filing < other.filing ? -1 : 1))) settle(file, []);
  return { rulebooks, refused };
}

function isNamed({ venue, filing }: FileContents, name: string): boolean {
  return (
    namesFiling(name, filing) ||
    (venue !== undefined && namesFiling(name, filing.replace(/(?<=^SR-)\w+/, venue) as FilingId))
  );
}

/** Of two files for one filing neither is used, so that their order decides nothing. */
function refuseClash(file: FileContents, all: readonly FileContents[]): void {
  const { filing, lineOf } = file;
  const builtIn = RULEBOOKS.find((rulebook) => rulebook.filing === filing);
  if (builtIn) throw new LineError(lineOf("filing"), `${filing} is built in, as ${builtIn.id}, and cannot be replaced`);
  const twin = all.find((other) => other !== file && namesFiling(other.filing, filing));
  if (twin) throw new LineError(lineOf("filing"), `${filing} is also defined in ${twin.uri}. Keep one of them`);
}
