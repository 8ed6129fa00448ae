// What a rule decides about an order. Deciding changes nothing: the market carries it out.
import type { Price } from "../protocol/price";
import type { Ruling } from "../rulebooks/ruling";

export interface Placement {
  readonly type: "rests";
  readonly ranked: Price;
  readonly displayed: Price | null;
  /** The most aggressive price to which it may later move. */
  readonly ceiling: Price;
  /** Where it would be ranked if no order on the book held it back. */
  readonly permitted: Price;
  /** Whether the away quote has kept a non-displayed order from the price that it wanted. */
  readonly isSlid: boolean;
  /** Whether its one second starts. */
  readonly hasWindow: boolean;
  /** Whether a displayed order on the other side keeps it from being displayed any further. */
  readonly isSlidFromBook?: boolean;
  readonly grounds: Ruling;
}

export interface Departure {
  readonly type: "cancelled" | "routed";
  readonly grounds: Ruling;
}

export type Decision = Placement | Departure;

export function cancelled(grounds: Ruling): Departure {
  return { type: "cancelled", grounds };
}

export function displayedAt(ranked: Price, displayed: Price, ceiling: Price, grounds: Ruling): Placement {
  return { type: "rests", ranked, displayed, ceiling, permitted: ranked, isSlid: false, hasWindow: false, grounds };
}
