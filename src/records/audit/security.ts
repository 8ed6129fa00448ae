// One symbol's rows, from the files to its book. Each stage waits a little, so as to see what comes just after.
import type { FeesCommand } from "../../protocol/messages";
import { MILLISECOND, SECOND, type Time } from "../../protocol/time";
import { MOST_SKEW } from "../fix";
import type { Row } from "../row";
import { Act, type RecentlyEnded } from "./acts/act";
import { FixActs } from "./acts/fix-acts";
import { FixQueue, LOOK_AHEAD } from "./acts/fix-queue";
import { FixTickets, type RequestRow } from "./acts/fix-tickets";
import { ProtocolActs } from "./acts/protocol-acts";
import type { Findings } from "./findings";
import { Book } from "./judging/book";
import type { QuoteRow } from "./judging/step";
import type { Setting } from "./setting";
import { Timeline } from "./timeline";

export class Security {
  private readonly book: Book;
  private readonly timeline: Timeline;
  private readonly tickets: FixTickets;
  private readonly queue: FixQueue;
  private readonly fix: FixActs;
  private readonly protocol: ProtocolActs;
  /** How long each stage waits. */
  private readonly lag: Time;
  private advancedTo: Time = 0;
  /** Whether quotes come from another file, or orders from FIX. Otherwise one clock has stamped everything. */
  private hasTwoClocks: boolean = false;

  constructor(
    private readonly symbol: string | null,
    private readonly setting: Setting,
    private readonly findings: Findings,
    recentlyEnded: RecentlyEnded,
  ) {
    const { tolerance, isWholeBook, ports } = setting.stated;
    // Stamps are commonly cut to the millisecond.
    const gap = Math.max(2 * tolerance, MILLISECOND);
    this.lag = LOOK_AHEAD + MOST_SKEW + 2 * gap;
    this.book = new Book(symbol, setting, findings);
    this.timeline = new Timeline(this.book, tolerance);
    this.tickets = new FixTickets((session) => ports.of(session), recentlyEnded, findings.sessions);
    this.queue = new FixQueue(this.tickets, gap, isWholeBook);
    this.protocol = new ProtocolActs(recentlyEnded, (act) => this.timeline.addAct(act));
    this.fix = new FixActs(this.queue, {
      gap,
      isQuiet: (from, to) => this.timeline.isQuiet(from, to),
      endOf: (file) => setting.endOf(file),
    });
  }

  /** `since` is set for the answer to a move of the clock. */
  take(row: Row, since: Time | undefined): void {
    const { entry, time, file } = row;
    if (entry.type === "quote" && !this.setting.hasAnswers(file)) {
      this.hasTwoClocks = true;
      this.timeline.addQuote(row as QuoteRow);
    } else if (entry.type === "report" || "fix" in entry) {
      this.hasTwoClocks = true;
      if (entry.type === "report") this.queue.add(row, entry);
      else if (entry.type === "cancel") this.queue.add(row);
      else this.tickets.expect(row as RequestRow);
    } else if (entry.type === "answer") this.protocol.answer(row, entry.events, since);
    else this.protocol.command(row);
    if (time > this.advancedTo + SECOND / 4) this.advance((this.advancedTo = time));
  }

  setFees(fees: FeesCommand, time: Time): void {
    this.protocol.close(true);
    this.timeline.addAct(Object.assign(new Act(time), { command: fees }));
  }

  /** `end` is the latest time in any file. */
  finish(end: Time): void {
    this.protocol.close(false);
    this.advance(Infinity);
    this.timeline.passDeadlines(end, !this.hasTwoClocks);
    for (const loss of this.tickets.unanswered) {
      this.findings.noteLoss(loss, this.symbol);
      this.book.allowFor(loss.ticket);
    }
  }

  private advance(now: Time): void {
    const { lag, timeline, protocol } = this;
    if (protocol.pendingSince < now - lag) protocol.closeIfOver((file) => this.setting.endOf(file));
    for (let act = this.fix.next(now - lag); act; act = this.fix.next(now - lag)) timeline.addAct(act);
    timeline.advance(Math.min(now - lag, protocol.pendingSince) - lag, !this.hasTwoClocks);
  }
}
