// A price-time order book. With no patches it is correct.

import type { Command, Engine, EngineEvent, TradedEvent } from "../../../src/protocol/messages";
import type { Book, Change, Level, Order, Patch, RestingReport, Steps } from "./model";
import { isBetter, levelOf, opposite, positionBefore, tradedShares, volumeOf } from "./model";
import { formatPrice, isOnTick, parsePrice } from "./prices";

export function openBook(patches: readonly Patch[]): Engine {
  let book = new PlainBook(patches);
  return {
    send(command: Command): EngineEvent[] {
      if (command.type === "start") book = new PlainBook(patches);
      return answer(book, command);
    },
  };
}

class PlainBook implements Book {
  readonly levels: Book["levels"] = { buy: [], sell: [] };
  readonly orders = new Map<string, Order>();
  steps: Steps;

  constructor(patches: readonly Patch[]) {
    this.steps = { ...readingSteps(this), ...matchingSteps(this), ...queueSteps(this), ...changeSteps(this) };
    // Each patch wraps the ones before it, so several can change the same step.
    for (const patch of patches) this.steps = { ...this.steps, ...patch(this.steps, this) };
  }
}

function answer(book: Book, command: Command): EngineEvent[] {
  switch (command.type) {
    case "order": {
      const order = book.steps.readOrder(command);
      return order ? book.steps.enter(order, "posted") : [{ type: "rejected", id: command.id }];
    }
    case "cancel":
      return book.steps.cancel(command.id);
    case "modify": {
      const order = book.orders.get(command.id);
      if (!order) return [];
      const change = book.steps.readChange(order, command);
      return change ? book.steps.modify(order, change) : [];
    }
    case "start":
    case "clock":
    case "quote":
    case "fees":
    case "security":
      return [];
  }
}

function restingEvent(order: Order, type: RestingReport): EngineEvent {
  const price = formatPrice(order.price);
  return { type, id: order.id, ranked: price, displayed: price, quantity: order.remaining };
}

function readingSteps(book: Book): Pick<Steps, "readPrice" | "readOrder" | "readChange"> {
  return {
    readPrice(text): number | null {
      const price = parsePrice(text);
      return price !== null && isOnTick(price) ? price : null;
    },
    readOrder({ id, side, quantity, price: limit, tif = "day" }): Order | null {
      const marketLimit = side === "buy" ? Infinity : 0;
      const price = limit === null ? marketLimit : book.steps.readPrice(limit);
      if (price === null) return null;
      return { id, side, tif, isMarket: limit === null, price, total: quantity, remaining: quantity };
    },
    readChange(order, command): Change | null {
      const price = command.price === undefined ? order.price : book.steps.readPrice(command.price);
      return price === null ? null : { price, total: command.quantity ?? order.total };
    },
  };
}

type MatchingSteps = Pick<
  Steps,
  "enter" | "reaches" | "levelsInReach" | "volume" | "canFill" | "match" | "counterparties" | "trade" | "mayRest"
>;

function matchingSteps(book: Book): MatchingSteps {
  return {
    enter(order, report): EngineEvent[] {
      const trades = order.tif === "fok" && !book.steps.canFill(order) ? [] : book.steps.match(order);
      if (order.remaining === 0) return trades;
      if (!book.steps.mayRest(order)) return [...trades, { type: "cancelled", id: order.id }];
      book.steps.add(order);
      return [...trades, restingEvent(order, report)];
    },
    reaches: (order, level) => (order.side === "buy" ? level.price <= order.price : level.price >= order.price),
    levelsInReach(order): Level[] {
      const levels = book.levels[opposite(order.side)];
      const end = positionBefore(levels, (level) => !book.steps.reaches(order, level));
      return levels.slice(0, end);
    },
    volume: (level) => level.queue.reduce((sum, order) => sum + order.remaining, 0),
    canFill: (order) => volumeOf(book, book.steps.levelsInReach(order)) >= order.remaining,
    match(order): TradedEvent[] {
      const trades: TradedEvent[] = [];
      for (const resting of book.steps.counterparties(order)) {
        if (order.remaining === 0) break;
        trades.push(book.steps.trade(order, resting));
      }
      return trades;
    },
    counterparties: (order) => book.steps.levelsInReach(order).flatMap((level) => level.queue),
    trade(order, resting): TradedEvent {
      const quantity = Math.min(order.remaining, resting.remaining);
      order.remaining -= quantity;
      resting.remaining -= quantity;
      if (resting.remaining === 0) book.steps.remove(resting, "filled");
      return { type: "traded", id: order.id, with: resting.id, quantity, price: formatPrice(resting.price) };
    },
    mayRest: (order) => !order.isMarket && order.tif === "day",
  };
}

function queueSteps(book: Book): Pick<Steps, "add" | "levelPosition" | "queuePosition" | "remove"> {
  return {
    add(order): void {
      const levels = book.levels[order.side];
      let level = levels.find(({ price }) => price === order.price);
      if (!level) {
        level = { price: order.price, queue: [] };
        levels.splice(book.steps.levelPosition(order.side, order.price), 0, level);
      }
      level.queue.splice(book.steps.queuePosition(order, level), 0, order);
      book.orders.set(order.id, order);
    },
    levelPosition: (side, price) => positionBefore(book.levels[side], (level) => isBetter(side, price, level.price)),
    queuePosition: (_order, level) => level.queue.length,
    remove(order): void {
      book.orders.delete(order.id);
      const level = levelOf(book, order);
      if (!level) return;
      level.queue.splice(level.queue.indexOf(order), 1);
      if (level.queue.length === 0) book.levels[order.side] = book.levels[order.side].filter((kept) => kept !== level);
    },
  };
}

function changeSteps(book: Book): Pick<Steps, "cancel" | "modify" | "remainingAfter" | "keepsPriority"> {
  return {
    cancel(id): EngineEvent[] {
      const order = book.orders.get(id);
      if (!order) return [];
      book.steps.remove(order, "cancelled");
      return [{ type: "cancelled", id }];
    },
    modify(order, change): EngineEvent[] {
      const remaining = book.steps.remainingAfter(order, change);
      if (remaining <= 0) {
        book.steps.remove(order, "cancelled");
        return [{ type: "cancelled", id: order.id }];
      }
      const keepsPriority = book.steps.keepsPriority(order, change);
      if (!keepsPriority) book.steps.remove(order, "modified");
      order.price = change.price;
      order.total = change.total;
      order.remaining = remaining;
      return keepsPriority ? [restingEvent(order, "modified")] : book.steps.enter(order, "modified");
    },
    remainingAfter: (order, change) => change.total - tradedShares(order),
    keepsPriority: (order, change) => change.price === order.price && change.total < order.total,
  };
}
