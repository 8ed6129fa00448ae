// A modify leaves the order on the wrong terms.
import { isOnTick, PENNY, toPrice } from "../../../src/protocol/price";
import { WITH_SPECIFICATIONS, type Behaviour } from "./behaviour";

const totalTakenAsRemainder: Behaviour = {
  name: "a modify's quantity is taken as the shares left, and not as the new total",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["modify"],
  isDescribed: true,
  strikes: "resting",
  example(stage) {
    stage.restingTarget(-1, {});
    stage.fillTarget(-1, stage.part);
    stage.modifyTarget({ quantity: stage.setting.quantity - 1 });
  },
  onModify(modify, order, venue) {
    if (modify.quantity === undefined || !venue.afflicts(order)) return undefined;
    return venue.send({ ...modify, quantity: Math.min(modify.quantity + order.filled, Number.MAX_SAFE_INTEGER) });
  },
};

const notEnded: Behaviour = {
  name: "a modify to no more than the shares already traded is refused, and the order stays",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["modify"],
  isDescribed: true,
  strikes: "resting",
  example(stage) {
    stage.restingTarget(-1, {});
    stage.fillTarget(-1, stage.part);
    stage.modifyTarget({ quantity: stage.filled });
  },
  onModify: (modify, order, venue) => (order.isEndedBy(modify) && venue.afflicts(order) ? [] : undefined),
};

const priceOverlooked: Behaviour = {
  name: "a modify's new price is overlooked when it also lowers the size",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["modify"],
  isDescribed: true,
  strikes: "resting",
  example(stage) {
    stage.restingTarget(-1, {});
    stage.modifyTarget({ quantity: stage.setting.quantity - 1, ticks: -2 });
  },
  onModify(modify, order, venue) {
    if (!order.isMovedBy(modify) || order.growthBy(modify) >= 0 || !venue.afflicts(order)) return undefined;
    return venue.send({ type: "modify", id: order.id, quantity: modify.quantity });
  },
};

const displayNotInherited: Behaviour = {
  name: "a Non-Displayed Order is displayed once a modify changes its price",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["modify"],
  isDescribed: true,
  strikes: "resting",
  example(stage) {
    stage.restingTarget(-1, { displayed: false });
    stage.modifyTarget({ ticks: -2 });
  },
  onModify(modify, order, venue) {
    // A displayed order may not rest with a minimum.
    if (order.isDisplayed || !order.isValidLimitOrder || order.command.minQuantity) return undefined;
    const isReplaced = order.isMovedBy(modify) && isOnTick(toPrice(modify.price!), PENNY) && !order.isEndedBy(modify);
    return isReplaced && venue.afflicts(order) ? venue.replace(order, modify, { displayed: true }) : undefined;
  },
};

export const MODIFY_TERMS: readonly Behaviour[] = [
  totalTakenAsRemainder,
  notEnded,
  priceOverlooked,
  displayNotInherited,
];
