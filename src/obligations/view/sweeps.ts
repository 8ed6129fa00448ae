// What the ISOs on one side have done to the away quote. No filing says how long that lasts, so there are two answers.
import type { Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";
import type { Order } from "./order";
import { PriceIndex } from "./price-index";

/** An ISO's price may be open to other orders, or the text may shut it for one of these reasons. */
export type Standing = "open" | "not-accepted" | "non-displayed" | "before-09:30" | "from-16:00";

export class Sweeps {
  private readonly standings = new Map<Order, Standing>();
  private readonly resting = new Map<Standing, PriceIndex>();
  /** The best limit of the ISOs that have come or gone since the away quote last moved. */
  private readonly recent = new Map<Standing, Price>();
  private readonly sinceQuoteMoved: PriceIndex;

  constructor(private readonly side: Side) {
    this.sinceQuoteMoved = new PriceIndex(side);
  }

  /** The price that is open under every reading: its ISO still rests, and the quote that it swept still stands. */
  get certainLevel(): Price {
    return this.sinceQuoteMoved.bestPrice;
  }

  /** The price that is open under some reading: its ISO still rests, or the away quote has not moved since it left. */
  get possibleLevel(): Price {
    return this.bestLimit("open");
  }

  bestLimit(standing: Standing): Price {
    const none = this.side.opposite.unbounded;
    return this.side.moreAggressive(this.resting.get(standing)?.bestPrice ?? none, this.recent.get(standing) ?? none);
  }

  receive(iso: Order, standing: Standing): void {
    this.standings.set(iso, standing);
    this.remember(iso, standing);
  }

  /** A modified ISO may be taken as received anew, or as before (finding 38), so its price may be open if either opens it. */
  receiveAgain(iso: Order, before: Standing | undefined, now: Standing): void {
    this.receive(iso, before === "open" ? before : now);
  }

  standingOf(iso: Order): Standing | undefined {
    return this.standings.get(iso);
  }

  rest(iso: Order, isInDoubt: boolean): void {
    const standing = this.standings.get(iso);
    if (!standing) return;
    if (!this.resting.has(standing)) this.resting.set(standing, new PriceIndex(this.side));
    this.resting.get(standing)!.add(iso, iso.limit);
    if (standing === "open" && !isInDoubt && iso.hasJustArrived && !iso.past && iso.showsAtLeast(iso.limit))
      this.sinceQuoteMoved.add(iso, iso.limit);
  }

  lift(iso: Order): void {
    const standing = this.standings.get(iso);
    if (standing) this.resting.get(standing)?.delete(iso, iso.limit);
    this.sinceQuoteMoved.delete(iso, iso.limit);
  }

  retire(iso: Order): void {
    const standing = this.standings.get(iso);
    if (standing) this.remember(iso, standing);
    this.standings.delete(iso);
  }

  /** If it is in doubt when the venue saw the move, an ISO that has gone may have come after it. */
  quoteMoved(isInDoubt: boolean): void {
    this.sinceQuoteMoved.clear();
    if (!isInDoubt) this.forgetThoseGone();
  }

  forgetThoseGone(): void {
    if (this.recent.size > 0) this.recent.clear();
  }

  private remember({ limit }: Order, standing: Standing): void {
    this.recent.set(standing, this.side.moreAggressive(limit, this.recent.get(standing) ?? limit));
  }
}
