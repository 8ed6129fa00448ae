// Keeps in the monitor's book only the orders whose place is known. The rest are shadows, which could be anywhere
// within their limits, and so are treated as another firm's orders are.
import type { Market } from "../../../obligations/view/market";
import type { Order } from "../../../obligations/view/order";
import { isRestingEvent } from "../../../protocol/messages";
import type { Price } from "../../../protocol/price";
import type { Side } from "../../../protocol/side";
import { hasProtection } from "../../../rulebooks/protection";
import type { Ticket, Told } from "../acts/act";
import type { Setting } from "../setting";
import { Doubt } from "./doubt";
import { Shadows } from "./shadows";
import { awayIn, type Step } from "./step";

const NONE_WAS_SLID =
  "This assumes that no order here was slid, which a log with neither quotes nor prices cannot show; give the quotes to be sure.";

export class Picture {
  /** The orders that the monitor has, by key. */
  readonly tickets = new Map<string, Ticket>();
  /** Orders whose place is not known, and orders that are not modelled or whose entry is missing. */
  readonly unplaced = new Shadows();
  readonly outsiders = new Shadows();
  hasQuote: boolean = false;
  /** With no quotes, a plain order is taken to rest at its limit, until the log shows that other markets matter. */
  readonly presumption = Doubt.provided(NONE_WAS_SLID);
  hasPresumed: boolean = false;
  private presumed = new Set<Order>();
  /** Orders that could move without the log's saying so. */
  private readonly loose = new Set<Order>();

  constructor(
    private readonly market: Market,
    private readonly setting: Setting,
  ) {}

  /** Call before the monitor takes the step. */
  prepare(step: Step, isNearDeadline: boolean): void {
    const { act, command, others, quote } = step;
    const mayBecomeProtected =
      this.market.choices["order-protection"] === "regular-hours" && step.command?.type === "clock";
    if (quote || others.length > 0 || mayBecomeProtected) this.loosenCrossed(step);
    if (this.loose.size === 0 || !act) return;
    // A new order trades before anything else moves, so the places still hold if nothing unseen came before it.
    const isCertain = this.setting.stated.isWholeBook && others.length === 0 && !isNearDeadline;
    // A new peg is the exception, as it may rest, move with the others and then trade again.
    const isOnlyTaker =
      command?.type === "order" &&
      !command.peg &&
      act.told.every(({ event }) => event.type !== "traded" || event.id === command.id);
    if (!isCertain || (act.hasTrades && !isOnlyTaker)) for (const order of this.loose) this.unplace(order);
  }

  /** Call once it has. */
  review(step: Step): void {
    if (!this.hasQuote && this.presumption.allowsPass && showsOtherMarkets(step, this.market)) this.stopPresuming();
    for (const order of this.loose) if (!order.isResting || !this.hasStayed(order, step)) this.unplace(order);
    for (const { event, parties } of step.act?.told ?? []) {
      for (const ticket of parties) {
        const order = this.market.orders.get(ticket.key);
        if (!order) this.forget(ticket);
        else if (isRestingEvent(event)) this.locate(ticket, order, step);
      }
    }
  }

  /** Whether the party that is inferred to have rested could as well have arrived or moved, and been the taker. */
  mayBeReversed({ isTakerInferred, parties }: Told): boolean {
    if (!isTakerInferred) return false;
    // Two orders that can rest face to face may each have been hit by another firm.
    const mayBothRest = parties.some(({ terms }) => terms?.postOnly || terms?.minQuantity);
    if (mayBothRest && !this.setting.stated.isWholeBook && !parties[0]!.isStranger) return true;
    const order = this.market.orders.get(parties[1]!.key);
    return !order || order.isUnplaced || !!order.peg || (order.displayed ?? order.ranked) !== order.limit;
  }

  /** How much of a Reserve Order is left on display depends on whether it took or rested. */
  allowForReversal({ parties }: Told): void {
    for (const { key } of parties) {
      const order = this.market.orders.get(key);
      if (order?.display) this.unplace(order);
    }
  }

  stopPresuming(): void {
    this.presumption.settle(false, "unseen");
    for (const order of this.presumed) this.unplace(order);
  }

  /** From now on, only a displayed order at its limit is known to stay where it is. */
  endQuotes(): void {
    this.hasQuote = false;
    for (const order of this.market.orders.values()) if (order.displayed !== order.limit) this.unplace(order);
  }

  unplace(order: Order): void {
    this.loose.delete(order);
    this.presumed.delete(order);
    if (!order.isResting) return;
    if (!order.isUnplaced) this.market.setPlaced(order, false);
    this.unplaced.add(this.tickets.get(order.id)!);
  }

  /** Judges it no further. It is still there for others to meet, as one of these shadows. */
  release(ticket: Ticket, shadows: Shadows): void {
    const order = this.market.orders.get(ticket.key);
    if (order) this.market.end(order, "cancelled");
    this.forget(ticket);
    ticket.standing = "unjudged";
    if (!ticket.isOver) shadows.add(ticket);
  }

  /** The tightest limit that the away quote may have set for this side. */
  tightestAway(side: Side, step: Step): Price {
    return this.market.isProtected || step.isNearBoundary ? this.tightestQuote(side, step) : side.unbounded;
  }

  tightestQuote(side: Side, { quote, others }: Step): Price {
    const { quoted } = side === this.market.bids.side ? this.market.bids : this.market.offers;
    return others.reduce(
      (tightest, row) => side.lessAggressive(tightest, awayIn(row, side)),
      quote ? side.lessAggressive(quoted, awayIn(quote, side)) : quoted,
    );
  }

  private forget(ticket: Ticket): void {
    if (!this.tickets.delete(ticket.key)) return;
    this.unplaced.delete(ticket);
    if (this.presumed.size > 2 * this.tickets.size)
      this.presumed = new Set([...this.presumed].filter((order) => order.isResting));
  }

  private locate(ticket: Ticket, order: Order, step: Step): void {
    // A cut may show an order's prices again, but not its place in the queue.
    const isCut = step.command?.type === "modify" && step.act!.subject === ticket && !order.hasJustArrived;
    const isTrusted =
      ticket.standing === "judged" && !step.act!.isOutOfSequence && !(isCut && this.unplaced.has(ticket));
    if (isTrusted && order.isUnplaced && order.hasJustArrived && order.moves === 0) this.infer(order, step);
    if (!isTrusted || order.isUnplaced) return this.unplace(order);
    this.unplaced.delete(ticket);
    const isFixed =
      order.displayed === order.limit ||
      (this.hasQuote && order.isHiddenLimit && order.ranked === order.limit && !order.crossesAway);
    if (isFixed || this.setting.isRestated(ticket, step.time)) return;
    if (this.hasQuote && !(order.peg && order.fills > 0)) this.loose.add(order);
    else this.unplace(order);
  }

  /** An order that has nothing in its way rests at its limit. */
  private infer(order: Order, step: Step): void {
    const { market } = this;
    const { side, limit, isNonDisplayed, isPostOnly } = order;
    const facing = { side: side.opposite, price: limit, isIso: false };
    const mayMeetUnseen = !this.setting.stated.isWholeBook || this.unplaced.give(facing) || this.outsiders.give(facing);
    if (order.peg || order.meetsBookAt(limit) || ((isNonDisplayed || isPostOnly) && mayMeetUnseen)) return;

    const away = this.tightestAway(side, step);
    const isClear = this.hasQuote && (isNonDisplayed ? side.reaches(away, limit) : side.beats(away, limit));
    const isNeverSlid =
      !isNonDisplayed && (!order.slides || (order.isIso && !order.past && market.binds("iso-lock-exception")));
    const isPlain = !isNonDisplayed && !order.display && order.command.reprice === undefined;
    const isPresumed = isPlain && !this.hasQuote && this.presumption.allowsPass;
    if (!isClear && !isNeverSlid && !isPresumed) return;
    market.setPlaced(order, true);
    if (isClear || isNeverSlid) return;
    this.presumed.add(order);
    this.hasPresumed = true;
  }

  private loosenCrossed(step: Step): void {
    if (!hasProtection(this.market.choices)) return;
    for (const { side, hiddenLimits } of this.market.sides) {
      if (hiddenLimits.isEmpty) continue;
      for (const order of hiddenLimits.beyond(this.tightestQuote(side, step)))
        if (!this.setting.isRestated(this.tickets.get(order.id)!, step.time)) this.loose.add(order);
    }
  }

  /** Whether it was waiting on an away quote that has not moved, with no ISO to free it. */
  private hasStayed(order: Order, { act, command, others }: Step): boolean {
    const { side, own, away, ranked } = order;
    const mayBeFreed =
      act?.subject?.mayBeIso === true && act.subject.side !== (side === this.market.bids.side ? "sell" : "buy");
    const isWaiting = order.isInItsSecond || ranked === away || order.displayed === own.tickBehind(away);
    const isStill = away === own.previousAway && others.length === 0 && command?.type !== "clock";
    return isStill && isWaiting && !mayBeFreed && !order.peg && !own.isSweptTo(away);
  }
}

/** Whether something happened that only an away quote accounts for. */
function showsOtherMarkets({ act }: Step, { arriving }: Market): boolean {
  if (arriving?.isIso) return true;
  const isPlain = arriving && !arriving.peg && !arriving.isPostOnly && arriving.minimum === 0 && arriving.remaining > 0;
  if (isPlain && (arriving.meetsBookAt(arriving.limit) || (arriving.canRest && arriving.status === "cancelled")))
    return true;
  return !!act?.told.some(({ event, parties }) => {
    if (parties.some(({ terms }) => terms?.peg)) return false;
    const isAtALimit = (price: string): boolean =>
      parties.some(({ limit, isStranger }, at) => (isStranger ? at === 1 : Number(limit) === Number(price)));
    if (event.type === "traded") return !isAtALimit(event.price);
    if (event.type === "routed" || event.type === "repriced") return true;
    return "displayed" in event && !isAtALimit(event.displayed ?? event.ranked);
  });
}
