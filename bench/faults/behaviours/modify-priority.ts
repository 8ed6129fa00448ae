// A modify leaves the order at the wrong place in its queue. That shows only in the next trade.
import type { EngineEvent, ModifyCommand } from "../../../src/protocol/messages";
import type { Order } from "../order";
import type { Stage } from "../stage";
import type { Venue } from "../venue";
import { WITH_TIME_PRIORITY, type Behaviour } from "./behaviour";

function modifyFirstOfTwo(stage: Stage, growth: number): void {
  const { quantity, instructions } = stage.setting;
  stage.restingTarget(-1, {});
  stage.sameSide(-1, instructions?.displayed === false ? { displayed: false } : {});
  stage.modifyTarget({ quantity: quantity + growth });
  stage.fillTarget(-1, stage.part);
}

/** Whether it rests at its limit, clear of the book and the away quote, so that only its place can change. */
function isAfflictedInQueue(order: Order, venue: Venue): boolean {
  const { side, limit, ranked } = order;
  if (!order.isValidLimitOrder || ranked !== limit || side.reaches(limit, venue.ledger.away(side))) return false;
  return venue.afflicts(order) && venue.ledger.reachedBy(order).length === 0;
}

/** The reference sends it to the back, so those that were behind it are sent there after it. */
function keepPlace(modify: ModifyCommand, order: Order, venue: Venue): EngineEvent[] {
  return venue.ledger
    .alongside(order)
    .filter(({ timestamp }) => timestamp > order.timestamp)
    .sort((one, other) => one.timestamp - other.timestamp)
    .reduce((answer, behind) => venue.sendToBack(answer, behind), venue.send(modify));
}

const cutLosesPlace: Behaviour = {
  name: "a cut in size loses time priority",
  rulebooks: WITH_TIME_PRIORITY,
  clauses: ["priority"],
  isDescribed: true,
  strikes: "resting",
  example: (stage) => modifyFirstOfTwo(stage, -1),
  onModify(modify, order, venue) {
    if (!order.isCutBy(modify) || !isAfflictedInQueue(order, venue)) return undefined;
    return venue.sendToBack(venue.send(modify), order);
  },
};

const raiseKeepsPlace: Behaviour = {
  name: "a rise in size keeps time priority",
  rulebooks: WITH_TIME_PRIORITY,
  clauses: ["priority"],
  isDescribed: true,
  strikes: "resting",
  example: (stage) => modifyFirstOfTwo(stage, stage.part),
  onModify(modify, order, venue) {
    const isRaised = order.growthBy(modify) > 0 && !order.isMovedBy(modify);
    return isRaised && isAfflictedInQueue(order, venue) ? keepPlace(modify, order, venue) : undefined;
  },
};

const noChangeKeepsPlace: Behaviour = {
  name: "a modify that changes nothing keeps time priority",
  rulebooks: WITH_TIME_PRIORITY,
  clauses: ["priority"],
  isDescribed: true,
  strikes: "resting",
  example: (stage) => modifyFirstOfTwo(stage, 0),
  onModify(modify, order, venue) {
    const isUnchanged = order.growthBy(modify) === 0 && !order.isMovedBy(modify);
    return isUnchanged && isAfflictedInQueue(order, venue) ? keepPlace(modify, order, venue) : undefined;
  },
};

export const MODIFY_PRIORITY: readonly Behaviour[] = [cutLosesPlace, raiseKeepsPlace, noChangeKeepsPlace];
