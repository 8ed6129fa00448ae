// The market as anyone could work it out from the commands and the judged engine's own events.
import type { Hours, Session } from "../../protocol/hours";
import { DEFAULT_FEE, type Command, type OrderCommand, type Peg, type RestingEvent } from "../../protocol/messages";
import { sumRoundedUp, toNearestPrice, toPrice, type Price } from "../../protocol/price";
import { securityAfter, USUAL_SECURITY, type Security } from "../../protocol/security";
import { BUY, SELL } from "../../protocol/side";
import { toTime, type Time } from "../../protocol/time";
import type { Choices } from "../../rulebooks/choices";
import { isProtectedAt } from "../../rulebooks/protection";
import { binds, type Rulebook, type Subject } from "../../rulebooks/rulebook";
import { isQuoteLocked, pegRange, protectedPrice, type PriceRange } from "./best-quote";
import { BookSide } from "./book-side";
import { Guess } from "./guess";
import { modificationOf, type Modification } from "./modification";
import { Order } from "./order";

const DEFAULT_COST: Price = sumRoundedUp(DEFAULT_FEE, DEFAULT_FEE);

export class Market {
  readonly choices: Choices;
  readonly hours: Hours;
  readonly bids: BookSide;
  readonly offers: BookSide;
  readonly sides: readonly BookSide[];
  /** Only live orders are kept. */
  readonly orders = new Map<string, Order>();

  security: Security = USUAL_SECURITY;
  now: Time = 0;
  previousTime: Time = 0;
  /** The fee to remove liquidity plus the rebate for adding it. */
  costOfRemoving: Price = DEFAULT_COST;
  command: Command | undefined;
  previousCommand: Command | undefined;
  commandNumber: number = 0;
  /** The order that this command enters, if it enters one, and whether the pegs that it is or faces had a midpoint. */
  arriving: Order | undefined;
  hadMidpoint: boolean = false;
  /** Whether those pegs found the best bid equal to the best offer. */
  wasLockedForPegs: boolean = false;
  /** Whether this command takes the clock past a time when the away quote starts or stops limiting orders. */
  hasProtectionChanged: boolean = false;
  /** What this command asks, if it is a modify of a resting order. */
  modification: Modification | undefined;
  /** Until it has, no trade needs a search for modified orders. */
  hasSeenModify: boolean = false;
  /** Likewise, for Reserve Orders. */
  hasSeenReserve: boolean = false;
  /** A log's clock may leave it open which quote or session the venue took this command in. */
  readonly unsure = { ofQuote: false, ofSession: false };
  private placements: number = 0;

  constructor(readonly rulebook: Rulebook) {
    this.choices = rulebook.choices;
    this.hours = rulebook.hours;
    this.bids = new BookSide(BUY, this);
    this.offers = new BookSide(SELL, this);
    this.sides = [this.bids, this.offers];
  }

  get session(): Session | "closed" {
    return this.hours.sessionAt(this.now);
  }

  get isProtected(): boolean {
    return isProtectedAt(this.now, this.rulebook);
  }

  facing(own: BookSide): BookSide {
    return own === this.bids ? this.offers : this.bids;
  }

  binds(subject: Subject): boolean {
    return binds(this.rulebook, subject);
  }

  /** Whether this command takes the clock to this time or past it. */
  passes(time: Time): boolean {
    return this.previousTime < time && time <= this.now;
  }

  /** Whether this command found a protected bid above a protected offer, when Rule 611(b)(4) allows a trade-through. */
  get isCrossed(): boolean {
    const { bids, offers } = this;
    return Math.max(offers.away, bids.protectedPrice) > Math.min(bids.away, offers.protectedPrice);
  }

  /** Whether the other markets' protected bid is above their offer. */
  get isAwayCrossed(): boolean {
    return this.offers.away > this.bids.away;
  }

  /** Whether a bid is ranked above an offer. No text describes such a book (finding 19). */
  get isBookCrossed(): boolean {
    return this.bids.ranked.bestPrice > this.offers.ranked.bestPrice;
  }

  pegRange(own: BookSide, peg: Peg): PriceRange | undefined {
    return pegRange(this, own, peg);
  }

  receive(command: Command): void {
    this.previousCommand = this.command;
    this.command = command;
    this.commandNumber++;
    this.previousTime = this.now;
    this.arriving = undefined;
    this.modification = command.type === "modify" ? modificationOf(this, command) : undefined;
    this.hasSeenModify ||= command.type === "modify";
    for (const own of this.sides) {
      own.previouslyQuoted = own.quoted;
      own.previousAway = own.away;
    }

    this.hasProtectionChanged = false;
    if (command.type === "clock") this.setClock(toTime(command.time));
    if (command.type === "security") this.security = securityAfter(this.security, command);
    if (command.type === "fees") this.costOfRemoving = sumRoundedUp(command.remove, command.rebate);
    if (command.type === "quote") {
      this.bids.face(command.offer === null ? BUY.unbounded : toPrice(command.offer));
      this.offers.face(command.bid === null ? SELL.unbounded : toPrice(command.bid));
    }
    for (const own of this.sides) {
      // A price that is short of the away quote cannot cross anything, whatever its size.
      const { bestPrice } = own.displayed;
      own.protectedPrice = own.side.beats(bestPrice, own.away) ? protectedPrice(own) : bestPrice;
    }
    if (command.type === "order") this.admit(new Order(command, this));
  }

  private setClock(time: Time): void {
    const { regularOpen, regularClose } = this.hours;
    this.now = time;
    this.hasProtectionChanged =
      this.choices["order-protection"] === "regular-hours" && (this.passes(regularOpen) || this.passes(regularClose));
    if (this.hasProtectionChanged) for (const own of this.sides) own.faceAfresh();
  }

  /** The order keeps its place and, if it is an ISO, its level. Its second may start again (finding 38). */
  cut({ order, total }: Modification): void {
    const cut = order.total - total;
    order.total = total;
    order.remaining -= cut;
    order.modified = this.now;
    order.wasCut = true;
    order.modifies++;
    order.isCutShort = false;
    order.display?.cut(cut);
    order.own.add(order);
  }

  replace({ order, total, price }: Modification): void {
    const { modifies, limit, position } = order;
    const past = { traded: order.total - order.remaining, modifies, limit, position };
    this.end(order, "replaced");
    this.admit(new Order({ ...order.command, quantity: total, price }, this, past));
  }

  /** An order that a log shows only as the other party to one trade. */
  admitStranger(command: OrderCommand, ranked: Price): void {
    const place = { status: "resting", ranked, displayed: ranked, isUnplaced: true } as const;
    this.orders.set(command.id, Object.assign(new Order(command, this), place));
  }

  private admit(order: Order): void {
    this.orders.set(order.id, (this.arriving = order));
    this.hasSeenReserve ||= order.display !== undefined;
    const hasPegs = order.peg !== null || order.contra.hasPeg;
    this.hadMidpoint = hasPegs && this.pegRange(this.bids, "midpoint") !== undefined;
    this.wasLockedForPegs = hasPegs && isQuoteLocked(this);
    if (order.peg) order.peggedOnEntry = this.pegRange(order.own, order.peg);
  }

  /** Gives an order its new price. It stays off the book, so as not to be in its own way, until it is added. */
  price(order: Order, event: RestingEvent): void {
    if (order.isResting) {
      order.own.remove(order);
      order.moves++;
    }
    order.display?.rest(!order.isResting);
    order.status = "resting";
    order.isUnplaced = event instanceof Guess;
    order.ranked = toNearestPrice(event.ranked);
    order.displayed = event.displayed === null ? null : toNearestPrice(event.displayed);
    order.reportedLimit = event.limit === undefined ? undefined : toNearestPrice(event.limit);
    order.furthest = order.side.moreAggressive(order.furthest, order.ranked);
    order.hasBeenSlid ||=
      order.crossesAway && order.ranked !== order.limit && order.side.reaches(order.ranked, order.away);
    order.placedIn = this.commandNumber;
    order.sequence = ++this.placements;
  }

  /** Puts a resting order into the picture of the book, or takes it out. */
  setPlaced(order: Order, isPlaced: boolean): void {
    order.own.remove(order);
    order.isUnplaced = !isPlaced;
    // It may be anywhere up to its limit.
    if (!isPlaced) Object.assign(order, { ranked: order.limit, displayed: order.isNonDisplayed ? null : order.limit });
    order.own.add(order);
  }

  fill(order: Order, quantity: number): void {
    order.remaining -= quantity;
    order.display?.fill(quantity);
    order.fills++;
    if (order.remaining <= 0) this.end(order, "filled");
  }

  end(order: Order, status: Order["status"]): void {
    if (order.isResting) order.own.remove(order);
    if (order.isIso) order.own.sweeps.retire(order);
    order.status = status;
    this.orders.delete(order.id);
  }
}
