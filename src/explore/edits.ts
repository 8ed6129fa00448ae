// The same commands at other prices, in other sizes, at another time or on the other side.
import { SHARES_FIELDS } from "../protocol/instructions";
import type { Command, OrderCommand } from "../protocol/messages";
import { toTime, type Time } from "../protocol/time";
import { clockAt, priceAt, tickOfText, type Flow } from "./flow";

export function pricesIn(command: Command): string[] {
  if (command.type === "quote") return [command.bid, command.offer].filter((price) => price !== null);
  return "price" in command && command.price ? [command.price] : [];
}

export function sharesIn(command: Command): number[] {
  if (command.type === "modify") return command.quantity ? [command.quantity] : [];
  return command.type === "order" ? [command.quantity, ...SHARES_FIELDS.flatMap((field) => command[field] || [])] : [];
}

export function withPrice(command: Command, change: (price: string) => string): Command {
  if (command.type === "quote")
    return { type: "quote", bid: command.bid && change(command.bid), offer: command.offer && change(command.offer) };
  return "price" in command && command.price ? { ...command, price: change(command.price) } : command;
}

export function withShares(command: Command, change: (shares: number) => number): Command {
  if (command.type === "modify" && command.quantity) return { ...command, quantity: change(command.quantity) };
  if (command.type !== "order") return command;
  const order = { ...command, quantity: change(command.quantity) };
  for (const field of SHARES_FIELDS) order[field] &&= change(order[field]);
  return order;
}

/** Its prices have still to be turned over. */
export function onOtherSide(command: Command): Command {
  if (command.type === "quote") return { type: "quote", bid: command.offer, offer: command.bid };
  return command.type === "order" ? { ...command, side: command.side === "buy" ? "sell" : "buy" } : command;
}

/** The distinct ticks of its prices, lowest first. */
export function ticksOf(flow: Flow): number[] {
  return [...new Set(flow.flatMap(pricesIn).map(tickOfText))].sort((one, other) => one - other);
}

export function withTicks(flow: Flow, change: (tick: number) => number): Flow {
  return flow.map((command) => withPrice(command, (price) => priceAt(change(tickOfText(price)))));
}

export function startingAtPrice(flow: Flow, lowest: string): Flow {
  const shift = tickOfText(lowest) - Math.floor(ticksOf(flow)[0] ?? 0);
  return withTicks(flow, (tick) => tick + shift);
}

export function mirrorOf(flow: Flow): Flow {
  const ticks = ticksOf(flow);
  const sum = Math.floor(ticks[0] ?? 0) + Math.ceil(ticks.at(-1) ?? 0);
  return withTicks(flow.map(onOtherSide), (tick) => sum - tick);
}

export function timesIn(flow: Flow): Time[] {
  return flow.flatMap((command) => (command.type === "clock" ? toTime(command.time) : []));
}

export function endingAtTime(flow: Flow, end: Time): Flow {
  return withTimesShifted(flow, end - timesIn(flow).at(-1)!);
}

export function withTimesShifted(flow: Flow, shift: Time): Flow {
  return flow.map((command) =>
    command.type === "clock" ? clockAt(Math.max(0, toTime(command.time) + shift)) : command,
  );
}

export function withOrder(flow: Flow, id: string | undefined, changes: Partial<OrderCommand>): Flow {
  return flow.map((command) => (command.type === "order" && command.id === id ? { ...command, ...changes } : command));
}
