// What happened when an ISO arrived, and whether any reading lets it open its price to other orders.
import { isRestingEvent, type EngineEvent } from "../../protocol/messages";
import { toNearestPrice, type Price } from "../../protocol/price";
import { givesWindow } from "../../rulebooks/window";
import type { Market } from "../view/market";
import type { Order } from "../view/order";
import type { Receipt } from "../view/sweeps";

/** It takes the whole answer, as other orders may be reported first. `earlierLevel` is a modified ISO's. */
export function noteReceipt(market: Market, iso: Order, events: readonly EngineEvent[], earlierLevel?: Price): void {
  const isRegular = market.session === "regular" || market.unsure.ofSession;
  const receipt: Receipt = {
    session: isRegular ? "regular" : market.now < market.hours.regularOpen ? "before-09:30" : "from-16:00",
    isDisplayed: !iso.isNonDisplayed,
    answer: answerTo(iso, events),
    meetsAway: iso.crossesAway ? "crosses" : iso.reachesAway ? "locks" : "short",
  };
  // A modify may count as a new receipt or not (finding 38). If not, the ISO keeps only what was open already.
  const kept = earlierLevel && iso.side.lessAggressive(earlierLevel, iso.limit);
  iso.own.sweeps.receive(iso, receipt, mayOpenLevel(market, receipt) ? iso.limit : kept);
}

/** A cut takes no level away. It may count as a receipt for an ISO that has none (finding 38). */
export function noteCut(market: Market, iso: Order, events: readonly EngineEvent[]): void {
  if (market.session !== "regular" && !iso.hasOneSecond) return;
  iso.own.sweeps.lift(iso);
  noteReceipt(market, iso, events);
}

function answerTo(iso: Order, events: readonly EngineEvent[]): Receipt["answer"] {
  const answers = events.filter(({ id }) => id === iso.id);
  if (answers.some(({ type }) => type === "rejected")) return "rejected";
  const isShortOfItsPrice = (event: EngineEvent): boolean =>
    (event.type === "cancelled" && iso.canRest) ||
    (isRestingEvent(event) && !iso.isNonDisplayed && toNearestPrice(event.ranked) !== iso.limit);
  return answers.some(isShortOfItsPrice) ? "not-at-its-price" : "accepted";
}

/** False only where a text shuts the price. The obligations in iso-levels.ts and one-second.ts cite each case. */
function mayOpenLevel({ choices }: Market, { session, isDisplayed, answer, meetsAway }: Receipt): boolean {
  if (choices["iso-level-opens-in"] === "regular-hours")
    return session === "regular" && isDisplayed && answer === "accepted";
  return answer !== "rejected" && (isDisplayed || !givesWindow(choices) || meetsAway === "crosses");
}
