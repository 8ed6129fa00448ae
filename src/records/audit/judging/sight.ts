// Whether the log shows, on one occasion, each piece of evidence that an obligation needs.
import type { Evidence } from "../../../obligations/evidence";
import type { Testable } from "../../../obligations/obligation";
import type { Occasion } from "../../../obligations/occasions";
import { expiryOf } from "../../../obligations/terms/validity";
import type { Market } from "../../../obligations/view/market";
import type { Order } from "../../../obligations/view/order";
import { isRestingEvent } from "../../../protocol/messages";
import type { Ticket, Told } from "../acts/act";
import type { Counts } from "../counts";
import type { Setting } from "../setting";
import { Doubt, SURE, UNSEEN } from "./doubt";
import { Others } from "./others";
import type { Picture } from "./picture";
import type { Step } from "./step";

const NEVER_EXPIRED = "the log has no later word of the order, and may not report expiries";

export class Sight {
  /** The step being judged. */
  step!: Step;
  hasFees: boolean = false;
  /** Whether some trade of this step could have been taken by either party. */
  isTakerInDoubt: boolean = false;
  readonly others: Others;

  constructor(
    private readonly market: Market,
    private readonly picture: Picture,
    private readonly setting: Setting,
    private readonly counts: Counts,
  ) {
    this.others = new Others(market, picture, setting);
  }

  /** An order that the log does not show whole is held only to its limit, its size and its trades. */
  follows({ id }: Order): boolean {
    return this.picture.tickets.get(id)?.standing === "judged";
  }

  doubtAbout(obligation: Testable, occasion: Occasion, isKept: boolean): Doubt {
    const { act } = this.step;
    const order = "order" in occasion ? occasion.order : occasion.parties[0];
    const ticket = order && this.picture.tickets.get(order.id);
    const more = (obligation.alsoNeeds as ((occasion: Occasion) => readonly Evidence[]) | undefined)?.(occasion);
    const needs = more?.length ? [...obligation.needs, ...more] : obligation.needs;
    // In either order, an event is within a limit or it is not, and an entry is answered in full or it is not.
    if (act?.isOutOfSequence && ("event" in occasion ? needs.length === 0 : needs.length > 0)) return UNSEEN;
    if (this.isTakerInDoubt && !("event" in occasion)) return UNSEEN;
    let doubt = (ticket && !isKept && "order" in occasion && act?.doubts.get(ticket)) || SURE;
    for (const need of needs) {
      const own = this.about(need, occasion, order, ticket, isKept);
      if (!own.allowsPass) this.counts.noteLack(obligation.id, need);
      if ((doubt = doubt.and(own)) === UNSEEN) break;
    }
    return doubt;
  }

  private about(
    need: Evidence,
    occasion: Occasion,
    order: Order | undefined,
    ticket: Ticket | undefined,
    isKept: boolean,
  ): Doubt {
    if (need === "prices") return this.aboutPrices(occasion, ticket);
    if (need === "fees") return seenIf(this.hasFees);
    if (need === "display") return seenIf(!this.setting.isFix(ticket?.entry?.file));
    if (!("order" in occasion)) return SURE;
    switch (need) {
      case "quotes":
        return this.isQuoteInDoubt(occasion) ? UNSEEN : this.others.aboutOwnQuote(occasion, this.step);
      case "restatements":
        return this.aboutRestatements(order!, ticket!);
      case "session":
        return this.aboutSession(order!, ticket!);
      case "routing":
        // FIX shows that an order was routed only if another market fills it.
        if (order!.status === "routed" || !this.setting.isFix(ticket?.entry?.file)) return SURE;
        return seenIf(!order!.mayRoute && !order!.isIso && !order!.isPostOnly);
      default:
        return this.others.about(need, occasion, ticket, isKept);
    }
  }

  private isQuoteInDoubt(occasion: Exclude<Occasion, { event: unknown }>): boolean {
    const { step } = this;
    const { order } = occasion;
    if (!this.picture.hasQuote || step.isNearBoundary || this.isSecondInDoubt(order)) return true;
    if ("resting" in occasion) return this.isSecondInDoubt(occasion.resting);
    // It may have moved under each of several quotes, and no one of them then accounts for where it ends.
    return step.others.length > 0 && "was" in occasion && this.eventsOf(order).length > 1;
  }

  /** Whether it is open if its one second is still running. */
  private isSecondInDoubt(order: Order): boolean {
    const { step, setting, picture } = this;
    if (!order.hasOneSecond || step.isExact) return false;
    const slack = 2 * setting.stated.tolerance;
    const end = order.secondEnds;
    if (
      picture.tickets.get(order.id)?.isMistimed &&
      !order.hasJustArrived &&
      step.time <= end + slack + (end - order.received)
    )
      return true;
    return (
      !(step.command?.type === "clock" && end <= step.time) && step.time - slack <= end && end <= step.until + slack
    );
  }

  private aboutPrices(occasion: Occasion, ticket: Ticket | undefined): Doubt {
    const { picture } = this;
    if ("event" in occasion) return seenIf(!isRestingEvent(occasion.event) || ticket?.hasPrices !== false);
    const presumption = picture.hasPresumed && !picture.hasQuote ? picture.presumption : SURE;
    if ("resting" in occasion) return this.mayHaveMoved(occasion.resting) ? UNSEEN : presumption;
    if (picture.unplaced.has(ticket!)) return UNSEEN;
    if ("fills" in occasion && occasion.fills.some(({ resting }) => resting.isUnplaced)) return UNSEEN;
    if ("asked" in occasion && this.mayFollowModify(occasion.order)) return UNSEEN;
    // A place that was only inferred can show where an order traded or what it left, but not that it was put there.
    const isInferred = occasion.order.isResting && !ticket!.hasPrices;
    return isInferred ? UNSEEN : presumption;
  }

  /** What befell it just after a modify cannot be told from the modify's own effect. */
  private mayFollowModify(order: Order): boolean {
    const [first, ...more] = this.eventsOf(order);
    if (more.length > 0 || first?.type === "traded") return true;
    const { others, isNearBoundary, isExact } = this.step;
    const isQuoteUnknown = !this.picture.hasQuote || others.length > 0;
    return !order.isResting && !isExact && (isQuoteUnknown || isNearBoundary || this.isSecondInDoubt(order));
  }

  /** One that has only just been placed may move unreported in the very same step. */
  private mayHaveMoved({ id, isUnplaced, placedIn, displayed, limit }: Order): boolean {
    if (isUnplaced || placedIn !== this.market.commandNumber || displayed === limit) return isUnplaced;
    return !this.setting.isRestated(this.picture.tickets.get(id)!, this.step.time);
  }

  private aboutRestatements(order: Order, ticket: Ticket): Doubt {
    if (!order.isResting || order.placedIn === this.market.commandNumber) {
      // A new peg's own trades may move it at once.
      if (!(order.isResting && order.hasJustArrived && order.fills > 0)) return SURE;
    }
    if (this.isAtEndOfLog(ticket)) return UNSEEN;
    return this.setting.isRestated(ticket, this.step.time) ? SURE : this.setting.doubtOfSilence(ticket);
  }

  private aboutSession(order: Order, ticket: Ticket): Doubt {
    if (this.step.isNearBoundary || ticket.cameNearBoundary) return UNSEEN;
    if (!order.isResting || !this.market.passes(expiryOf(this.market, order).latest) || this.step.isExact) return SURE;
    if (this.isAtEndOfLog(ticket)) return UNSEEN;
    // A venue may take some time to report a whole book's expiries.
    ticket.overdue ??= { duty: "expiry", doubt: new Doubt(NEVER_EXPIRED, true, "unexplained", true) };
    return ticket.overdue.doubt;
  }

  private isAtEndOfLog({ latest }: Ticket): boolean {
    const { step, setting } = this;
    return !step.isExact && setting.endOf(latest?.file) <= step.until + (step.act ? setting.stated.tolerance : 0);
  }

  private eventsOf({ id }: Order): Told["event"][] {
    return (
      this.step.act?.told.flatMap(({ event, parties }) => (parties.some(({ key }) => key === id) ? event : [])) ?? []
    );
  }
}

function seenIf(isShown: boolean): Doubt {
  return isShown ? SURE : UNSEEN;
}
