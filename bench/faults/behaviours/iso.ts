// Wrong handling of the ISO mark itself.
import { formatPrice } from "../../../src/protocol/price";
import { sharesTraded } from "../answer";
import { WITH_ISO_TEXT, type Behaviour } from "./behaviour";

const markIgnored: Behaviour = {
  name: "the ISO mark is ignored",
  rulebooks: WITH_ISO_TEXT,
  clauses: ["iso"],
  strikes: "arriving",
  example(stage) {
    stage.contraSide(1);
    stage.target(2, { iso: true });
  },
  onOrder(order, venue) {
    if (!order.isIso || !order.isValidLimitOrder || !venue.afflicts(order)) return undefined;
    return venue.enter(order, { iso: false });
  },
};

const sweepCutShort: Behaviour = {
  name: "an ISO is cancelled when its sweep reaches a third price",
  rulebooks: WITH_ISO_TEXT,
  clauses: ["iso"],
  strikes: "arriving",
  example(stage) {
    for (const ticks of [1, 2, 3]) stage.contraSide(ticks);
    stage.target(4, { iso: true });
  },
  onOrder(order, venue) {
    if (!order.isIso || !order.isValidLimitOrder || !venue.afflicts(order)) return undefined;
    const { side, limit } = order;
    const reached = venue.ledger.resting((other) => other.side !== side && side.reaches(limit, other.ranked));
    const [, second, third] = [...new Set(reached.map(({ ranked }) => ranked))].sort((one, other) =>
      side.distanceBehind(one, other),
    );
    if (second === undefined || third === undefined) return undefined;
    return venue.enter(order, { price: formatPrice(second), tif: order.isFillOrKill ? "fok" : "ioc" });
  },
};

const markLeaks: Behaviour = {
  name: "an ISO's mark leaks to the next order",
  rulebooks: WITH_ISO_TEXT,
  clauses: ["non-displayed-cross", "non-displayed-sliding"],
  strikes: "arriving",
  example(stage) {
    stage.contraSide(1);
    stage.sameSide(-3, { iso: true });
    stage.target(2, { displayed: false });
  },
  onOrder(order, venue) {
    const previous = venue.ledger.lastOrder;
    if (!previous?.isIso || !order.isValidLimitOrder || !venue.afflicts(order)) return undefined;
    return venue.enter(order, { iso: true });
  },
};

const isoRouted: Behaviour = {
  name: "a routable ISO is routed",
  rulebooks: WITH_ISO_TEXT,
  clauses: ["iso"],
  strikes: "arriving",
  example(stage) {
    stage.target(1, { iso: true, routable: true });
  },
  onOrder(order, venue) {
    const { id, side, command } = order;
    if (!order.isIso || !command.routable || command.postOnly || !order.isValidLimitOrder) return undefined;
    if (!side.reaches(order.limit, venue.ledger.away(side)) || !venue.afflicts(order)) return undefined;
    const answer = venue.enter(order, { tif: order.isFillOrKill ? "fok" : "ioc" });
    const quantity = order.remaining - sharesTraded(answer, id);
    return answer.map((event) =>
      event.id === id && event.type === "cancelled" ? { type: "routed", id, quantity } : event,
    );
  },
};

const nonDisplayedIsoRejected: Behaviour = {
  name: "a Non-Displayed ISO is rejected",
  rulebooks: WITH_ISO_TEXT,
  clauses: ["iso"],
  strikes: "arriving",
  example(stage) {
    stage.target(1, { iso: true, displayed: false });
  },
  onOrder(order, venue) {
    return order.isIso && !order.isDisplayed && venue.afflicts(order)
      ? [{ type: "rejected", id: order.id }]
      : undefined;
  },
};

export const ISO: readonly Behaviour[] = [markIgnored, sweepCutShort, markLeaks, isoRouted, nonDisplayedIsoRejected];
