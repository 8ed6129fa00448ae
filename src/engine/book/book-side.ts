import type { Peg } from "../../protocol/messages";
import type { Price } from "../../protocol/price";
import type { Security } from "../../protocol/security";
import type { Choices } from "../../rulebooks/choices";
import type { Order } from "../order";
import type { Side } from "../../protocol/side";
import { IsoRegister } from "./iso-register";
import { Ladder, type Rung } from "./ladder";
import { Level } from "./level";
import { Followers, Watchlist } from "./watchlist";

/** The bids, or the offers, and the prices that constrain them. */
export class BookSide {
  readonly levels: Ladder<Level>;
  private readonly displayedLevels: Ladder<DisplayedLevel>;
  /** The away quote that these orders face: the offer, for bids. */
  quoted: Price;
  /** The same while it is protected, and otherwise no limit at all. */
  away: Price;

  readonly followingRankLimit: Followers;
  readonly followingDisplayLimit: Followers;
  readonly followingNonDisplayedLimit: Followers;
  readonly followingPeg: Readonly<Record<Peg, Followers>>;
  /** Orders ranked short of their price so as to lock an order on the other side, until it leaves. */
  readonly heldBack: Watchlist;
  /** Post Only orders, by the displayed price on the other side that each was slid from. */
  readonly slidFromBook: Watchlist;
  readonly inOneSecondWindow: Watchlist;
  readonly cancelBackInWindow = new Set<Order>();

  readonly isos: IsoRegister;
  /** Orders with a timestamp up to this one were posted before the away quote last moved. */
  awayMovedAt: number = 0;

  constructor(
    readonly side: Side,
    private readonly market: { readonly choices: Choices; readonly security: Security },
  ) {
    this.quoted = this.away = side.unbounded;
    this.levels = new Ladder(side, (price) => new Level(price));
    this.displayedLevels = new Ladder(side, (price) => new DisplayedLevel(price, this.levels));
    this.followingRankLimit = new Followers(side);
    this.followingDisplayLimit = new Followers(side);
    this.followingNonDisplayedLimit = new Followers(side);
    this.followingPeg = { midpoint: new Followers(side), "alternate-midpoint": new Followers(side) };
    this.heldBack = new Watchlist(side.opposite);
    this.slidFromBook = new Watchlist(side.opposite);
    this.inOneSecondWindow = new Watchlist(side);
    this.isos = new IsoRegister(side, market.choices["iso-level-lasts"]);
  }

  tickAhead(price: Price): Price {
    return this.side.tickAhead(price, this.market.security.tick);
  }

  tickBehind(price: Price): Price {
    return this.side.tickBehind(price, this.market.security.tick);
  }

  /** The most aggressive price at which a displayed order that is not an ISO may trade or be ranked. */
  get rankLimit(): Price {
    return this.side.moreAggressive(this.away, this.isos.openLevel);
  }

  /** The most aggressive price at which such an order may be displayed. */
  get displayLimit(): Price {
    return this.side.moreAggressive(this.tickBehind(this.away), this.isos.openLevel);
  }

  /** The most aggressive price at which a non-displayed order may trade or be ranked. */
  get nonDisplayedLimit(): Price {
    return this.market.choices["iso-level-opens-to"] === "all-orders" ? this.rankLimit : this.away;
  }

  rankLimitFor(order: Order): Price {
    return order.isDisplayed ? this.rankLimit : this.nonDisplayedLimit;
  }

  displaysAt(price: Price): boolean {
    if (this.levels.find(price)?.isShown) return true;
    const ahead = this.tickAhead(price);
    return (this.levels.find(ahead)?.displayed.slid ?? 0) > 0;
  }

  /** The least aggressive price there is, if nothing is displayed. */
  get bestDisplayed(): Price {
    const best = this.displayedLevels.best();
    if (!best) return this.side.opposite.unbounded;
    return this.levels.find(best.price)!.isShown ? best.price : this.tickBehind(best.price);
  }

  /** The best price at which the shares displayed there or better add up to a round lot, as far back as `worst`. */
  bestRoundLot(worst: Price): Price {
    const { displayedLevels, side } = this;
    let shares = 0;
    for (
      let level = displayedLevels.best();
      level && side.beats(level.price, worst);
      level = displayedLevels.behind(level)
    ) {
      const queue = this.levels.find(level.price)!.displayed;
      for (const price of [level.price, this.tickBehind(level.price)]) {
        for (let order = queue.first; order; order = order.behind)
          if (order.displayed === price && (shares += order.queued) >= this.market.security.roundLot) return price;
      }
    }
    return side.opposite.unbounded;
  }

  /** The least aggressive price there is, if nothing rests. */
  get bestRanked(): Price {
    return this.levels.best()?.price ?? this.side.opposite.unbounded;
  }

  add(order: Order): void {
    const queue = this.levels.findOrAdd(order.ranked).queueFor(order);
    if (order.isDisplayed && queue.size === 0) this.displayedLevels.findOrAdd(order.ranked);
    queue.add(order);
  }

  /** Whether an ISO holds the away quote's own price open. */
  get isAwaySwept(): boolean {
    return this.side.reaches(this.isos.openLevel, this.away);
  }
}

/** A level, as far as its displayed and slid orders go. */
class DisplayedLevel implements Rung {
  constructor(
    readonly price: Price,
    private readonly levels: Ladder<Level>,
  ) {}

  get size(): number {
    return this.levels.find(this.price)?.displayed.size ?? 0;
  }
}
