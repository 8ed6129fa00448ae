// Judges one symbol, a step at a time, with the monitor that judges any engine.
import { Monitor } from "../../../obligations/monitor";
import type { Market } from "../../../obligations/view/market";
import type { Command, EngineEvent, FeesCommand } from "../../../protocol/messages";
import { toNearestPrice } from "../../../protocol/price";
import { BUY, SELL } from "../../../protocol/side";
import { isImmediate, isMarketOrder } from "../../../protocol/terms";
import { formatTime } from "../../../protocol/time";
import type { Act, Ticket } from "../acts/act";
import type { Findings } from "../findings";
import type { Setting } from "../setting";
import { Deadlines } from "./deadlines";
import { Events } from "./events";
import { Judge } from "./judge";
import { Picture } from "./picture";
import { Sight } from "./sight";
import type { Step } from "./step";
import { Story } from "./story";

const NO_EVENTS: readonly EngineEvent[] = [];

export class Book {
  readonly deadlines: Deadlines;
  private readonly judge: Judge;
  private readonly monitor: Monitor;
  private readonly market: Market;
  private readonly picture: Picture;
  private readonly sight: Sight;
  private readonly story: Story;
  private readonly events: Events;
  /** The files that have told of orders here, and have not yet ended. */
  private readonly files = new Set<string>();
  /** The one that gave the latest quote. */
  private quoteFile: string = "";

  constructor(
    symbol: string | null,
    private readonly setting: Setting,
    private readonly findings: Findings,
  ) {
    const { rulebook, tolerance, isWholeBook } = setting.stated;
    this.deadlines = new Deadlines(rulebook.hours.boundaries, tolerance);
    this.judge = new Judge(rulebook, findings.counts);
    this.monitor = new Monitor(rulebook, this.judge);
    this.market = this.monitor.market;
    this.market.security = setting.securityOf(symbol);
    this.picture = new Picture(this.market, setting);
    this.sight = this.judge.sight = new Sight(this.market, this.picture, setting, findings.counts);
    this.story = new Story(symbol, this.market, this.picture);
    this.events = new Events(this.market, this.picture, findings, isWholeBook);
    // Until the fees are known, no Post Only order is bound to remove liquidity for their sake.
    this.market.costOfRemoving = Infinity;
  }

  private setFees(fees: FeesCommand): void {
    this.market.receive((this.story.fees = fees));
    this.sight.hasFees = true;
  }

  take(step: Step): void {
    const { act, quote } = step;
    const { market, picture, sight } = this;
    if (step.command?.type === "fees") return this.setFees(step.command);
    sight.step = step;
    this.followQuotes(step);
    this.endFilesBefore(step);
    if (act) this.admit(act, step);
    picture.prepare(step, act !== undefined && this.deadlines.within(step.until).length > 0);
    sight.others.note(step);
    const reversible = act?.told.filter((told) => picture.mayBeReversed(told));
    sight.isTakerInDoubt = !!reversible?.length;

    const command = this.setClock(step);
    const events = act ? this.events.of(act.told, command) : NO_EVENTS;
    market.unsure.ofQuote = step.others.length > 0;
    market.unsure.ofSession = step.isNearBoundary;
    this.monitor.check(command, events);
    this.story.record(step, command, events);
    this.charge(step);
    picture.review(step);
    for (const trade of reversible ?? []) picture.allowForReversal(trade);
    sight.others.note(step);
    if (quote && !market.unsure.ofQuote) sight.others.noteQuote();
    this.timeSeconds(step);
    if (act) this.dismiss(act);
  }

  /** An order that was sent and never answered may still have been on the book. */
  allowFor(ticket: Ticket): void {
    this.sight.others.turnUp(ticket);
  }

  private followQuotes({ quote, time }: Step): void {
    const { picture, setting } = this;
    if (quote && !picture.hasQuote) this.beginQuotes(quote.file);
    if (quote) this.quoteFile = quote.file;
    else if (picture.hasQuote && time > setting.lapseOf(this.quoteFile)) {
      picture.endQuotes();
      this.findings.lapsedQuotes.add(this.quoteFile);
    }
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

  /** Whether an order that seems to have come to rest may be queued, or out at other markets, or cut off by the log's end. */
  private mayHaveMore({ terms, latest, limit }: Ticket, act: Act, step: Step): boolean {
    const last = act.told.findLast(({ event }) => event.id === terms!.id)?.event;
    if (!last || !this.setting.isFix(latest?.file) || act.command?.type === "cancel") return false;
    // Only an order that has come to rest can be traded with.
    if (act.told.some(({ parties }) => parties[1]?.terms === terms)) return false;
    const mayQueue = this.market.hours.sessionAt(step.time) === "closed" && !this.market.binds("sessions");
    if (last.type === "posted" && mayQueue) return true;
    const side = terms!.side === "buy" ? BUY : SELL;
    const price = limit === null ? side.unbounded : toNearestPrice(limit);
    const away = this.picture.tightestQuote(side, step);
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

  /** An order that the venue has mishandled is judged no further, so that one fault is charged once. */
  private charge(step: Step): void {
    const charges = this.judge.takeCharges();
    this.sight.others.endStep(charges.length > 0);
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
