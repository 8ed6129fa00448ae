// Judges one symbol, a step at a time, with the monitor that judges any engine.
import { Monitor } from "../../../obligations/monitor";
import { Guess } from "../../../obligations/view/guess";
import type { Market } from "../../../obligations/view/market";
import type { Command, EngineEvent, FeesCommand, OrderCommand } from "../../../protocol/messages";
import { formatPrice, toNearestPrice } from "../../../protocol/price";
import { BUY, SELL } from "../../../protocol/side";
import { isImmediate, isMarketOrder } from "../../../protocol/terms";
import { formatTime } from "../../../protocol/time";
import type { Act, Ticket, Told, Unpriced } from "../acts/act";
import type { Findings } from "../findings";
import type { Setting } from "../setting";
import { Deadlines } from "./deadlines";
import { Judge } from "./judge";
import { Picture } from "./picture";
import { Sight } from "./sight";
import type { Step } from "./step";
import { Story } from "./story";

const NO_EVENTS: readonly EngineEvent[] = [];
/** Where an order with no limit is put, as far out as a price can be. */
const FURTHEST = { buy: "999999999", sell: "0" };

export class Book {
  readonly deadlines: Deadlines;
  private readonly judge: Judge;
  private readonly monitor: Monitor;
  private readonly market: Market;
  private readonly picture: Picture;
  private readonly sight: Sight;
  private readonly story: Story;
  /** The files that have told of orders here, and have not yet ended. */
  private readonly files = new Set<string>();

  constructor(
    symbol: string | null,
    private readonly setting: Setting,
    private readonly findings: Findings,
  ) {
    const { rulebook, tolerance } = setting.stated;
    this.deadlines = new Deadlines(tolerance);
    this.judge = new Judge(rulebook, findings.counts);
    this.monitor = new Monitor(rulebook, this.judge);
    this.market = this.monitor.market;
    this.picture = new Picture(this.market, setting);
    this.sight = this.judge.sight = new Sight(this.market, this.picture, setting, findings.counts);
    this.story = new Story(symbol, this.market, this.picture);
    // Until the fees are known, no Post Only order is bound to remove liquidity for their sake.
    this.market.costOfRemoving = Infinity;
  }

  setFees(fees: FeesCommand): void {
    this.market.receive((this.story.fees = fees));
    this.sight.hasFees = true;
  }

  take(step: Step): void {
    const { act, quote } = step;
    const { market, picture, sight } = this;
    if (step.command?.type === "fees") return this.setFees(step.command);
    sight.step = step;
    if (quote && !picture.hasQuote) this.beginQuotes(quote.file);
    this.endFilesBefore(step);
    if (act) this.admit(act, step);
    picture.prepare(step, act !== undefined && this.deadlines.within(step.until).length > 0);
    sight.others.note(step);

    const command = this.setClock(step);
    const events = act ? act.told.flatMap((told, at) => this.eventOf(told, at, command) ?? []) : NO_EVENTS;
    market.unsure.ofQuote = step.others.length > 0;
    market.unsure.ofSession = step.isNearBoundary;
    this.monitor.check(command, events);
    this.story.record(step, command, events);
    this.charge(step);
    picture.review(step);
    sight.others.note(step);
    if (quote && !market.unsure.ofQuote) sight.others.noteQuote();
    this.timeSeconds(step);
    if (act) this.dismiss(act);
  }

  /** An order that was sent and never answered may still have been on the book. */
  allowFor(ticket: Ticket): void {
    this.sight.others.turnUp(ticket);
  }

  private beginQuotes(file: string): void {
    this.picture.stopPresuming();
    this.picture.hasQuote = true;
    this.sight.others.isNationalBest = this.setting.includesOwnQuote(file);
  }

  /** Once its log has ended, anything may have become of an order. */
  private endFilesBefore({ time }: Step): void {
    for (const file of this.files) {
      if (time <= this.setting.endOf(file) + 2 * this.setting.stated.tolerance) continue;
      this.files.delete(file);
      for (const ticket of this.picture.tickets.values()) {
        if (ticket.latest?.file !== file) continue;
        ticket.standing = "unfinished";
        this.picture.unplace(this.market.orders.get(ticket.key)!);
      }
    }
  }

  /** Takes in the order that an act enters, and gives up those that it shows cannot be followed. */
  private admit(act: Act, step: Step): void {
    const { picture, findings } = this;
    const { subject, command } = act;
    subject?.hear(act);
    for (const { event, parties, rows } of act.told) parties.forEach((party, at) => party.hear(act, event, rows[at]));
    if (subject && command?.type === "order") {
      subject.standing = "judged";
      subject.cameNearBoundary = step.isNearBoundary;
      picture.tickets.set(subject.key, subject);
      findings.noteOrder(subject, picture.hasQuote);
    }
    for (const loss of act.losses) {
      if (loss.wasUnseen) this.sight.others.turnUp(loss.ticket);
      if (loss.ticket.isLost) continue;
      findings.noteLoss(loss, this.story.symbol);
      // A replace that is not understood may have given it any price.
      if (loss.ticket === subject && loss.ticket.terms && !command) loss.ticket.limit = null;
      picture.release(loss.ticket, picture.outsiders);
    }
    if (!subject) return;
    if (subject.latest) this.files.add(subject.latest.file);
    if (subject.standing === "judged" && (act.isUnfinished || this.mayHaveMore(subject, act, step)))
      subject.standing = "unfinished";
    for (const shadows of [picture.outsiders, picture.unplaced]) if (shadows.has(subject)) shadows.add(subject);
  }

  /** Whether an order that seems to have come to rest may be out at other markets, or has its end cut off the log. */
  private mayHaveMore({ terms, latest, limit }: Ticket, act: Act, step: Step): boolean {
    const last = act.told.findLast(({ event }) => event.id === terms!.id)?.event;
    if (!last || !this.setting.isFix(latest?.file) || act.command?.type === "cancel") return false;
    const side = terms!.side === "buy" ? BUY : SELL;
    const price = limit === null ? side.unbounded : toNearestPrice(limit);
    const away = this.picture.tightestAway(side, step);
    const mayRoute = terms!.routable === true && !terms!.iso && Number.isFinite(away) && side.reaches(price, away);
    if (last.type !== "posted" && last.type !== "modified") return mayRoute && last.type === "cancelled";
    const isUnsettled = last.ranked === undefined || isImmediate(terms!) || isMarketOrder(terms!);
    if (isUnsettled && mayRoute) return true;
    if (this.setting.endOf(latest?.file) > step.until + this.setting.stated.tolerance) return false;
    const { ranked } = side === BUY ? this.market.offers : this.market.bids;
    const meetsBook = side.reaches(last.ranked === undefined ? price : toNearestPrice(last.ranked), ranked.bestPrice);
    return isUnsettled || meetsBook || !!terms!.minQuantity || (terms!.reprice === "cancel" && last.ranked === limit);
  }

  /** Returns the command for the monitor. Its clock stops short of a deadline that the venue may not yet have met. */
  private setClock({ command, time, act }: Step): Command {
    const { market, deadlines } = this;
    if (command?.type === "clock") {
      deadlines.pass(time);
      return time >= market.now ? command : { type: "clock", time: formatTime(market.now) };
    }
    const now = Math.max(market.now, Math.min(time, deadlines.next - 1));
    const isJudged = !act?.subject || act.subject.standing !== "unjudged";
    market.now = command && isJudged ? now : now - 1;
    return command && isJudged ? command : { type: "clock", time: formatTime(now) };
  }

  private eventOf({ event, parties }: Told, place: number, command: Command): EngineEvent | undefined {
    const judged = parties.find(({ standing }) => standing !== "unjudged");
    if (!judged) return undefined;
    if (event.type === "traded") {
      const [id, other] = parties.map((party, at) =>
        party.standing === "unjudged" ? this.admitStranger(party, judged, event, place, at === 1) : party.key,
      );
      return id === event.id && other === event.with ? event : { ...event, id: id!, with: other! };
    }
    if (event.type !== "posted" && event.type !== "repriced" && event.type !== "modified") return event as EngineEvent;
    judged.hasPrices = event.ranked !== undefined;
    return event.ranked === undefined ? this.guess(judged, event, command) : event;
  }

  private guess(ticket: Ticket, { type, id, quantity }: Unpriced, command: Command): EngineEvent {
    const order = this.market.orders.get(id);
    const isCut =
      command.type === "modify" &&
      type === "modified" &&
      order?.isUnplaced === false &&
      (command.quantity ?? Infinity) < order.total &&
      toNearestPrice(command.price ?? ticket.limit ?? "") === order.limit;
    // A cut leaves an order where it was known to be.
    if (isCut)
      return {
        type,
        id,
        quantity,
        ranked: formatPrice(order.ranked),
        displayed: order.displayed === null ? null : formatPrice(order.displayed),
      };
    const { side, displayed } = ticket.terms!;
    this.findings.hasUnpriced = true;
    const price = ticket.limit ?? FURTHEST[side];
    if (this.picture.tickets.has(id)) this.picture.unplaced.add(ticket);
    return new Guess(type, id, price, displayed === false ? null : price, quantity);
  }

  /** Stands in for the party to one trade that is not judged, with just enough shares and no limit. */
  private admitStranger(
    party: Ticket,
    other: Ticket,
    { price, quantity }: { price: string; quantity: number },
    place: number,
    isResting: boolean,
  ): string {
    const side = other.side === "buy" ? "sell" : "buy";
    const command: OrderCommand = { type: "order", id: `${place}/${party.key}`, side, quantity, price: null };
    this.market.admitStranger(command, isResting ? toNearestPrice(price) : NaN);
    if (party.isStranger && this.setting.stated.isWholeBook) {
      this.picture.outsiders.add(Object.assign(party, { limit: price, mayBeIso: false }));
      this.findings.noteLoneFill(other.latest!);
    }
    return command.id;
  }

  /** An order that the venue has mishandled is judged no further, so that one fault is charged once. */
  private charge(step: Step): void {
    const charges = this.judge.takeCharges();
    if (charges.length === 0) return;
    const { picture, market } = this;
    this.findings.file(charges, step, this.story);
    for (const { doubt, occasion, orders } of charges) {
      const isTrade = "resting" in occasion || ("event" in occasion && occasion.event.type === "traded");
      const leavesBookWhole =
        isTrade && (!("parties" in occasion) || occasion.parties.every((order) => order && order.remaining >= 0));
      if (!doubt.isGrave || leavesBookWhole) continue;
      for (const key of orders) {
        const ticket = this.story.ticketOf(key, step);
        if (ticket?.terms) picture.release(ticket, picture.unplaced);
        else if (market.orders.has(key)) market.end(market.orders.get(key)!, "cancelled");
      }
    }
  }

  private timeSeconds({ act, others, quote, time, until, isExact }: Step): void {
    const { market, picture } = this;
    const order = act?.subject && act.command?.type !== "cancel" ? market.orders.get(act.subject.key) : undefined;
    if (order?.hasOneSecond) {
      this.deadlines.add(order.secondEnds);
      act!.subject!.isMistimed ||=
        !isExact && (others.length > 0 || until - time > 4 * this.setting.stated.tolerance || market.now < time);
    }
    // A fall that the venue may or may not have seen would have ended the second.
    if (quote && others.length > 0)
      for (const { inTheirSecond, side } of market.sides)
        for (const each of inTheirSecond.beyond(side.opposite.unbounded))
          picture.tickets.get(each.id)!.isMistimed = true;
  }

  private dismiss({ ended, told }: Act): void {
    const { picture } = this;
    for (const { event, parties } of told) {
      // What is left of a routed order may come back.
      if (event.type === "routed" && parties[0]!.standing !== "unjudged")
        picture.release(parties[0]!, picture.unplaced);
      for (const party of parties) if (party.isStranger) picture.outsiders.delete(party);
    }
    for (const ticket of ended) {
      ticket.isOver = true;
      if (ticket.standing !== "unjudged") continue;
      picture.outsiders.delete(ticket);
      picture.unplaced.delete(ticket);
      this.sight.others.noteGone(ticket);
    }
  }
}
