// What a file format has to do, and what is done for it. To add one, list it in formats.ts.
import type { SecurityCommand } from "../protocol/messages";
import type { Security } from "../protocol/security";
import type { Time } from "../protocol/time";
import { InputError } from "../support/input-error";
import type { FileRow } from "./row";

export interface Format {
  /** By content, never by name. `head` is the file's first lines: 64 KB of them, if it has that much. */
  recognises(head: readonly string[]): boolean;
  /** Throws `InputError` if nothing in the file can be read. */
  open(head: readonly string[], file: FileContext): LineParser;
}

export interface LineParser {
  /** What the user is told that the file was read as, such as "NYSE Daily TAQ quotes". */
  readonly name: string;
  /** Is given every line, those of the head too. An `InputError` refuses this line, and reading goes on. */
  read(text: string, line: number): void;
  end?(): void;
}

/** What an audit has to know of a file as a whole. Its parser fills it in, some way ahead of the rows. */
export interface FileFacts {
  isFix?: boolean;
  /** Whether it is protocol lines with the venue's answers. */
  hasAnswers?: boolean;
  /** Whether it gives a tick or a round lot. */
  hasSecurity?: boolean;
  /** Whether its quotes are the national best, and so count the exchange's own. */
  includesOwnQuote?: boolean;
  /** How many times have been read from it so far, whichever shard they are for. */
  stamps: number;
  /** When each FIX session first restated an order. */
  readonly restatements: Map<string, Time>;
  /** Set once it has all been read: the time of its last sign of life. */
  end?: Time;
}

export interface FileContext {
  readonly facts: FileFacts;
  readonly path: string;
  /** The exchange under test, such as BZX. */
  readonly exchange: string;
  /** Once it has been asked for, it cannot change. */
  securityOf(symbol: string | null): Security;
  describeSecurity(symbol: string | null, command: SecurityCommand): void;
  /** Whether `--symbol` and `--shard` keep this symbol. `add` checks too, so asking only saves work. */
  wants(symbol: string | null): boolean;
  /** Whether not even its time is needed. Another shard's is, so that all the shards' clocks stop together. */
  ignores(symbol: string | null): boolean;
  /**
   * Reads a time in any usual form, or gives undefined if `--date` leaves its day out. `zone` is for a format whose
   * times name none but are always in the same one.
   */
  timeOf(text: string, zone?: string): Time | undefined;
  add(line: number, time: Time, symbol: string | null, entry: FileRow["entry"]): void;
  /** For an error that was caught in reading a line other than the latest. Any but an `InputError` is thrown again. */
  refuse(line: number, error: unknown): void;
  /** Says something of the whole file, once however often it is called. */
  note(message: string): void;
  /** Says that a line looks wrong. Lines with the same message are counted, and the first is named. */
  warn(line: number, message: string): void;
}

/** A fault in one line that leaves the rest of the file unreadable, or bound to be refused for the same reason. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}
