// How a fault and its example are written.

import type { Command, ModifyCommand, OrderCommand, SideName, TimeInForce } from "../../../src/protocol/messages";
import type { Patch } from "./model";
import { CENT, DOLLAR, formatPrice } from "./prices";

type NewOrder = Omit<OrderCommand, "id">;
type ExampleStep = NewOrder | Exclude<Command, OrderCommand>;

export interface FaultDefinition {
  readonly name: string;
  readonly example: readonly Command[];
  readonly patch: Patch;
}

/** The example's orders get the ids "1", "2" and so on, in the order they are written. */
export function fault(name: string, steps: readonly ExampleStep[], patch: Patch): FaultDefinition {
  let orders = 0;
  const example = steps.map((step): Command => (step.type === "order" ? { ...step, id: String(++orders) } : step));
  return { name, example, patch };
}

function newOrder(side: SideName, quantity: number, price: string | null, tif?: TimeInForce): NewOrder {
  return { type: "order", side, quantity, price, ...(tif ? { tif } : {}) };
}

export function buy(quantity: number, price: string | null = "10.00", tif?: TimeInForce): NewOrder {
  return newOrder("buy", quantity, price, tif);
}

export function sell(quantity: number, price: string | null = "10.00", tif?: TimeInForce): NewOrder {
  return newOrder("sell", quantity, price, tif);
}

export function cancel(order: number): ExampleStep {
  return { type: "cancel", id: String(order) };
}

export function modify(order: number, change: Pick<ModifyCommand, "quantity" | "price">): ExampleStep {
  return { type: "modify", id: String(order), ...change };
}

export function repeat(count: number, order: NewOrder): NewOrder[] {
  return Array.from({ length: count }, () => order);
}

/** One order of 100 shares at each of `count` prices, from $10.00 and each a cent worse than the last. */
export function ladder(side: SideName, count: number): NewOrder[] {
  const step = side === "buy" ? -CENT : CENT;
  return Array.from({ length: count }, (_, index) => newOrder(side, 100, formatPrice(10 * DOLLAR + index * step)));
}
