// What every reader of a record gives, whatever the file's format.
import type { Command, EngineEvent, StartCommand } from "../protocol/messages";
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

export type Entry = Exclude<Command, StartCommand> | Unmodelled | Answer;

export interface Row {
  readonly file: string;
  readonly line: number;
  readonly time: Time;
  /** As the file spells it, since case tells two securities apart. Null if the file names no symbols. */
  readonly symbol: string | null;
  readonly entry: Entry;
}
