// An adapter for a third-party order book. It only translates: what the book lacks is left out, not made up for.
// The book has no away quote, clock, fees, hidden orders or ISOs, so those commands and instructions are dropped.
import { createInterface } from "node:readline";
import { OrderBook, Side, type IProcessOrder, type LimitOrderOptions } from "nodejs-order-book";
import type { Command, EngineEvent, OrderCommand } from "../src";

let book = new OrderBook();

function enter({ id, side, quantity: size, price, tif, postOnly }: OrderCommand): EngineEvent[] {
  const order = { id, side: side === "buy" ? Side.BUY : Side.SELL, size };
  const timeInForce = (tif === "ioc" ? "IOC" : "GTC") as LimitOrderOptions["timeInForce"];
  const result =
    price === null ? book.market(order) : book.limit({ ...order, price: Number(price), timeInForce, postOnly });
  // The book refuses a Post Only order that would trade, which the protocol calls a cancellation.
  if (result.err)
    return [{ type: /post/i.test(result.err.message) ? "cancelled" : "rejected", id, reason: result.err.message }];

  const events = tradesIn(id, result);
  const resting = book.order(id);
  if (resting)
    events.push({
      type: "posted",
      id,
      ranked: String(resting.price),
      displayed: String(resting.price),
      quantity: resting.size,
    });
  else if (result.quantityLeft > 0) events.push({ type: "cancelled", id });
  return events;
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

function answer(command: Command): EngineEvent[] {
  if (command.type === "start") book = new OrderBook();
  if (command.type === "cancel" && book.cancel(command.id)?.order) return [{ type: "cancelled", id: command.id }];
  return command.type === "order" ? enter(command) : [];
}

createInterface({ input: process.stdin }).on("line", (line) => {
  console.log(JSON.stringify({ events: answer(JSON.parse(line) as Command) }));
});
