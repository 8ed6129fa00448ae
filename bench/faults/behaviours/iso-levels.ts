// An ISO's price is open when it should be shut, or shut when it should be open.
import { REGULAR_CLOSE, REGULAR_OPEN } from "../../../src/explore/usual";
import { USUAL_HOURS } from "../../../src/protocol/hours";
import type { EngineEvent } from "../../../src/protocol/messages";
import { formatPrice, PENNY } from "../../../src/protocol/price";
import { SECOND, type Time } from "../../../src/protocol/time";
import type { Ledger } from "../ledger";
import type { Order } from "../order";
import type { Venue } from "../venue";
import { WITH_ISO_LEVELS, WITH_ISO_TEXT, type Behaviour } from "./behaviour";

function isRegular(time: Time): boolean {
  return USUAL_HOURS.sessionAt(time) === "regular";
}

/** Whether it is an ordinary displayed order that only an open level would let rest at its limit. */
function needsLevel(order: Order, ledger: Ledger): boolean {
  const isOrdinary = order.isDisplayed && order.canRest && !order.isIso && !order.command.routable;
  return isOrdinary && order.isValidLimitOrder && order.side.reaches(order.limit, ledger.away(order.side));
}

function covers(iso: Order, order: Order): boolean {
  return iso.isIso && iso.side === order.side && iso.side.reaches(iso.limit, order.limit);
}

/** Lets an order join the price of a resting ISO that should have opened nothing. */
function letIn(order: Order, venue: Venue, opensWrongly: (iso: Order) => boolean): EngineEvent[] | undefined {
  if (!needsLevel(order, venue.ledger)) return undefined;
  const isos = venue.afflicted((iso) => covers(iso, order) && opensWrongly(iso));
  return isos.length > 0 ? venue.enter(order, { iso: true }) : undefined;
}

/** The resting ISOs that rightly hold this order's price open. */
function openersFor(order: Order, ledger: Ledger): Order[] {
  if (!needsLevel(order, ledger)) return [];
  return ledger.resting((iso) => covers(iso, order) && iso.isDisplayed && isRegular(iso.receipt.time));
}

function keepOut(order: Order, venue: Venue): EngineEvent[] {
  if (order.cancelsBack) return [{ type: "cancelled", id: order.id }];
  return venue.enter(order, { price: formatPrice(order.side.tickBehind(venue.ledger.away(order.side), PENNY)) });
}

const nonDisplayedOpens: Behaviour = {
  name: "a Non-Displayed ISO opens its price to new orders",
  rulebooks: WITH_ISO_TEXT,
  clauses: ["iso-level", "window-lock"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(0, { iso: true, displayed: false });
    stage.sameSide(0);
  },
  onOrder: (order, venue) => letIn(order, venue, (iso) => !iso.isDisplayed),
};

const extendedHoursOpens: Behaviour = {
  name: "an ISO received in extended hours opens its price to new orders",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["iso-level-extended"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(1, { iso: true });
    stage.sameSide(1);
  },
  onOrder(order, venue) {
    if (isRegular(venue.ledger.now)) return undefined;
    return letIn(order, venue, (iso) => iso.isDisplayed && !isRegular(iso.receipt.time));
  },
};

const earlyIsoOpensLater: Behaviour = {
  name: "an ISO from before 09:30 opens its price to new orders in a later session",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["iso-level-carried"],
  strikes: "resting",
  exampleOpensAt: REGULAR_OPEN - SECOND,
  example(stage) {
    stage.restingTarget(1, { iso: true });
    stage.reach(stage.setting.time);
    stage.sameSide(1);
  },
  onOrder(order, venue) {
    if (venue.ledger.now < REGULAR_OPEN) return undefined;
    return letIn(order, venue, (iso) => iso.isDisplayed && iso.receipt.time < REGULAR_OPEN);
  },
};

const unacceptedOpens: Behaviour = {
  name: "a new order is let in at the price of a Post Only ISO that was cancelled on entry",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["iso-level"],
  strikes: "arriving",
  example(stage) {
    stage.contraSide(1);
    stage.sameSide(1, { iso: true, postOnly: true, reprice: "cancel" });
    stage.target(1, {});
  },
  onOrder(order, venue) {
    const iso = venue.ledger.unacceptedIso;
    if (!iso || !covers(iso, order) || !needsLevel(order, venue.ledger) || !venue.afflicts(order)) return undefined;
    return venue.enter(order, { iso: true });
  },
};

const newOrderKeptOut: Behaviour = {
  name: "a new order is kept out of the price that an ISO opened",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["iso-level"],
  strikes: "arriving",
  example(stage) {
    stage.sameSide(1 + (stage.setting.overreach ?? 0), { iso: true });
    stage.target(1, {});
  },
  onOrder(order, venue) {
    return openersFor(order, venue.ledger).length > 0 && venue.afflicts(order) ? keepOut(order, venue) : undefined;
  },
};

const levelLostAfterClose: Behaviour = {
  name: "an ISO's price is shut to new orders after 16:00",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["iso-level-carried"],
  strikes: "resting",
  exampleOpensAt: REGULAR_CLOSE - SECOND,
  example(stage) {
    stage.restingTarget(1, { iso: true, tif: "gtx" });
    stage.reach(stage.setting.time);
    stage.sameSide(1 + (stage.setting.overreach ?? 0));
  },
  onOrder(order, venue) {
    const openers = venue.ledger.now < REGULAR_CLOSE ? [] : openersFor(order, venue.ledger);
    return openers.length > 0 && openers.every((iso) => venue.afflicts(iso)) ? keepOut(order, venue) : undefined;
  },
};

const restingOrderStopsShort: Behaviour = {
  name: "a resting Multiple Price Slide order stops short of an ISO's price",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["iso-level"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(2, { reprice: "multiple-slide" });
    stage.sameSide(2, { iso: true });
  },
  onOrder(iso, venue) {
    if (!iso.isIso || !iso.isDisplayed || !iso.canRest || !isRegular(venue.ledger.now)) return undefined;
    const waiting = venue.afflicted(
      (order) =>
        order.side === iso.side &&
        order.isDisplayed &&
        order.command.reprice === "multiple-slide" &&
        order.ranked === venue.ledger.away(iso.side) &&
        order.isShortOfLimit &&
        iso.side.beats(iso.limit, order.ranked),
    );
    return [...venue.reenterAll([], waiting, () => ({ reprice: "slide" })), ...venue.enter(iso)];
  },
};

export const ISO_LEVELS: readonly Behaviour[] = [
  nonDisplayedOpens,
  extendedHoursOpens,
  earlyIsoOpensLater,
  unacceptedOpens,
  newOrderKeptOut,
  levelLostAfterClose,
  restingOrderStopsShort,
];
