// Random steps that aim at the book: at a resting order's price, at the away quote, at the millisecond of a deadline.
import { isMet, type Scope } from "../judging/scope";
import type { Order } from "../obligations/view/order";
import type { Capability } from "../protocol/features";
import type { Instructions } from "../protocol/messages";
import { toPrice } from "../protocol/price";
import type { Side } from "../protocol/side";
import { HOUR, MILLISECOND, SECOND } from "../protocol/time";
import { allowanceWhenCrossed } from "../rulebooks/protection";
import { remembered } from "../support/remembered";
import type { Dice } from "./dice";
import { limitOf, MAX_SHARES, ticksFrom } from "./flow";
import type { FlowBuilder, Move } from "./flow-builder";
import { modify } from "./modifications";

function anyInstructions({ dice, habits }: FlowBuilder): Instructions {
  const chosen: Instructions = {};
  for (let count = dice.pick([0, 1, 1, 2, 2, 3]); count > 0; count--)
    Object.assign(chosen, dice.pick(habits.instructions));
  if (chosen.minQuantity && dice.chance(0.7)) chosen.minQuantity = habits.size();
  if (chosen.maxFloor && dice.chance(0.6)) chosen.maxFloor = dice.magnitude(1, habits.size());
  return chosen;
}

function anySide({ dice, habits }: FlowBuilder): Side {
  return dice.chance(0.75) ? habits.side : habits.side.opposite;
}

function aFewTicks(dice: Dice): number {
  return dice.chance(0.9)
    ? dice.pick([-2, -1, -1, 0, 0, 0, 1, 1, 1, 2, 3])
    : dice.magnitude(4, 200) * dice.pick([1, 1, -1]);
}

/** A move about some resting order. With none to hand, it enters one. */
function aboutResting(move: (flow: FlowBuilder, resting: Order) => void): Move {
  return (flow) => {
    const resting = flow.anyResting();
    return resting ? move(flow, resting) : enter(flow);
  };
}

export const enter: Move = (flow) => {
  const side = anySide(flow);
  const instructions = anyInstructions(flow);
  const hasPrice = !flow.dice.chance(instructions.peg ? 0.25 : 0.04);
  flow.order(
    side,
    flow.habits.size(),
    hasPrice ? ticksFrom(flow.facing(side), side, aFewTicks(flow.dice)) : null,
    instructions,
  );
};

/** On the same side, at its ranked price or its limit. */
export const join = aboutResting((flow, resting) => {
  const { side, ranked } = resting;
  const price = ticksFrom(flow.dice.pick([ranked, limitOf(resting)]), side, flow.dice.pick([0, 0, 0, 1, -1]));
  flow.order(side, flow.habits.size(), price, anyInstructions(flow));
});

export const hit = aboutResting((flow, resting) => {
  const { side, ranked, remaining } = resting;
  const { dice } = flow;
  const shares = dice.pick([1, remaining / 2, remaining - 1, remaining, remaining + 1, flow.habits.size()]);
  const price = dice.chance(0.1)
    ? null
    : ticksFrom(dice.chance(0.85) ? ranked : limitOf(resting), side.opposite, dice.pick([0, 0, 0, 1, 1, 3]));
  flow.order(side.opposite, shares, price, dice.chance(0.5) ? anyInstructions(flow) : dice.pick([{}, { tif: "ioc" }]));
});

export const lock = aboutResting((flow, { side, ranked }) => {
  const instructions = { postOnly: true, displayed: flow.dice.chance(0.7) };
  flow.order(side.opposite, flow.habits.size(), ticksFrom(ranked, side, 0), instructions);
});

/** Takes a whole side, which shows the order in which it trades. */
export const sweep = aboutResting((flow, { side, ranked }) => {
  const instructions = flow.dice.pick<Instructions>([
    { iso: true, tif: "ioc" },
    { iso: true },
    { displayed: false },
    {},
  ]);
  flow.order(side.opposite, MAX_SHARES, ticksFrom(ranked, side.opposite, flow.dice.pick([0, 3, 80])), {
    ...anyInstructions(flow),
    ...instructions,
  });
});

/** An order that must have all the shares up to some price, or one more. It shows how the engine counts them. */
export const takeAllOrNothing = aboutResting((flow, { side, own, ranked }) => {
  const { dice } = flow;
  const price = ticksFrom(ranked, side.opposite, dice.pick([0, 1, dice.magnitude(1, 200)]));
  const shares = own.ranked.firstFew(side.unbounded, toPrice(price)).reduce((sum, { remaining }) => sum + remaining, 0);
  const quantity = Math.max(1, Math.min(MAX_SHARES, shares + dice.pick([0, 0, 1, -1])));
  const isFillOrKill = isMet(["fok"], flow.scope) && dice.chance(0.7);
  flow.order(side.opposite, quantity, price, {
    ...(dice.chance(0.4) && anyInstructions(flow)),
    ...(isFillOrKill ? { tif: "fok" } : { tif: "ioc", minQuantity: quantity }),
  });
});

export const requote: Move = (flow) => {
  const { dice } = flow;
  const side = anySide(flow);
  const resting = dice.chance(0.4) ? flow.anyResting() : undefined;
  const from = resting?.side === side ? dice.pick([resting.ranked, limitOf(resting)]) : flow.facing(side);
  const ticks = aFewTicks(dice);
  const behind = dice.chance(0.35) ? ticksFrom(from, side, ticks - dice.magnitude(1, 12)) : undefined;
  flow.quote(side, dice.chance(0.04) ? null : ticksFrom(from, side, ticks), behind);
};

/** Leaves the offer, for bids, and puts the bid so many ticks under it. */
export function spreadOf(least: number, most: number): Move {
  return (flow) => {
    const { side } = flow.anyResting() ?? flow.habits;
    const facing = flow.facing(side);
    flow.quote(side, ticksFrom(facing, side, 0), ticksFrom(facing, side, -flow.dice.between(least, most)));
  };
}

/** In a crossed market, orders at the last price that the rulebook's collar allows and at the next, and one for both. */
const toEdgeOfCollar: Move = (flow) => {
  const side = anySide(flow);
  const away = toPrice(ticksFrom(flow.facing(side), side, 0));
  const edge = side.ahead(away, allowanceWhenCrossed(away, flow.scope.rulebook.choices));
  flow.quote(side, ticksFrom(away, side, 0), ticksFrom(away, side, 1));
  for (const ticks of [-1, 0, 1]) flow.order(side.opposite, flow.habits.size(), ticksFrom(edge, side, ticks));
  flow.order(side, MAX_SHARES, ticksFrom(edge, side, 2));
};

export const dropOneSide: Move = (flow) => flow.quote(anySide(flow).opposite, null);

export const pause: Move = (flow) =>
  flow.waitUntil(flow.market.now + flow.dice.pick([1, flow.dice.between(2, 998), 999, 1_000]) * MILLISECOND);

export const linger: Move = (flow) => flow.waitUntil(flow.market.now + flow.dice.magnitude(SECOND, 4 * HOUR));

export const toEndOfSecond = aboutResting((flow, { secondEnds }) =>
  flow.waitUntil(secondEnds + flow.dice.pick([-1, 0, 0, 1]) * MILLISECOND),
);

export const toBoundary: Move = (flow) => {
  const next = flow.market.hours.boundaries.find((time) => time > flow.market.now) ?? flow.market.now;
  flow.waitUntil(next + flow.dice.pick([-500, -1, -1, 0, 0, 1]) * MILLISECOND);
};

const cancel = aboutResting((flow, { id }) => flow.send({ type: "cancel", id }));

/** Of any order so far, most of which have left the book. */
const cancelAgain: Move = (flow) => {
  const order = flow.dice.pick(flow.commands.filter((command) => command.type === "order"));
  if (order) flow.send({ type: "cancel", id: order.id });
};

/** An order that comes and goes, leaving the book as it was. Whatever the engine keeps of it is a leak. */
export function passerBy(instructions: Instructions, isCancelled: boolean): Move {
  return (flow) => {
    const side = anySide(flow);
    const price = ticksFrom(flow.facing(side), side, -flow.dice.between(20, 60));
    const id = flow.order(side, flow.habits.size(), price, {
      ...anyInstructions(flow),
      ...instructions,
      tif: isCancelled ? "gtx" : "ioc",
    });
    if (isCancelled) flow.send({ type: "cancel", id });
  };
}

export const changeFees: Move = (flow) => {
  const [remove, rebate] = flow.dice.pick([
    ["0.0060", "0.0040"],
    ["0.0100", "0.0100"],
    ["0.0020", "-0.0020"],
    ["-0.0002", "-0.0018"],
    ["0.0030", "0.0030"],
  ] as const);
  flow.send({ type: "fees", remove, rebate });
};

/** Many orders on one side, at one price or a tick apart. */
export function crowd(least: number, most: number, ticksApart: 0 | 1): Move {
  return (flow) => {
    const { dice } = flow;
    const { side, ranked } = flow.anyResting() ?? { side: anySide(flow), ranked: flow.lastPrice };
    const instructions = dice.pick([{}, { displayed: false }, anyInstructions(flow)]);
    const size = dice.chance(0.6) ? dice.between(1, 100) : undefined;
    for (let place = 0, count = dice.between(least, most); place < count; place++) {
      flow.order(side, size ?? flow.habits.size(), ticksFrom(ranked, side, -place * ticksApart), instructions);
    }
  };
}

/** The away quote moves a tick at a time, one way or to and fro, so that an order is re-priced again and again. */
export function walk(least: number, most: number): Move {
  return aboutResting((flow, { side }) => {
    const steps = flow.dice.pick([[1], [-1], [-1, 1], [-1, -1, 1], [1, 1, -1]]);
    for (let step = 0, count = flow.dice.between(least, most); step < count; step++) {
      const ticks = steps[step % steps.length]!;
      flow.quote(side, ticksFrom(flow.facing(side), side, ticks), ticksFrom(flow.facing(side.opposite), side, ticks));
    }
  });
}

/** Many commands that leave the book much as it was. */
export function busy(least: number, most: number): Move {
  return (flow) => {
    if (isMet(["away-quote"], flow.scope)) return walk(least, most)(flow);
    for (let count = flow.dice.between(least, most); count > 0; count -= 2) passerBy({}, true)(flow);
  };
}

/** Fills a resting order a little at a time. */
export function nibble(least: number, most: number): Move {
  return aboutResting((flow, resting) => {
    for (let count = flow.dice.between(least, most); count > 0 && resting.isResting; count--) {
      if (flow.dice.chance(0.5)) flow.waitUntil(flow.market.now + flow.dice.between(1, 300) * MILLISECOND);
      const shares = flow.dice.magnitude(1, Math.max(1, Math.floor(resting.remaining / 2)));
      flow.order(resting.side.opposite, shares, ticksFrom(resting.ranked, resting.side, 0), { tif: "ioc" });
    }
  });
}

const WEIGHTS: readonly (readonly [Move, weight: number, ...needs: Capability[]])[] = [
  [enter, 22],
  [join, 14],
  [hit, 18],
  [lock, 4, "post-only"],
  [sweep, 3],
  [takeAllOrNothing, 3],
  [requote, 20, "away-quote"],
  [pause, 4, "clock"],
  [linger, 2, "clock"],
  [toEndOfSecond, 4, "clock"],
  [toBoundary, 1, "clock"],
  [cancel, 5],
  [cancelAgain, 1],
  [modify, 8, "modify"],
  [changeFees, 1, "post-only"],
  [crowd(2, 8, 0), 1],
  [crowd(2, 8, 1), 1],
  [walk(2, 6), 2, "away-quote"],
  [nibble(1, 4), 2],
];

const WITH_COLLAR: typeof WEIGHTS = [...WEIGHTS, [toEdgeOfCollar, 4, "away-quote"]];

const movesFor = remembered((scope: Scope): Move[] =>
  (scope.rulebook.choices["crossed-market"] === "collar" ? WITH_COLLAR : WEIGHTS).flatMap(([move, weight, ...needs]) =>
    isMet(needs, scope) ? Array<Move>(weight).fill(move) : [],
  ),
);

export const anyMove: Move = (flow) => flow.dice.pick(movesFor(flow.scope))(flow);
