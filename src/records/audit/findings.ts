// Gathers what every symbol's book finds. A fault that recurs is kept once, with a count.
import { placeOf } from "../../obligations/places";
import type { Order } from "../../obligations/view/order";
import { toNearestPrice } from "../../protocol/price";
import { formatTime } from "../../protocol/time";
import { isUsersOwn } from "../../rulebooks/rulebook";
import { groupBy } from "../../support/groups";
import type { Row } from "../row";
import type { Loss, Ticket } from "./acts/act";
import { Counts } from "./counts";
import type { Doubt } from "./judging/doubt";
import type { Charge } from "./judging/judge";
import type { Step } from "./judging/step";
import type { Episode, Story } from "./judging/story";
import { assumedFor } from "./port";
import { MOST_NAMED, type NotJudged, type Occurrence } from "./result";
import type { Setting } from "./setting";

/** One charge of a fault that may recur. */
interface Filed {
  readonly obligation: string;
  readonly doubt: Doubt;
  readonly assumed: readonly string[];
  readonly episode: Episode;
  readonly occurrences: Occurrence[];
  count: number;
}

export interface Recurring extends Filed {
  /** The other obligations that the same act breached. */
  readonly also: readonly string[];
}

export class Findings {
  readonly counts = new Counts();
  /** The port settings that were assumed for some order. */
  readonly assumed = new Set<string>();
  /** The FIX sessions that have sent an order. */
  readonly sessions = new Set<string>();
  readonly notJudged = new Map<string, NotJudged>();
  /** The files whose quotes ended well before the log did. */
  readonly lapsedQuotes = new Set<string>();
  orders: number = 0;
  ordersWithoutQuote: number = 0;
  /** Whether some order came to rest with no prices given. */
  hasUnpriced: boolean = false;
  /** In a whole book, fills whose other side is not in the log. */
  loneFills: { readonly first: Row; count: number } | undefined;
  /** Faults of one kind have the same charges, under the same doubts. */
  private readonly byKind = new Map<string, readonly Filed[]>();

  constructor(private readonly setting: Setting) {}

  /** Each fault, under the first of its weightiest charges. Call once every doubt is as settled as it will be. */
  get all(): Recurring[] {
    return [...this.byKind.values()].flatMap((charges) => {
      const byWeight = groupBy(charges, ({ doubt }) => doubt.weight);
      const standing = byWeight.get("violation") ?? byWeight.get("unexplained");
      if (!standing) return [];
      const [, ...also] = new Set(standing.map(({ obligation }) => obligation));
      return { ...standing[0]!, also };
    });
  }

  noteOrder(ticket: Ticket, hasQuote: boolean): void {
    this.orders++;
    if (!hasQuote) this.ordersWithoutQuote++;
    const assumed = this.assumedOf(ticket);
    if (assumed) this.assumed.add(assumed);
  }

  noteLoss({ ticket, why, row: { file, line } }: Loss, symbol: string | null): void {
    if (!ticket.terms) this.orders++;
    ticket.isLost = true;
    // A reason may quote the order, and then there could be as many reasons as orders.
    const reason = this.notJudged.has(why) || this.notJudged.size < MOST_NAMED ? why : "other reasons";
    const entry = this.notJudged.get(reason) ?? { why: reason, count: 0, orders: [] };
    this.notJudged.set(reason, entry);
    if (++entry.count <= MOST_NAMED) entry.orders.push({ order: ticket.name, symbol, file, line });
  }

  noteLoneFill(row: Row): void {
    (this.loneFills ??= { first: row, count: 0 }).count++;
  }

  /** Charges in one step that share an order are one fault, under the obligation that says most about it. */
  file(charges: readonly Charge[], step: Step, story: Story): void {
    const faults: Charge[][] = [];
    for (const charge of charges) {
      this.counts.add(charge.obligation.id, charge.doubt, false);
      const fault = faults.find((others) =>
        others.some(({ orders }) => orders.some((key) => charge.orders.includes(key))),
      );
      if (fault) fault.push(charge);
      else faults.push([charge]);
    }
    for (const fault of faults) this.fileFault(fault, step, story);
  }

  /** The rest of the log may excuse any of its charges, so it is kept under each until the end. */
  private fileFault(fault: readonly Charge[], step: Step, story: Story): void {
    const ranked = fault.toSorted((one, other) => this.rank(other) - this.rank(one));
    const alike = groupBy(ranked, ({ obligation, doubt }) => `${obligation.id} ${doubt.serial}`);
    const kind = [...alike.keys()].join();
    const earlier = this.byKind.get(kind);
    this.byKind.set(
      kind,
      [...alike.values()].map(([charge], at) => this.fileCharge(charge!, earlier?.[at], step, story)),
    );
  }

  private fileCharge(charge: Charge, earlier: Filed | undefined, step: Step, story: Story): Filed {
    const { obligation, doubt, orders } = charge;
    const culprit = culpritOf(charge);
    const keys = [...orders].sort((one, other) => Number(other === culprit) - Number(one === culprit));
    const tickets = keys.flatMap((key) => story.ticketOf(key, step) ?? []);
    const filed = earlier ?? {
      obligation: obligation.id,
      doubt,
      assumed: obligation.needs.includes("quotes")
        ? [...new Set(tickets.flatMap((ticket) => this.assumedOf(ticket) ?? []))]
        : [],
      episode: story.episodeOf(tickets, step),
      occurrences: [],
      count: 0,
    };
    if (++filed.count > MOST_NAMED) return filed;
    const { file, line, time } = rowOf(charge, tickets[0]!, step);
    const when = step.act?.told.some(({ parties }) => parties.includes(tickets[0]!)) ? time : step.time;
    filed.occurrences.push({
      time: formatTime(when),
      symbol: story.symbol,
      order: tickets[0]!.name,
      orders: tickets.map(({ name }) => name),
      file,
      line,
    });
    return filed;
  }

  /** The surest first; then a rule that a reader can look up, filed or their own; then whatever happened first. */
  private rank({ obligation, doubt }: Charge): number {
    const { basis, citation, clause } = placeOf(this.setting.stated.rulebook, obligation.id)!;
    const isAboutEvent = obligation.on === "report";
    const isWritten = basis === "filed" || isUsersOwn(clause);
    return 100 * doubt.strength + (isAboutEvent ? 4 : 0) + (isWritten ? 2 : 0) + (citation ? 1 : 0);
  }

  private assumedOf({ terms, entry, session }: Ticket): string | undefined {
    return terms && this.setting.isFix(entry?.file)
      ? assumedFor(terms, this.setting.stated.ports.of(session))
      : undefined;
  }
}

/** Of a trade's two parties, the one that had ended, or was taken past its size, its limit or the away quote. */
function culpritOf({ occasion, orders, obligation }: Charge): string | undefined {
  const trade =
    "resting" in occasion ? occasion : "event" in occasion && occasion.event.type === "traded" && occasion.event;
  if (!trade) return orders[0];
  const parties: readonly (Order | undefined)[] =
    "parties" in occasion ? occasion.parties : "resting" in occasion ? [occasion.order, occasion.resting] : [];
  const price = typeof trade.price === "string" ? toNearestPrice(trade.price) : trade.price;
  const isWronged = (order: Order | undefined): boolean =>
    !order ||
    order.remaining < 0 ||
    order.side.beats(price, order.limit) ||
    (obligation.needs.includes("isos") && order.side.beats(price, order.away));
  return orders[parties.findIndex(isWronged)] ?? orders[0];
}

/** The report that shows the fault or, if the fault is that there was none, the last word on the order. */
function rowOf({ occasion }: Charge, ticket: Ticket, { act }: Step): Row {
  const own = act?.told.filter(({ parties }) => parties.includes(ticket)) ?? [];
  const [price, quantity] =
    "resting" in occasion
      ? [occasion.price, occasion.quantity]
      : "event" in occasion && occasion.event.type === "traded"
        ? [toNearestPrice(occasion.event.price), occasion.event.quantity]
        : [];
  const trade = own.find(
    ({ event }) => event.type === "traded" && toNearestPrice(event.price) === price && event.quantity === quantity,
  );
  const told = trade ?? own.at(-1);
  return (
    told?.rows[told.parties.indexOf(ticket)] ??
    (act?.subject === ticket ? act.rows.at(-1) : undefined) ??
    ticket.latest ??
    ticket.entry!
  );
}
