// After anything happens, moves each order whose price no longer fits, until none is left to move.
import type { Market } from "../market";
import type { Order } from "../order";
import type { Ruling } from "../../rulebooks/ruling";
import { citeSliding, isOvertaken, rankAtDisplayedPrice } from "./displayed";
import { collectDuePegs } from "./midpoint-peg";
import { citeNonDisplayedMove } from "./non-displayed";
import type { Moves } from "./one-second-window";
import { place } from "./placement";

/** `forced` holds orders that must move for a reason of their own. A move can move the midpoint, hence the rounds. */
export function settle(market: Market, forced?: Moves): void {
  if (market.followers.size === 0) return;
  let due = collectDue(market, forced?.size ? new Set(forced.keys()) : new Set());
  while (due.size > 0) {
    reprice(market, due, forced);
    due = collectDue(market, new Set());
  }
}

function collectDue(market: Market, due: Set<Order>): Set<Order> {
  for (const own of market.sides) {
    own.followingRankLimit.collectDue(own.rankLimit, due);
    own.followingDisplayLimit.collectDue(own.displayLimit, due);
    own.followingNonDisplayedLimit.collectDue(own.nonDisplayedLimit, due);
    own.heldBack.collectBeyond(market.book(own.side.opposite).bestRanked, due);
  }
  if (market.pegs.size > 0) collectDuePegs(market, due);
  return due;
}

/** All leave the book before any returns, so that nothing trades at a stale price. */
function reprice(market: Market, due: Set<Order>, forced: Moves | undefined): void {
  const moving: Order[] = [];
  for (const order of [...due].sort((one, other) => one.timestamp - other.timestamp)) {
    if (isOvertaken(market, order)) rankAtDisplayedPrice(market, order);
    else moving.push(order);
  }
  for (const order of moving) market.lift(order);

  const sides = new Set(moving.map((order) => order.side));
  for (const order of moving) {
    order.timestampIsAssumed = moving.length > 1 || order.isDisplayed || order.peg !== null;
    const sequenceMatters = sides.size > 1 || (moving.length > 1 && facesAnOrder(market, order));
    const cause = forced?.get(order) ?? causeOfMove(market, order);
    place(market, order, cause.andIf(sequenceMatters, "repricing-sequence").andIf(order.isHeldBack, "was-held-back"));
  }
}

function facesAnOrder(market: Market, { side, ceiling }: Order): boolean {
  return side.reaches(ceiling, market.book(side.opposite).bestRanked);
}

function causeOfMove(market: Market, order: Order): Ruling {
  if (order.peg) return market.ruling;
  if (!order.isDisplayed) return citeNonDisplayedMove(market, order);
  return citeSliding(order, market.ruling).andIf(order.reprice === "multiple-slide", "multiple-price-slide");
}
