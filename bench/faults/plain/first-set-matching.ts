// Faults in which orders trade, at what price, and what happens to the rest.

import type { TradedEvent } from "../../../src/protocol/messages";
import type { FaultDefinition } from "./fault";
import { buy, fault, ladder, repeat, sell } from "./fault";
import type { Level, Order } from "./model";
import { CENT, formatPrice } from "./prices";

export const FIRST_SET_MATCHING: readonly FaultDefinition[] = [
  fault("what is left of a Day market order rests at its last trade price", [sell(100), buy(300, null)], (usual) => {
    const priced = new WeakSet<Order>();
    return {
      trade(order, resting): TradedEvent {
        if (order.isMarket && order.tif === "day") {
          order.price = resting.price;
          priced.add(order);
        }
        return usual.trade(order, resting);
      },
      mayRest: (order) => priced.has(order) || usual.mayRest(order),
    };
  }),

  fault(
    "a fill-or-kill for exactly the shares available is cancelled",
    [buy(100), sell(100, "10.00", "fok")],
    (usual) => ({
      canFill: (order) => usual.canFill({ ...order, remaining: order.remaining + 1 }),
    }),
  ),

  fault(
    "after several trades, only the last is taken off the shares that rest",
    [sell(100), sell(100), buy(500)],
    (usual, book) => ({
      match(order): TradedEvent[] {
        const before = order.remaining;
        const trades = usual.match(order);
        const last = trades.at(-1);
        if (last && order.remaining > 0 && book.steps.mayRest(order)) order.remaining = before - last.quantity;
        return trades;
      },
    }),
  ),

  fault(
    "a sell that takes better bids stops short of the bid at its limit",
    [...ladder("buy", 2), sell(200, "9.99")],
    (usual) => ({
      levelsInReach: (order) =>
        usual
          .levelsInReach(order)
          .filter((level, index) => order.side === "buy" || index === 0 || level.price !== order.price),
    }),
  ),

  fault("an order trades with at most four price levels", [...ladder("sell", 5), buy(500, "10.04")], (usual) => ({
    levelsInReach: (order) => usual.levelsInReach(order).slice(0, 4),
  })),

  fault(
    "an IOC that reaches three levels or more skips the second",
    [...ladder("buy", 3), sell(200, "9.98", "ioc")],
    (usual) => ({
      levelsInReach(order): Level[] {
        const levels = usual.levelsInReach(order);
        return order.tif === "ioc" && levels.length >= 3 ? levels.filter((_level, index) => index !== 1) : levels;
      },
    }),
  ),

  fault(
    "a trade's price is worked out from its value in cents, which overflows 32 bits",
    [sell(50_000, "900.00"), buy(50_000, "900.00")],
    (usual) => ({
      trade(order, resting): TradedEvent {
        const trade = usual.trade(order, resting);
        const value = (resting.price / CENT) * trade.quantity;
        if (value < 2 ** 32) return trade;
        const cents = Math.max(1, Math.round((value % 2 ** 32) / trade.quantity));
        return { ...trade, price: formatPrice(cents * CENT) };
      },
    }),
  ),

  fault(
    "a resting order that a trade leaves with one share is removed",
    [sell(100), buy(99), buy(1)],
    (usual, book) => ({
      trade(order, resting): TradedEvent {
        const trade = usual.trade(order, resting);
        if (resting.remaining === 1) book.steps.remove(resting, "filled");
        return trade;
      },
    }),
  ),

  fault("an order makes at most twelve trades", [...repeat(13, buy(100)), sell(1300)], (usual) => ({
    counterparties: (order) => usual.counterparties(order).slice(0, 12),
  })),
];
