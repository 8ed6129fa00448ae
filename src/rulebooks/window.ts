// The one second of a Non-Displayed ISO: which orders have it, and when it is up.
import { SECOND, type Time } from "../protocol/time";
import type { Choices } from "./choices";

export function givesWindow(choices: Choices): boolean {
  return choices["non-displayed-iso"] === "one-second";
}

/** The order has its price before this instant, and not at it. */
export function windowEnd(received: Time): Time {
  return received + SECOND;
}
