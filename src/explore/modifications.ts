// Random modifies, aimed at where one kind gives way to another: the same limit, the same total, nothing left.
import type { ModifyCommand } from "../protocol/messages";
import type { Order } from "../obligations/view/order";
import { limitOf, MAX_SHARES, ticksFrom } from "./flow";
import type { FlowBuilder, Move } from "./flow-builder";

type Terms = (flow: FlowBuilder, order: Order) => Pick<ModifyCommand, "quantity" | "price">;

function sameLimit({ dice }: FlowBuilder, { command }: Order): { price?: string } {
  return command.price && dice.chance(0.5) ? { price: command.price } : {};
}

const smaller: Terms = (flow, order) => {
  const { total, remaining } = order;
  const cut = flow.dice.pick([1, Math.ceil(remaining / 2), remaining - 1, flow.dice.between(1, remaining)]);
  return { quantity: total - cut, ...sameLimit(flow, order) };
};

const nothingLeft: Terms = ({ dice }, { total, remaining }) => ({
  quantity: Math.max(1, total - remaining - dice.pick([0, 0, 1])),
});

const noSmaller: Terms = (flow, order) => ({
  quantity: Math.min(MAX_SHARES, order.total + flow.dice.pick([0, 1, flow.habits.size()])),
  ...sameLimit(flow, order),
});

const repriced: Terms = (flow, order) => {
  const { dice } = flow;
  const { side, ranked, contra, total } = order;
  const from = dice.pick([
    limitOf(order),
    ranked,
    flow.facing(side),
    contra.ranked.isEmpty ? ranked : contra.ranked.bestPrice,
  ]);
  const price = ticksFrom(from, side, dice.pick([-1, 0, 0, 1, 1, 3]));
  return dice.chance(0.6)
    ? { price }
    : { price, quantity: dice.pick([total, Math.max(1, total - 1), flow.habits.size()]) };
};

/** Priority shows only in who trades first, so some orders are given a twin behind them, and a small order to meet. */
function modifying(...choices: Terms[]): Move {
  return (flow) => {
    const order = flow.anyResting();
    if (!order) return;
    const { id, side, remaining, ranked, command } = order;
    const isRaced = flow.dice.chance(0.4);
    if (isRaced) flow.order(side, remaining, command.price, command);
    flow.send({ type: "modify", id, ...flow.dice.pick(choices)(flow, order) });
    if (isRaced) flow.order(side.opposite, remaining / 4, ticksFrom(ranked, side, -1), { tif: "ioc" });
  };
}

export const cut: Move = modifying(smaller);
export const replace: Move = modifying(noSmaller, repriced);
export const modify: Move = modifying(
  smaller,
  smaller,
  nothingLeft,
  noSmaller,
  noSmaller,
  repriced,
  repriced,
  repriced,
);
