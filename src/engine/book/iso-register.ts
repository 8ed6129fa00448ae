import type { Hours } from "../../protocol/hours";
import type { Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";
import type { Choices } from "../../rulebooks/choices";
import type { GroundId } from "../../rulebooks/grounds";
import type { Order } from "../order";
import { Watchlist } from "./watchlist";

/** One side's ISOs, by limit price. Each is struck off as it leaves the book. */
export class IsoRegister {
  /** Those that hold their price open. */
  readonly opening: Watchlist;
  /** Those that rest and do not, by when they came: the reason is the same for all in one list. */
  readonly denied: Readonly<Record<"early" | "regular" | "late", Watchlist>>;
  /** The best price that ISOs have swept since the away quote last moved and no longer hold, by why it is not open. */
  readonly departed = new Map<GroundId, Price>();
  /** The best of those that have gone, if a level outlasts its ISO. */
  private lingering: Order | undefined;

  constructor(
    private readonly side: Side,
    private readonly lasts: Choices["iso-level-lasts"],
  ) {
    this.opening = new Watchlist(side);
    this.denied = { early: new Watchlist(side), regular: new Watchlist(side), late: new Watchlist(side) };
  }

  /** The best price that an ISO holds open; the least aggressive price there is, if none does. */
  get openLevel(): Price {
    const level = this.opening.bestPrice ?? this.side.opposite.unbounded;
    return this.lingering ? this.side.moreAggressive(level, this.lingering.limit) : level;
  }

  /** The ISO that opened that price. */
  get opener(): Order | undefined {
    return this.opening.bestPrice === this.openLevel ? this.opening.best : this.lingering;
  }

  open(iso: Order): void {
    iso.opensLevel = true;
    this.opening.add(iso, iso.limit);
  }

  deny(iso: Order, { regularOpen, regularClose }: Hours): void {
    const period = iso.received < regularOpen ? "early" : iso.received < regularClose ? "regular" : "late";
    this.denied[period].add(iso, iso.limit);
  }

  /** For one that held its price open, as it leaves the book. */
  retire(iso: Order): void {
    if (this.lasts !== "until-quote-moves") return this.noteGone(iso, "level-duration");
    iso.opensLevel = false;
    if (!this.lingering || this.side.beats(iso.limit, this.lingering.limit)) this.lingering = iso;
  }

  noteGone(iso: Order, why: GroundId): void {
    iso.opensLevel = false;
    this.departed.set(why, this.side.moreAggressive(iso.limit, this.departed.get(why) ?? iso.limit));
  }

  closeLingering(): void {
    if (this.lingering) this.noteGone(this.lingering, "level-duration");
    this.lingering = undefined;
  }

  noteQuoteMoved(): void {
    // Clearing a map allocates, and most quotes find this one empty.
    if (this.departed.size > 0) this.departed.clear();
    if (this.lasts === "while-iso-rests") return;
    this.closeLingering();
    for (const iso of this.opening.all()) {
      // It is displayed at its limit, so it is on no other list.
      iso.stopWatching();
      this.noteGone(iso, "level-duration");
    }
  }
}
