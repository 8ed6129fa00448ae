// Which ISOs open their price to other orders: Rule 11.9(d)(1) to (3) of the 2026 ISO filings, and for the rules before
// them footnote 22 of their Item 3. Nothing here moves an order. An open level raises `BookSide`'s rank and display
// limits, which new orders then use, and to which repricing.ts moves resting ones after each arrival.
import type { Price } from "../../protocol/price";
import type { GroundId } from "../../rulebooks/grounds";
import type { Ruling } from "../../rulebooks/ruling";
import { givesWindow } from "../../rulebooks/window";
import type { BookSide } from "../book/book-side";
import { crossedByAway, waitingFor } from "../book/following";
import type { Decision } from "../decision";
import type { Market } from "../market";
import type { Order } from "../order";

function has2026Text(market: Market): boolean {
  return market.choices["iso-level-opens-in"] === "regular-hours";
}

/** (1): a Non-Displayed ISO opens nothing. 2025-142 says so of one that locks the away quote. Otherwise it is assumed. */
function deniedAsNonDisplayed(market: Market, iso: Order): GroundId | undefined {
  if (iso.isDisplayed) return undefined;
  if (has2026Text(market)) return "no-level-non-displayed";
  if (!givesWindow(market.choices)) return "level-needs-display";
  const { away, awayMovedAt } = market.book(iso.side);
  const lockedOnArrival = iso.limit === away && (iso.isArriving || iso.timestamp > awayMovedAt);
  return lockedOnArrival ? "no-level-window" : "no-level-window-crossing";
}

/** (2), and the second sentence of (3): nor does one received outside Regular Trading Hours, then or later. */
function deniedForItsSession(market: Market, iso: Order): GroundId | undefined {
  if (!has2026Text(market) || market.hours.sessionAt(iso.received) === "regular") return undefined;
  const { regularOpen } = market.hours;
  return iso.received < regularOpen && market.now >= regularOpen ? "no-level-carried" : "no-level-extended";
}

function denialOf(market: Market, iso: Order): GroundId | undefined {
  return deniedForItsSession(market, iso) ?? deniedAsNonDisplayed(market, iso);
}

/** (1) until 16:00, and the first sentence of (3) from then on. */
function whyOpen(market: Market): GroundId {
  if (!has2026Text(market)) return "level-any-session";
  return market.now < market.hours.regularClose ? "level-regular" : "level-carried";
}

/** Opens the level of an ISO that has just arrived, or records why it stays shut. */
export function noteIsoArrival(market: Market, iso: Order): void {
  const own = market.book(iso.side);
  const rests = market.isResting(iso.id) && (!iso.isDisplayed || iso.displayed === iso.limit);
  const denial = denialOf(market, iso);
  // Assumed: a level lasts only while its ISO rests, so one that is IOC or filled opens none.
  if (rests && !denial) return own.isos.open(iso);

  const isUnaccepted = has2026Text(market) && iso.canRest && iso.remaining > 0;
  const why = denial ?? (isUnaccepted ? "no-level-unaccepted" : "level-needs-display");
  if (rests) own.isos.deny(iso, market.hours);
  else own.isos.noteGone(iso, why);
  reportThoseWaitingFor(market, own, iso, why);
}

/** (3) carries a level only for an ISO that can still trade, so one that expires takes its level with it. */
export function noteIsoExpiry(market: Market, iso: Order): void {
  if (iso.opensLevel)
    market.book(iso.side).isos.noteGone(iso, has2026Text(market) ? "level-expired" : "level-duration");
}

/** At 09:30 and 16:00, (3) takes over for the ISOs still resting. */
export function reportCarriedLevels(market: Market): void {
  if (!has2026Text(market)) return;
  for (const own of market.sides) {
    for (const iso of own.isos.opening.all()) market.reportHeld(iso, market.ruling.and("level-carried"));
    const early = own.isos.denied.early.best;
    if (early) reportThoseWaitingFor(market, own, early, "no-level-carried");
  }
}

function reportThoseWaitingFor(market: Market, own: BookSide, iso: Order, why: GroundId): void {
  for (const order of waitingFor(own, iso.limit)) if (order !== iso) market.reportHeld(order, market.ruling.and(why));
}

export function reportThoseAtOpenLevel(market: Market, own: BookSide): void {
  if (!own.isAwaySwept) return;
  for (const order of crossedByAway(own)) market.reportHeld(order, citeOpenLevel(market, order, market.ruling));
}

// What an ISO cites for itself

export function citeIsoReceipt(market: Market, iso: Order, ruling: Ruling): Ruling {
  return ruling
    .and("iso")
    .andIf(!iso.isDisplayed && iso.canRest, "non-displayed-iso")
    .andIf(deniedForItsSession(market, iso) !== undefined, "no-level-extended");
}

/** What an arriving ISO's being posted, or cancelled instead, does for its price. */
export function citeIsoOutcome(market: Market, order: Order, decision: Decision, ruling: Ruling): Ruling {
  if (!order.isArrivingIso) return ruling;
  if (decision.type !== "rests" || (order.isDisplayed && decision.displayed !== order.limit))
    return ruling.andIf(has2026Text(market) && !deniedForItsSession(market, order), "no-level-unaccepted");
  const ground = denialOf(market, order) ?? whyOpen(market);
  // That reading bears only on other orders.
  return ruling.andIf(ground !== "no-level-window-crossing", ground);
}

// What other orders cite

export function citeOpenLevel(market: Market, order: Order, ruling: Ruling): Ruling {
  const own = market.book(order.side);
  const iso = own.isos.opener!;
  // No text says that a level outlasts its ISO, or the quote which that swept.
  const hasOutlasted = !iso.opensLevel || iso.timestamp <= own.awayMovedAt;
  const isEarlyMultipleSlide =
    market.now < market.hours.regularOpen && !order.isArriving && order.reprice === "multiple-slide";
  return citeModified(iso, ruling)
    .and(whyOpen(market))
    .andIf(hasOutlasted, "level-duration")
    .andIf(!has2026Text(market) && !isEarlyMultipleSlide, "level-beyond-footnote");
}

/** Cites the level that lets an order past the away quote, and each ISO that might have let it further. */
export function citeIsoLevels(market: Market, order: Order, wanted: Price, cause: Ruling): Ruling {
  const { side } = order;
  const own = market.book(side);
  const withoutLevel = order.isDisplayed ? own.tickBehind(own.away) : own.away;
  if (!side.beats(wanted, withoutLevel)) return cause;

  const limit = order.isDisplayed ? own.displayLimit : own.nonDisplayedLimit;
  let ruling = limit === withoutLevel ? cause : citeOpenLevel(market, order, cause);
  if (!side.beats(wanted, limit)) return ruling;

  ruling = ruling.andIf(side.beats(own.isos.openLevel, limit), "level-displayed-only");
  for (const { best: denied } of Object.values(own.isos.denied)) {
    if (denied && side.beats(denied.limit, limit))
      ruling = citeModified(denied, ruling).andIf(denied.wasCut, "iso-as-before").and(denialOf(market, denied)!);
  }
  for (const [why, price] of own.isos.departed) ruling = ruling.andIf(side.beats(price, limit), why);
  return ruling;
}

/** No filing says what a modify that loses priority does to an ISO's level. */
function citeModified(iso: Order, ruling: Ruling): Ruling {
  return ruling.andIf(iso.isReplacement, "iso-as-new");
}
