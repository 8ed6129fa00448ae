// After anything happens, moves each order whose price no longer fits, until none is left to move.
import { collectDue } from "../book/following";
import type { Market } from "../market";
import type { Order } from "../order";
import type { Ruling } from "../../rulebooks/ruling";
import { isOvertaken, overtakenPlacement, whyDisplayedMoves } from "./displayed";
import { collectDuePegs } from "./midpoint-peg";
import { isCancelledWhenCrossed, whyNonDisplayedMoves } from "./non-displayed";
import type { Moves } from "./one-second-window";
import { place } from "./placement";

/**
 * `forced` holds orders that must move for a reason of their own, and `occasion` what bears on every move.
 * A move can move the midpoint, hence the rounds.
 */
export function settle(market: Market, forced?: Moves, occasion: Ruling = market.ruling): void {
  if (market.followers.size === 0) return;
  for (let due = findDue(market, forced ? [...forced.keys()] : []); due.length > 0; due = findDue(market, []))
    reprice(market, new Set(due), forced, occasion);
}

function findDue(market: Market, due: Order[]): Order[] {
  collectDue(market, due);
  if (market.pegs.size > 0) collectDuePegs(market, due);
  return due;
}

/** All leave the book before any returns, so that nothing trades at a stale price. */
function reprice(market: Market, due: Set<Order>, forced: Moves | undefined, occasion: Ruling): void {
  const moving: Order[] = [];
  for (const order of [...due].sort((one, other) => one.timestamp - other.timestamp)) {
    if (isOvertaken(market, order)) market.rerank(order, overtakenPlacement(market, order));
    else if (isCancelledWhenCrossed(market, order) && !forced?.has(order))
      market.end("cancelled", order, occasion.and("crossed-while-resting"));
    else moving.push(order);
  }
  for (const order of moving) market.lift(order);

  const sides = new Set(moving.map((order) => order.side));
  for (const order of moving) {
    order.timestampIsAssumed = moving.length > 1 || order.isDisplayed || order.peg !== null;
    const sequenceMatters = sides.size > 1 || (moving.length > 1 && facesAnOrder(market, order));
    const cause = occasion.with(forced?.get(order) ?? causeOfMove(market, order));
    place(market, order, cause.andIf(sequenceMatters, "repricing-sequence").andIf(order.isHeldBack, "was-held-back"));
  }
}

function facesAnOrder(market: Market, { side, ceiling }: Order): boolean {
  return side.reaches(ceiling, market.book(side.opposite).bestRanked);
}

function causeOfMove(market: Market, order: Order): Ruling {
  if (order.peg) return market.ruling;
  return order.isDisplayed ? whyDisplayedMoves(market, order) : whyNonDisplayedMoves(market, order);
}
