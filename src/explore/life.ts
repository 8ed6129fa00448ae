// Stays with one resting order while things happen to it, and after each asks a question that shows its state.
import { isMet } from "../judging/scope";
import type { Order } from "../obligations/view/order";
import type { Capability } from "../protocol/features";
import type { Instructions } from "../protocol/messages";
import { limitOf, ticksFrom } from "./flow";
import type { FlowBuilder, Move } from "./flow-builder";
import { cut, modify, replace } from "./modifications";
import { hit, join, linger, lock, nibble, requote, walk } from "./moves";

type Turn = (flow: FlowBuilder, order: Order) => void;

function toEdgeOfRegularHours(flow: FlowBuilder): void {
  const { now, hours } = flow.market;
  flow.waitUntil(now < hours.regularOpen ? hours.regularOpen : hours.regularClose);
}

const toNextSession: Turn = (flow, { tif }) => {
  if (flow.market.now < flow.market.hours.regularOpen || tif === "gtx") toEdgeOfRegularHours(flow);
};

const takeItsDisplay: Turn = (flow, { side, ranked, remaining, maxFloor }) =>
  flow.order(side.opposite, maxFloor || remaining / 2, ticksFrom(ranked, side, 0), { tif: "ioc" });

const twinComesAndGoes: Turn = (flow, { side, remaining, command }) =>
  flow.send({ type: "cancel", id: flow.order(side, remaining, command.price, command) });

const raiseItsLimit: Turn = (flow, order) =>
  flow.send({ type: "modify", id: order.id, price: ticksFrom(limitOf(order), order.side, flow.dice.between(1, 3)) });

const enterAgainUnderItsId: Turn = (flow, order) => {
  const { dice, habits } = flow;
  const price = ticksFrom(limitOf(order), order.side, dice.between(0, 2));
  const terms = { ...order.command, ...(dice.chance(0.4) && dice.pick(habits.instructions)), price };
  flow.enterAgain(terms);
};

/** Shows whether its price is open to others. The order leaves again, so that it hides nothing later. */
const tryItsPrice: Turn = (flow, order) => {
  const price = ticksFrom(limitOf(order), order.side, flow.dice.pick([0, 0, 1]));
  flow.send({ type: "cancel", id: flow.order(order.side, flow.habits.size(), price, { tif: "gtx" }) });
};

const HAPPENINGS: readonly (readonly [Turn, ...needs: Capability[]])[] = [
  [cut, "modify"],
  [cut, "modify"],
  [replace, "modify"],
  [modify, "modify"],
  [raiseItsLimit, "modify"],
  [raiseItsLimit, "modify"],
  [toNextSession, "clock"],
  [toNextSession, "clock"],
  [toNextSession, "clock"],
  [linger, "clock"],
  [takeItsDisplay],
  [takeItsDisplay],
  [nibble(1, 2)],
  [twinComesAndGoes],
  [enterAgainUnderItsId],
  [enterAgainUnderItsId],
  [join],
  [lock, "post-only"],
  [requote, "away-quote"],
];

const QUESTIONS: readonly Turn[] = [tryItsPrice, join, hit, requote, walk(1, 3)];

/** The kinds of order about which an engine has most to remember. */
const STATEFUL: readonly Instructions[] = [
  { iso: true },
  { iso: true },
  { iso: true, maxFloor: 100 },
  { iso: true, displayed: false },
  { reprice: "multiple-slide" },
  { displayed: false },
  { displayed: false, reprice: "multiple-slide" },
  { maxFloor: 100 },
  {},
];

export const followRestingOrder: Move = (flow) => follow(flow, flow.anyResting()?.id, flow.dice.between(2, 5));

/** It is priced at the away quote or through it, and is followed in its own session and often into the next. */
export const followNewOrder: Move = (flow) => {
  const { dice, habits } = flow;
  const price = ticksFrom(flow.facing(habits.side), habits.side, dice.between(0, 3));
  const instructions = { ...(dice.chance(0.3) && dice.pick(habits.instructions)), ...dice.pick(STATEFUL) };
  const id = flow.order(habits.side, 500 + habits.size(), price, { ...instructions, tif: "gtx" });
  follow(flow, id, dice.between(2, 5));
  if (isMet(["clock"], flow.scope) && dice.chance(0.6)) toEdgeOfRegularHours(flow);
  follow(flow, id, dice.between(2, 4));
};

function follow(flow: FlowBuilder, id: string | undefined, turns: number): void {
  const { dice, market, scope } = flow;
  const possible = HAPPENINGS.flatMap(([turn, ...needs]) => (isMet(needs, scope) ? turn : []));
  // A few kinds, each several times, make more of the rare combinations than all kinds mixed.
  const happenings = Array.from({ length: dice.between(3, 5) }, () => dice.pick(possible));
  flow.pinned = id;
  for (let turn = 0; turn <= 2 * turns; turn++) {
    const order = market.orders.get(id ?? "");
    if (!order) break;
    if (turn % 2 === 1) dice.pick(happenings)(flow, order);
    // A move of the quote would leave an ISO's level in doubt.
    else (order.isIso && dice.chance(0.9) ? tryItsPrice : dice.pick(QUESTIONS))(flow, order);
  }
  flow.pinned = undefined;
}
