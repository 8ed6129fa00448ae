// Strikes out of a faulty flow whatever a reader would, until nothing more can go.
import type { Command, OrderCommand } from "../protocol/messages";
import { toNearestPrice } from "../protocol/price";
import { formatTime, REGULAR_OPEN } from "../protocol/time";
import { tickOf, type Flow } from "./flow";
import type { Find } from "./search";
import { withPrices } from "./variations";

export const USUAL_OPENING: string = formatTime(REGULAR_OPEN);
const USUAL_TICK: number = tickOf(toNearestPrice("10.05"));

const INSTRUCTIONS = [
  "displayed",
  "iso",
  "postOnly",
  "routable",
  "tif",
  "reprice",
  "peg",
  "minQuantity",
  "maxFloor",
] as const;
/** Past this length, there are too many pairs of steps to try leaving each out. */
const SHORT = 12;
/** A fault that needs a deep book shrinks slowly, and its find is no less true for being long. */
const MOST_COMMANDS_SENT = 60_000;

/** `retry` gives as much of a flow as it takes to show the fault, or nothing if that flow does not. */
export async function shrink(found: Find, retry: (flow: Flow) => Promise<Find | undefined>): Promise<Find> {
  let best = found;
  let sent = 0;
  for (let before: Find | undefined; best !== before && sent < MOST_COMMANDS_SENT;) {
    before = best;
    for (const simplify of [shorter, plainer]) {
      // After a success the same place is tried again, since another step now stands there.
      for (let place = 0; sent < MOST_COMMANDS_SENT;) {
        const candidate = simplify(best.flow)[place]?.();
        if (!candidate) break;
        sent += candidate.length;
        const smaller = isInTimeOrder(candidate) ? await retry(renumbered(candidate)) : undefined;
        if (smaller) best = smaller;
        else place++;
      }
    }
  }
  return best;
}

function shorter(flow: Flow): (() => Flow)[] {
  const candidates: (() => Flow)[] = [];
  for (let size = 2 ** Math.floor(Math.log2(flow.length)); size >= 1; size /= 2) {
    for (let at = 1; at + size <= flow.length; at += size) candidates.push(() => flow.toSpliced(at, size));
  }
  for (const [at, command] of flow.length > SHORT ? [] : flow.entries()) {
    for (let other = at + 2; at > 0 && other < flow.length; other++)
      candidates.push(() => flow.toSpliced(other, 1).toSpliced(at, 1));
    if (command.type === "clock" && at > 0) candidates.push(() => flow.toSpliced(at, 1).with(0, command));
    if (command.type === "quote" && at > 1 && flow[1]?.type === "quote")
      candidates.push(() => flow.toSpliced(at, 1).with(1, command));
  }
  return candidates;
}

function plainer(flow: Flow): (() => Flow)[] {
  const [opening, first] = flow;
  const candidates: (() => Flow)[] = flow.flatMap((command, at) =>
    plainerThan(command).map((plain) => () => flow.with(at, plain)),
  );
  const orders = flow.filter((command) => command.type === "order");
  if (orders.some(({ quantity }) => quantity !== 100))
    candidates.unshift(() =>
      flow.map((command) => (command.type === "order" ? { ...command, quantity: 100 } : command)),
    );
  if (opening?.type === "clock" && opening.time !== USUAL_OPENING)
    candidates.push(() => flow.with(0, { type: "clock", time: USUAL_OPENING }));
  const anchor = first?.type === "quote" && first.offer ? tickOf(toNearestPrice(first.offer)) : USUAL_TICK;
  if (anchor !== USUAL_TICK) candidates.push(() => withPrices({ steps: flow }, anchor, USUAL_TICK, 1).steps as Flow);
  return candidates;
}

function plainerThan(command: Command): Command[] {
  if (command.type === "order") return plainerOrders(command);
  if (command.type !== "modify" || command.quantity === undefined || command.price === undefined) return [];
  const { type, id, quantity, price } = command;
  return [
    { type, id, quantity },
    { type, id, price },
  ];
}

function plainerOrders(order: OrderCommand): OrderCommand[] {
  const without = INSTRUCTIONS.flatMap((field) => (order[field] === undefined ? [] : { ...order, [field]: undefined }));
  const sizes = [100, 200, 1_000].filter((_, place, all) => !all.slice(0, place + 1).includes(order.quantity));
  return [...without, ...sizes.map((quantity) => ({ ...order, quantity }))];
}

function isInTimeOrder(flow: Flow): boolean {
  const times = flow.flatMap((command) => (command.type === "clock" ? command.time : []));
  return times.every((time, index) => time >= (times[index - 1] ?? time));
}

/** Numbers the orders from 1, and drops the cancel or modify of any that is gone. */
function renumbered(flow: Flow): Flow {
  const ids = flow.flatMap((command) => (command.type === "order" ? command.id : []));
  return flow.flatMap((command): Command[] => {
    if (!("id" in command)) return [command];
    return ids.includes(command.id) ? [{ ...command, id: String(ids.indexOf(command.id) + 1) }] : [];
  });
}
