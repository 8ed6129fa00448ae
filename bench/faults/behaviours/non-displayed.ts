// Wrong handling of a Non-Displayed Order on entry.
import { formatPrice, PENNY, toPrice } from "../../../src/protocol/price";
import { restingEventOf, sharesTraded } from "../answer";
import type { Order } from "../order";
import type { Venue } from "../venue";
import { WITH_ISO_LEVELS, WITH_NON_DISPLAYED_TEXT, type Behaviour } from "./behaviour";

function isAfflictedNonDisplayed(order: Order, venue: Venue): boolean {
  return !order.isDisplayed && order.isValidLimitOrder && venue.afflicts(order);
}

function crossesAway({ side, limit }: Order, { ledger }: Venue): boolean {
  return side.beats(limit, ledger.away(side));
}

const slidTooFar: Behaviour = {
  name: "a crossing Non-Displayed Order is ranked a tick behind the locking price",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["non-displayed-sliding"],
  strikes: "arriving",
  example(stage) {
    stage.target(1, { displayed: false });
  },
  onOrder(order, venue) {
    if (!crossesAway(order, venue) || !isAfflictedNonDisplayed(order, venue)) return undefined;
    const away = venue.ledger.away(order.side);
    const answer = venue.enter(order);
    if (restingEventOf(answer, order.id)?.ranked !== formatPrice(away)) return answer;
    return venue.reenter(answer, order, { price: formatPrice(order.side.tickBehind(away, PENNY)) });
  },
};

const cancelBackSlid: Behaviour = {
  name: "a crossing Non-Displayed Order is slid without a price slide instruction",
  rulebooks: WITH_NON_DISPLAYED_TEXT,
  clauses: ["non-displayed-cross"],
  strikes: "arriving",
  example(stage) {
    stage.target(1, { displayed: false, reprice: "cancel" });
  },
  onOrder(order, venue) {
    if (!order.cancelsBack || !crossesAway(order, venue) || !isAfflictedNonDisplayed(order, venue)) return undefined;
    return venue.enter(order, { reprice: "slide" });
  },
};

const remainderCancelled: Behaviour = {
  name: "what is left of a Non-Displayed Order that trades on entry is cancelled",
  rulebooks: WITH_NON_DISPLAYED_TEXT,
  clauses: ["non-displayed-entry"],
  strikes: "arriving",
  example(stage) {
    stage.contraSide(0);
    stage.target(0, { displayed: false });
  },
  onOrder(order, venue) {
    if (!isAfflictedNonDisplayed(order, venue)) return undefined;
    const answer = venue.enter(order);
    const isPartFilled = sharesTraded(answer, order.id) > 0 && restingEventOf(answer, order.id);
    return isPartFilled ? venue.cancelInstead(answer, order) : answer;
  },
};

const lockingOrderCancelled: Behaviour = {
  name: "a sliding Non-Displayed Order is cancelled where it should lock the book",
  rulebooks: WITH_NON_DISPLAYED_TEXT,
  clauses: ["non-displayed-lock"],
  strikes: "arriving",
  example(stage) {
    stage.contraSide(0);
    stage.target(0, { displayed: false, postOnly: true });
  },
  onOrder(order, venue) {
    if (!isAfflictedNonDisplayed(order, venue)) return undefined;
    const answer = venue.enter(order);
    const posted = restingEventOf(answer, order.id);
    if (!posted || sharesTraded(answer, order.id) > 0) return answer;
    const price = toPrice(posted.ranked);
    const locked = venue.ledger.resting(({ side, ranked }) => side !== order.side && ranked === price);
    return locked.length > 0 ? venue.cancelInstead(answer, order) : answer;
  },
};

export const NON_DISPLAYED: readonly Behaviour[] = [
  slidTooFar,
  cancelBackSlid,
  remainderCancelled,
  lockingOrderCancelled,
];
