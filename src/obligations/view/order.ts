import { INSTRUCTIONS } from "../../protocol/instructions";
import type { OrderCommand, Peg, RepriceInstruction, TimeInForce } from "../../protocol/messages";
import { toNearestPrice, type Price } from "../../protocol/price";
import type { Side } from "../../protocol/side";
import { isImmediate, isMarketOrder, usesIdAgain } from "../../protocol/terms";
import type { Time } from "../../protocol/time";
import { givesWindow, windowEnd } from "../../rulebooks/window";
import type { PriceRange } from "./best-quote";
import type { BookSide } from "./book-side";
import { Display } from "./display";
import type { Market } from "./market";

export interface Position {
  readonly ranked: Price;
  readonly displayed: Price | null;
  /** The most aggressive price at which it has been ranked. */
  readonly furthest: Price;
  /** Whether it has ever been ranked at an away quote that its limit crossed. */
  readonly hasBeenSlid: boolean;
}

type Status = "arriving" | "resting" | "filled" | "routed" | "cancelled" | "rejected" | "expired" | "replaced";

/** What a replacement keeps of the order that a modify has cost its priority. */
export interface Past {
  /** The shares that had traded. */
  readonly traded: number;
  readonly modifies: number;
  readonly limit: Price;
  readonly position: Position;
}

/** An order as its User entered it, and as the engine's events have left it. */
export class Order implements Position {
  readonly id: string;
  readonly side: Side;
  readonly own: BookSide;
  readonly contra: BookSide;
  /** The shares that it arrived with. */
  readonly quantity: number;
  readonly limit: Price;
  readonly isMarket: boolean;
  readonly isNonDisplayed: boolean;
  readonly isMarkedIso: boolean;
  readonly isPostOnly: boolean;
  readonly isRoutable: boolean;
  readonly tif: TimeInForce;
  readonly reprice: RepriceInstruction;
  readonly peg: Peg | null;
  /** Zero if it has none, or one that is to be ignored. */
  readonly minQuantity: number;
  readonly hasIgnoredMinimum: boolean;
  /** Zero unless it is a Reserve Order, which alone has a `display`. */
  readonly maxFloor: number;
  readonly display: Display | undefined;
  readonly hasUsedId: boolean;
  readonly received: Time;
  /** The number of the command that entered it. */
  readonly enteredIn: number;

  status: Status = "arriving";
  /** Counting the shares that have traded. */
  total: number;
  remaining: number;
  /** When its User last modified it, if ever. */
  modified: Time | undefined;
  wasCut: boolean = false;
  /** For a peg that found a midpoint, where it could be pegged as it arrived. */
  peggedOnEntry: PriceRange | undefined = undefined;
  ranked: Price = NaN;
  displayed: Price | null = null;
  furthest: Price;
  hasBeenSlid: boolean = false;
  /** The limit that the engine says it has, if the engine says. */
  reportedLimit: Price | undefined = undefined;
  /** The number of the command that gave it its present price, and its place among all orders by that. */
  placedIn: number = 0;
  sequence: number = 0;
  /** The most aggressive price at which it has taken liquidity in this command. */
  took: Price;
  // How much has happened to it.
  fills: number = 0;
  modifies: number;
  moves: number = 0;
  pricesTaken: number = 0;
  /** How many events of the answer being read are still to move or end it. */
  eventsToCome: number = 0;
  /** Whether a fall in the away quote ended its one second early. */
  isCutShort: boolean = false;
  /** Whether a log leaves it unknown where it rests. No search of the book then finds it. */
  isUnplaced: boolean = false;

  constructor(
    readonly command: OrderCommand,
    private readonly market: Market,
    readonly past?: Past,
  ) {
    this.id = command.id;
    this.own = command.side === "buy" ? market.bids : market.offers;
    this.contra = command.side === "buy" ? market.offers : market.bids;
    this.side = this.own.side;
    this.total = command.quantity;
    this.quantity = this.remaining = command.quantity - (past?.traded ?? 0);
    this.modifies = past ? past.modifies + 1 : 0;
    this.hasUsedId = usesIdAgain(market.previousCommand, command) && !past;
    this.modified = past && market.now;
    this.isMarket = isMarketOrder(command);
    this.limit = command.price === null ? this.side.unbounded : toNearestPrice(command.price);
    this.peg = command.peg ?? null;
    this.isNonDisplayed = command.displayed === false || this.peg !== null;
    this.isMarkedIso = command.iso ?? INSTRUCTIONS.iso.usual;
    this.isPostOnly = command.postOnly ?? INSTRUCTIONS.postOnly.usual;
    this.isRoutable = command.routable ?? INSTRUCTIONS.routable.usual;
    this.tif = command.tif ?? INSTRUCTIONS.tif.usual;
    this.reprice = command.reprice ?? INSTRUCTIONS.reprice.usual;
    this.hasIgnoredMinimum =
      Boolean(command.minQuantity) && this.isRoutable && (!this.isNonDisplayed || isImmediate(this));
    this.minQuantity = this.hasIgnoredMinimum ? 0 : (command.minQuantity ?? 0);
    this.maxFloor = command.maxFloor ?? 0;
    this.display = this.maxFloor > 0 && !this.isNonDisplayed ? new Display(this) : undefined;
    this.received = market.now;
    this.enteredIn = market.commandNumber;
    this.furthest = this.took = this.side.opposite.unbounded;
  }

  get position(): Position {
    return { ranked: this.ranked, displayed: this.displayed, furthest: this.furthest, hasBeenSlid: this.hasBeenSlid };
  }

  get isIso(): boolean {
    return this.isMarkedIso && !this.isMarket;
  }

  /** Non-displayed, and not a peg. */
  get isHiddenLimit(): boolean {
    return this.isNonDisplayed && !this.peg;
  }

  get canRest(): boolean {
    return !isImmediate(this) && !this.isMarket;
  }

  get hasLimit(): boolean {
    return Number.isFinite(this.limit);
  }

  get isLockOnly(): boolean {
    return this.reprice === "slide-lock-only";
  }

  /** Whether it has what the filings call a price slide instruction, of which Price Adjust is one. */
  get slides(): boolean {
    return this.reprice !== "cancel" && !(this.isLockOnly && this.isNonDisplayed);
  }

  get isMultiple(): boolean {
    return this.reprice === "multiple-slide" || this.reprice === "multiple-adjust";
  }

  get hasDisplayPriceSliding(): boolean {
    return !this.isNonDisplayed && (this.reprice === "slide" || this.reprice === "multiple-slide" || this.isLockOnly);
  }

  /** The fewest shares that it may trade. Zero if any number will do. */
  get minimum(): number {
    if (
      this.minQuantity > 0 &&
      !this.hasJustArrived &&
      this.market.choices["resting-minimum-quantity"] === "entry-only"
    )
      return 0;
    return this.tif === "fok" ? this.remaining : Math.min(this.minQuantity, this.remaining);
  }

  get isResting(): boolean {
    return this.status === "resting";
  }

  /** Neither slid nor hidden, so that no order on the other side is displayed at its price. */
  get isShownAtItsRank(): boolean {
    return this.displayed === this.ranked;
  }

  get hasJustArrived(): boolean {
    return this.enteredIn === this.market.commandNumber;
  }

  get isCancelledByUser(): boolean {
    const { command, modification } = this.market;
    return (
      (command?.type === "cancel" && command.id === this.id) ||
      (modification?.order === this && modification.kind === "end")
    );
  }

  get wasRepriced(): boolean {
    return this.placedIn > this.enteredIn;
  }

  /** An engine may take orders off the book while it re-prices others, so one that is yet to move counts for nothing. */
  get isMoving(): boolean {
    const { arriving } = this.market;
    // A new order trades before anything moves, but the order that a modify replaces may be missed first.
    return (
      this.eventsToCome > 0 && (arriving?.status !== "arriving" || (arriving.past !== undefined && arriving !== this))
    );
  }

  /** The protected quote that it faces: the other markets' offer, for a bid. */
  get away(): Price {
    return this.own.away;
  }

  get reachesAway(): boolean {
    return Number.isFinite(this.away) && this.side.reaches(this.limit, this.away);
  }

  /** Whether it reaches the other markets' quote, protected or not. */
  get reachesQuote(): boolean {
    return Number.isFinite(this.own.quoted) && this.side.reaches(this.limit, this.own.quoted);
  }

  get crossesAway(): boolean {
    return this.side.beats(this.limit, this.away);
  }

  /** Whether it could be routed now, under some reading. */
  get mayRoute(): boolean {
    return this.isRoutable && this.reachesQuote && !this.isIso && !this.isPostOnly;
  }

  /** Whether it is a Non-Displayed ISO under the rules that give one a second. */
  get hasOneSecond(): boolean {
    return this.isIso && this.isHiddenLimit && givesWindow(this.market.choices);
  }

  /** At the latest: a modify may or may not start a new second (finding 38). */
  get secondEnds(): Time {
    return windowEnd(this.modified ?? this.received);
  }

  /** Whether it has one second, and from a moment that no reading could move. */
  get hasCertainSecond(): boolean {
    return this.hasOneSecond && this.modified === undefined;
  }

  get isInItsSecond(): boolean {
    return this.hasOneSecond && !this.isCutShort && this.market.now < this.secondEnds;
  }

  /** Whether an order on the other side rests at this price or better. */
  meetsBookAt(price: Price): boolean {
    return this.side.reaches(price, this.contra.ranked.bestPrice);
  }

  /** Whether it rests at one of these prices, or between them. */
  restsBetween(least: Price, most: Price): boolean {
    return this.isResting && this.side.reaches(this.ranked, least) && this.side.reaches(most, this.ranked);
  }

  restsAt(price: Price): boolean {
    return this.isResting && this.ranked === price;
  }

  /** Whether it is displayed at this price or a more aggressive one. */
  showsAtLeast(price: Price): boolean {
    return this.isResting && this.displayed !== null && this.side.reaches(this.displayed, price);
  }
}
