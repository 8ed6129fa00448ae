import type { Hours, Session } from "../protocol/hours";
import { DEFAULT_FEE, type EndedEvent, type EngineEvent, type RestingEvent } from "../protocol/messages";
import { formatPrice, sumRoundedUp, type Price } from "../protocol/price";
import { USUAL_SECURITY, type Security } from "../protocol/security";
import type { Time } from "../protocol/time";
import type { Choices } from "../rulebooks/choices";
import type { Rulebook } from "../rulebooks/rulebook";
import { BookSide } from "./book/book-side";
import { follow } from "./book/following";
import type { Decision, Placement } from "./decision";
import type { Order } from "./order";
import { Ruling } from "../rulebooks/ruling";
import { BUY, SELL, type Side } from "../protocol/side";

const DEFAULT_COST: Price = sumRoundedUp(DEFAULT_FEE, DEFAULT_FEE);

/** One security's state. The rules decide; this carries their decisions out and reports each as an event. */
export class Market {
  readonly choices: Choices;
  readonly hours: Hours;
  /** A ruling with no grounds yet, to build on. */
  readonly ruling: Ruling;
  readonly bids: BookSide;
  readonly offers: BookSide;
  readonly sides: readonly BookSide[];
  readonly resting = new Map<string, Order>();
  /** The resting orders that could ever have to move, and the pegs among them. */
  readonly followers = new Set<Order>();
  readonly pegs = new Set<Order>();
  /** Non-Displayed ISOs within their one second, oldest first. */
  readonly windows = new Set<Order>();

  security: Security = USUAL_SECURITY;
  /** Whether it has had a quote or an order, after which the security is fixed. */
  hasBegun: boolean = false;
  now: Time = 0;
  lastTimestamp: number = 0;
  /** The fee to remove liquidity plus the rebate for adding it. */
  costOfRemoving: Price = DEFAULT_COST;
  /** Set while the clock is stopped at an instant when something falls due, which its events then name. */
  dueAt: string | undefined = undefined;
  pegsWereSuspended: boolean = false;
  /** Unset until the command has one. */
  private events: EngineEvent[] | undefined = undefined;

  constructor(readonly rulebook: Rulebook) {
    this.choices = rulebook.choices;
    this.hours = rulebook.hours;
    this.ruling = Ruling.blank(rulebook);
    this.bids = new BookSide(BUY, this);
    this.offers = new BookSide(SELL, this);
    this.sides = [this.bids, this.offers];
  }

  get session(): Session | "closed" {
    return this.hours.sessionAt(this.now);
  }

  book(side: Side): BookSide {
    return side === BUY ? this.bids : this.offers;
  }

  isResting(id: string): boolean {
    return this.resting.has(id);
  }

  takeEvents(): EngineEvent[] {
    const { events = [] } = this;
    this.events = undefined;
    return events;
  }

  /** `cause` is what else bore on the order on its way to this decision. */
  carryOut(order: Order, decision: Decision, cause: Ruling): void {
    const ruling = cause.with(decision.grounds);
    if (decision.type === "rests") this.rest(order, decision, ruling);
    else if (decision.type === "routed") this.route(order, ruling);
    else this.end("cancelled", order, ruling);
  }

  /** Puts an arriving or lifted order on the book. Only a change of price gives it a new timestamp. */
  rest(order: Order, placement: Placement, ruling: Ruling): void {
    const { isArriving } = order;
    const moves = placement.ranked !== order.ranked || placement.displayed !== order.displayed;
    if (isArriving) this.resting.set(order.id, order);
    if (order.minQuantity > 0) order.hasDroppedMinimum = this.choices["resting-minimum-quantity"] === "entry-only";
    if (moves) order.timestamp = ++this.lastTimestamp;
    order.displayUpToMaxFloor();
    this.put(order, placement);
    if (moves) this.report(!isArriving ? "repriced" : order.isReplacement ? "modified" : "posted", order, ruling);
    else this.reportHeld(order, ruling);
  }

  /** Gives a resting order a new price, and leaves it the timestamp that it had. */
  rerank(order: Order, placement: Placement): void {
    this.lift(order);
    this.put(order, placement);
    this.report("repriced", order, placement.grounds);
  }

  /** It stays where it is, as an ordinary non-displayed order. */
  endWindow(order: Order): void {
    order.stopWatching();
    order.isInWindow = false;
    follow(this, order, order.ranked);
  }

  /** It keeps its place in every queue and watchlist. */
  cut(order: Order, total: number, ruling: Ruling): void {
    order.cutTo(total);
    this.report("modified", order, ruling);
  }

  /** Tops up a Reserve Order's display, and sends it to the back of its queue. */
  reload(order: Order, { rules, reason, assumed }: Ruling): void {
    const queue = order.queue!;
    queue.remove(order);
    order.timestamp = ++this.lastTimestamp;
    order.displayUpToMaxFloor();
    queue.add(order);
    const { id, queued: displayedQuantity, timestamp } = order;
    this.emit({ type: "reloaded", id, displayedQuantity, timestamp, rules, reason, assumed });
  }

  /** Takes an order off the book to be re-priced. */
  lift(order: Order): void {
    order.queue?.remove(order);
    order.stopWatching();
  }

  reportHeld({ id }: Order, { rules, reason, assumed }: Ruling): void {
    this.emit({ type: "held", id, rules, reason, assumed });
  }

  trade(order: Order, resting: Order, quantity: number, price: Price, { rules, reason, assumed }: Ruling): void {
    this.emit({
      type: "traded",
      id: order.id,
      with: resting.id,
      quantity,
      price: formatPrice(price),
      rules,
      reason,
      assumed,
    });
    order.fill(quantity);
    resting.fill(quantity);
    if (order.remaining === 0) this.retire(order);
    if (resting.remaining === 0) this.retire(resting);
  }

  private route(order: Order, { rules, reason, assumed }: Ruling): void {
    const { id, remaining: quantity } = order;
    this.emit({ type: "routed", id, quantity, nonDisplayed: !order.isDisplayed, rules, reason, assumed });
  }

  end(type: EndedEvent["type"], order: Order, { rules, reason, assumed }: Ruling): void {
    this.emit({ type, id: order.id, rules, reason, assumed });
    this.retire(order);
  }

  /** Takes an order off the book for good, with no event. */
  retire(order: Order): void {
    if (order.opensLevel) this.book(order.side).isos.retire(order);
    this.lift(order);
    this.resting.delete(order.id);
  }

  private put(order: Order, placement: Placement): void {
    order.takePlace(placement);
    this.book(order.side).add(order);
    follow(this, order, placement.permitted);
  }

  private report(type: RestingEvent["type"], order: Order, ruling: Ruling): void {
    const { ranked, displayed, limit } = order;
    const text = formatPrice(ranked);
    const event: RestingEvent = {
      type,
      id: order.id,
      ranked: text,
      displayed: displayed === null ? null : displayed === ranked ? text : formatPrice(displayed),
      quantity: order.remaining,
      limit: limit === ranked ? text : order.hasLimit ? formatPrice(limit) : undefined,
      timestamp: order.timestamp,
      rules: ruling.rules,
      reason: ruling.reason,
      assumed: ruling.assumed,
    };
    if (order.maxFloor > 0) event.displayedQuantity = order.queued;
    this.emit(event);
  }

  /** Most commands have one event, for which `push` would reserve room for seventeen. */
  private emit(event: EngineEvent): void {
    if (this.dueAt !== undefined) event.time = this.dueAt;
    if (this.events) this.events.push(event);
    else this.events = [event];
  }
}
