// Moves the simulated clock forward, stopping at each instant when something falls due.
import { formatTime, type Time } from "../../protocol/time";
import type { Market } from "../market";
import type { Order } from "../order";
import { faceAwayQuote } from "./away-quote";
import { reportCarriedLevels, noteIsoExpiry } from "./iso-levels";
import { closeWindows, nextWindowEnd } from "./one-second-window";
import { settle } from "./repricing";

export function advanceClock(market: Market, target: Time): void {
  for (let due = nextDue(market); due <= target; due = nextDue(market)) {
    const isBoundary = due === nextBoundary(market);
    market.now = due;
    market.dueAt = formatTime(due);
    if (isBoundary) changeSession(market);
    else settle(market, closeWindows(market));
  }
  market.now = target;
  market.dueAt = undefined;
}

export function nextDue(market: Market): Time {
  return Math.min(nextBoundary(market), nextWindowEnd(market));
}

/** Only these session changes alter anything on the book. */
function nextBoundary({ now, hours: { regularOpen, regularClose, close } }: Market): Time {
  return now < regularOpen ? regularOpen : now < regularClose ? regularClose : now < close ? close : Infinity;
}

function changeSession(market: Market): void {
  expireOrders(market);
  if (market.now === market.hours.regularClose) for (const { isos } of market.sides) isos.closeLingering();
  reportCarriedLevels(market);
  const cutShort = faceAwayQuote(market) ?? [];
  const cause = market.ruling.andIf(market.choices["order-protection"] === "regular-hours", "protection-boundary");
  settle(market, new Map([...cutShort, ...closeWindows(market)]), cause);
}

function expireOrders(market: Market): void {
  const { regularClose, close } = market.hours;
  for (const order of market.resting.values()) {
    const isLate = isLateDayOrder(market, order);
    if (market.now < (order.tif === "gtx" || isLate ? close : regularClose)) continue;
    noteIsoExpiry(market, order);
    market.end("expired", order, market.ruling.and(isLate ? "late-day-expired" : "expired"));
  }
}

function isLateDayOrder({ hours }: Market, order: Order): boolean {
  return order.tif === "day" && order.received >= hours.regularClose;
}
