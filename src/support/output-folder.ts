// The output folder may hold the user's own files, so bookcheck removes only what it can tell that it wrote.
import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { lockFolder } from "./folder-lock";
import { fileFault, InputError, messageOf } from "./input-error";
import { renamePatiently } from "./rename";

/** Each file that a command writes (`folder/*` for any in that folder), with a mark that its first bytes always carry. */
export type Signatures = Readonly<Record<string, RegExp>>;

export class OutputFolder {
  constructor(
    readonly path: string,
    private readonly signatures: Signatures,
  ) {
    this.attempt(path, () => mkdirSync(path, { recursive: true }));
    lockFolder(path);
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  isOurs(name: string): boolean {
    const path = this.pathOf(name);
    if (!existsSync(path) || !lstatSync(path).isFile()) return false;
    const start = Buffer.alloc(512);
    const file = openSync(path, "r");
    const length = readSync(file, start);
    closeSync(file);
    const signature = this.signatures[name] ?? this.signatures[`${dirname(name)}/*`];
    return signature?.test(start.toString("utf8", 0, length)) ?? false;
  }

  /** If this process ends with another status after all, as when its output cannot be written, no file may say otherwise. */
  clearUnlessExitIs(status: number, clear: () => void): void {
    // It goes first, while the folder is still locked.
    process.prependOnceListener("exit", (actual) => {
      try {
        if (actual !== status) clear();
      } catch (error) {
        console.error(`bookcheck: ${messageOf(error)}`);
      }
    });
  }

  /** One file that cannot be removed, such as a CSV open in Excel, does not keep the others in place. */
  remove([name, ...others]: readonly string[]): void {
    if (name === undefined) return;
    try {
      this.attempt(this.pathOf(name), () => this.isOurs(name) && rmSync(this.pathOf(name)));
    } finally {
      this.remove(others);
    }
  }

  /** Removes a sub-folder's files that match, then the sub-folder if that empties it. */
  removeIn(folder: string, isMeant?: (name: string) => boolean): void {
    const path = this.pathOf(folder);
    if (!lstatSync(path, { throwIfNoEntry: false })) return;
    this.attempt(path, () => {
      for (const name of readdirSync(path)) if (isMeant?.(name)) rmSync(join(path, name));
      if (lstatSync(path).isDirectory() && readdirSync(path).length === 0) rmdirSync(path);
    });
  }

  /** A file takes its name only once it is whole. */
  write(name: string, content: string | Buffer): void {
    const draft = this.pathOf(`.bookcheck-${process.pid}.incomplete`);
    try {
      this.attempt(this.pathOf(name), () => {
        writeFileSync(draft, content);
        renamePatiently(draft, this.claim(name));
      });
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  }

  /** Returns the path to write to, having moved aside any file there that someone else wrote. */
  claim(name: string): string {
    const path = this.pathOf(name);
    mkdirSync(dirname(path), { recursive: true });
    if (lstatSync(path, { throwIfNoEntry: false }) && !this.isOurs(name)) {
      let copy = 1;
      while (existsSync(`${path}.kept-${copy}`)) copy++;
      renamePatiently(path, `${path}.kept-${copy}`);
      console.error(`${path} was not written by bookcheck, so it is kept as ${path}.kept-${copy}`);
    }
    return path;
  }

  private attempt(path: string, action: () => unknown): void {
    try {
      action();
    } catch (error) {
      throw new InputError(`cannot write to ${path}: ${fileFault(error)}`);
    }
  }
}
