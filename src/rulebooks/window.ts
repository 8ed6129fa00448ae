// The one second of a Non-Displayed ISO: which orders have it, and when it is up.
import { SECOND, type Time } from "../protocol/time";
import type { Switches } from "./rulebook";

export function givesWindow({ nonDisplayedIso }: Switches): boolean {
  return nonDisplayedIso === "one-second";
}

/** The order has its price before this instant, and not at it. */
export function windowEnd(received: Time): Time {
  return received + SECOND;
}
