// One symbol's acts from protocol lines, where each answer follows its command.
import { withoutRemarks, type EngineEvent, type OrderCommand } from "../../../protocol/messages";
import type { Time } from "../../../protocol/time";
import { partiesTo, renamedEvent } from "../../../judging/events";
import type { Row } from "../../row";
import { Act, ENTRY_MISSING, Ticket, UNANSWERED, type RecentlyEnded } from "./act";

class RecordedTicket extends Ticket {
  total: number = Infinity;
  traded: number = 0;
}

export class ProtocolActs {
  private readonly tickets = new Map<string, RecordedTicket>();
  /** The latest command, until a row comes that is no part of its answer. */
  private open: { readonly act: Act; readonly row: Row; isAnswered: boolean; total?: number } | undefined;
  private hasAnswers: boolean = false;

  constructor(
    private readonly recentlyEnded: RecentlyEnded,
    private readonly emit: (act: Act) => void,
  ) {}

  /** The time of the act that is still open. */
  get pendingSince(): Time {
    return this.open?.act.time ?? Infinity;
  }

  command(row: Row): void {
    const { entry } = row;
    this.close(true);
    const act = this.begin(row);
    if (entry.type === "quote") act.command = entry;
    if (entry.type === "order" || entry.type === "unmodelled") this.enter(act, row, entry.id);
    if (entry.type !== "cancel" && entry.type !== "modify") return;
    const ticket = this.tickets.get(entry.id);
    if (!ticket) return;
    act.subject = ticket;
    act.command =
      entry.type === "cancel"
        ? { type: "cancel", id: ticket.key }
        : { type: "modify", id: ticket.key, quantity: entry.quantity, price: entry.price };
    if (entry.type === "modify") this.open!.total = entry.quantity;
  }

  /** `since` is set if the row before was a move of the clock. */
  answer(row: Row, events: readonly EngineEvent[], since: Time | undefined): void {
    const { open } = this;
    const isAwaited = open?.act.subject !== undefined && !open.isAnswered;
    const continues = open?.row.file === row.file && since === undefined && (isAwaited || open.act.until === row.time);
    if (!continues) this.close(true);
    const act = continues ? open.act : Object.assign(this.begin(row), { since });
    if (continues) act.rows.push(row);
    act.until = row.time;
    this.hasAnswers = this.open!.isAnswered = true;
    for (const event of withoutRemarks(events)) this.tell(act, row, event);
  }

  /** For a command that is long past, with no row of its symbol since. */
  closeIfOver(endOf: (file: string) => Time): void {
    if (this.open) this.close(endOf(this.open.row.file) > this.open.act.until);
  }

  /** Silence is an answer only in a log that records answers, and goes on. */
  close(goesOn: boolean): void {
    if (!this.open) return;
    const { act, row, isAnswered } = this.open;
    const { subject } = act;
    this.open = undefined;
    if (subject && !isAnswered && !(goesOn && this.hasAnswers)) {
      if (row.entry.type !== "order") return;
      act.losses.push({ ticket: subject, why: UNANSWERED, row });
      if (!this.hasAnswers) this.end(act, subject);
    }
    const hasOnlyTraded = act.told.length > 0 && act.told.every(({ event }) => event.type === "traded");
    act.isUnfinished = !goesOn && hasOnlyTraded && subject !== undefined && !act.ended.includes(subject);
    this.emit(act);
  }

  private begin(row: Row): Act {
    const act = new Act(row.time);
    act.rows.push(row);
    this.open = { act, row, isAnswered: false };
    return act;
  }

  private enter(act: Act, row: Row, id: string): void {
    const ticket = (act.subject = new RecordedTicket(id));
    this.tickets.set(id, ticket);
    if (row.entry.type === "unmodelled") return void act.losses.push({ ticket, why: row.entry.why, row });
    ticket.accept(row.entry as OrderCommand, row);
    ticket.total = ticket.terms!.quantity;
    act.command = ticket.terms;
  }

  private tell(act: Act, row: Row, event: EngineEvent): void {
    const parties = partiesTo(event).map((id) => this.tickets.get(id) ?? this.discover(act, row, id));
    const renamed = renamedEvent(event, (id) => this.tickets.get(id)!.key);
    act.told.push({ event: renamed, parties, rows: parties.map(() => row) });
    for (const party of parties) {
      if (party === act.subject) party.total = this.open!.total ?? party.total;
      if (event.type === "traded") party.traded += event.quantity;
      if (event.type === "traded" ? party.traded >= party.total : !("ranked" in event)) this.end(act, party);
    }
  }

  private discover(act: Act, row: Row, id: string): RecordedTicket {
    const ticket = new RecordedTicket(id);
    this.tickets.set(id, ticket);
    act.losses.push({ ticket, why: ENTRY_MISSING, row, wasUnseen: true });
    return ticket;
  }

  private end(act: Act, ticket: Ticket): void {
    act.ended.push(ticket);
    this.recentlyEnded.add(() => this.tickets.get(ticket.name) === ticket && this.tickets.delete(ticket.name));
  }
}
