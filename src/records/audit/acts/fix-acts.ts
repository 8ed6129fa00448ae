// FIX does not say which reports make one answer. This gathers them, by the order that they name and by their times.
import { SECOND, type Time } from "../../../protocol/time";
import { Doubt } from "../judging/doubt";
import { Act } from "./act";
import { cannotRest, tellAnswer, tellAside } from "./fix-events";
import { LOOK_AHEAD, SLOWEST_ANSWER, type FixQueue } from "./fix-queue";
import type { Item } from "./fix-tickets";

export interface Surroundings {
  /** Reports no further apart than this may be of one instant. */
  readonly gap: Time;
  /** Whether the away quote stood still between these times. */
  isQuiet(from: Time, to: Time): boolean;
  /** When that file's log ends. Infinity if that is still far off. */
  endOf(file: string): Time;
}

export class FixActs {
  /** For each file, how late its latest act may have been. */
  private readonly heardUntil = new Map<string, Time>();

  constructor(
    private readonly queue: FixQueue,
    private readonly around: Surroundings,
  ) {}

  /** The next act that starts before this time. */
  next(before: Time): Act | undefined {
    for (let head = this.queue.next(before); head; head = this.queue.next(before)) {
      const act = head.report ? this.gather(head) : this.ignoredCancel(head);
      head.isTaken = true;
      if (act) return act;
    }
    return undefined;
  }

  private gather(head: Item): Act {
    const act = new Act(head.time);
    if (head.asks) tellAnswer(act, head, this.takeOwn(head));
    for (const row of act.rows) if (row.entry.type === "report") act.until = Math.max(act.until, row.entry.time);
    const asides = this.takeAsides(act, head);
    if (head.report!.isToTheSecond) act.until += SECOND - 1;
    this.noteSequence(act, head, asides);
    return act;
  }

  /**
   * The reports that are the order's own answer: all that it took, and then perhaps its end.
   * A venue may also accept an order first, and only then say where it has put it.
   */
  private takeOwn(head: Item): Item[] {
    const { queue, around } = this;
    const { ticket, row, asks } = head;
    const own: Item[] = [];
    const mayRest = !cannotRest(ticket!);
    let last = head;
    if (head.report!.kind === "filled" || head.report!.kind === "routed") own.push(this.take(head));
    head.isTaken = true;
    if (asks === "cancel" || head.isLast) return own;
    queue.scan(head.time + LOOK_AHEAD, (item) => {
      const { report, time } = item;
      if (!report || report.kind === "busted") return false;
      const isSoon = time - last.time <= around.gap;
      if (mayRest && !isSoon && time - last.time > SLOWEST_ANSWER) return true;
      if (item.ticket !== ticket) return mayRest && item.row.file === row.file && !this.mayBeTakenBy(head, item);
      const isPlacing = asks === "entry" && mayRest && isSoon && isMove(item) && this.isQuiet(head, item);
      if (!(isPlacing || isPartOfAnswer(item, mayRest)) || (mayRest && this.restedFirst(item))) return true;
      if (mayRest && !isSoon && report.kind !== "routed" && !this.isQuiet(last, item)) return true;
      own.push(this.take((last = item)));
      return item.isLast;
    });
    return own;
  }

  private mayBeTakenBy({ ticket }: Item, item: Item): boolean {
    const { kind, liquidity } = item.report!;
    if (kind !== "filled" || item.asks) return false;
    return liquidity ? liquidity !== "removed" : this.queue.counterpartOf(item)?.ticket === ticket;
  }

  private isQuiet(first: Item, { time, report }: Item): boolean {
    return this.around.isQuiet(first.time, report!.isToTheSecond ? time + SECOND : time);
  }

  /** Where a fill does not say who took, it was the other side if that has only just arrived. */
  private restedFirst(item: Item): boolean {
    return item.report!.liquidity === undefined && this.queue.awaitedBy(item) !== undefined;
  }

  /** What else the venue did in the same instant, up to its next answer. */
  private takeAsides(act: Act, head: Item): Item[] {
    const { queue, around } = this;
    const asides: Item[] = [];
    queue.scan(head.time + LOOK_AHEAD / 2, (item) => {
      if (!item.report) return false;
      if (item !== head && (item.asks || item.time > act.until + around.gap || queue.awaitedBy(item))) return true;
      asides.push(this.take(item));
      act.until = Math.max(act.until, item.time);
      return false;
    });
    tellAside(act, asides);
    return asides;
  }

  private take(item: Item): Item {
    const other = item.report!.kind === "filled" ? this.queue.counterpartOf(item) : null;
    // An order that has not yet been entered cannot be the other party, however alike the fills.
    if (other && this.queue.awaitedBy(item)?.asks) item.counterpart = other.counterpart = null;
    else if (other) other.isTaken = true;
    item.isTaken = true;
    return item;
  }

  private noteSequence(act: Act, head: Item, asides: readonly Item[]): void {
    const { heardUntil, around } = this;
    const isMixed = asides.some(({ row }) => row.file !== head.row.file);
    const isElsewhere = (file: string): boolean => isMixed || file !== head.row.file;
    for (const [file, until] of heardUntil) act.isOutOfSequence ||= isElsewhere(file) && act.time - until <= around.gap;
    act.isOutOfSequence ||=
      (isMixed && (act.hasTrades || (!!head.asks && !around.isQuiet(act.time, act.until)))) ||
      this.queue.scan(act.until + around.gap, ({ report, row }) => !!report && isElsewhere(row.file)) !== undefined ||
      hasUnorderedFills(act);
    for (const { row } of [head, ...asides]) heardUntil.set(row.file, act.until);
  }

  /** A cancel that is not answered, of an order that stays, in a log that goes on. A late answer withdraws the charge. */
  private ignoredCancel({ ticket, isAnswered, time, row }: Item): Act | undefined {
    if (isAnswered || this.around.endOf(ticket!.file) < time + SLOWEST_ANSWER) return undefined;
    const last = this.queue.scan(time + LOOK_AHEAD, (item) => item.ticket === ticket && item.isLast);
    const hasLeft = last ? last.asks === "cancel" || last.time < time + SLOWEST_ANSWER : ticket!.hasEnded;
    if (hasLeft) return undefined;
    const doubt = new Doubt("", true, "violation");
    const act = Object.assign(new Act(time), {
      subject: ticket,
      command: { type: "cancel", id: ticket!.key } as const,
    });
    act.rows.push(row);
    act.doubts.set(ticket!, doubt);
    ticket!.overdue = { duty: "cancel", doubt };
    return act;
  }
}

function isMove({ report, isLast }: Item): boolean {
  return report!.kind === "restated" && report!.restatement !== "size" && !isLast;
}

function isPartOfAnswer({ report, asks }: Item, mayRest: boolean): boolean {
  const { kind, liquidity, original } = report!;
  if (kind === "filled") return liquidity !== "added";
  // The venue's own cancel may cross with the User's, but only the answer to that names the order in tag 41.
  if (!mayRest && !(asks && original)) return kind === "routed" || kind === "cancelled" || kind === "expired";
  return kind === "routed" || (kind === "cancelled" && !asks);
}

/** Like fills from two files, with no shared ExecID, may have been paired in either order. */
function hasUnorderedFills({ told }: Act): boolean {
  const guessed = told.filter(
    ({ rows: [one, other] }) =>
      one?.entry.type === "report" && other?.entry.type === "report" && one.entry.execId !== other.entry.execId,
  );
  return guessed.some(({ rows }) => rows[1]!.file !== guessed[0]!.rows[1]!.file);
}
