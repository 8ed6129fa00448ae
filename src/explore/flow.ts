// A flow of commands, and the prices, sizes and times that it may have.
import type { Order } from "../obligations/view/order";
import type { ClockCommand, Command } from "../protocol/messages";
import { formatPrice, ONE_DOLLAR, toNearestPrice, type Price } from "../protocol/price";
import type { Side } from "../protocol/side";
import { formatTime, HOUR, MILLISECOND, toWholeMilliseconds, type Time } from "../protocol/time";
import type { Rulebook } from "../rulebooks/rulebook";
import { REGULAR_OPEN } from "./usual";

/** Commands that follow `start`. The first is always a `clock`. */
export type Flow = readonly Command[];

/** The most that Cboe's order entry specification allows. */
export const MAX_SHARES = 999_999;
export const LAST_TIME: Time = 24 * HOUR - MILLISECOND;

export function clockAt(time: Time): ClockCommand {
  return { type: "clock", time: formatTime(toWholeMilliseconds(Math.min(time, LAST_TIME))) };
}

export const USUAL_OPENING: ClockCommand = clockAt(REGULAR_OPEN);

/** A scenario opens at this time unless it gives another, and an engine with no clock is taken to stay at it. */
export function openingUnder({ hours }: Rulebook): ClockCommand {
  return { type: "clock", time: formatTime(hours.regularOpen) };
}

export const TICKS_IN_A_DOLLAR = 10_000;

/** Prices numbered by tick from 1, so that a flow keeps its shape when it is moved across $1.00. */
export function tickOf(price: Price): number {
  return price < ONE_DOLLAR ? price / 10 : TICKS_IN_A_DOLLAR + (price - ONE_DOLLAR) / 1000;
}

export function tickOfText(price: string): number {
  return tickOf(toNearestPrice(price));
}

export function priceAt(tick: number): string {
  const price = tick < TICKS_IN_A_DOLLAR ? Math.max(1, tick) * 10 : ONE_DOLLAR + (tick - TICKS_IN_A_DOLLAR) * 1000;
  return formatPrice(Math.round(price));
}

/** So many ticks more aggressive than a price, for that side. */
export function ticksFrom(price: Price, side: Side, ticks: number): string {
  return priceAt(Math.round(tickOf(price)) + side.ahead(0, ticks));
}

/** Its limit or, for a peg that has none, its ranked price. */
export function limitOf({ hasLimit, limit, ranked }: Order): Price {
  return hasLimit ? limit : ranked;
}
