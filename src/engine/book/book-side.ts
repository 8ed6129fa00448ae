import type { Peg } from "../../protocol/messages";
import type { Price } from "../../protocol/price";
import type { GroundId } from "../../rulebooks/grounds";
import type { Side } from "../side";
import { Ladder } from "./ladder";
import { Level } from "./level";
import { Followers, Watchlist } from "./watchlist";

/** The bids, or the offers, and the prices that constrain them. */
export class BookSide {
  readonly levels: Ladder<Level>;
  /** The away quote that these orders face: the offer, for bids. */
  away: Price;

  readonly followingRankLimit: Followers;
  readonly followingDisplayLimit: Followers;
  readonly followingPeg: Readonly<Record<Peg, Followers>>;
  readonly inOneSecondWindow: Watchlist;

  /** Resting ISOs by limit price: those that hold a level open, and those that the rules deny one. */
  readonly openingIsos: Watchlist;
  readonly deniedIsos: Watchlist;
  /** The best price that ISOs now gone have swept since the away quote last moved, by why it is not open. */
  readonly sweptInVain = new Map<GroundId, Price>();
  /** Orders with a timestamp up to this one were posted before the away quote last moved. */
  awayMovedAt: number = 0;

  constructor(readonly side: Side) {
    this.away = side.unbounded;
    this.levels = new Ladder(side, (price) => new Level(price));
    this.followingRankLimit = new Followers(side);
    this.followingDisplayLimit = new Followers(side);
    this.followingPeg = { midpoint: new Followers(side), "alternate-midpoint": new Followers(side) };
    this.inOneSecondWindow = new Watchlist(side);
    this.openingIsos = new Watchlist(side);
    this.deniedIsos = new Watchlist(side);
  }

  /** The most aggressive price at which an order that is not an ISO may trade or be ranked. */
  get rankLimit(): Price {
    return this.orOpenLevel(this.away);
  }

  /** The most aggressive price at which such an order may be displayed. */
  get displayLimit(): Price {
    return this.orOpenLevel(this.side.tickBehind(this.away));
  }

  displaysAt(price: Price): boolean {
    if (this.levels.find(price)?.isShown) return true;
    const ahead = this.side.tickAhead(price);
    return (this.levels.find(ahead)?.displayed.slid ?? 0) > 0;
  }

  /** The best displayed price, if it is at least as aggressive as `floor`. */
  bestDisplayed(floor: Price): Price | undefined {
    const { side, levels } = this;
    for (let level = levels.best(); level && side.reaches(level.price, floor); level = levels.behind(level)) {
      if (level.displayed.size === 0) continue;
      const shown = level.isShown ? level.price : side.tickBehind(level.price);
      return side.reaches(shown, floor) ? shown : undefined;
    }
    return undefined;
  }

  noteSweptInVain(why: GroundId, price: Price): void {
    this.sweptInVain.set(why, this.side.moreAggressive(price, this.sweptInVain.get(why) ?? price));
  }

  private orOpenLevel(price: Price): Price {
    return this.side.moreAggressive(price, this.openingIsos.bestPrice ?? price);
  }
}
