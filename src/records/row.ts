// What every reader of a record gives, whatever the file's format.
import type { CancelCommand, Command, EngineEvent, StartCommand } from "../protocol/messages";
import type { Time } from "../protocol/time";

/** An order that bookcheck does not model, such as a stop order. */
export interface Unmodelled {
  readonly type: "unmodelled";
  readonly id: string;
  readonly why: string;
}

/** What the venue said, as protocol events on the lines after their command. */
export interface Answer {
  readonly type: "answer";
  readonly events: readonly EngineEvent[];
}

/** A log may repeat the order's size on a cancel. It is kept, so that a cancel of only some shares can be refused. */
export interface SizedCancel extends CancelCommand {
  readonly quantity?: number;
}

export type Entry = Exclude<Command, StartCommand | CancelCommand> | SizedCancel | Unmodelled | Answer;

export interface Row {
  readonly file: string;
  readonly line: number;
  readonly time: Time;
  /** As the file spells it, since case tells two securities apart. Null if the file names no symbols. */
  readonly symbol: string | null;
  readonly entry: Entry;
}

/** One venue's own quote. It is never handed on, as the venues together make the away quote. */
export interface VenueQuote {
  readonly type: "venue-quote";
  readonly venue: string;
  readonly bid: string | null;
  readonly offer: string | null;
}

/** A row as its file gives it. It is plain JSON, so that it can wait on disk while the file is sorted. */
export interface FileRow extends Omit<Row, "entry"> {
  readonly entry: Entry | VenueQuote;
}

/** Rows travel in batches, since an `await` for each would cost more than reading it. No batch is empty. */
export type Batches<R = FileRow> = AsyncGenerator<R[], void>;

export function isQuote({ type }: FileRow["entry"]): boolean {
  return type === "quote" || type === "venue-quote";
}

/** Whether it tells of an order, and not of the market round it. */
export function isOrderFlow(entry: FileRow["entry"]): boolean {
  return !isQuote(entry) && entry.type !== "clock" && entry.type !== "fees" && entry.type !== "answer";
}
