// Stays with one resting order while things happen to it, and after each asks a question that shows its state.
import { isMet } from "../judging/scope";
import type { Order } from "../obligations/view/order";
import type { Capability } from "../protocol/features";
import { REGULAR_CLOSE, REGULAR_OPEN } from "../protocol/time";
import { limitOf, ticksFrom } from "./flow";
import type { FlowBuilder, Move } from "./flow-builder";
import { cut, modify, replace } from "./modifications";
import { hit, join, linger, lock, nibble, requote, walk } from "./moves";

type Turn = (flow: FlowBuilder, order: Order) => void;

const toNextSession: Turn = (flow, { tif }) => {
  if (flow.market.now < REGULAR_OPEN) flow.waitUntil(REGULAR_OPEN);
  else if (tif === "gtx") flow.waitUntil(REGULAR_CLOSE);
};

const takeItsDisplay: Turn = (flow, { side, ranked, remaining, maxFloor }) =>
  flow.order(side.opposite, maxFloor || remaining / 2, ticksFrom(ranked, side, 0), { tif: "ioc" });

const twinComesAndGoes: Turn = (flow, { side, remaining, command }) =>
  flow.send({ type: "cancel", id: flow.order(side, remaining, command.price, command) });

const raiseItsLimit: Turn = (flow, order) =>
  flow.send({ type: "modify", id: order.id, price: ticksFrom(limitOf(order), order.side, flow.dice.between(1, 3)) });

/** Shows whether its price is open to others. The order leaves again, so that it hides nothing later. */
const tryItsPrice: Turn = (flow, order) => {
  const price = ticksFrom(limitOf(order), order.side, flow.dice.pick([0, 0, 1]));
  flow.send({ type: "cancel", id: flow.order(order.side, flow.habits.size(), price, { tif: "gtx" }) });
};

const HAPPENINGS: readonly (readonly [Turn, ...needs: Capability[]])[] = [
  [cut, "modify"],
  [replace, "modify"],
  [modify, "modify"],
  [raiseItsLimit, "modify"],
  [toNextSession, "clock"],
  [toNextSession, "clock"],
  [linger, "clock"],
  [takeItsDisplay],
  [takeItsDisplay],
  [nibble(1, 2)],
  [twinComesAndGoes],
  [join],
  [lock, "post-only"],
  [requote, "away-quote"],
];

const QUESTIONS: readonly Turn[] = [tryItsPrice, join, hit, requote, walk(1, 3)];

export const followOneOrder: Move = (flow) => {
  const { dice, market, scope } = flow;
  const id = flow.anyResting()?.id ?? "";
  const happenings = HAPPENINGS.flatMap(([turn, ...needs]) => (isMet(needs, scope) ? turn : []));
  flow.pinned = id;
  for (let turn = 0, turns = 2 * dice.between(2, 5); turn < turns; turn++) {
    const order = market.orders.get(id);
    if (!order) break;
    if (turn % 2 === 0) dice.pick(happenings)(flow, order);
    // A move of the quote would leave an ISO's level in doubt.
    else (order.isIso && dice.chance(0.8) ? tryItsPrice : dice.pick(QUESTIONS))(flow, order);
  }
  flow.pinned = undefined;
};
