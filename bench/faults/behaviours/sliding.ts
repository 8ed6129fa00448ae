// Wrong re-pricing of a resting Non-Displayed Order as the away quote moves.
import type { EngineEvent, QuoteCommand } from "../../../src/protocol/messages";
import { formatPrice, isOnTick, PENNY, toPrice } from "../../../src/protocol/price";
import { BUY } from "../../../src/protocol/side";
import { facedBy, type Ledger } from "../ledger";
import type { Order } from "../order";
import { restingEventOf } from "../answer";
import { WITH_ISO_LEVELS, type Behaviour } from "./behaviour";

function isSlid(order: Order): boolean {
  return !order.isDisplayed && order.isShortOfLimit;
}

/** Whether the quote moves off a slid order that was locking it. */
function isGivenRoom(order: Order, quote: QuoteCommand, ledger: Ledger): boolean {
  const { side, ranked } = order;
  return isSlid(order) && ranked === ledger.away(side) && side.beats(facedBy(side, quote), ranked);
}

/** The orders that a re-priced one now waits behind, though its old timestamp was earlier than theirs. */
function nowAheadOf(moved: Order, answer: readonly EngineEvent[], ledger: Ledger): Order[] {
  const price = toPrice(restingEventOf(answer, moved.id)!.ranked);
  const isAlongside = (other: Order): boolean =>
    other.side === moved.side && other.ranked === price && !other.isDisplayed && !restingEventOf(answer, other.id);
  return ledger
    .resting((other) => other.timestamp > moved.timestamp && isAlongside(other))
    .sort((one, other) => one.timestamp - other.timestamp);
}

const multipleStops: Behaviour = {
  name: "a Multiple Non-Displayed Order stops following the away quote",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["non-displayed-sliding"],
  strikes: "resting",
  example(stage) {
    const { reprice = "multiple-slide" } = stage.setting.instructions ?? {};
    stage.restingTarget(2, { displayed: false, reprice });
    stage.quote(1);
  },
  onQuote(quote, venue) {
    const stuck = venue.afflicted((order) => order.isMultiple && isGivenRoom(order, quote, venue.ledger));
    return [...venue.reenterAll([], stuck, ({ ranked }) => ({ price: formatPrice(ranked) })), ...venue.send(quote)];
  },
};

const singleSlideFollows: Behaviour = {
  name: "a slid Non-Displayed Order moves toward its limit without a Multiple instruction",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["non-displayed-sliding"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(2, { displayed: false });
    // The reference is silent on an order that stays put. This one makes it cite the paragraph that covers both.
    stage.sameSide(2, { displayed: false, reprice: "multiple-slide" });
    stage.quote(1);
  },
  onQuote(quote, venue) {
    const restless = venue.afflicted((order) => !order.isMultiple && isGivenRoom(order, quote, venue.ledger));
    return venue.reenterAll(venue.send(quote), restless);
  },
};

const notSlidAgain: Behaviour = {
  name: "a quote is missed when it crosses a Non-Displayed Order that was slid before",
  rulebooks: WITH_ISO_LEVELS,
  clauses: ["non-displayed-sliding"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(1, { displayed: false });
    stage.quote(-1);
  },
  onQuote(quote, venue) {
    const [crossed] = venue.afflicted(
      (order) =>
        isSlid(order) && isOnTick(order.ranked, PENNY) && order.side.beats(order.ranked, facedBy(order.side, quote)),
    );
    return crossed && venue.send({ ...quote, [crossed.side === BUY ? "offer" : "bid"]: formatPrice(crossed.ranked) });
  },
};

const timestampKept: Behaviour = {
  name: "a re-priced Non-Displayed Order keeps its timestamp",
  // A timestamp shows only in who trades first, and the other two exchanges' priority rules are assumed.
  rulebooks: ["BZX@2026-053"],
  clauses: ["execution"],
  strikes: "resting",
  example(stage) {
    stage.restingTarget(1, { displayed: false });
    stage.sameSide(-1, { displayed: false });
    stage.quote(-1);
    stage.contraSide(-1);
  },
  onQuote(quote, venue) {
    const answer = venue.send(quote);
    const moved = venue.afflicted((order) => !order.isDisplayed && restingEventOf(answer, order.id) !== undefined);
    const overtaken = new Set(moved.flatMap((order) => nowAheadOf(order, answer, venue.ledger)));
    return venue.reenterAll(answer, overtaken, (order) =>
      order.isMultiple ? {} : { price: formatPrice(order.ranked) },
    );
  },
};

export const SLIDING: readonly Behaviour[] = [multipleStops, singleSlideFollows, notSlidAgain, timestampKept];
