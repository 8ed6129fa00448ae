// Gathers what every symbol's book finds. A fault that recurs is kept once, with a count.
import { placeOf } from "../../obligations/places";
import type { Order } from "../../obligations/view/order";
import { toNearestPrice } from "../../protocol/price";
import { formatTime } from "../../protocol/time";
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

export interface Recurring {
  readonly obligation: string;
  readonly doubt: Doubt;
  /** The other obligations that its first occurrence breached. */
  readonly also: readonly string[];
  readonly assumed: readonly string[];
  readonly episode: Episode;
  readonly occurrences: Occurrence[];
  count: number;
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
  private readonly byDoubt = new Map<Doubt, Map<string, Recurring>>();

  constructor(private readonly setting: Setting) {}

  get all(): Recurring[] {
    return [...this.byDoubt.values()].flatMap((own) => [...own.values()]);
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
    for (const fault of faults)
      this.fileOne(
        fault.sort((one, other) => this.rank(other) - this.rank(one)),
        step,
        story,
      );
  }

  private fileOne([first, ...others]: readonly Charge[], step: Step, story: Story): void {
    const { obligation, doubt, orders } = first!;
    const culprit = culpritOf(first!);
    const keys = [...orders].sort((one, other) => Number(other === culprit) - Number(one === culprit));
    const tickets = keys.flatMap((key) => story.ticketOf(key, step) ?? []);
    const own = this.byDoubt.get(doubt) ?? new Map<string, Recurring>();
    const recurring = own.get(obligation.id) ?? {
      obligation: obligation.id,
      doubt,
      also: [
        ...new Set(
          others.filter((each) => each.doubt.strength >= Math.floor(doubt.strength)).map((each) => each.obligation.id),
        ),
      ].filter((id) => id !== obligation.id),
      assumed: obligation.needs.includes("quotes")
        ? [...new Set(tickets.flatMap((ticket) => this.assumedOf(ticket) ?? []))]
        : [],
      episode: story.episodeOf(tickets, step),
      occurrences: [],
      count: 0,
    };
    this.byDoubt.set(doubt, own.set(obligation.id, recurring));
    if (++recurring.count > MOST_NAMED) return;
    const { file, line, time } = rowOf(first!, tickets[0]!, step);
    const when = step.act?.told.some(({ parties }) => parties.includes(tickets[0]!)) ? time : step.time;
    recurring.occurrences.push({
      time: formatTime(when),
      symbol: story.symbol,
      order: tickets[0]!.name,
      orders: tickets.map(({ name }) => name),
      file,
      line,
    });
  }

  /** The surest first; then filed text, which a reader can look up; then whatever happened first. */
  private rank({ obligation, doubt }: Charge): number {
    const { basis, citation } = placeOf(this.setting.stated.rulebook, obligation.id)!;
    const isAboutEvent = obligation.on === "report";
    return 100 * doubt.strength + (isAboutEvent ? 4 : 0) + (basis === "filed" ? 2 : 0) + (citation ? 1 : 0);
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
