// The tick and the round lot, which belong to the security and not to the rulebook.
import type { Command, SecurityCommand } from "./messages";
import { formatPrice, isOnTick, ONE_DOLLAR, PENNY, SUB_DOLLAR_TICK, toPrice, type Price } from "./price";

export interface Security {
  /** From $1.00 up. */
  readonly tick: Price;
  readonly roundLot: number;
}

export const USUAL_SECURITY: Security = { tick: PENNY, roundLot: 100 };

export const TICK_RULE = "a multiple of $0.0001 that divides $1.00, such as 0.005";

/** With any other, $1.00 would be off the tick, or a midpoint finer than a `Price`. */
export function isTick(text: string): boolean {
  const tick = toPrice(text);
  return tick > 0 && tick % SUB_DOLLAR_TICK === 0 && ONE_DOLLAR % tick === 0;
}

export function securityAfter(before: Security, { tick, roundLot }: SecurityCommand): Security {
  return { tick: tick === undefined ? before.tick : toPrice(tick), roundLot: roundLot ?? before.roundLot };
}

export function securityIn(commands: readonly Command[]): Security {
  return commands.filter((command) => command.type === "security").reduce(securityAfter, USUAL_SECURITY);
}

/** The commands that give a new book this security. The usual one needs none. */
export function commandsFor({ tick, roundLot }: Security): SecurityCommand[] {
  const commands: SecurityCommand[] = [];
  if (tick !== USUAL_SECURITY.tick) commands.push({ type: "security", tick: formatPrice(tick) });
  if (roundLot !== USUAL_SECURITY.roundLot) commands.push({ type: "security", roundLot });
  return commands;
}

export function canBeQuoted(price: string | null, { tick }: Security): boolean {
  return price === null || isOnTick(toPrice(price), tick);
}
