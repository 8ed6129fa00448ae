// Faults in reading, cancelling and modifying an order.

import type { EngineEvent } from "../../../src/protocol/messages";
import type { FaultDefinition } from "./fault";
import { buy, cancel, fault, modify, repeat, sell } from "./fault";
import type { Change, Order } from "./model";
import { queueOf, tradedShares } from "./model";
import { CENT, DOLLAR, isOnTick, parsePrice } from "./prices";

export const SECOND_SET_ORDERS: readonly FaultDefinition[] = [
  fault(
    "a modify's new total is taken as the shares that remain",
    [buy(300), sell(100), modify(1, { quantity: 250 })],
    (usual) => ({
      readChange(order, command): Change | null {
        if (command.quantity === undefined) return usual.readChange(order, command);
        return usual.readChange(order, { ...command, quantity: command.quantity + tradedShares(order) });
      },
    }),
  ),

  fault(
    "a modify to a fraction of a cent is accepted above one dollar",
    [buy(100), modify(1, { price: "10.005" })],
    (usual) => ({
      readChange(order, command): Change | null {
        const price = command.price === undefined ? null : parsePrice(command.price);
        if (price === null || price < DOLLAR || isOnTick(price)) return usual.readChange(order, command);
        return { price, total: command.quantity ?? order.total };
      },
    }),
  ),

  fault("some prices lose a cent when a floating-point number is cut to whole cents", [buy(100, "4.35")], (usual) => ({
    readPrice(text): number | null {
      const price = usual.readPrice(text);
      if (price === null || price < DOLLAR) return price;
      return Math.floor(Number(text) * 100) * CENT;
    },
  })),

  fault(
    "a partly filled order is reported as cancelled but goes on trading",
    [buy(300), sell(100), cancel(1), sell(100)],
    (usual, book) => ({
      cancel(id): EngineEvent[] {
        const order = book.orders.get(id);
        if (!order || tradedShares(order) === 0) return usual.cancel(id);
        book.orders.delete(id);
        return [{ type: "cancelled", id }];
      },
    }),
  ),

  fault(
    "an order cannot be cancelled after its price is modified",
    [sell(100), modify(1, { price: "10.01" }), cancel(1)],
    (usual) => {
      // A cancel looks for the order at the price where it first rested.
      const firstPrices = new Map<string, number>();
      const moved = new Set<string>();
      return {
        add(order): void {
          if (!firstPrices.has(order.id)) firstPrices.set(order.id, order.price);
          if (firstPrices.get(order.id) === order.price) moved.delete(order.id);
          else moved.add(order.id);
          usual.add(order);
        },
        cancel: (id) => (moved.has(id) ? [] : usual.cancel(id)),
      };
    },
  ),

  fault(
    "a modify to exactly the shares already traded is ignored",
    [sell(300), buy(100), modify(1, { quantity: 100 })],
    (usual) => ({
      modify: (order, change) => (change.total === tradedShares(order) ? [] : usual.modify(order, change)),
    }),
  ),

  fault(
    "a modify that trades in part reports the shares it had before the trades",
    [sell(100), buy(300, "9.99"), modify(2, { price: "10.00" })],
    (usual) => ({
      enter(order, report): EngineEvent[] {
        const quantity = order.remaining;
        return usual.enter(order, report).map((event) => (event.type === "modified" ? { ...event, quantity } : event));
      },
    }),
  ),

  fault(
    "a new price for an order in the middle of a queue leaves a copy at the old price",
    [...repeat(3, buy(100)), modify(2, { price: "9.99" }), sell(200)],
    (usual, book) => ({
      modify(order, change): EngineEvent[] {
        const queue = queueOf(book, order);
        const index = queue.indexOf(order);
        const copy = { ...order };
        const leavesCopy = index > 0 && index < queue.length - 1 && change.price !== order.price;
        const events = usual.modify(order, change);
        if (leavesCopy) queue.splice(index, 0, copy);
        return events;
      },
    }),
  ),

  fault("a market buy is given a limit of $99,999.99", [sell(100, "100000.00"), buy(100, null)], (usual) => ({
    readOrder(command): Order | null {
      const order = usual.readOrder(command);
      return order?.isMarket && order.side === "buy" ? { ...order, price: 100_000 * DOLLAR - CENT } : order;
    },
  })),
];
