import type { Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";
import { REGULAR_CLOSE, REGULAR_OPEN } from "../../protocol/time";
import type { GroundId } from "../../rulebooks/grounds";
import type { Order } from "../order";
import { Watchlist } from "./watchlist";

/** One side's ISOs, by limit price. Each is struck off as it leaves the book. */
export class IsoRegister {
  /** Those that hold their price open. */
  readonly opening: Watchlist;
  /** Those that rest and do not, by when they came: the reason is the same for all in one list. */
  readonly denied: Readonly<Record<"early" | "regular" | "late", Watchlist>>;
  /** The best price that ISOs now gone have swept since the away quote last moved, by why it is not open. */
  readonly departed = new Map<GroundId, Price>();

  constructor(private readonly side: Side) {
    this.opening = new Watchlist(side);
    this.denied = { early: new Watchlist(side), regular: new Watchlist(side), late: new Watchlist(side) };
  }

  /** The best price that an ISO holds open; the least aggressive price there is, if none does. */
  get openLevel(): Price {
    return this.opening.bestPrice ?? this.side.opposite.unbounded;
  }

  open(iso: Order): void {
    iso.opensLevel = true;
    this.opening.add(iso, iso.limit);
  }

  deny(iso: Order): void {
    const period = iso.received < REGULAR_OPEN ? "early" : iso.received < REGULAR_CLOSE ? "regular" : "late";
    this.denied[period].add(iso, iso.limit);
  }

  noteGone(iso: Order, why: GroundId): void {
    iso.opensLevel = false;
    this.departed.set(why, this.side.moreAggressive(iso.limit, this.departed.get(why) ?? iso.limit));
  }
}
