// Wrong trades with a Resting Order that a displayed order locks.
import type { EngineEvent } from "../../../src/protocol/messages";
import { formatPrice, toPrice } from "../../../src/protocol/price";
import type { Stage } from "../stage";
import { restingEventOf } from "../answer";
import { WITH_NON_DISPLAYED_TEXT, type Behaviour } from "./behaviour";

function lockTheBook(stage: Stage): void {
  stage.restingTarget(0, { displayed: false });
  stage.contraSide(0, { postOnly: true });
}

const noHalfTick: Behaviour = {
  name: "a Resting Order trades at the Locking Price where half a tick is due",
  rulebooks: WITH_NON_DISPLAYED_TEXT,
  clauses: ["half-tick"],
  strikes: "resting",
  example(stage) {
    lockTheBook(stage);
    stage.contraSide(-1);
  },
  onOrder(order, venue) {
    const answer = venue.enter(order);
    return answer.map((event) => {
      if (event.type !== "traded" || event.id !== order.id) return event;
      const resting = venue.ledger.book.get(event.with);
      if (!resting || restingEventOf(answer, resting.id) || resting.ranked === toPrice(event.price)) return event;
      return venue.afflicts(resting) ? { ...event, price: formatPrice(resting.ranked) } : event;
    });
  },
};

const displayedOrderJumped: Behaviour = {
  name: "an order at the Locking Price trades ahead of the order displayed there",
  rulebooks: WITH_NON_DISPLAYED_TEXT,
  clauses: ["locked-book"],
  strikes: "resting",
  example(stage) {
    lockTheBook(stage);
    stage.contraSide(0, { tif: "ioc" });
  },
  onOrder(order, venue) {
    const { id, side, limit, command } = order;
    if (!order.isValidLimitOrder || command.postOnly || command.minQuantity || order.isFillOrKill) return undefined;
    const [resting] = venue.afflicted((other) => other.side !== side && other.ranked === limit && !other.isDisplayed);
    if (!resting || resting.command.minQuantity) return undefined;
    if (venue.ledger.resting((other) => other.side === side && other.displayed === limit).length === 0)
      return undefined;

    const price = formatPrice(limit);
    const quantity = Math.min(order.remaining, resting.remaining);
    const trade: EngineEvent = { type: "traded", id, with: resting.id, quantity, price };
    // Post Only, so that what is left of it goes back to locking the displayed order.
    const answer = venue.reenter([trade], resting, { price, postOnly: true, reprice: "slide" });
    const left = order.remaining - quantity;
    return left > 0 ? [...answer, ...venue.enter(order, { quantity: left })] : answer;
  },
};

export const LOCKED_BOOK: readonly Behaviour[] = [noHalfTick, displayedOrderJumped];
