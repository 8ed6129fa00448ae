// The ISOs that one side has received. No filing says how long an ISO's price stays open, so there are two answers.
import type { Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";
import type { Choices } from "../../rulebooks/choices";
import { ChosenLevel } from "./chosen-level";
import type { Order } from "./order";
import { PriceIndex } from "./price-index";

/** The facts about an ISO on which the rules make its price open to other orders, or not. */
export interface Receipt {
  readonly session: "before-09:30" | "regular" | "from-16:00";
  readonly isDisplayed: boolean;
  /** "not-at-its-price" if it was cancelled although it could rest or, being displayed, was ranked short of its limit. */
  readonly answer: "accepted" | "not-at-its-price" | "rejected";
  /** Where its limit stood to the away quote. */
  readonly meetsAway: "short" | "locks" | "crosses";
}

/** The prices of some ISOs: those that rest, and the best of those that have come or gone since the quote last moved. */
class Prices {
  readonly resting: PriceIndex;
  recent: Price;

  constructor(private readonly side: Side) {
    this.resting = new PriceIndex(side);
    this.recent = side.opposite.unbounded;
  }

  get best(): Price {
    return this.side.moreAggressive(this.resting.bestPrice, this.recent);
  }

  remember(price: Price): void {
    this.recent = this.side.moreAggressive(this.recent, price);
  }
}

interface Group {
  readonly receipt: Receipt;
  readonly limits: Prices;
}

interface LiveIso {
  readonly group: Group;
  /** The price that it may hold open, if any. */
  readonly level: Price | undefined;
}

export class Sweeps {
  /** Set if the rulebook states how long a level lasts, which narrows the two answers. */
  readonly chosen: ChosenLevel | undefined;
  private readonly live = new Map<Order, LiveIso>();
  private readonly groups = new Map<string, Group>();
  private readonly possible: Prices;
  private readonly certain: PriceIndex;
  /** The best limit of the Non-Displayed ISOs that may have opened their price since the quote last moved. */
  private sweptByHidden: Price;

  constructor(
    private readonly side: Side,
    lasts: Choices["iso-level-lasts"] | undefined,
  ) {
    this.chosen = lasts && new ChosenLevel(side, lasts);
    this.possible = new Prices(side);
    this.certain = new PriceIndex(side);
    this.sweptByHidden = side.opposite.unbounded;
  }

  /** The price that is open under every reading: its ISO is displayed there, and the away quote has not moved since. */
  get certainLevel(): Price {
    return this.certain.bestPrice;
  }

  /** The price that is open under some reading: its ISO still rests, or the away quote has not moved since it left. */
  get possibleLevel(): Price {
    return this.side.moreAggressive(this.possible.best, this.sweptByHidden);
  }

  /** The same, within what the rulebook states about how long a level lasts. */
  get furthestChosen(): Price {
    return this.chosen ? this.side.moreAggressive(this.chosen.most, this.sweptByHidden) : this.possibleLevel;
  }

  /** The same, without the ISOs that have one second, since those cannot lengthen their own. */
  get possibleLevelOfOthers(): Price {
    return this.possible.best;
  }

  /** The best limit of the ISOs with such a receipt that still rest, or have gone since the away quote last moved. */
  bestLimit(isMeant: (receipt: Receipt) => boolean): Price {
    let best = this.side.opposite.unbounded;
    for (const { receipt, limits } of this.groups.values())
      if (isMeant(receipt)) best = this.side.moreAggressive(best, limits.best);
    return best;
  }

  levelOf(iso: Order): Price | undefined {
    return this.live.get(iso)?.level;
  }

  receive(iso: Order, receipt: Receipt, level: Price | undefined): void {
    const key = Object.values(receipt).join();
    if (!this.groups.has(key)) this.groups.set(key, { receipt, limits: new Prices(this.side) });
    this.live.set(iso, { group: this.groups.get(key)!, level: iso.hasOneSecond ? undefined : level });
    if (iso.hasOneSecond)
      this.sweptByHidden = this.side.moreAggressive(this.sweptByHidden, level ?? this.sweptByHidden);
    this.remember(iso);
  }

  rest(iso: Order, isInDoubt: boolean): void {
    const { group, level } = this.live.get(iso) ?? {};
    group?.limits.resting.add(iso, iso.limit);
    if (level === undefined) return;
    this.possible.resting.add(iso, level);
    const isCertain = !isInDoubt && iso.hasJustArrived && !iso.past && iso.moves === 0 && iso.showsAtLeast(level);
    if (isCertain) this.certain.add(iso, level);
    this.chosen?.rest(iso, level, isCertain);
  }

  lift(iso: Order): void {
    const { group, level } = this.live.get(iso) ?? {};
    group?.limits.resting.delete(iso, iso.limit);
    if (level === undefined) return;
    this.possible.resting.delete(iso, level);
    this.certain.delete(iso, level);
    this.chosen?.lift(iso, level);
  }

  retire(iso: Order): void {
    const level = this.levelOf(iso);
    if (level !== undefined) this.chosen?.retire(iso, level);
    this.remember(iso);
    this.live.delete(iso);
  }

  /** If it is in doubt when the venue saw the move, an ISO that has gone may have come after it. */
  quoteMoved(isInDoubt: boolean): void {
    this.certain.clear();
    this.chosen?.quoteMoved(isInDoubt);
    if (!isInDoubt) this.forgetThoseGone();
  }

  forgetThoseGone(): void {
    const none = this.side.opposite.unbounded;
    this.possible.recent = this.sweptByHidden = none;
    for (const { limits } of this.groups.values()) limits.recent = none;
  }

  private remember(iso: Order): void {
    const { group, level } = this.live.get(iso) ?? {};
    group?.limits.remember(iso.limit);
    if (level !== undefined) this.possible.remember(level);
  }
}
