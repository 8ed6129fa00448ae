// Ways to put the same steps in other circumstances. Whatever comes of them is judged afresh, so none need keep the outcome.
import type { SharesField } from "../protocol/instructions";
import type { Command, Instructions, OrderCommand } from "../protocol/messages";
import { toNearestPrice } from "../protocol/price";
import { isImmediate } from "../protocol/terms";
import { MILLISECOND, SECOND, toTime, type Time } from "../protocol/time";
import type { Dice } from "./dice";
import { onOtherSide, pricesIn, withPrice, withShares } from "./edits";
import { clockAt, MAX_SHARES, priceAt, tickOf, tickOfText } from "./flow";
import type { Move, Sketch } from "./flow-builder";
import { EARLY_OPEN } from "./usual";

export type Variation = (sketch: Sketch, dice: Dice) => Sketch;

function commandsOf({ steps }: Sketch): Command[] {
  return steps.filter((step) => typeof step !== "function");
}

function withEach(sketch: Sketch, change: (command: Command, index: number) => Command): Sketch {
  return {
    ...sketch,
    steps: sketch.steps.map((step, index) => (typeof step === "function" ? step : change(step, index))),
  };
}

function withOrders(sketch: Sketch, change: (order: OrderCommand) => OrderCommand): Sketch {
  return withEach(sketch, (command) => (command.type === "order" ? change(command) : command));
}

export function focusOf(sketch: Sketch, dice: Dice): OrderCommand | undefined {
  const orders = commandsOf(sketch).filter((command) => command.type === "order");
  return (dice.chance(0.5) && orders.find(({ id }) => id === sketch.focus)) || dice.pick(orders);
}

function ticksIn(sketch: Sketch): number[] {
  return commandsOf(sketch).flatMap(pricesIn).map(tickOfText);
}

/** Moves every price, taking one of them at random to `to`. `scale` stretches the gaps, and if negative flips them. */
function withPrices(sketch: Sketch, from: number, to: number, scale: number): Sketch {
  const moved = (price: string): string => priceAt(to + scale * (tickOfText(price) - from));
  return withEach(sketch, (command) => withPrice(scale > 0 ? command : onOtherSide(command), moved));
}

function anyTickIn(sketch: Sketch, dice: Dice): number {
  return Math.round(dice.pick(ticksIn(sketch)) ?? 1);
}

export const mirrored: Variation = (sketch, dice) => {
  const tick = anyTickIn(sketch, dice);
  return withPrices(sketch, tick, tick, -1);
};

export function stretched(least: number, most: number): Variation {
  return (sketch, dice) => {
    const tick = anyTickIn(sketch, dice);
    return withPrices(sketch, tick, tick, dice.magnitude(least, most));
  };
}

/** Between these amounts, in dollars. */
export function priced(least: string, most: string): Variation {
  const [low, high] = [least, most].map((dollars) => toNearestPrice(dollars));
  return (sketch, dice) =>
    withPrices(sketch, anyTickIn(sketch, dice), Math.floor(tickOf(dice.magnitude(low!, high!))), 1);
}

/** Gives one order such a size. The others mostly keep their proportion to it. */
export function sized(least: number, most: number, lot: number = 1): Variation {
  return (sketch, dice) => {
    const focus = focusOf(sketch, dice);
    const factor = (lot * dice.magnitude(least, most)) / (focus?.quantity ?? 1);
    const isAlone = dice.chance(0.3);
    const scaled = (shares: number): number => Math.max(1, Math.min(MAX_SHARES, Math.round(shares * factor)));
    return withEach(sketch, (command) =>
      isAlone && "id" in command && command.id !== focus?.id ? command : withShares(command, scaled),
    );
  };
}

/** Gives one order a minimum, or a Max Floor, of up to half its size. */
export function withPartAs(field: SharesField): Variation {
  return (sketch, dice) => {
    const focus = focusOf(sketch, dice);
    const shares = dice.between(1, Math.ceil((focus?.quantity ?? 1) / 2));
    return withOrders(sketch, (order) => (order === focus ? { ...order, [field]: shares } : order));
  };
}

/** Puts one order's limit so many ticks further on. */
export function keener(least: number, most: number): Variation {
  return (sketch, dice) => {
    const focus = focusOf(sketch, dice);
    const ticks = dice.magnitude(least, most) * (focus?.side === "sell" ? -1 : 1);
    return withEach(sketch, (command) =>
      command === focus ? withPrice(command, (price) => priceAt(tickOfText(price) + ticks)) : command,
    );
  };
}

/** Takes the limit off its last order, which has the most to trade with. */
export const atMarket: Variation = (sketch) => {
  const last = commandsOf(sketch).findLast((command) => command.type === "order");
  return withOrders(sketch, (order) => (order === last ? { ...order, price: null } : order));
};

export function instructed(instructions: Instructions): Variation {
  return (sketch, dice) => {
    const focus = focusOf(sketch, dice);
    return withOrders(sketch, (order) => (order === focus ? { ...order, ...instructions } : order));
  };
}

const outlastingTheDay: Variation = (sketch) =>
  withOrders(sketch, (order) => (isImmediate(order) ? order : { ...order, tif: "gtx" }));

export function delayed(sketch: Sketch, by: Time, from: number = 0): Sketch {
  return withEach(sketch, (command, index) =>
    command.type === "clock" && index >= from
      ? clockAt(Math.max(EARLY_OPEN - MILLISECOND, toTime(command.time) + by))
      : command,
  );
}

export function timeAt({ steps }: Sketch, index: number): Time {
  return toTime(commandsOf({ steps: steps.slice(0, index) }).findLast((command) => command.type === "clock")!.time);
}

export const BRIEF: Time = 5 * SECOND;

export function isBrief(sketch: Sketch): boolean {
  return timeAt(sketch, sketch.steps.length) - timeAt(sketch, 1) < BRIEF;
}

/** The later half of a sketch is where it matters most. The opening clock and quote stay first. */
function anyGap({ steps }: Sketch, dice: Dice): number {
  const first = Math.min(2, steps.length);
  return dice.chance(0.4) ? Math.max(first, steps.length - 1) : dice.between(first, steps.length);
}

/** Has it end between these times, by opening at another time or by waiting part of the way through. */
export function endingAt(earliest: Time, latest: Time): Variation {
  return (sketch, dice) => {
    const delay = dice.between(earliest, latest) - timeAt(sketch, sketch.steps.length);
    const lastClock = sketch.steps.findLastIndex((step) => typeof step !== "function" && step.type === "clock");
    // One that waits for a later session keeps its opening, and waits longer or less long.
    if (!isBrief(sketch) && dice.chance(0.8))
      return delayed(delay > 0 ? outlastingTheDay(sketch, dice) : sketch, delay, lastClock);
    if (delay <= 0 || dice.chance(0.5)) return delayed(sketch, delay);
    const gap = anyGap(sketch, dice);
    const waited = {
      ...sketch,
      steps: sketch.steps.toSpliced(gap, 0, clockAt(timeAt(sketch, gap))),
    };
    return delayed(dice.chance(0.7) ? outlastingTheDay(waited, dice) : waited, delay, gap);
  };
}

export function interrupted(move: Move): Variation {
  return (sketch, dice) => ({ ...sketch, steps: sketch.steps.toSpliced(anyGap(sketch, dice), 0, move) });
}

export function openingWith(move: Move): Variation {
  return (sketch) => ({ ...sketch, steps: sketch.steps.toSpliced(1, 0, move) });
}

/** Just before one of its orders is entered. */
export function preceded(move: Move): Variation {
  return (sketch, dice) => {
    const at = sketch.steps.indexOf(focusOf(sketch, dice)!);
    return at < 0 ? sketch : { ...sketch, steps: sketch.steps.toSpliced(at, 0, move) };
  };
}

/** One of its orders is entered further on, and slid to its place a tick at a time. The quote is then put back. */
export function slidIntoPlace(least: number, most: number): Variation {
  return (sketch, dice) => {
    const order = focusOf(sketch, dice);
    const at = sketch.steps.indexOf(order!);
    const quote = commandsOf({ steps: sketch.steps.slice(0, at) }).findLast((command) => command.type === "quote");
    if (!order?.price || !quote) return sketch;
    const [tick, count, isBuy] = [Math.round(tickOfText(order.price)), dice.between(least, most), order.side === "buy"];
    const ahead = (ticks: number): string => priceAt(tick + (isBuy ? ticks : -ticks));
    const [first, ...later] = Array.from({ length: count + 1 }, (_, step) => ({
      ...quote,
      [isBuy ? "offer" : "bid"]: ahead(count - step),
    }));
    return {
      ...sketch,
      steps: sketch.steps.toSpliced(at, 1, first!, { ...order, price: ahead(count) }, ...later, quote),
    };
  };
}

export function eitherOf(...variations: Variation[]): Variation {
  return (sketch, dice) => dice.pick(variations)(sketch, dice);
}

/** Enters one of its orders several times over, at one price or at prices a tick apart. */
export function repeated(least: number, most: number, ticksApart: 0 | 1): Variation {
  return (sketch, dice) => {
    const original = focusOf({ steps: sketch.steps }, dice);
    if (!original?.price) return sketch;
    const count = dice.between(least, most);
    const behind = (original.side === "buy" ? -1 : 1) * ticksApart;
    const tick = tickOfText(original.price);
    const copies = Array.from({ length: count }, (_, place) => ({
      ...original,
      id: "",
      price: priceAt(tick + behind * (place + 1)),
    }));
    const at = sketch.steps.indexOf(original);
    // Orders that come later on the other side are made large enough, and keen enough, to meet them all.
    const enlarged = withEach(sketch, (command, index) => {
      if (index < at || command.type !== "order" || command.side === original.side) return command;
      const price = command.price && priceAt(tickOfText(command.price) + behind * count);
      return { ...command, price, quantity: Math.min(MAX_SHARES, command.quantity + count * original.quantity) };
    });
    return { ...sketch, steps: enlarged.steps.toSpliced(at + dice.between(0, 1), 0, ...copies) };
  };
}
