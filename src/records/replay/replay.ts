import { Records, type RecordOptions } from "..";
import type { Rulebook } from "../../rulebooks/rulebook";
import { InputError } from "../../support/input-error";
import { Names } from "../fix/names";
import type { Row } from "../row";
import { Books } from "./books";
import { Omissions } from "./omissions";
import { OutputError } from "./pending-file";
import { ReplayRecord } from "./record";
import { requireAsRepeated } from "./repeats";
import { summarise } from "./summary";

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
  const records = new Records(paths, rulebooks[0]!, options);
  const books = new Books(rulebooks, records.securities, (time, symbol, events) => record.note(time, symbol, events));
  const omissions = new Omissions();
  const names = new Names((symbol, id) => books.restingOrder(symbol, id) !== undefined);
  for await (const rows of records.batches()) {
    for (const row of rows) {
      try {
        play(row, books, omissions, names);
      } catch (error) {
        if (!(error instanceof InputError) || error instanceof OutputError) throw error;
        records.refuse(row, error.message);
      }
    }
  }
  books.passTime(records.end);
  const summary = summarise({ records, books: books.count, omissions, record, shard: options.shard });
  return { summary: record.complete(summary), differences: record.differenceCount };
}

function play(row: Row, books: Books, omissions: Omissions, names: Names): void {
  const { time, symbol } = row;
  books.passTime(time);
  const entry = "fix" in row.entry ? names.rename(symbol, row.entry) : row.entry;
  switch (entry.type) {
    case "quote":
    case "order":
      return void books.send(time, symbol, entry);
    case "cancel":
    case "modify":
      if (entry.repeats) requireAsRepeated(entry.repeats, books.restingOrder(symbol, entry.id));
      if (!books.send(time, symbol, entry)) omissions.idle[entry.type]++;
      return;
    case "fees":
      return symbol === null ? books.setCommonFees(time, entry) : void books.send(time, symbol, entry);
    case "unmodelled":
      return omissions.leaveOut(row, entry);
    default:
    // The time has been passed, and what the venue said is no input to the engine.
  }
}
