// What an order's fields mean when taken together.
import { FIELDS } from "./instructions";
import type { Command, Instructions, OrderCommand } from "./messages";

/** With no price, a peg is still a peg. */
export function isMarketOrder({ price, peg }: OrderCommand): boolean {
  return price === null && !peg;
}

/** Fill-or-kill is a kind of IOC. */
export function isImmediate({ tif }: Pick<Instructions, "tif">): boolean {
  return tif === "ioc" || tif === "fok";
}

/** An id is used again only straight after a cancel of it, when no engine can still have the earlier order. */
export function usesIdAgain(previous: Command | undefined, command: Command): boolean {
  return command.type === "order" && previous?.type === "cancel" && previous.id === command.id;
}

/** A copy with every field named, since code that meets objects of one shape runs much faster. */
export function inOneShape(order: OrderCommand, id: string): OrderCommand {
  const { side, quantity, price } = order;
  const copy: Record<string, unknown> = { type: "order", id, side, quantity, price };
  for (const field of FIELDS) copy[field] = order[field];
  return copy as unknown as OrderCommand;
}
