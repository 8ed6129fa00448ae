// What orders that are not in the picture could excuse: another firm's, an unmodelled one, or one of unknown place.
import type { Occasion, Report } from "../../../obligations/occasions";
import type { BookSide } from "../../../obligations/view/book-side";
import type { Market } from "../../../obligations/view/market";
import type { Order } from "../../../obligations/view/order";
import type { Price } from "../../../protocol/price";
import type { Side } from "../../../protocol/side";
import { type Time } from "../../../protocol/time";
import type { Ticket } from "../acts/act";
import type { Setting } from "../setting";
import { Doubt, SURE, UNSEEN } from "./doubt";
import type { Picture } from "./picture";
import { couldGive, type Excuse } from "./shadows";
import { awayIn, type Step } from "./step";

type Need = "isos" | "book" | "liquidity";
type About = Exclude<Occasion, Report>;

const AN_OUTSIDER = "an order that is not modelled, or whose entry is not in the log, could explain it";
const OUTSIDER = new Doubt(AN_OUTSIDER, false, "unexplained");
const OTHER_FIRMS: Readonly<Record<Need, Doubt>> = {
  isos: new Doubt("another firm's ISO could explain it", true, "unexplained"),
  book: new Doubt("another firm's order could explain it", true, "unexplained"),
  liquidity: new Doubt("another firm's order could explain it", false, "unexplained"),
};

export class Others {
  /** Whether the quotes count this exchange's own. */
  isNationalBest: boolean = false;
  /** Until when each side's away price may be only the exchange's own quote. */
  private readonly maskedUntil = new Map<Side, Time>();
  /** The sides on which an ISO that is not judged has been live since the away quote last moved. */
  private readonly swept = new Map<Side, Ticket>();
  /** Breaches that stand unless an order that could excuse them turns out to have been there all along. */
  private readonly standing = new Map<string, { readonly excuses: readonly Excuse[]; readonly doubt: Doubt }>();
  /** The keys of those that this step has added. */
  private readonly raised: string[] = [];

  constructor(
    private readonly market: Market,
    private readonly picture: Picture,
    private readonly setting: Setting,
  ) {}

  about(need: Need, occasion: About, ticket: Ticket | undefined, isKept: boolean): Doubt {
    const { picture, market } = this;
    if (isKept && need !== "liquidity") return SURE;
    const isStrangersTrade = !ticket && "resting" in occasion;
    const opensNothing =
      market.choices["iso-level-opens-in"] === "regular-hours" && market.now < market.hours.regularOpen;
    if (need === "isos" && opensNothing && !isStrangersTrade) return SURE;
    if (!this.setting.stated.isWholeBook) return OTHER_FIRMS[need];
    if (isKept && picture.unplaced.isEmpty && picture.outsiders.isEmpty) return SURE;

    const excuses = need === "isos" ? isosFor(occasion) : ordersFor(occasion);
    if (
      excuses.some(
        (excuse) => picture.unplaced.give(excuse, ticket) && (need !== "isos" || this.hasUnjudgedIso(excuse)),
      )
    )
      return UNSEEN;
    if (isStrangersTrade || excuses.some((excuse) => picture.outsiders.give(excuse) || this.wasSwept(excuse)))
      return OUTSIDER;
    return isKept ? SURE : this.unlessOneTurnsUp(excuses);
  }

  /** While the exchange sets the national best, the other markets' quote is hidden behind it. */
  aboutOwnQuote(occasion: About, step: Step): Doubt {
    if (!this.isNationalBest) return SURE;
    if (!this.setting.stated.isWholeBook) return OTHER_FIRMS.book;
    const { own, contra, peg } = occasion.order;
    const sides =
      peg || "resting" in occasion || (!contra.ranked.isEmpty && occasion.order.meetsBookAt(occasion.order.limit))
        ? [own, contra]
        : [own];
    return sides.some((each) => step.time <= (this.maskedUntil.get(each.side) ?? -1) || this.isMasked(each, step))
      ? UNSEEN
      : SURE;
  }

  /** Call before each step and after it. */
  note(step: Step): void {
    if (!this.isNationalBest) return;
    for (const own of this.market.sides)
      if (this.isMasked(own, step)) this.maskedUntil.set(own.side, step.until + 2 * this.setting.stated.tolerance);
  }

  /** An ISO's price may stay open after it has gone, until the away quote moves. */
  noteGone(ticket: Ticket): void {
    if (!ticket.mayBeIso) return;
    for (const { side, away } of this.market.sides) {
      const earlier = this.swept.get(side);
      const isFurther =
        !earlier ||
        (earlier.limit !== null && (ticket.limit === null || side.beats(Number(ticket.limit), Number(earlier.limit))));
      if (
        isFurther &&
        couldGive(ticket, { side, price: Number.isFinite(away) ? away : side.opposite.unbounded, isIso: true })
      )
        this.swept.set(side, ticket);
    }
  }

  noteQuote(): void {
    if (this.swept.size === 0) return;
    for (const { side, away, previousAway } of this.market.sides) if (away !== previousAway) this.swept.delete(side);
  }

  /** The log has only now shown this order, which may have been on the book for some time. */
  turnUp(ticket: Ticket): void {
    for (const [key, { excuses, doubt }] of this.standing) {
      if (!excuses.some((excuse) => couldGive(ticket, excuse))) continue;
      doubt.settle(true, "unexplained");
      this.standing.delete(key);
    }
  }

  /** Most seeming breaches are cleared by another quote. Their doubts would pile up all day, and settle nothing. */
  endStep(hasCharges: boolean): void {
    if (this.raised.length === 0) return;
    for (const key of this.raised.splice(0)) if (!hasCharges) this.standing.delete(key);
  }

  private unlessOneTurnsUp(excuses: readonly Excuse[]): Doubt {
    const key = excuses.map(({ side, price, isIso }) => `${side.unbounded} ${price} ${isIso}`).join();
    if (!this.standing.has(key)) {
      this.standing.set(key, { excuses, doubt: new Doubt(AN_OUTSIDER, true, "violation") });
      this.raised.push(key);
    }
    return this.standing.get(key)!.doubt;
  }

  /** The monitor itself allows for every ISO that it still has, placed or not. */
  private hasUnjudgedIso(excuse: Excuse): boolean {
    const { sweeps } = this.market.sides.find(({ side }) => side === excuse.side)!;
    return this.picture.unplaced.give({
      ...excuse,
      price: excuse.side.moreAggressive(excuse.price, excuse.side.ahead(sweeps.possibleLevel, 1)),
    });
  }

  private wasSwept(excuse: Excuse): boolean {
    const iso = this.swept.get(excuse.side);
    return excuse.isIso && iso !== undefined && couldGive(iso, excuse);
  }

  private isMasked({ side, away, previousAway }: BookSide, { others, quote }: Step): boolean {
    const { displayed } = this.market.sides.find((each) => each.side !== side)!;
    const prices = [previousAway, ...[quote ?? [], others].flat().map((row) => awayIn(row, side))];
    const price = prices.reduce((widest, each) => side.moreAggressive(widest, each), away);
    const facing = { side: side.opposite, price, isIso: false };
    return (
      (!displayed.isEmpty && side.reaches(price, displayed.bestPrice)) ||
      this.picture.unplaced.give(facing) ||
      this.picture.outsiders.give(facing)
    );
  }
}

function isosFor(occasion: About): Excuse[] {
  const orders = "resting" in occasion ? [occasion.order, occasion.resting] : [occasion.order];
  return orders.map(({ side, away }) => ({ side, price: away, isIso: true }));
}

/** One that it could meet, or one on its own side that locks the book. Any inside the quote could move a peg. */
function ordersFor(occasion: About): Excuse[] {
  const { order } = occasion;
  const { side, own, contra } = order;
  const resting: Order | undefined = "resting" in occasion ? occasion.resting : undefined;
  const facing: Price = side.lessAggressive(resting?.ranked ?? side.unbounded, contra.ranked.bestPrice);
  const reach = resting && !order.hasLimit ? resting.ranked : order.limit;
  const hasPeg = !!order.peg || !!resting?.peg || contra.hasPeg;
  return [
    { side: side.opposite, price: hasPeg ? side.moreAggressive(reach, own.away) : reach, isIso: false },
    { side, price: hasPeg ? side.lessAggressive(facing, contra.away) : facing, isIso: false },
  ];
}
