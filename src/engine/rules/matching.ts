// Execution against the book, in priority order. Fills are planned before any is made, as a minimum may go unmet.
import type { Price } from "../../protocol/price";
import type { GroundId } from "../../rulebooks/grounds";
import type { Level } from "../book/level";
import type { Queue } from "../book/queue";
import type { Market } from "../market";
import type { Order } from "../order";
import type { Ruling } from "../../rulebooks/ruling";
import { executionPrice, lockedBookGrounds, whyLocked } from "./locked-book";
import { citePeg, pegsAreSuspended, whySuspended } from "./midpoint-peg";
import { dependsOnMeasure, postOnlyRemoves } from "./post-only";
import { citeTradeThrough } from "./protection";
import { reloadIfLow } from "./reserve";

/** The best resting price that an order reached but could not trade at. */
export interface Obstacle {
  readonly price: Price;
  readonly byOwnInstruction: boolean;
}

export interface MatchResult {
  readonly obstacle: Obstacle | undefined;
  /** Why it did not trade with everything that it reached. */
  readonly grounds: Ruling;
}

interface Fill {
  readonly resting: Order;
  readonly quantity: number;
  readonly price: Price;
  readonly grounds: Ruling;
}

/** Trades `order` at prices up to `working`. Each trade cites `ruling` and its own grounds. */
export function match(market: Market, order: Order, working: Price, ruling: Ruling): MatchResult {
  if (order.peg && pegsAreSuspended(market))
    return { obstacle: undefined, grounds: market.ruling.and(whySuspended(market)) };
  if (order.side.beats(market.book(order.side.opposite).bestRanked, working))
    return { obstacle: undefined, grounds: market.ruling };
  const walk = new Walk(market, order, working);
  walk.plan();
  for (const { resting, quantity, price, grounds } of walk.fills) {
    market.trade(order, resting, quantity, price, ruling.with(grounds));
  }
  for (const { resting } of walk.fills) reloadIfLow(market, resting);
  return walk;
}

class Walk implements MatchResult {
  fills: Fill[] = [];
  obstacle: Obstacle | undefined;
  grounds: Ruling;
  private unfilled: number;

  constructor(
    private readonly market: Market,
    private readonly order: Order,
    private readonly working: Price,
  ) {
    this.grounds = market.ruling;
    this.unfilled = order.remaining;
  }

  plan(): void {
    const { market, order, working } = this;
    const { levels } = market.book(order.side.opposite);
    let level = levels.best();
    for (; level && order.side.reaches(working, level.price); level = levels.behind(level)) {
      this.visit(level);
      if (this.unfilled === 0) return;
      // Post Only may not pass over a price that it declined.
      if (this.obstacle?.byOwnInstruction) break;
    }
    const [first] = this.fills;
    if (order.tif === "fok") this.fills = [];
    else if (first && order.remaining - this.unfilled < order.minimum) {
      this.fills = [];
      this.meet(first.resting.ranked, true, "minimum-unmet");
    }
  }

  private visit(level: Level): void {
    const { market, order, working } = this;
    const price = executionPrice(market, order, working, level.price);
    if (order.postOnly && price !== undefined) {
      this.grounds = this.grounds.andIf(dependsOnMeasure(market, order, working, price), "post-only-measure");
    }
    const earlierFills = this.fills.length;
    for (const queue of level.inPriority) {
      if (!queue.first || this.unfilled === 0) continue;
      if (queue === level.pegged && pegsAreSuspended(market)) {
        this.grounds = this.grounds.and(whySuspended(market));
      } else if (price === undefined) {
        const why = whyLocked(market, working, level.price);
        market.reportHeld(queue.first, why);
        this.grounds = this.grounds.with(why);
        this.meet(level.price, false, "locking-price");
      } else if (order.postOnly && !postOnlyRemoves(market, order, working, price)) {
        this.meet(level.price, true, "post-only");
      } else {
        this.take(level, queue, price);
      }
    }
    if (this.unfilled > 0) this.takeReserves(this.fills.slice(earlierFills));
  }

  /** By now every display at this price has been taken whole, so these fills name every reserve. */
  private takeReserves(atLevel: readonly Fill[]): void {
    const displays = atLevel.filter(({ resting }) => resting.reserve > 0);
    for (const { resting, price, grounds } of displays) {
      const why = grounds.and("from-reserve").andIf(displays.length > 1, "reserves-in-turn");
      if (this.unfilled > 0) this.fill(resting, resting.reserve, price, why);
    }
  }

  private fill(resting: Order, available: number, price: Price, grounds: Ruling): void {
    const quantity = Math.min(this.unfilled, available);
    this.unfilled -= quantity;
    this.fills.push({ resting, quantity, price, grounds });
  }

  private take(level: Level, queue: Queue, price: Price): void {
    const grounds = this.citeTrade(level, queue, price);
    for (let resting = queue.first; resting && this.unfilled > 0; resting = resting.behind) {
      if (resting.minimum > this.unfilled) {
        this.meet(level.price, false, "resting-minimum");
        continue;
      }
      this.fill(resting, resting.queued, price, this.citeResting(resting, grounds.with(this.grounds)));
    }
  }

  private citeTrade(level: Level, queue: Queue, price: Price): Ruling {
    const { market, order } = this;
    const mixed = level.size > queue.size || (queue.slid > 0 && level.isShown);
    const ruling = market.ruling
      .and("matched")
      .andIf(queue.size > 1, "earliest")
      .andIf(mixed, "display-priority")
      .andIf(queue.size > 1 && queue.assumedTimestamps > 0, "repricing-sequence")
      .andIf(order.postOnly, "post-only-removes")
      .andIf(order.minimum > 0, "minimum-met")
      .andIf(order.tif === "fok", "filled-in-full");
    return citeTradeThrough(market, order, price, ruling.with(lockedBookGrounds(market, order, level, queue, price)));
  }

  private citeResting(resting: Order, ruling: Ruling): Ruling {
    const { market } = this;
    const crossesAway = resting.side.beats(resting.ranked, market.book(resting.side).away);
    return citePeg(market, resting, ruling)
      .andIf(resting.minimum > 0, "resting-minimum")
      .andIf(resting.hasDroppedMinimum, "minimum-on-entry-only")
      .andIf(resting.reserve > 0, "up-to-max-floor")
      .andIf(crossesAway && market.windows.has(resting), "window");
  }

  private meet(price: Price, byOwnInstruction: boolean, why: GroundId): void {
    const best = this.order.side.lessAggressive(price, this.obstacle?.price ?? price);
    this.obstacle = { price: best, byOwnInstruction };
    this.grounds = this.grounds.and(why);
  }
}
