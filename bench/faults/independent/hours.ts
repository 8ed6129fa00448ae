// The trading day.
import type { TimeInForce } from "../../../src/protocol/messages";
import type { Venue } from "./venue";

const HOUR = 3_600_000;
const FIRST_OPEN = 4 * HOUR;
const REGULAR_OPEN = 9.5 * HOUR;
export const REGULAR_CLOSE = 16 * HOUR;
export const LAST_CLOSE = 20 * HOUR;

export function parseTime(text: string): number {
  const parts = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(text);
  if (parts === null) throw new Error(`Not a time: ${text}`);
  return Number(parts[1]) * HOUR + Number(parts[2]) * 60_000 + Math.round(Number(parts[3]) * 1_000);
}

export function isOpen(venue: Venue): boolean {
  return venue.now >= FIRST_OPEN && venue.now < LAST_CLOSE;
}

export function isRegularHours(venue: Venue): boolean {
  return venue.now >= REGULAR_OPEN && venue.now < REGULAR_CLOSE;
}

export function expiryOf(venue: Venue, tif: TimeInForce): number {
  return tif === "day" && venue.now < REGULAR_CLOSE ? REGULAR_CLOSE : LAST_CLOSE;
}
