// Faults in how price levels and their queues are kept.

import type { SideName } from "../../../src/protocol/messages";
import type { FaultDefinition } from "./fault";
import { buy, cancel, fault, ladder, repeat, sell } from "./fault";
import type { Level, Order } from "./model";
import { levelOf, positionBefore, queueOf } from "./model";
import { formatPrice } from "./prices";

export const SECOND_SET_QUEUES: readonly FaultDefinition[] = [
  fault(
    "at a bid that is not the best, a new order goes to the front",
    [...ladder("buy", 2), buy(100, "9.99"), sell(200, "9.99")],
    (usual, book) => ({
      queuePosition: (order, level) =>
        order.side === "buy" && level !== book.levels.buy[0] ? 0 : usual.queuePosition(order, level),
    }),
  ),

  fault(
    "offers are sorted as text, so $10.00 comes before $9.99",
    [sell(100, "9.99"), sell(100), buy(100)],
    (usual, book) => ({
      levelPosition: (side, price) =>
        side === "sell"
          ? positionBefore(book.levels.sell, (level) => formatPrice(price) < formatPrice(level.price))
          : usual.levelPosition(side, price),
    }),
  ),

  fault(
    "after a cancel from the tail of a queue, the next order to join never trades",
    [sell(100), sell(100), cancel(2), sell(100), buy(200)],
    (usual, book) => {
      const staleTails = new WeakSet<Level>();
      return {
        remove(order, cause): void {
          const level = levelOf(book, order);
          if (cause === "cancelled" && level?.queue.at(-1) === order) staleTails.add(level);
          usual.remove(order, cause);
        },
        add(order): void {
          const level = book.levels[order.side].find(({ price }) => price === order.price);
          // Linked behind the cancelled order, it can be found by its id but not from the head of the queue.
          if (level && staleTails.delete(level)) book.orders.set(order.id, order);
          else usual.add(order);
        },
      };
    },
  ),

  fault(
    "a cancel from the head of a queue of three or more loses the second order",
    [...repeat(3, buy(100)), cancel(1), sell(100)],
    (usual, book) => ({
      remove(order, cause): void {
        const queue = queueOf(book, order);
        if (cause === "cancelled" && queue[0] === order && queue.length >= 3) queue.splice(1, 1);
        usual.remove(order, cause);
      },
    }),
  ),

  fault(
    "a side keeps only its ten best levels, and orders beyond them are lost",
    [...ladder("buy", 11), cancel(11)],
    (usual, book) => ({
      add(order): void {
        usual.add(order);
        for (const lost of book.levels[order.side].splice(10).flatMap((level) => level.queue))
          book.orders.delete(lost.id);
      },
    }),
  ),

  fault(
    "an offer level that trades have emptied twice is ranked last when it refills",
    [sell(100), buy(100), sell(100), buy(100), sell(100, "10.01"), sell(100), buy(100, "10.01")],
    (usual, book) => {
      const timesEmptied = new Map<number, number>();
      return {
        remove(order, cause): void {
          if (order.side === "sell" && cause === "filled" && queueOf(book, order).length === 1) {
            timesEmptied.set(order.price, (timesEmptied.get(order.price) ?? 0) + 1);
          }
          usual.remove(order, cause);
        },
        levelPosition: (side, price) =>
          side === "sell" && (timesEmptied.get(price) ?? 0) >= 2
            ? book.levels.sell.length
            : usual.levelPosition(side, price),
      };
    },
  ),

  fault(
    "on a side of five levels or more, a new level just before the last goes after it",
    [...ladder("sell", 4), sell(100, "10.05"), sell(100, "10.04"), buy(500, "10.05")],
    (usual, book) => ({
      levelPosition(side, price): number {
        const position = usual.levelPosition(side, price);
        const count = book.levels[side].length;
        return count >= 5 && position === count - 1 ? count : position;
      },
    }),
  ),

  fault(
    "a cancel that empties an inner level is undone when that level refills",
    [...ladder("sell", 3), cancel(2), sell(100, "10.01"), buy(200, "10.01")],
    (usual, book) => {
      // The level is kept for later use without being cleared.
      const leftBehind: Record<SideName, Map<number, Order>> = { buy: new Map(), sell: new Map() };
      return {
        remove(order, cause): void {
          const isAloneInside = book.levels[order.side]
            .slice(1, -1)
            .some(({ queue }) => queue.length === 1 && queue[0] === order);
          if (cause === "cancelled" && isAloneInside) leftBehind[order.side].set(order.price, order);
          usual.remove(order, cause);
        },
        add(order): void {
          const cancelled = leftBehind[order.side].get(order.price);
          leftBehind[order.side].delete(order.price);
          usual.add(order);
          if (cancelled) queueOf(book, order).unshift(cancelled);
        },
      };
    },
  ),
];
