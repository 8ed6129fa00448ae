// An adapter for a third-party order book. It only translates, and says what the book lacks instead of making up for it.
import { createInterface } from "node:readline";
import { OrderBook, Side, type IProcessOrder, type LimitOrderOptions } from "nodejs-order-book";
import type { Basic, Command, EngineEvent, Feature, ModifyCommand, OrderCommand } from "../src";

const OFFERS: readonly Feature[] = ["modify", "fok"];
// The book's own Post Only never removes liquidity, so it is not the order type that these exchanges have.
// prettier-ignore
const LACKS: readonly Basic[] = [
  "away-quote", "clock", "sliding", "iso", "non-displayed", "post-only", "peg", "minimum-quantity", "routing", "gtx",
];
const TIMES_IN_FORCE = { day: "GTC", gtx: "GTC", ioc: "IOC", fok: "FOK" };

let book = new OrderBook();
/** The book knows an order's open size, and a modify gives a new total. */
const totals = new Map<string, number>();

/** The book takes any price. Checking the tick is left to its caller, as it is to an exchange's gateway. */
function isOffTick(price: string | null | undefined): boolean {
  return price != null && !/^(0\.\d{0,4}|\d+(\.\d{0,2})?)0*$/.test(price);
}

function enter({ id, side, quantity: size, price, tif = "day" }: OrderCommand): EngineEvent[] {
  if (isOffTick(price)) return [{ type: "rejected", id }];
  totals.set(id, size);
  const order = { id, side: side === "buy" ? Side.BUY : Side.SELL, size };
  const timeInForce = TIMES_IN_FORCE[tif] as LimitOrderOptions["timeInForce"];
  if (price === null && tif !== "fok") return eventsOf(id, book.market(order), "posted");
  // Only a limit order can be fill-or-kill there, so a market one gets a limit that stops nothing.
  const limit = Number(price ?? (side === "buy" ? Number.MAX_SAFE_INTEGER : Number.MIN_VALUE));
  return eventsOf(id, book.limit({ ...order, price: limit, timeInForce }), "posted");
}

function modify({ id, quantity, price }: ModifyCommand): EngineEvent[] {
  const [resting, total] = [book.order(id), totals.get(id)!];
  if (!resting || isOffTick(price)) return [];
  const size = resting.size + (quantity ?? total) - total;
  if (size <= 0) return cancel(id);
  totals.set(id, quantity ?? total);
  return eventsOf(id, book.modify(id, { size, price: Number(price ?? resting.price) }), "modified");
}

function cancel(id: string): EngineEvent[] {
  return book.cancel(id)?.order ? [{ type: "cancelled", id }] : [];
}

function eventsOf(id: string, result: IProcessOrder, type: "posted" | "modified"): EngineEvent[] {
  // The book refuses a fill-or-kill order that the protocol would call cancelled.
  const reason = result.err?.message;
  if (reason) return [{ type: /fok/i.test(reason) ? "cancelled" : "rejected", id, reason }];

  const resting = book.order(id);
  const trades = tradesIn(id, result);
  if (!resting) return result.quantityLeft > 0 ? [...trades, { type: "cancelled", id }] : trades;
  const price = String(resting.price);
  return [...trades, { type, id, ranked: price, displayed: price, quantity: resting.size }];
}

/** `done` holds the orders that were filled, and `partial` one that was filled in part. Either may be the new order. */
function tradesIn(id: string, { done, partial, partialQuantityProcessed }: IProcessOrder): EngineEvent[] {
  const fills = [...done, ...(partial ? [{ ...partial, size: partialQuantityProcessed }] : [])];
  return fills.flatMap((fill) =>
    fill.id !== id && "price" in fill
      ? { type: "traded", id, with: fill.id, quantity: fill.size, price: String(fill.price) }
      : [],
  );
}

function reply(command: Command): { events: EngineEvent[]; offers?: readonly Feature[]; lacks?: readonly Basic[] } {
  switch (command.type) {
    case "start":
      book = new OrderBook();
      totals.clear();
      return { events: [], offers: OFFERS, lacks: LACKS };
    case "order":
      return { events: enter(command) };
    case "modify":
      return { events: modify(command) };
    case "cancel":
      return { events: cancel(command.id) };
    default:
      return { events: [] };
  }
}

createInterface({ input: process.stdin }).on("line", (line) => {
  console.log(JSON.stringify(reply(JSON.parse(line) as Command)));
});
