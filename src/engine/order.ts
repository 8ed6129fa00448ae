import { INSTRUCTIONS } from "../protocol/instructions";
import type {
  Instructions,
  ModifyCommand,
  OrderCommand,
  Peg,
  RepriceInstruction,
  TimeInForce,
} from "../protocol/messages";
import { formatPrice, toPrice, type Price } from "../protocol/price";
import { BUY, SELL, type Side } from "../protocol/side";
import { isImmediate, isMarketOrder } from "../protocol/terms";
import type { Time } from "../protocol/time";
import type { Queue } from "./book/queue";
import type { Placement } from "./decision";

export class Order {
  readonly id: string;
  readonly side: Side;
  readonly limit: Price;
  readonly isMarket: boolean;
  readonly isDisplayed: boolean;
  readonly iso: boolean;
  readonly postOnly: boolean;
  readonly routable: boolean;
  readonly tif: TimeInForce;
  readonly reprice: RepriceInstruction;
  readonly peg: Peg | null;
  /** As entered, whether or not it is heeded. Zero if it has none. */
  readonly minQuantity: number;
  /** Zero unless it is a Reserve Order. */
  readonly maxFloor: number;

  /** Counting the shares that have traded. */
  total: number;
  remaining: number;
  /** How many of the remaining shares are kept back from its display. */
  reserve: number = 0;
  /** Whether it stands in for an order that a modify has cost its priority. */
  isReplacement: boolean = false;
  wasCut: boolean = false;
  /** The most aggressive price still open to it: its limit, until a slide that cannot be undone. */
  ceiling: Price;
  ranked: Price = 0;
  displayed: Price | null = null;
  /** Its place in time priority; zero until it first posts. */
  timestamp: number = 0;
  /** Whether that place was given by a re-pricing whose effect on priority no filing states. */
  timestampIsAssumed: boolean = false;
  /** Whether the away quote has ever forced it to a less aggressive price. */
  hasBeenSlid: boolean = false;
  /** Whether it is ranked short of the price it seeks, so as not to cross an order on the book. */
  isHeldBack: boolean = false;
  /** Whether it is a Post Only order that is displayed a tick short of an order on the other side. */
  isSlidFromBook: boolean = false;
  hasDroppedMinimum: boolean = false;
  /** Whether it is an ISO that holds its price open to other orders. */
  opensLevel: boolean = false;
  /** Whether it is a Non-Displayed ISO within its one second. */
  isInWindow: boolean = false;
  /** Whether the away quote has moved in its favour during its one-second window. */
  awayImproved: boolean = false;

  // Its place in the book, held on the order so that removing it takes constant time.
  queue: Queue | null = null;
  ahead: Order | null = null;
  behind: Order | null = null;
  watchlists: Set<Order>[] | null = null;

  constructor(
    command: OrderCommand,
    readonly received: Time,
  ) {
    this.id = command.id;
    this.side = command.side === "buy" ? BUY : SELL;
    this.isMarket = isMarketOrder(command);
    this.limit = this.ceiling = command.price === null ? this.side.unbounded : toPrice(command.price);
    this.total = this.remaining = command.quantity;
    this.peg = command.peg ?? null;
    this.isDisplayed = (command.displayed ?? INSTRUCTIONS.displayed.usual) && !this.peg;
    this.iso = command.iso ?? INSTRUCTIONS.iso.usual;
    this.postOnly = command.postOnly ?? INSTRUCTIONS.postOnly.usual;
    this.routable = command.routable ?? INSTRUCTIONS.routable.usual;
    this.tif = command.tif ?? INSTRUCTIONS.tif.usual;
    this.reprice = command.reprice ?? INSTRUCTIONS.reprice.usual;
    this.minQuantity = command.minQuantity ?? 0;
    this.maxFloor = command.maxFloor ?? 0;
  }

  /** True until it first posts. */
  get isArriving(): boolean {
    return this.timestamp === 0;
  }

  /** An ISO disregards the away quote on arrival only. */
  get isArrivingIso(): boolean {
    return this.iso && this.isArriving;
  }

  get isSlid(): boolean {
    return this.isDisplayed && this.displayed !== this.ranked;
  }

  get isMultiple(): boolean {
    return this.reprice === "multiple-slide" || this.reprice === "multiple-adjust";
  }

  get adjusts(): boolean {
    return this.reprice === "adjust" || this.reprice === "multiple-adjust";
  }

  get cancelsBack(): boolean {
    return this.reprice === "cancel";
  }

  get canRest(): boolean {
    return !isImmediate(this) && !this.isMarket;
  }

  get hasLimit(): boolean {
    return this.limit !== this.side.unbounded;
  }

  get ignoresMinimum(): boolean {
    return this.routable && (this.isDisplayed || isImmediate(this));
  }

  /** Zero if it has none. A remainder smaller than the minimum becomes the minimum. */
  get minimum(): number {
    return this.minQuantity === 0 || this.ignoresMinimum || this.hasDroppedMinimum
      ? 0
      : Math.min(this.minQuantity, this.remaining);
  }

  /** The shares that trade in its turn in the queue. */
  get queued(): number {
    return this.remaining - this.reserve;
  }

  takePlace({ ranked, displayed, ceiling, permitted, isSlid, hasWindow, isSlidFromBook = false }: Placement): void {
    this.ranked = ranked;
    this.displayed = displayed;
    this.ceiling = ceiling;
    this.hasBeenSlid ||= isSlid;
    this.isHeldBack = ranked !== this.side.lessAggressive(permitted, ceiling);
    this.isInWindow = hasWindow;
    this.isSlidFromBook = isSlidFromBook;
  }

  /** The displayed shares go first. */
  fill(quantity: number): void {
    this.remaining -= quantity;
    if (this.reserve > this.remaining) this.reserve = this.remaining;
  }

  displayUpToMaxFloor(): void {
    if (this.maxFloor > 0) this.reserve = Math.max(0, this.remaining - this.maxFloor);
  }

  /** The reserve goes first. */
  cutTo(total: number): void {
    const cut = this.total - total;
    this.wasCut = true;
    this.total = total;
    this.remaining -= cut;
    this.reserve = Math.max(0, this.reserve - cut);
  }

  /** The command that would enter what is left of it. */
  asCommand(): OrderCommand {
    const { id, remaining: quantity, isDisplayed: displayed } = this;
    const { iso, postOnly, routable, tif, reprice, peg, minQuantity, maxFloor } = this;
    // The type makes a new instruction a compile error here, until the engine keeps it.
    const instructions: Required<Instructions> = {
      displayed,
      iso,
      postOnly,
      routable,
      tif,
      reprice,
      peg,
      minQuantity,
      maxFloor,
    };
    const price = this.hasLimit ? formatPrice(this.limit) : null;
    return { type: "order", id, side: this.side === BUY ? "buy" : "sell", quantity, price, ...instructions };
  }

  /** The same order on a modify's terms, as it would be if it were received now. */
  replacedBy({ quantity = this.total, price }: ModifyCommand, now: Time): Order {
    const command = this.asCommand();
    const order = new Order({ ...command, quantity, price: price ?? command.price }, now);
    order.remaining -= this.total - this.remaining;
    order.isReplacement = true;
    return order;
  }

  watchIn(watchlist: Set<Order>): void {
    watchlist.add(this);
    (this.watchlists ??= []).push(watchlist);
  }

  stopWatching(): void {
    this.watchlists?.forEach((watchlist) => watchlist.delete(this));
    this.watchlists = null;
  }
}
