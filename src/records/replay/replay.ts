import { Records, type RecordOptions } from "..";
import type { Rulebook } from "../../rulebooks/rulebook";
import { InputError } from "../../support/input-error";
import { Books } from "./books";
import { OutputError } from "./pending-file";
import { ReplayRecord } from "./record";

export interface ReplayResult {
  readonly summary: string;
  readonly differences: number;
}

/** The first rulebook's exchange is the one under test. A bad row means no output at all. */
export async function replay(
  paths: readonly string[],
  rulebooks: readonly Rulebook[],
  out: string,
  options: RecordOptions = {},
): Promise<ReplayResult> {
  const record = new ReplayRecord(out, rulebooks);
  const records = new Records(paths, rulebooks[0]!.exchange, options);
  const books = new Books(rulebooks, record.note.bind(record));
  for await (const rows of records.batches()) {
    for (const row of rows) {
      try {
        books.apply(row);
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof OutputError) throw error;
        records.refuse(row, error.message);
      }
    }
  }
  return { summary: record.complete(records, books.count), differences: record.differenceCount };
}
