// Faults in which orders trade, at what price, and what happens to the rest.

import type { EngineEvent, SideName, TradedEvent } from "../../../src/protocol/messages";
import type { FaultDefinition } from "./fault";
import { buy, cancel, fault, ladder, sell } from "./fault";
import { opposite, tradedShares, volumeOf } from "./model";
import { CENT, DOLLAR, formatPrice } from "./prices";

export const SECOND_SET_MATCHING: readonly FaultDefinition[] = [
  fault("a sell trades at its own limit instead of the higher bid", [buy(100, "10.02"), sell(100)], (usual) => ({
    trade(order, resting): TradedEvent {
      const trade = usual.trade(order, resting);
      return order.side === "sell" && !order.isMarket ? { ...trade, price: formatPrice(order.price) } : trade;
    },
  })),

  fault("what is left of a partly filled IOC rests", [sell(100), buy(300, "10.00", "ioc")], (usual) => ({
    mayRest: (order) => usual.mayRest(order) || (order.tif === "ioc" && !order.isMarket && tradedShares(order) > 0),
  })),

  fault(
    "a fill-or-kill counts only the best level",
    [...ladder("sell", 2), buy(150, "10.01", "fok")],
    (usual, book) => ({
      canFill: (order) =>
        usual.canFill(order) && volumeOf(book, book.steps.levelsInReach(order).slice(0, 1)) >= order.remaining,
    }),
  ),

  fault(
    "a fill-or-kill counts shares beyond its limit",
    [...ladder("sell", 2), buy(150, "10.00", "fok")],
    (usual, book) => ({
      canFill: (order) => usual.canFill(order) || volumeOf(book, book.levels[opposite(order.side)]) >= order.remaining,
    }),
  ),

  fault("a market fill-or-kill trades in part", [sell(100), buy(200, null, "fok")], (usual) => ({
    canFill: (order) => order.isMarket || usual.canFill(order),
  })),

  fault("a market order reports every trade at its first price", [...ladder("buy", 2), sell(200, null)], (usual) => ({
    match(order): TradedEvent[] {
      const trades = usual.match(order);
      const [first] = trades;
      return order.isMarket && first ? trades.map((trade) => ({ ...trade, price: first.price })) : trades;
    },
  })),

  fault("an IOC gets no answer if the other side is empty", [buy(100, "10.00", "ioc")], (usual, book) => ({
    enter: (order, report) =>
      order.tif === "ioc" && book.levels[opposite(order.side)].length === 0 ? [] : usual.enter(order, report),
  })),

  fault(
    "after a cancel empties the best level, the old best price lets an order trade past its limit",
    [...ladder("sell", 2), cancel(1), buy(100)],
    (usual, book) => {
      // The saved best price is put right by the next order that rests or trades on that side.
      const staleBest = new Map<SideName, number>();
      return {
        remove(order, cause): void {
          const [best] = book.levels[order.side];
          if (cause === "filled") staleBest.delete(order.side);
          if (cause === "cancelled" && best?.queue.length === 1 && best.queue[0] === order)
            staleBest.set(order.side, best.price);
          usual.remove(order, cause);
        },
        add(order): void {
          staleBest.delete(order.side);
          usual.add(order);
        },
        reaches(order, level): boolean {
          const side = opposite(order.side);
          const price = level === book.levels[side][0] ? staleBest.get(side) : undefined;
          return usual.reaches(order, price === undefined ? level : { ...level, price });
        },
      };
    },
  ),

  fault(
    "a cancelled fill-or-kill removes the shares that it counted",
    [sell(100), buy(200, "10.00", "fok"), buy(100)],
    (usual, book) => ({
      canFill(order): boolean {
        if (usual.canFill(order)) return true;
        // The check is a trial match on a copy of the order, but the book is not put back afterwards.
        book.steps.match({ ...order });
        return false;
      },
    }),
  ),

  fault(
    "a market fill-or-kill sell counts only the two best levels",
    [...ladder("buy", 3), sell(250, null, "fok")],
    (usual, book) => ({
      canFill(order): boolean {
        if (!usual.canFill(order)) return false;
        return (
          !order.isMarket || order.side === "buy" || volumeOf(book, book.levels.buy.slice(0, 2)) >= order.remaining
        );
      },
    }),
  ),

  fault(
    "below one dollar, a market order's trade price is rounded to the cent",
    [buy(100, "0.5025"), sell(100, null)],
    (usual) => ({
      trade(order, resting): TradedEvent {
        const trade = usual.trade(order, resting);
        if (!order.isMarket || resting.price >= DOLLAR) return trade;
        return { ...trade, price: formatPrice(Math.max(1, Math.round(resting.price / CENT)) * CENT) };
      },
    }),
  ),

  fault(
    "limits are compared in single precision, so very high prices a cent apart can trade",
    [sell(100, "500000.01"), buy(100, "500000.00")],
    (usual) => ({
      reaches: (order, level) =>
        usual.reaches(order, level) || Math.fround(order.price / DOLLAR) === Math.fround(level.price / DOLLAR),
    }),
  ),

  fault(
    "what is left of an IOC rests if it took several levels and emptied the other side",
    [...ladder("buy", 2), sell(300, "9.99", "ioc")],
    (usual, book) => {
      let levelsBefore = 0;
      return {
        enter(order, report): EngineEvent[] {
          levelsBefore = book.levels[opposite(order.side)].length;
          return usual.enter(order, report);
        },
        mayRest(order): boolean {
          const emptiedSeveral = levelsBefore >= 2 && book.levels[opposite(order.side)].length === 0;
          return usual.mayRest(order) || (order.tif === "ioc" && !order.isMarket && emptiedSeveral);
        },
      };
    },
  ),
];
