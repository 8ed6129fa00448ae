// When the away quote limits an order, and how far past it one may trade while it is crossed.
import { toPrice, type Price } from "../protocol/price";
import type { Time } from "../protocol/time";
import type { Choices } from "./choices";
import type { Rulebook } from "./rulebook";

const LEAST_COLLAR: Price = toPrice("0.05");

export function hasProtection(choices: Choices): boolean {
  return choices["order-protection"] !== "none";
}

export function isProtectedAt(time: Time, { choices, hours }: Rulebook): boolean {
  return choices["order-protection"] === "regular-hours" ? hours.sessionAt(time) === "regular" : hasProtection(choices);
}

export function allowanceWhenCrossed(away: Price, choices: Choices): Price {
  switch (choices["crossed-market"]) {
    case "protect":
      return 0;
    case "collar":
      return Math.max(LEAST_COLLAR, Math.floor(away / 200));
    case "trade-through":
      return Infinity;
  }
}
