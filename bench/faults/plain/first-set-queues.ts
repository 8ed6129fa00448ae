// Faults in how price levels and their queues are kept.

import type { EngineEvent, TradedEvent } from "../../../src/protocol/messages";
import type { FaultDefinition } from "./fault";
import { buy, cancel, fault, modify, repeat, sell } from "./fault";
import type { Level } from "./model";
import { isBetter, levelOf, positionBefore, queueOf, tradedShares } from "./model";
import { CENT, DOLLAR } from "./prices";

export const FIRST_SET_QUEUES: readonly FaultDefinition[] = [
  fault(
    "a partly filled resting order goes to the back of its queue",
    [sell(200), sell(100), buy(100), buy(100)],
    (usual, book) => ({
      trade(order, resting): TradedEvent {
        const trade = usual.trade(order, resting);
        const queue = queueOf(book, resting);
        queue.push(...queue.splice(queue.indexOf(resting), 1));
        return trade;
      },
    }),
  ),

  fault(
    "below one dollar, prices within the same cent are ranked by time",
    [buy(100, "0.5001"), buy(100, "0.5005"), sell(100, "0.50")],
    (usual, book) => ({
      levelPosition(side, price): number {
        if (price >= DOLLAR) return usual.levelPosition(side, price);
        const cents = Math.floor(price / CENT);
        return positionBefore(book.levels[side], (level) => isBetter(side, cents, Math.floor(level.price / CENT)));
      },
    }),
  ),

  fault(
    "a level's volume still counts cancelled shares, so a fill-or-kill trades in part",
    [sell(100), sell(100), cancel(2), buy(150, "10.00", "fok")],
    (usual, book) => {
      const stale = new WeakMap<Level, number>();
      return {
        remove(order, cause): void {
          const level = levelOf(book, order);
          if (level && cause === "cancelled") stale.set(level, (stale.get(level) ?? 0) + order.remaining);
          usual.remove(order, cause);
        },
        volume: (level) => usual.volume(level) + (stale.get(level) ?? 0),
      };
    },
  ),

  fault(
    "a level's volume ignores partial fills, so a fill-or-kill trades in part",
    [buy(300), sell(100), sell(250, "10.00", "fok")],
    (usual) => ({
      volume: (level) => level.queue.reduce((sum, order) => sum + tradedShares(order), usual.volume(level)),
    }),
  ),

  fault(
    "a level's volume ignores a cut in size, so a fill-or-kill trades in part",
    [sell(300), modify(1, { quantity: 100 }), buy(200, "10.00", "fok")],
    (usual, book) => {
      const stale = new WeakMap<Level, number>();
      return {
        modify(order, change): EngineEvent[] {
          const level = levelOf(book, order);
          const before = order.remaining;
          const events = usual.modify(order, change);
          if (level?.queue.includes(order) && order.remaining < before) {
            stale.set(level, (stale.get(level) ?? 0) + before - order.remaining);
          }
          return events;
        },
        volume: (level) => usual.volume(level) + (stale.get(level) ?? 0),
      };
    },
  ),

  fault(
    "a cancel from the middle of a queue moves the last order into the gap",
    [...repeat(4, buy(100)), cancel(2), sell(200)],
    (usual, book) => ({
      remove(order, cause): void {
        const queue = queueOf(book, order);
        const index = queue.indexOf(order);
        usual.remove(order, cause);
        if (cause === "cancelled" && index > 0)
          queue.splice(index, 0, ...queue.splice(Math.max(index, queue.length - 1)));
      },
    }),
  ),

  fault(
    "bids are sorted as signed 32-bit numbers, which overflow above $214,748",
    [buy(100, "214748.00"), buy(100, "214749.00"), sell(100, null)],
    (usual, book) => ({
      levelPosition: (side, price) =>
        side === "buy"
          ? positionBefore(book.levels.buy, (level) => (price | 0) > (level.price | 0))
          : usual.levelPosition(side, price),
    }),
  ),

  fault("the ninth order in a queue goes to the front", [...repeat(9, sell(100)), buy(100)], (usual) => ({
    queuePosition: (order, level) => (level.queue.length === 8 ? 0 : usual.queuePosition(order, level)),
  })),

  fault(
    "a level's volume is held in 16 bits, so a fill-or-kill that could trade is cancelled",
    [sell(40_000), sell(30_000), buy(10_000, "10.00", "fok")],
    (usual) => ({
      volume: (level) => usual.volume(level) % 2 ** 16,
    }),
  ),
];
