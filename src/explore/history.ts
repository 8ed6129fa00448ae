// Gives a sketch a day's history: other sketches before it on the same book, and orders that rest far from them all.
import { BUY, SELL } from "../protocol/side";
import { formatTime, type Time } from "../protocol/time";
import type { Dice } from "./dice";
import { ticksFrom } from "./flow";
import type { Move, Sketch } from "./flow-builder";
import { EARLY_OPEN, REGULAR_OPEN } from "./usual";
import { BRIEF, delayed, timeAt } from "./variations";

const OUT_OF_THE_WAY = [
  [BUY, "0.0001"],
  [SELL, "999999.00"],
] as const;

function openingOf(sketch: Sketch): Time {
  return timeAt(sketch, 1);
}

/** The earlier ones must be brief. Each is a test in itself, so the history costs little. */
export function afterOthers(last: Sketch, earlier: readonly Sketch[], dice: Dice): Sketch {
  const end = openingOf(last) - BRIEF;
  const start = end > REGULAR_OPEN && dice.chance(0.8) ? REGULAR_OPEN : EARLY_OPEN;
  const times = earlier.map(() => dice.between(start, Math.max(start, end))).sort((one, other) => one - other);
  const bystanders = dice.chance(0.6) ? dice.between(10, 70) : 0;
  const history = earlier.flatMap((sketch, index) => [
    ...delayed(sketch, times[index]! - openingOf(sketch)).steps,
    tidyUp(bystanders),
  ]);
  return {
    steps: [
      { type: "clock", time: formatTime(start) },
      enterBystanders(bystanders, bystanders),
      ...history,
      ...last.steps,
    ],
  };
}

export function enterBystanders(least: number, most: number): Move {
  return (flow) => {
    for (let count = flow.dice.between(least, most); count > 0; count--) {
      const [side, price] = flow.dice.pick(OUT_OF_THE_WAY);
      flow.order(side, flow.habits.size(), price, { tif: "gtx", displayed: flow.dice.chance(0.5) });
    }
  };
}

/** Trades with, or cancels, all that a sketch has left on the book. */
function tidyUp(bystanders: number): Move {
  return (flow) => {
    for (const order of [...flow.market.orders.values()].filter(({ id }) => Number(id) > bystanders)) {
      if (flow.dice.chance(0.5))
        flow.order(order.side.opposite, order.remaining, ticksFrom(order.ranked, order.side, 0), {
          tif: "ioc",
          iso: true,
        });
      if (order.isResting) flow.send({ type: "cancel", id: order.id });
    }
  };
}
