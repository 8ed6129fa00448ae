import type { Peg } from "../../protocol/messages";
import { tickAt, type Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";
import { stated } from "../../rulebooks/rulebook";
import type { Market } from "./market";
import type { Order } from "./order";
import { PriceIndex } from "./price-index";
import { Sweeps } from "./sweeps";

interface PegIndexes {
  readonly all: PriceIndex;
  readonly shortOfLimit: PriceIndex;
}

/** The bids, or the offers, as the engine has reported them, and the away quote that they face. */
export class BookSide {
  quoted: Price;
  /** The same while it is protected, and otherwise no limit at all. */
  away: Price;
  /** What each was before this command. */
  previouslyQuoted: Price;
  previousAway: Price;
  /** The numbers of the commands that last moved it: up and down, for bids. */
  roseIn: number = -1;
  fellIn: number = -1;
  /** The exchange's own best protected price on this side, before this command. */
  protectedPrice: Price;
  readonly sweeps: Sweeps;

  readonly ranked: PriceIndex;
  readonly displayed: PriceIndex;
  readonly hiddenLimits: PriceIndex;
  readonly inTheirSecond: PriceIndex;
  // Orders short of their limits, least aggressive first: those that may be bound to move up, and the others.
  readonly following: PriceIndex;
  readonly stopped: PriceIndex;
  readonly pegs = new Map<Peg, PegIndexes>();

  constructor(
    readonly side: Side,
    private readonly market: Market,
  ) {
    this.quoted = this.previouslyQuoted = this.away = this.previousAway = side.unbounded;
    this.protectedPrice = side.opposite.unbounded;
    this.sweeps = new Sweeps(side, stated(market.rulebook, "iso-level-lasts"));
    this.ranked = new PriceIndex(side);
    this.displayed = new PriceIndex(side);
    this.hiddenLimits = new PriceIndex(side);
    this.inTheirSecond = new PriceIndex(side);
    this.following = new PriceIndex(side.opposite);
    this.stopped = new PriceIndex(side.opposite);
  }

  get roundLot(): number {
    return this.market.security.roundLot;
  }

  tickAt(price: Price): Price {
    return tickAt(price, this.market.security.tick);
  }

  tickAhead(price: Price): Price {
    return this.side.tickAhead(price, this.market.security.tick);
  }

  tickBehind(price: Price): Price {
    return this.side.tickBehind(price, this.market.security.tick);
  }

  get hasPeg(): boolean {
    return this.pegs.size > 0 && [...this.pegs.values()].some(({ all }) => !all.isEmpty);
  }

  get awayRose(): boolean {
    return this.side.beats(this.away, this.previousAway);
  }

  get awayFell(): boolean {
    return this.side.beats(this.previousAway, this.away);
  }

  /** The away quote, or beyond it the best price that some ISO could justify. */
  get justified(): Price {
    return this.side.moreAggressive(this.away, this.sweeps.possibleLevel);
  }

  /** Whether some ISO could justify displaying this price, although it locks or crosses the away quote. */
  isSweptTo(price: Price): boolean {
    return this.side.reaches(this.sweeps.possibleLevel, price);
  }

  displaysAt(price: Price): boolean {
    return (
      this.side.reaches(this.displayed.bestPrice, price) &&
      this.displayed.firstFew(price, price).some((order) => !order.isMoving)
    );
  }

  /** The limit that this price in the away quote sets now. */
  limitSetBy(quoted: Price): Price {
    return this.market.isProtected ? quoted : this.side.unbounded;
  }

  face(quoted: Price): void {
    this.quoted = quoted;
    this.away = this.limitSetBy(quoted);
    if (this.away === this.previousAway) return;
    this.sweeps.quoteMoved(this.market.unsure.ofQuote);
    if (this.awayRose) this.roseIn = this.market.commandNumber;
    else this.fellIn = this.market.commandNumber;
  }

  /** For when the away quote starts or stops limiting orders. No rulebook says whether that ends a level. */
  faceAfresh(): void {
    this.away = this.limitSetBy(this.quoted);
    this.sweeps.quoteMoved(true);
    this.roseIn = this.fellIn = this.market.commandNumber;
  }

  add(order: Order): void {
    this.file(order, "add");
    if (order.isInItsSecond && !order.isUnplaced) this.inTheirSecond.add(order, order.ranked);
    const { ofQuote, ofSession } = this.market.unsure;
    if (order.isIso) this.sweeps.rest(order, ofQuote || ofSession || order.isUnplaced);
  }

  remove(order: Order): void {
    this.file(order, "delete");
    this.inTheirSecond.delete(order, order.ranked);
    if (order.isIso) this.sweeps.lift(order);
  }

  private file(order: Order, action: "add" | "delete"): void {
    if (order.isUnplaced) return;
    const { ranked, displayed, limit, peg } = order;
    this.ranked[action](order, ranked);
    if (displayed !== null) this.displayed[action](order, displayed);
    if (order.isHiddenLimit) this.hiddenLimits[action](order, ranked);
    if (peg) this.pegsOf(peg).all[action](order, ranked);

    const price = displayed ?? ranked;
    if (price === limit) return;
    const waiting = peg ? this.pegsOf(peg).shortOfLimit : this.follows(order) ? this.following : this.stopped;
    waiting[action](order, price);
  }

  private follows(order: Order): boolean {
    if (order.isNonDisplayed)
      return order.isMultiple && this.market.choices["non-displayed-order-moves"] === "both-ways";
    return order.isMultiple || (order.hasDisplayPriceSliding && order.displayed !== order.ranked);
  }

  private pegsOf(peg: Peg): PegIndexes {
    if (!this.pegs.has(peg))
      this.pegs.set(peg, { all: new PriceIndex(this.side), shortOfLimit: new PriceIndex(this.side.opposite) });
    return this.pegs.get(peg)!;
  }
}
