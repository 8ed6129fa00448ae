// An external merge sort: rows are sorted a run at a time, wait in a scratch file, and are merged as they are read back.
import { open, type FileHandle } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileFault, InputError } from "../../support/input-error";
import { scratchFolder } from "../../support/scratch";
import type { Batches, FileRow } from "../row";
import { mergeByTime } from "./merge";

export interface SortLimits {
  /** How many rows are sorted in memory. */
  readonly run: number;
  /** How many runs are merged at once, each with one block in memory. */
  readonly fanIn: number;
}

const ROWS_IN_BLOCK = 512;

/** Where its blocks start in the scratch file, and where the last ends. */
type Run = readonly number[];

/** Rows of equal time keep their order. */
export async function* sortOnDisk(batches: Batches, limits: SortLimits): Batches {
  let folder: ReturnType<typeof scratchFolder> | undefined;
  let handle: FileHandle | undefined;
  try {
    folder = scratchFolder();
    handle = await open(join(folder.path, "rows"), "a+");
    yield* sorted(batches, new Scratch(handle), limits);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(`cannot sort it in ${tmpdir()}: ${fileFault(error)}. Set TMPDIR (TEMP on Windows) elsewhere`);
  } finally {
    await handle?.close();
    folder?.remove();
  }
}

async function* sorted(batches: Batches, scratch: Scratch, limits: SortLimits): Batches {
  let runs: Run[] = [];
  for await (const rows of gathered(batches, limits.run)) runs.push(await scratch.write([rows.sort(byTime)]));
  while (runs.length > limits.fanIn) {
    const longer: Run[] = [];
    while (runs.length > 0) longer.push(await scratch.write(scratch.merge(runs.splice(0, limits.fanIn))));
    runs = longer;
  }
  yield* scratch.merge(runs);
}

export function byTime(one: FileRow, other: FileRow): number {
  return one.time - other.time;
}

async function* gathered(batches: Batches, least: number): Batches {
  let rows: FileRow[] = [];
  for await (const batch of batches) {
    for (const row of batch) rows.push(row);
    if (rows.length < least) continue;
    yield rows;
    rows = [];
  }
  if (rows.length > 0) yield rows;
}

/** A row without the names of its fields, or its file, which is the same for all. */
type Packed = [FileRow["line"], FileRow["time"], FileRow["symbol"], FileRow["entry"]];

class Scratch {
  private size: number = 0;
  private file: string = "";

  constructor(private readonly handle: FileHandle) {}

  async write(batches: Batches | FileRow[][]): Promise<Run> {
    const run = [this.size];
    for await (const block of this.blocksOf(batches)) {
      await this.handle.appendFile(block);
      run.push((this.size += block.length));
    }
    return run;
  }

  merge(runs: readonly Run[]): Batches {
    return mergeByTime(runs.map((run) => this.read(run)));
  }

  private async *blocksOf(batches: Batches | FileRow[][]): AsyncGenerator<Buffer> {
    for await (const rows of batches) {
      this.file = rows[0]!.file;
      const packed = rows.map(({ line, time, symbol, entry }): Packed => [line, time, symbol, entry]);
      for (let at = 0; at < packed.length; at += ROWS_IN_BLOCK)
        yield Buffer.from(JSON.stringify(packed.slice(at, at + ROWS_IN_BLOCK)));
    }
  }

  private async *read(run: Run): Batches {
    const { file } = this;
    for (let at = 1; at < run.length; at++) {
      const block = Buffer.allocUnsafe(run[at]! - run[at - 1]!);
      await this.handle.read(block, 0, block.length, run[at - 1]);
      const packed = JSON.parse(block.toString()) as Packed[];
      yield packed.map(([line, time, symbol, entry]) => ({ file, line, time, symbol, entry }));
    }
  }
}
