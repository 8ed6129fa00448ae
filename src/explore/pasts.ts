// Gives one of a sketch's orders a past: it comes to the same terms by a longer way, and the rest of the sketch tests it.
import { isMet, type Scope } from "../judging/scope";
import type { Capability } from "../protocol/features";
import { FIELDS } from "../protocol/instructions";
import type { Command, Instructions, OrderCommand } from "../protocol/messages";
import { BUY, SELL } from "../protocol/side";
import { isImmediate } from "../protocol/terms";
import type { Dice } from "./dice";
import { MAX_SHARES, priceAt, tickOfText, ticksFrom } from "./flow";
import type { Move, Sketch } from "./flow-builder";
import { ROUND_LOT } from "./usual";
import { focusOf, type Variation } from "./variations";

type Step = Command | Move;

/** `entry` takes the place of the order's entry. What comes `later` brings it to the terms that it had. */
interface Episode {
  readonly entry: readonly Step[];
  readonly later?: readonly Step[];
}

export interface Past {
  readonly needs: readonly Capability[];
  episode(order: OrderCommand, dice: Dice): Episode;
}

const PLAIN: Instructions = Object.fromEntries(FIELDS.map((field) => [field, undefined]));

function nearby({ price }: OrderCommand, dice: Dice): string | null {
  return price && priceAt(Math.round(tickOfText(price)) + dice.pick([-9, -3, -2, -1, -1, 1, 1, 2]));
}

function larger(order: OrderCommand, shares: number): OrderCommand {
  return { ...order, quantity: Math.min(MAX_SHARES, order.quantity + shares) };
}

/** An order on the other side takes so many of its shares. */
function taking(id: string, shares: number): Move {
  return (flow) => {
    const order = flow.resting(id);
    if (order) flow.order(order.side.opposite, shares, ticksFrom(order.ranked, order.side, -1), { tif: "ioc" });
  };
}

function modifiedFrom(earlier: (order: OrderCommand, dice: Dice) => Partial<OrderCommand>): Past {
  return {
    needs: ["modify"],
    episode(order, dice) {
      const { id, quantity, price } = order;
      const terms = earlier(order, dice);
      const modify = terms.price && price ? { price } : { quantity };
      return { entry: [{ ...order, ...terms }], later: [{ type: "modify", id, ...modify }] };
    },
  };
}

export const WAS_REPRICED: Past = modifiedFrom((order, dice) => ({ price: nearby(order, dice) }));

export const WAS_CUT: Past = modifiedFrom((order, dice) => ({
  quantity: larger(order, dice.pick([1, ROUND_LOT, order.quantity])).quantity,
}));

export const WAS_RAISED: Past = modifiedFrom(({ quantity }, dice) => ({ quantity: dice.between(1, quantity) }));

const WAS_FILLED_IN_PART: Past = {
  needs: ["ioc"],
  episode(order, dice) {
    const shares = Math.max(order.minQuantity ?? 0, dice.pick([1, ROUND_LOT, order.quantity]));
    return { entry: [larger(order, shares)], later: [taking(order.id, shares)] };
  },
};

export const WAS_RELOADED: Past = {
  needs: ["reserve", "ioc"],
  episode(order, dice) {
    const maxFloor = order.maxFloor ?? ROUND_LOT * dice.pick([1, 1, 2, Math.ceil(order.quantity / ROUND_LOT)]);
    const reloads = dice.pick([1, 1, 2, 3]);
    const shares = dice.pick([maxFloor, maxFloor, Math.max(1, maxFloor - ROUND_LOT / 2), maxFloor + 1]);
    const isDisplayed = order.displayed !== false && !order.peg;
    return {
      entry: [{ ...larger(order, reloads * shares + dice.pick([0, maxFloor])), ...(isDisplayed && { maxFloor }) }],
      later: Array.from({ length: reloads }, () => taking(order.id, shares)),
    };
  },
};

/** Whatever the two shared, such as a price level, must outlast the one that leaves. */
export const HAD_A_TWIN: Past = {
  needs: [],
  episode(order, dice) {
    const id = `${order.id} twin`;
    const twin = { ...order, id, price: dice.chance(0.8) ? order.price : nearby(order, dice) };
    const cancel: Step = { type: "cancel", id };
    const moveAway: Step[] = order.price ? [{ type: "modify", id, price: nearby(order, dice)! }] : [cancel];
    return dice.chance(0.5)
      ? { entry: [twin, order], later: dice.pick([[cancel], [taking(id, twin.quantity)], moveAway]) }
      : { entry: [order, twin], later: dice.pick([[cancel], [cancel], moveAway]) };
  },
};

/** Whatever the engine still holds under that id is a leak. */
export const HAS_USED_ID: Past = {
  needs: [],
  episode(order, dice) {
    const { id } = order;
    const forerunner: Move = (flow) => {
      const { habits } = flow;
      const terms = { ...order, ...(dice.chance(0.5) && PLAIN), ...dice.pick(habits.instructions) };
      const side = order.side === "buy" ? BUY : SELL;
      const price = ticksFrom(flow.facing(side), side, dice.pick([-1, 0, 1, 2]));
      const sketch = { steps: [larger({ ...terms, price }, habits.size())] };
      flow.follow(dice.chance(0.7) ? withPast(dice.pick(pastsFor(flow.scope)))(sketch, dice) : sketch);
      if (dice.chance(0.4)) taking(id, MAX_SHARES)(flow);
    };
    return { entry: [forerunner, { type: "cancel", id }, order] };
  },
};

const PASTS: readonly Past[] = [
  WAS_REPRICED,
  WAS_CUT,
  WAS_RAISED,
  WAS_FILLED_IN_PART,
  WAS_RELOADED,
  WAS_RELOADED,
  HAD_A_TWIN,
  HAD_A_TWIN,
  HAS_USED_ID,
];

/** Those that an engine with these features can be sent, each as many times as its weight. */
function pastsFor(scope: Scope): Past[] {
  return PASTS.filter(({ needs }) => isMet(needs, scope));
}

/** Gives one order all of these pasts, the last first. */
export function withPast(...pasts: readonly Past[]): Variation {
  return (sketch, dice) => {
    const { id } = focusOf(sketch, dice) ?? {};
    return pasts.reduce((sofar: Sketch, past) => withEpisode(sofar, id, past, dice), { ...sketch, focus: id });
  };
}

/** The order at fault is often not the one that shows it, so each order may get a past. */
export function withPasts(scope: Scope): Variation {
  const pasts = pastsFor(scope);
  return (sketch, dice) => {
    const ids = sketch.steps.flatMap((step) => (typeof step !== "function" && step.type === "order" ? step.id : []));
    const chosen = ids.filter((id) => id && dice.chance(Math.min(0.8, 2 / ids.length)));
    const episodes = chosen.flatMap((id) => Array<string>(dice.pick([1, 1, 1, 2, 2, 5])).fill(id));
    // Some faults need one thing to happen several times.
    const favourite = dice.pick(pasts);
    return episodes.reduce(
      (sofar, id) => withEpisode(sofar, id, dice.chance(0.4) ? favourite : dice.pick(pasts), dice),
      sketch,
    );
  };
}

function withEpisode(sketch: Sketch, id: string | undefined, past: Past, dice: Dice): Sketch {
  const { steps } = sketch;
  const at = steps.findLastIndex((step) => typeof step !== "function" && step.type === "order" && step.id === id);
  const order = steps[at] as OrderCommand | undefined;
  if (!order || (isImmediate(order) && past !== HAS_USED_ID)) return sketch;
  const { entry, later = [] } = past.episode(order, dice);
  // Much may happen in between: the quote may move, or the session end.
  const gap = dice.chance(0.5) ? at + 1 : dice.between(at + 1, steps.length);
  return { ...sketch, steps: steps.toSpliced(gap, 0, ...later).toSpliced(at, 1, ...entry) };
}
