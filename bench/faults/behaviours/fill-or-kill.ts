// A Fill-or-Kill order trades when it should be killed, or is killed when it should trade.
import { ROUND_LOT } from "../../../src/explore/usual";
import { formatPrice, isOnTick, PENNY } from "../../../src/protocol/price";
import type { Order } from "../order";
import type { Stage } from "../stage";
import type { Venue } from "../venue";
import { WITH_SPECIFICATIONS, type Behaviour } from "./behaviour";

function isAfflictedFillOrKill(order: Order, venue: Venue): boolean {
  return order.isFillOrKill && order.isValidLimitOrder && venue.afflicts(order);
}

/** At the away price, unless the setting wants a limit beyond it. */
function enterTarget(stage: Stage): void {
  stage.target(stage.setting.overreach ? 1 : 0, { tif: "fok" });
}

const partFilled: Behaviour = {
  name: "a Fill-or-Kill order trades in part, as an IOC would",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["fill-or-kill"],
  isDescribed: true,
  strikes: "arriving",
  example(stage) {
    stage.contraSide(0);
    enterTarget(stage);
  },
  onOrder(order, venue) {
    return isAfflictedFillOrKill(order, venue) ? venue.enter(order, { tif: "ioc", routable: false }) : undefined;
  },
};

const bestPriceOnly: Behaviour = {
  name: "a Fill-or-Kill order is killed unless the best price alone can fill it",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["fill-or-kill"],
  isDescribed: true,
  strikes: "arriving",
  example(stage) {
    stage.contraSide(-1);
    stage.contraSide(0, { quantity: stage.setting.quantity });
    enterTarget(stage);
  },
  onOrder(order, venue) {
    if (!isAfflictedFillOrKill(order, venue)) return undefined;
    const { side, limit } = order;
    const best = venue.ledger.reachedBy(order).reduce((price, { ranked }) => side.lessAggressive(price, ranked), limit);
    return isOnTick(best, PENNY) ? venue.enter(order, { price: formatPrice(best) }) : undefined;
  },
};

const reserveNotCounted: Behaviour = {
  name: "a Fill-or-Kill order is killed where it needs a reserve to fill it",
  rulebooks: WITH_SPECIFICATIONS,
  clauses: ["fill-or-kill"],
  isDescribed: true,
  strikes: "arriving",
  example(stage) {
    stage.contraSide(0, { quantity: stage.setting.quantity, maxFloor: ROUND_LOT });
    enterTarget(stage);
  },
  onOrder(order, venue) {
    if (!isAfflictedFillOrKill(order, venue)) return undefined;
    const reached = venue.ledger.reachedBy(order);
    const counted = reached.reduce((sum, { remaining, reserve }) => sum + remaining - reserve, 0);
    const needsReserve = counted < order.remaining && reached.some(({ reserve }) => reserve > 0);
    return needsReserve ? [{ type: "cancelled", id: order.id }] : undefined;
  },
};

export const FILL_OR_KILL: readonly Behaviour[] = [partFilled, bestPriceOnly, reserveNotCounted];
