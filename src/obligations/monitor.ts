// Reads each command and its answer, and puts every occasion in them to the obligations.
import {
  isRemark,
  isRestingEvent,
  withoutRemarks,
  type Command,
  type EngineEvent,
  type RestingEvent,
  type TradedEvent,
} from "../protocol/messages";
import { toNearestPrice, type Price } from "../protocol/price";
import type { Rulebook } from "../rulebooks/rulebook";
import type { Entry, Modify, Trade } from "./occasions";
import { Tally, type Breach } from "./tally";
import { noteCut, noteReceipt } from "./terms/iso-receipt";
import { reachOf } from "./terms/protection";
import { entryOf } from "./terms/validity";
import { Affected } from "./view/affected";
import { Guess } from "./view/guess";
import { Market } from "./view/market";
import type { Modification } from "./view/modification";
import type { Order, Position } from "./view/order";

/** An order that should have ended, and rests or trades at a new limit, has no terms by which to judge anything more. */
function outlivesItsEnd({ kind, order, price }: Modification, events: readonly EngineEvent[]): boolean {
  if (kind !== "end" || price === order.command.price) return false;
  return events.some((event) => event.id === order.id && (isRestingEvent(event) || event.type === "traded"));
}

/** Judges one book from its `start` on. It never asks what the reference engine would have done. */
export class Monitor {
  readonly market: Market;
  private readonly affected: Affected;
  /** The new order's entry, while its fills are still being added to it. */
  private entry: (Omit<Entry, "isValid" | "isLeftOver"> & { readonly fills: Trade[] }) | undefined;
  /** Where each order that this answer has spoken of stood before it. */
  private changed = new Map<Order, Position | undefined>();
  /** The Reserve Orders that this answer has traded with. */
  private readonly displays = new Set<Order>();
  /** Set once an answer leaves it unknown what is on the book. Nothing more is then judged. */
  private isLost: boolean = false;

  constructor(
    rulebook: Rulebook,
    readonly tally: Tally = new Tally(rulebook),
  ) {
    this.market = new Market(rulebook);
    this.affected = new Affected(this.market);
  }

  check(command: Command, answer: readonly EngineEvent[]): Breach[] {
    const { market } = this;
    const events = withoutRemarks(answer);
    // An exchange may queue an order that comes before it opens, and no text at hand says how it then enters.
    this.isLost ||=
      command.type === "order" && market.now < market.hours.open && events.length === 0 && !market.binds("sessions");
    if (this.isLost) return [];
    market.receive(command);
    this.changed = new Map();
    const modify = market.modification && this.beginModify(market.modification, events);
    if (this.isLost) return [];
    if (modify && outlivesItsEnd(modify.asked, events)) {
      this.isLost = true;
      this.tally.judge("modify", modify, [modify.order.id]);
      return this.tally.takeBreaches();
    }
    if (command.type === "order") this.beginEntry(market.arriving!, events);

    for (const { id } of events) {
      const order = market.orders.get(id);
      if (order) order.eventsToCome++;
    }
    for (const event of events) this.read(event);
    this.endEntry();
    if (modify) this.tally.judge("modify", modify, [modify.order.id]);
    this.review();
    return this.tally.takeBreaches();
  }

  /** A modify that goes unanswered, or may have been refused, changes nothing. */
  private beginModify(asked: Modification, events: readonly EngineEvent[]): Modify | undefined {
    const { market } = this;
    const { order, kind, mayBeRefused } = asked;
    const answers = events.filter(
      (event) => event.id === order.id || (event.type === "traded" && event.with === order.id),
    );
    const [was, level, isAnswered] = [order.position, order.own.sweeps.levelOf(order), answers.length > 0];
    // That could be said of the modify or of the order.
    this.isLost = mayBeRefused && answers.some(({ type }) => type === "rejected");
    if (isAnswered && kind === "replace") {
      market.replace(asked);
      this.beginEntry(market.arriving!, events, level);
    } else if (isAnswered && kind === "cut") {
      if (order.isIso && level === undefined) noteCut(market, order, events);
      market.cut(asked);
    }
    return mayBeRefused ? undefined : { market, order: market.arriving ?? order, asked, was, isAnswered };
  }

  private beginEntry(order: Order, events: readonly EngineEvent[], earlierLevel?: Price): void {
    const { market } = this;
    const { limit, past } = order;
    this.entry = { market, order, fills: [], reach: reachOf(market, order) };
    // At the same limit, a modified order might be left at the prices that it had.
    this.changed.set(order, past?.limit === limit ? past.position : undefined);
    if (order.isIso) noteReceipt(market, order, events, earlierLevel);
  }

  private endEntry(): void {
    if (!this.entry) return;
    const { market, order, fills, reach } = this.entry;
    this.entry = undefined;
    this.tally.judge("entry", entryOf(market, order, fills, reach), [order.id]);
  }

  private read(event: EngineEvent): void {
    const { market } = this;
    const ids = event.type === "traded" ? [event.id, event.with] : [event.id];
    const parties = ids.map((id) => market.orders.get(id));
    this.tally.judge("report", { market, event, parties }, ids);

    const [order, other] = parties;
    if (!order) return;
    if (!this.changed.has(order)) this.changed.set(order, order.position);
    if (event.type === "traded") {
      if (other && other.side !== order.side) this.trade(event, order, other);
    } else if (isRestingEvent(event)) this.rest(order, event);
    else if (!isRemark(event)) market.end(order, event.type);
    order.eventsToCome--;
    if (this.entry?.order.status !== "arriving") this.endEntry();
  }

  private trade(event: TradedEvent, first: Order, second: Order): void {
    const { market } = this;
    const { quantity } = event;
    const price = toNearestPrice(event.price);
    // An engine may name the two either way round.
    const isReversed = !second.isResting || (first.restsAt(price) && !second.restsAt(price) && !second.isUnplaced);
    const [order, resting] = isReversed ? [second, first] : [first, second];
    // Any display that has run low may have been topped up since another order took from it.
    for (const { display } of this.displays) display!.meet(order);
    resting.display?.meet(order);
    if (resting.display) this.displays.add(resting);
    const trade = { market, order, resting, price, quantity, isLocked: order.own.displaysAt(resting.ranked) };
    this.tally.judge("trade", trade, [order.id, resting.id]);
    if (order === this.entry?.order) this.entry.fills.push(trade);
    if (order.side.beats(price, order.took)) order.pricesTaken++;
    order.took = order.side.moreAggressive(order.took, price);
    market.fill(order, quantity);
    market.fill(resting, quantity);
  }

  private rest(order: Order, event: RestingEvent): void {
    const was = order.isResting ? order.position : undefined;
    const displayed = event.displayed === null ? null : toNearestPrice(event.displayed);
    const isKnown = !order.isUnplaced && !(event instanceof Guess);
    if (isKnown && was?.ranked === toNearestPrice(event.ranked) && was.displayed === displayed) return;
    this.market.price(order, event);
    if (was) this.tally.judge("move", { market: this.market, order, was }, [order.id]);
    else this.endEntry();
    order.own.add(order);
  }

  private review(): void {
    const { market, changed, tally } = this;
    // After 16:00 the 2026 text keeps a price open only for an ISO that can still trade.
    if (market.passes(market.hours.regularClose)) {
      for (const { sweeps } of market.sides) {
        if (market.choices["iso-level-opens-in"] === "regular-hours") sweeps.forgetThoseGone();
        sweeps.chosen?.forgetThoseGone();
      }
    }
    if (this.displays.size > 0) {
      for (const { display } of this.displays) display!.settle();
      this.displays.clear();
    }
    for (const order of this.affected.orders())
      if (order.isResting && !changed.has(order)) changed.set(order, order.position);

    for (const [order, was] of changed) {
      tally.judge("outcome", { market, order, was }, [order.id]);
      if (was && !order.hasJustArrived) tally.judge("review", { market, order, was }, [order.id]);
      if (was && order.isInItsSecond && order.own.awayFell && order.side.beats(was.ranked, order.away))
        order.isCutShort = true;
      order.eventsToCome = 0;
      order.took = order.side.opposite.unbounded;
      // An order that went unanswered is reported once, and then forgotten.
      if (order.status === "arriving") market.end(order, "rejected");
    }
    for (const { sweeps } of market.sides) sweeps.chosen?.endCommand();
  }
}
