// Faults in reading, cancelling and modifying an order.

import type { EngineEvent } from "../../../src/protocol/messages";
import type { FaultDefinition } from "./fault";
import { buy, cancel, fault, modify, repeat, sell } from "./fault";
import type { Change, Order } from "./model";
import { opposite, positionBefore, queueOf, tradedShares } from "./model";
import { CENT, DOLLAR, parsePrice } from "./prices";

export const FIRST_SET_ORDERS: readonly FaultDefinition[] = [
  fault(
    "an increase in size keeps priority",
    [buy(100), buy(100), modify(1, { quantity: 200 }), sell(100)],
    (usual) => ({
      keepsPriority: (order, change) =>
        usual.keepsPriority(order, change) || (change.price === order.price && change.total > order.total),
    }),
  ),

  fault(
    "a cut in size loses priority if the modify repeats the price",
    [sell(200), sell(100), modify(1, { quantity: 100, price: "10.00" }), buy(100)],
    (usual) => {
      let namesPrice = false;
      return {
        readChange(order, command): Change | null {
          namesPrice = command.price !== undefined;
          return usual.readChange(order, command);
        },
        keepsPriority: (order, change) => !namesPrice && usual.keepsPriority(order, change),
      };
    },
  ),

  fault(
    "an order modified to exactly the best opposite price does not trade",
    [sell(100), buy(100, "9.98"), modify(2, { price: "10.00" })],
    (usual, book) => {
      let isModify = false;
      return {
        enter(order, report): EngineEvent[] {
          isModify = report === "modified";
          return usual.enter(order, report);
        },
        match: (order) =>
          isModify && book.levels[opposite(order.side)][0]?.price === order.price ? [] : usual.match(order),
      };
    },
  ),

  fault("an order that was filled while resting can still be cancelled", [buy(100), sell(100), cancel(1)], (usual) => {
    const filled = new Set<string>();
    return {
      remove(order, cause): void {
        if (cause === "filled") filled.add(order.id);
        usual.remove(order, cause);
      },
      cancel: (id) => (filled.delete(id) ? [{ type: "cancelled", id }] : usual.cancel(id)),
    };
  }),

  fault(
    "a modify of both price and size changes only the price",
    [buy(100), modify(1, { quantity: 200, price: "10.01" })],
    (usual) => ({
      modify: (order, change) =>
        usual.modify(order, change.price === order.price ? change : { ...change, total: order.total }),
    }),
  ),

  fault("an order's size is held in 16 bits", [buy(70_000)], (usual) => ({
    readOrder(command): Order | null {
      const quantity = command.quantity % 2 ** 16;
      return quantity === 0 ? null : usual.readOrder({ ...command, quantity });
    },
  })),

  fault("fractions of a cent are accepted between $1.00 and $1.01", [sell(100, "1.0001")], (usual) => ({
    readPrice(text): number | null {
      const price = parsePrice(text);
      return price !== null && price > DOLLAR && price < DOLLAR + CENT ? price : usual.readPrice(text);
    },
  })),

  fault(
    "a new price with a cut in size keeps the order's old time priority",
    [buy(200, "9.99"), buy(100), modify(1, { quantity: 100, price: "10.00" }), sell(100)],
    (usual) => {
      const timestamps = new WeakMap<Order, number>();
      let sequence = 0;
      return {
        modify(order, change): EngineEvent[] {
          if (change.total >= order.total) timestamps.delete(order);
          return usual.modify(order, change);
        },
        queuePosition(order, level): number {
          const earlier = timestamps.get(order);
          if (earlier !== undefined)
            return positionBefore(level.queue, (other) => (timestamps.get(other) ?? 0) > earlier);
          timestamps.set(order, ++sequence);
          return usual.queuePosition(order, level);
        },
      };
    },
  ),

  fault(
    "a second modify forgets the shares that traded before the first",
    [buy(500), sell(100), modify(1, { price: "9.99" }), modify(1, { quantity: 300 })],
    (usual) => ({
      modify(order, change): EngineEvent[] {
        const events = usual.modify(order, change);
        order.total = order.remaining;
        return events;
      },
    }),
  ),

  fault(
    "a modify does not count the shares that an order traded on arrival",
    [sell(100), buy(400), modify(2, { quantity: 200 })],
    (usual) => ({
      enter(order, report): EngineEvent[] {
        const events = usual.enter(order, report);
        if (report === "posted") order.total = order.remaining;
        return events;
      },
    }),
  ),

  fault(
    "an increase in size keeps priority if it is smaller than the shares already traded",
    [sell(300), sell(100), buy(200), modify(1, { quantity: 400 }), buy(100)],
    (usual) => ({
      keepsPriority(order, change): boolean {
        const increase = change.total - order.total;
        return (
          usual.keepsPriority(order, change) ||
          (change.price === order.price && increase > 0 && increase < tradedShares(order))
        );
      },
    }),
  ),

  fault("a cancel finds only the first six orders of a queue", [...repeat(7, buy(100)), cancel(7)], (usual, book) => ({
    cancel(id): EngineEvent[] {
      const order = book.orders.get(id);
      return order && queueOf(book, order).indexOf(order) >= 6 ? [] : usual.cancel(id);
    },
  })),
];
