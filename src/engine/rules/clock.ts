// Moves the simulated clock forward, stopping at each instant when something falls due.
import { FINAL_CLOSE, formatTime, REGULAR_CLOSE, REGULAR_OPEN, type Time } from "../../protocol/time";
import type { Market } from "../market";
import type { Order } from "../order";
import { reportCarriedLevels, noteIsoExpiry } from "./iso-levels";
import { closeWindows, nextWindowEnd } from "./one-second-window";
import { settle } from "./repricing";

/** The session changes that alter anything on the book. */
const BOUNDARIES: readonly Time[] = [REGULAR_OPEN, REGULAR_CLOSE, FINAL_CLOSE];

export function advanceClock(market: Market, target: Time): void {
  for (let due = nextDue(market); due <= target; due = nextDue(market)) {
    market.now = due;
    market.dueAt = formatTime(due);
    if (BOUNDARIES.includes(due)) {
      expireOrders(market);
      reportCarriedLevels(market);
    }
    settle(market, closeWindows(market));
  }
  market.now = target;
  market.dueAt = undefined;
}

export function nextDue(market: Market): Time {
  return Math.min(nextBoundary(market.now), nextWindowEnd(market));
}

function nextBoundary(now: Time): Time {
  for (const boundary of BOUNDARIES) if (boundary > now) return boundary;
  return Infinity;
}

function expireOrders(market: Market): void {
  for (const order of market.resting.values()) {
    const expiry = order.tif === "gtx" || isLateDayOrder(order) ? FINAL_CLOSE : REGULAR_CLOSE;
    if (market.now < expiry) continue;
    noteIsoExpiry(market, order);
    market.end("expired", order, market.ruling.and(isLateDayOrder(order) ? "late-day-expired" : "expired"));
  }
}

function isLateDayOrder(order: Order): boolean {
  return order.tif === "day" && order.received >= REGULAR_CLOSE;
}
