// Wrong trades with a Reserve Order. Each example takes all of it, so that no reload bears on the proof.
import { ROUND_LOT } from "../../../src/explore/usual";
import type { EngineEvent } from "../../../src/protocol/messages";
import { sharesTraded } from "../answer";
import type { Order } from "../order";
import type { Stage } from "../stage";
import { WITH_SPECIFICATIONS, WITH_TIME_PRIORITY, type Behaviour } from "./behaviour";

function takeAll(stage: Stage, others: number = 0): void {
  stage.fillTarget(-1, Math.max(1, stage.setting.quantity - stage.filled) + others);
}

function restAndTakeAll(stage: Stage): void {
  stage.restingTarget(-1, { maxFloor: ROUND_LOT });
  takeAll(stage);
}

/** The shares that trade before any reserve at this order's price. */
function sharesAheadOfReserve({ side, ranked }: Order, book: readonly Order[]): number {
  return book
    .filter((other) => side.reaches(other.ranked, ranked))
    .reduce((sum, other) => sum + other.remaining - (other.ranked === ranked ? other.reserve : 0), 0);
}

const maxFloorIgnored: Behaviour = {
  name: "a Max Floor is ignored, so that the reserve trades as if it were displayed",
  rulebooks: WITH_TIME_PRIORITY,
  clauses: ["reserve"],
  isDescribed: true,
  strikes: "arriving",
  example(stage) {
    stage.target(-1, { maxFloor: ROUND_LOT });
    stage.sameSide(-1);
    takeAll(stage, stage.part);
  },
  onOrder(order, venue) {
    if (!order.command.maxFloor || !order.isValidLimitOrder || !venue.afflicts(order)) return undefined;
    return venue.enter(order, { maxFloor: null });
  },
};

const tradesMerged: Behaviour = {
  name: "a Reserve Order's display and reserve are reported as one trade",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["reserve"],
  isDescribed: true,
  strikes: "resting",
  example: restAndTakeAll,
  onOrder(order, venue) {
    const merged: EngineEvent[] = [];
    for (const event of venue.enter(order)) {
      const last = merged.at(-1);
      if (event.type === "traded" && last?.type === "traded" && last.id === event.id && last.with === event.with) {
        const resting = venue.ledger.book.get(event.with);
        if (resting?.reserve && last.price === event.price && venue.afflicts(resting)) {
          merged[merged.length - 1] = { ...last, quantity: last.quantity + event.quantity };
          continue;
        }
      }
      merged.push(event);
    }
    return merged;
  },
};

const reserveOutOfReach: Behaviour = {
  name: "an IOC order is cancelled when it comes to a reserve",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["reserve"],
  isDescribed: true,
  strikes: "resting",
  example: restAndTakeAll,
  onOrder(order, venue) {
    const { id, command } = order;
    if (command.tif !== "ioc" || !order.isValidLimitOrder || command.routable || command.minQuantity) return undefined;
    const reached = venue.ledger.reachedBy(order);
    const stops = reached.filter((resting) => resting.reserve > 0 && venue.afflicts(resting));
    const quantity = Math.min(...stops.map((resting) => sharesAheadOfReserve(resting, reached)));
    if (quantity < 1 || quantity >= order.remaining) return undefined;

    const answer = venue.enter(order, { quantity });
    if (sharesTraded(answer, id) < quantity) return answer;
    const lastTrade = answer.findLastIndex((event) => event.id === id);
    return answer.toSpliced(lastTrade + 1, 0, { type: "cancelled", id });
  },
};

export const RESERVE: readonly Behaviour[] = [maxFloorIgnored, tradesMerged, reserveOutOfReach];
