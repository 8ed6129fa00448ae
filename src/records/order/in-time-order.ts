// Puts one file's rows in time order. Each symbol's already are, so this only settles how the symbols interleave.
import { formatTime, SECOND, type Time } from "../../protocol/time";
import type { Batches, FileRow } from "../row";
import { byTime, sortOnDisk, type SortLimits } from "./sort-on-disk";

const LIMITS: SortLimits = { run: 50_000, fanIn: 128 };

/** How late one symbol's row may be among the others', in a file that is otherwise in time order. */
const LATENESS: Time = SECOND;

export interface Ordering {
  /** Whether it is known that there will be no second symbol. */
  isOneSymbol(): boolean;
  refuse(row: FileRow, message: string): void;
}

/** The first rows decide. A file streams if they show it to be in time order, and otherwise is sorted. */
export async function* inTimeOrder(batches: Batches, ordering: Ordering, limits: SortLimits = LIMITS): Batches {
  const first: FileRow[][] = [];
  for (let count = 0; count < limits.run; count += first.at(-1)!.length) {
    const { value } = await batches.next();
    if (!value) {
      if (count > 0) yield first.flat().sort(byTime);
      return;
    }
    first.push(value);
  }
  const streams = isByTime(first.flat(), ordering.isOneSymbol());
  async function* all(): Batches {
    while (first.length > 0) yield first.shift()!;
    yield* batches;
  }
  yield* streams ? withLateRowsInPlace(all(), ordering, limits.run) : sortOnDisk(all(), limits);
}

/** They must take turns. One symbol or venue after another proves nothing, as the next may start from the morning. */
function isByTime(rows: readonly FileRow[], isOneSymbol: boolean): boolean {
  let latest = 0;
  if (rows.some(({ time }) => time < (latest = Math.max(latest, time)) - LATENESS)) return false;
  const series = rows.flatMap(({ symbol, entry }) => {
    if (!isOneSymbol) return symbol ?? [];
    return entry.type === "venue-quote" ? entry.venue : [];
  });
  const turns = series.filter((each, at) => each !== series[at - 1]);
  return turns.length === 0 || turns.length > new Set(turns).size;
}

/** Holds back the latest rows, `most` of them at most, in case one is yet to come that belongs before them. */
async function* withLateRowsInPlace(batches: Batches, ordering: Ordering, most: number): Batches {
  const held: FileRow[] = [];
  let released: FileRow | undefined;
  for await (const batch of batches) {
    let isSorted = true;
    for (const row of batch) {
      if (released && row.time < released.time) {
        ordering.refuse(row, `${describeStepBack(row, released)}. Sort the file by time, or by symbol and then time`);
        continue;
      }
      isSorted &&= held.length === 0 || held[held.length - 1]!.time <= row.time;
      held.push(row);
    }
    if (!isSorted) held.sort(byTime);
    const settled = (held.at(-1)?.time ?? 0) - LATENESS;
    const ready = held.splice(
      0,
      Math.max(
        held.findIndex(({ time }) => time >= settled),
        held.length - most,
      ),
    );
    released = ready.at(-1) ?? released;
    if (ready.length > 0) yield ready;
  }
  if (held.length > 0) yield held;
}

export function describeStepBack(row: Pick<FileRow, "time">, earlier: Pick<FileRow, "time" | "line">): string {
  return `out of order: ${formatTime(row.time)} comes after ${formatTime(earlier.time)} on line ${earlier.line}`;
}
