import type { Command, EngineEvent, QuoteCommand } from "../../../protocol/messages";
import { toPrice, type Price } from "../../../protocol/price";
import { BUY, type Side } from "../../../protocol/side";
import type { Time } from "../../../protocol/time";
import type { Row } from "../../row";
import type { Act } from "../acts/act";

export type QuoteRow = Row & { readonly entry: QuoteCommand };

/** One turn of the monitor: a command, what the venue did about it, and what is open about when it did. */
export interface Step {
  readonly time: Time;
  readonly until: Time;
  /** Absent if the venue acted unasked. */
  readonly command: Command | undefined;
  /** Absent if it did nothing. */
  readonly act: Act | undefined;
  /** The row of the command, if that is a quote. */
  readonly quote: QuoteRow | undefined;
  /** The other quotes that the venue may have been acting on, oldest first. */
  readonly others: readonly QuoteRow[];
  /** Whether it may have come on either side of a session's start or end. */
  readonly isNearBoundary: boolean;
  /** Whether its times are by the very clock that the venue acted on. */
  readonly isExact: boolean;
}

/** What is kept of a step, to tell the story of a finding. It holds no order, so that none outlives its end. */
export interface Moment {
  readonly number: number;
  readonly time: Time;
  readonly command: Command | undefined;
  readonly events: readonly EngineEvent[];
  readonly rows: readonly Row[];
  /** The one in force. */
  readonly quote: QuoteRow | undefined;
}

/** The price in this quote that an order on this side faces. */
export function awayIn({ entry: { bid, offer } }: QuoteRow, side: Side): Price {
  const price = side === BUY ? offer : bid;
  return price === null ? side.unbounded : toPrice(price);
}
