// What every reader of a record gives, whatever the file's format.
import type {
  CancelCommand,
  ClockCommand,
  EngineEvent,
  FeesCommand,
  Instructions,
  ModifyCommand,
  OrderCommand,
  QuoteCommand,
} from "../protocol/messages";
import type { Time } from "../protocol/time";
import type { Report, Request } from "./fix/entries";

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

/** What a log says of an order again, on a row that changes it: its size on a cancel, its terms on a modify. */
export type Repeats = Instructions & Partial<Pick<OrderCommand, "side" | "quantity">>;

export type Change = (CancelCommand | ModifyCommand) & { readonly repeats?: Repeats };

export type Entry =
  ClockCommand | QuoteCommand | FeesCommand | OrderCommand | Change | Unmodelled | Answer | Request | Report;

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
