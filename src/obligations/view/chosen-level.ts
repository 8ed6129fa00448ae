// The price that ISOs hold open on one side, where a rulebook states how long that lasts.
import type { Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";
import type { Choices } from "../../rulebooks/choices";
import type { Order } from "./order";
import { PriceIndex } from "./price-index";

export class ChosenLevel {
  /** The resting ISOs whose price is surely open, and those whose price may be. */
  private readonly sure: PriceIndex;
  private readonly possible: PriceIndex;
  /** Likewise, the best price of those that have gone since the away quote last moved. */
  private surelyLingering: Price;
  private possiblyLingering: Price;
  /** The best price that has closed during this command, which an order may have used just before. */
  private justClosed: Price;
  private readonly none: Price;
  private readonly rested = new WeakSet<Order>();
  private readonly sureOnes = new Set<Order>();
  private readonly closed = new WeakSet<Order>();

  constructor(
    private readonly side: Side,
    private readonly lasts: Choices["iso-level-lasts"],
  ) {
    this.sure = new PriceIndex(side);
    this.possible = new PriceIndex(side);
    this.none = this.surelyLingering = this.possiblyLingering = this.justClosed = side.opposite.unbounded;
  }

  /** Open, whatever else is read into the rules. */
  get least(): Price {
    return this.side.moreAggressive(this.sure.bestPrice, this.surelyLingering);
  }

  /** No price beyond this is open. */
  get most(): Price {
    const { side } = this;
    return side.moreAggressive(this.possible.bestPrice, side.moreAggressive(this.possiblyLingering, this.justClosed));
  }

  rest(iso: Order, level: Price, isSure: boolean): void {
    this.rested.add(iso);
    if (!this.closed.has(iso)) this.possible.add(iso, level);
    if (isSure) this.sureOnes.add(iso);
    if (this.sureOnes.has(iso)) this.sure.add(iso, level);
  }

  lift(iso: Order, level: Price): void {
    this.sure.delete(iso, level);
    this.possible.delete(iso, level);
  }

  retire(iso: Order, level: Price): void {
    const lingers = this.lasts === "until-quote-moves" && this.rested.has(iso);
    if (this.sureOnes.delete(iso) && lingers)
      this.surelyLingering = this.side.moreAggressive(this.surelyLingering, level);
    if (this.closed.has(iso)) return;
    if (lingers) this.possiblyLingering = this.side.moreAggressive(this.possiblyLingering, level);
    else this.justClosed = this.side.moreAggressive(this.justClosed, level);
  }

  /** If it is in doubt when the venue saw the move, an ISO may have come after it. */
  quoteMoved(isInDoubt: boolean): void {
    this.surelyLingering = this.none;
    if (!isInDoubt) this.possiblyLingering = this.none;
    if (this.lasts === "while-iso-rests") return;
    this.sure.clear();
    this.sureOnes.clear();
    if (isInDoubt) return;
    for (const iso of this.possible.beyond(this.none)) this.closed.add(iso);
    this.possible.clear();
  }

  forgetThoseGone(): void {
    this.surelyLingering = this.possiblyLingering = this.none;
  }

  endCommand(): void {
    this.justClosed = this.none;
  }
}
