// Shorthand for the commands in a fault's example.
import type { Command, Instructions, ModifyCommand } from "../../../src/protocol/messages";

export function clock(hoursAndMinutes: string): Command {
  return { type: "clock", time: `${hoursAndMinutes}:00.000` };
}

export function quote(bid: string | null, offer: string | null): Command {
  return { type: "quote", bid, offer };
}

export function buy(id: string, quantity: number, price: string | null, instructions: Instructions = {}): Command {
  return { type: "order", id, side: "buy", quantity, price, ...instructions };
}

export function sell(id: string, quantity: number, price: string | null, instructions: Instructions = {}): Command {
  return { type: "order", id, side: "sell", quantity, price, ...instructions };
}

export function cancel(id: string): Command {
  return { type: "cancel", id };
}

export function modify(id: string, change: Pick<ModifyCommand, "quantity" | "price">): Command {
  return { type: "modify", id, ...change };
}

/** The commands, in regular hours with the other markets at 10.00 by 10.05. */
export function midMorning(...commands: Command[]): Command[] {
  return [clock("10:00"), quote("10.00", "10.05"), ...commands];
}
