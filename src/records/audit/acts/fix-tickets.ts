// Works out which order each FIX message of one symbol is about.
import type { Time } from "../../../protocol/time";
import { addTo } from "../../../support/groups";
import { MOST_SKEW } from "../../fix";
import type { Naming, Report, Request } from "../../fix/entries";
import type { Row } from "../../row";
import { repriceOf, type Port } from "../port";
import { ENTRY_MISSING, Ticket, UNANSWERED, type Loss, type RecentlyEnded } from "./act";

export type RequestRow = Row & { readonly entry: Request };

const REPORTS_REMEMBERED = 8;

export class FixTicket extends Ticket {
  orderId: string | undefined;
  /** The one that has its reports. */
  file: string = "";
  /** Each id that it has had, with its session. */
  readonly names: string[] = [];
  traded: number = 0;
  hasEnded: boolean = false;
  /** The User's cancel, until it is answered. */
  cancel: Item | undefined;
  readonly reports: Report[] = [];
  /** The latest to give its prices. */
  priced: Report | undefined;
}

/** A report, or a request to cancel, waiting to become part of an act. */
export class Item {
  /** Undefined until it is resolved, and afterwards if it says nothing new. */
  ticket: FixTicket | undefined;
  /** What it answers, if the venue was asked. */
  asks: "entry" | "cancel" | "replace" | undefined;
  request: Row | undefined;
  /** For a request: whether the log has gone on to answer it. */
  isAnswered: boolean = false;
  loss: Loss | undefined;
  /** Whether the order has nothing left after it. */
  isLast: boolean = false;
  /** For a fill: the other side's, or null if the log lacks it. */
  counterpart: Item | null | undefined;
  isTaken: boolean = false;

  constructor(
    readonly row: Row,
    readonly time: Time,
    readonly report?: Report,
  ) {}
}

export class FixTickets {
  /** Orders and replaces that await an answer, by id. They are noted at once, as the firm's clock may be behind. */
  private readonly requests = new Map<string, RequestRow[]>();
  private readonly byOrderId = new Map<string, FixTicket>();
  private readonly byName = new Map<string, FixTicket>();

  constructor(
    private readonly portOf: (session: string) => Port,
    private readonly recentlyEnded: RecentlyEnded,
    /** The sessions that have sent an order, in any symbol. */
    private readonly senders: Set<string>,
  ) {}

  get unanswered(): Loss[] {
    return [...this.requests.values()]
      .flat()
      .filter(({ entry }) => entry.fix.original === undefined)
      .map((row) => ({ ticket: outline(new Ticket(row.entry.id), row.entry), why: UNANSWERED, row }));
  }

  expect(row: RequestRow): void {
    const { fix } = row.entry;
    this.senders.add(fix.session);
    const isKnown = (): boolean =>
      this.byName.has(keyOf(fix, fix.id)) || !!this.requests.get(fix.id)?.some((each) => isIn(fix.session, each));
    if (!(fix.isResent && isKnown())) addTo(this.requests, fix.id, row);
  }

  /** Whether it is about an order that has been seen. */
  knows(report: Report): boolean {
    return this.find(report) !== undefined;
  }

  resolve(item: Item): void {
    const { report } = item;
    if (!report) return this.resolveCancel(item, (item.row.entry as Request).fix);
    const known = this.find(report);
    const mayBeEntry = report.kind === "accepted" || report.kind === "rejected";
    if (report.kind === "refused" || report.kind === "busted") return this.resolveAside(item, report, known);
    if (known && (this.repeats(known, report) || isReload(known, report))) return;
    const entry = mayBeEntry || !known ? this.takeRequest(report, false, !known) : undefined;
    if (!entry && mayBeEntry && known && (report.orderId === known.orderId || report.kind === "rejected")) return;

    const ticket = (item.ticket = !known || mayBeEntry ? this.open(item, report, entry) : known);
    if (ticket === known) this.resolveAnswer(item, report, ticket);
    ticket.reports.push(report);
    if (ticket.reports.length > REPORTS_REMEMBERED) ticket.reports.shift();
    if (report.ranked !== undefined) ticket.priced = report;
    item.loss ??= lossIn(item.row, report, ticket);
    ticket.traded = Math.max(ticket.traded + report.shares, report.traded ?? 0);
    item.isLast = isLast(report);
    if (item.isLast) this.end(ticket);
  }

  private find(report: Report): FixTicket | undefined {
    const { orderId, session, side, id, original } = report;
    const byOrderId = orderId === undefined ? undefined : this.byOrderId.get(orderId);
    if (byOrderId?.session === session) return byOrderId;
    const named = this.byName.get(keyOf(report, original ?? id));
    const isAnother =
      named?.hasEnded && orderId !== undefined && named.orderId !== undefined && named.orderId !== orderId;
    if (named && !isAnother) return named;
    // A drop copy has a session of its own.
    const isCopy = byOrderId?.side === side && byOrderId?.names.some((name) => name.endsWith(` ${original ?? id}`));
    return isCopy && !this.requests.get(id)?.some((row) => isIn(session, row)) ? byOrderId : undefined;
  }

  private repeats(ticket: FixTicket, report: Report): boolean {
    if (report.execId !== undefined && ticket.reports.some((each) => areSame(each, report)) && !this.isAwaited(report))
      return true;
    if (report.isResent && report.kind === "restated" && report.time < (ticket.reports.at(-1)?.time ?? 0)) return true;
    if (report.shares === 0) return ticket.hasEnded && report.kind !== "accepted" && report.kind !== "rejected";
    return (report.isResent || report.session !== ticket.session) && (report.traded ?? Infinity) <= ticket.traded;
  }

  /** Whether it opens a new order under an id that has been used before. */
  private isAwaited({ kind, id, session, isResent }: Report): boolean {
    return kind === "accepted" && !isResent && !!this.requests.get(id)?.some((row) => isIn(session, row));
  }

  private takeRequest(
    { id, session, side, total }: Report,
    isReplace: boolean,
    inAnySession: boolean,
  ): RequestRow | undefined {
    const rows = this.requests.get(id);
    if (!rows) return undefined;
    const fits = ({ entry }: RequestRow): boolean => (entry.fix.original !== undefined) === isReplace;
    let at = rows.findIndex((row) => fits(row) && isIn(session, row));
    // A drop copy's session enters nothing itself.
    if (at < 0 && inAnySession && rows.length === 1 && !this.senders.has(session))
      at = rows.findIndex(
        ({ entry }) => entry.type === "order" && entry.side === side && entry.quantity === (total ?? entry.quantity),
      );
    if (at < 0) return undefined;
    if (rows.length === 1) this.requests.delete(id);
    return rows.splice(at, 1)[0];
  }

  private open(item: Item, report: Report, request: RequestRow | undefined): FixTicket {
    const ticket = new FixTicket(request?.entry.id ?? report.original ?? report.id, report.session);
    const { entry } = request ?? {};
    item.asks = "entry";
    item.request = request;
    ticket.orderId = report.orderId;
    ticket.file = item.row.file;
    if (entry?.type === "order") ticket.accept(entry, request!, repriceOf(entry, this.portOf(entry.fix.session)));
    else if (entry?.type === "unmodelled") {
      outline(ticket, entry);
      item.loss = { ticket, why: entry.why, row: request! };
    } else {
      Object.assign(ticket, { side: report.side, limit: report.limit ?? null });
      const wasUnseen = report.kind !== "accepted" && report.kind !== "rejected";
      item.loss = { ticket, why: ENTRY_MISSING, row: item.row, wasUnseen };
    }
    // A rejected order may have taken a live one's id.
    if (report.kind === "rejected") return ticket;
    if (report.orderId !== undefined) this.byOrderId.set(report.orderId, ticket);
    this.name(ticket, report);
    return ticket;
  }

  private resolveAnswer(item: Item, report: Report, ticket: FixTicket): void {
    const { kind, original, id } = report;
    const replace =
      kind === "filled" || (original === undefined && kind !== "replaced")
        ? undefined
        : this.takeRequest(report, true, false);
    if (replace || kind === "replaced") {
      item.asks = "replace";
      item.request = replace;
      this.name(ticket, report);
    } else if (kind === "cancelled" && (ticket.cancel || (original !== undefined && original !== id))) {
      item.asks = "cancel";
      item.request = ticket.cancel?.row;
    }
  }

  private resolveCancel(item: Item, fix: Naming): void {
    const ticket = this.byName.get(keyOf(fix, fix.original ?? fix.id));
    if (ticket && !ticket.hasEnded && !ticket.cancel) (item.ticket = ticket).cancel = item;
  }

  /** A refused replace leaves the order as it was. A refused cancel of a live order is kept, to be looked into. */
  private resolveAside(item: Item, report: Report, ticket: FixTicket | undefined): void {
    if ((report.kind === "refused" && this.takeRequest(report, true, false)) || !ticket || ticket.hasEnded) return;
    if (report.kind === "busted")
      item.loss = { ticket, why: "one of its trades was busted or corrected", row: item.row };
    else if (!ticket.cancel) return;
    else {
      Object.assign(item, { asks: "cancel", request: ticket.cancel.row });
      ticket.cancel.isAnswered = true;
      ticket.cancel = undefined;
    }
    item.ticket = ticket;
  }

  private name(ticket: FixTicket, report: Report): void {
    const key = keyOf(report, report.id);
    ticket.names.push(key);
    this.byName.set(key, ticket);
  }

  private end(ticket: FixTicket): void {
    if (ticket.hasEnded) return;
    ticket.hasEnded = true;
    this.recentlyEnded.add(() => {
      if (this.byOrderId.get(ticket.orderId ?? "") === ticket) this.byOrderId.delete(ticket.orderId!);
      for (const key of ticket.names) if (this.byName.get(key) === ticket) this.byName.delete(key);
    });
  }
}

/** It tops up a Reserve Order's display, which no obligation needs to be told of. */
function isReload({ terms, priced }: FixTicket, { restatement, ranked, displayed }: Report): boolean {
  return restatement === "slide" && !!terms?.maxFloor && ranked === priced?.ranked && displayed === priced?.displayed;
}

/** Whether this report shows that the order cannot be followed any further. */
function lossIn(row: Row, report: Report, ticket: FixTicket): Loss | undefined {
  if ((report.traded ?? 0) > ticket.traded + report.shares)
    return { ticket, why: "some of its fills are not in the log", row, wasUnseen: true };
  if (report.isResent && row.time - report.time > MOST_SKEW)
    return { ticket, why: "a report of it was missed, and sent again only later", row, wasUnseen: true };
  return report.liquidity === "neither"
    ? { ticket, why: "it was filled off the book, as in an auction", row }
    : undefined;
}

/** Gives an order that is not judged just enough terms to say what it could excuse. */
function outline(ticket: Ticket, request: Request): Ticket {
  return "side" in request
    ? Object.assign(ticket, { side: request.side, limit: request.price, mayBeIso: !!request.iso })
    : ticket;
}

function isLast({ kind, leaves, traded = 0, total = Infinity }: Report): boolean {
  if (kind === "cancelled" || kind === "expired" || kind === "rejected") return true;
  return kind !== "accepted" && (leaves === undefined ? traded >= total : leaves <= 0);
}

function keyOf({ session }: Naming, id: string): string {
  return `${session} ${id}`;
}

function isIn(session: string, { entry }: RequestRow): boolean {
  return entry.fix.session === session;
}

function areSame(one: Report, other: Report): boolean {
  const fields = ["kind", "traded", "leaves", "ranked", "displayed"] as const;
  return one.execId === other.execId && fields.every((field) => one[field] === other[field]);
}
