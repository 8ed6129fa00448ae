// Which resting orders a command bears on, whether or not the engine spoke of them. Only those are visited.
import type { Peg } from "../../protocol/messages";
import type { Price } from "../../protocol/price";
import type { PriceRange } from "./best-quote";
import type { BookSide } from "./book-side";
import type { Market } from "./market";
import type { Order } from "./order";

/** The prices that one side's orders were last reviewed against. */
interface Reviewed {
  justified: Price;
  readonly pegged: Map<Peg, PriceRange | undefined>;
}

export class Affected {
  private readonly reviewed: readonly Reviewed[];
  /** Non-Displayed ISOs whose second has not yet run out, oldest first. */
  private readonly seconds = new Set<Order>();
  private found: Order[] = [];

  constructor(private readonly market: Market) {
    this.reviewed = market.sides.map((own) => ({ justified: own.away, pegged: new Map() }));
  }

  /** Call once for each command, after its events. An order may be listed twice, or have just left the book. */
  orders(): Order[] {
    const { market } = this;
    this.found = [];
    market.sides.forEach((own, index) => {
      this.findCrossed(own, this.reviewed[index]!);
      this.findFreed(own);
      this.findPegged(own, this.reviewed[index]!);
    });
    const started = market.arriving ?? (market.modification?.kind === "cut" ? market.modification.order : undefined);
    if (started?.hasOneSecond) {
      // Its second now ends last.
      this.seconds.delete(started);
      this.seconds.add(started);
    }
    if (market.now > market.previousTime) this.findOutOfTime();
    const named = market.command && "id" in market.command && market.orders.get(market.command.id);
    if (named) this.found.push(named);
    return this.found;
  }

  private findCrossed(own: BookSide, reviewed: Reviewed): void {
    const { side, justified, away, previousAway } = own;
    if (side.beats(reviewed.justified, justified)) this.add(own.hiddenLimits.beyond(justified, reviewed.justified));
    // A stated choice may end a level sooner than some reading does.
    if (own.awayFell && own.sweeps.chosen) this.add(own.hiddenLimits.beyond(away));
    if (own.awayFell && this.market.binds("crossed-non-displayed-order"))
      this.add(own.hiddenLimits.firstFew(away, away));
    if (away !== previousAway) this.add(own.inTheirSecond.beyond(side.lessAggressive(away, previousAway)));
    reviewed.justified = justified;
  }

  /** An order that moves when it must not shows itself by its event, so a few of those that must stay are enough. */
  private findFreed(own: BookSide): void {
    const { arriving } = this.market;
    const iso = arriving?.isIso && arriving.own === own ? arriving : undefined;
    if (!iso && !own.awayRose) return;
    const price = iso?.limit ?? own.away;
    const lowest = own.side.opposite.unbounded;
    const isOpen = !iso || own.sweeps.certainLevel === price;
    this.add(isOpen ? own.following.beyond(price) : own.following.firstFew(lowest, price));
    this.add(own.stopped.firstFew(lowest, price));
  }

  private findPegged(own: BookSide, reviewed: Reviewed): void {
    for (const [peg, { all, shortOfLimit }] of own.pegs) {
      const [range, before] = [this.market.pegRange(own, peg), reviewed.pegged.get(peg)];
      if (range && range.most !== before?.most) this.add(all.beyond(range.most));
      if (range && range.least !== before?.least) this.add(shortOfLimit.beyond(range.least));
      reviewed.pegged.set(peg, range);
    }
  }

  private findOutOfTime(): void {
    const { market } = this;
    if (market.passes(market.hours.regularClose) || market.passes(market.hours.close)) this.add(market.orders.values());
    for (const order of this.seconds) {
      // The next to run out is reviewed as well, to see that it is left until then.
      this.found.push(order);
      if (order.secondEnds > market.now) break;
      this.seconds.delete(order);
      order.own.inTheirSecond.delete(order, order.ranked);
    }
  }

  private add(orders: Iterable<Order>): void {
    for (const order of orders) this.found.push(order);
  }
}
