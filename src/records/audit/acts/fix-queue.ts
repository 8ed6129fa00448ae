// One symbol's FIX reports, held for a moment so that each can be read together with those that follow it.
import { MILLISECOND, SECOND, type Time } from "../../../protocol/time";
import type { Report } from "../../fix/entries";
import type { Row } from "../../row";
import { Item, type FixTickets } from "./fix-tickets";

/** No report is sought further ahead than this. */
export const LOOK_AHEAD: Time = SECOND;
/** How long a venue may take between two reports of one answer, when nothing else happens. */
export const SLOWEST_ANSWER: Time = 100 * MILLISECOND;

export class FixQueue {
  private items: Item[] = [];
  /** How many at the front have been dealt with, and how many are resolved. */
  private start: number = 0;
  private resolved: number = 0;

  /** Reports no more than `gap` apart may be of one instant. */
  constructor(
    private readonly tickets: FixTickets,
    private readonly gap: Time,
    private readonly isWholeBook: boolean,
  ) {}

  /** The first item that is yet to be dealt with. */
  get head(): Item | undefined {
    const { items } = this;
    while (this.start < this.resolved && (items[this.start]!.isTaken || !items[this.start]!.ticket)) this.start++;
    return items[this.start];
  }

  add(row: Row, report?: Report): void {
    const { items } = this;
    if (this.start > 256 && 2 * this.start > items.length) {
      this.items = items.slice(this.start);
      [this.start, this.resolved] = [0, this.resolved - this.start];
    }
    const item = new Item(row, report?.time ?? row.time, report);
    if (!report?.isResent) return void this.items.push(item);
    // One that was missed the first time goes back to where it belonged.
    const isLater = ({ report: other, time }: Item, at: number): boolean =>
      at >= this.resolved &&
      (time > report.time + this.gap || (other?.session === report.session && other.sequence > report.sequence));
    const at = this.items.findIndex(isLater);
    this.items.splice(at < 0 ? Infinity : at, 0, item);
  }

  /** The item that the next act starts from, if that is before this time. */
  next(before: Time): Item | undefined {
    for (let { head } = this; head && head.time < before; head = this.head) {
      this.resolveUpTo(head.time + LOOK_AHEAD);
      if (head.ticket) return this.firstCauseOf(head);
    }
    return undefined;
  }

  /** Visits what follows the head, up to this time, until `visit` returns true. Returns the item that it stopped at. */
  scan(until: Time, visit: (item: Item) => boolean): Item | undefined {
    for (let at = this.start; at < this.resolved; at++) {
      const item = this.items[at]!;
      if (item.time > until && item.report) break;
      if (item.ticket && !item.isTaken && visit(item)) return item;
    }
    return undefined;
  }

  /** The other side of a fill: the one with its ExecID, or else the nearest with its price and size. */
  counterpartOf(fill: Item): Item | null {
    if (fill.counterpart !== undefined) return fill.counterpart;
    const { report, row, time } = fill;
    /** The files in which whatever is yet to be visited is of some later trade. */
    const closed = new Set<string>();
    let nearest: Item | undefined;
    let isPast = false;
    const namesake = this.scan(time + Math.max(this.gap, SLOWEST_ANSWER), (item) => {
      const { file } = item.row;
      const isNews = item.asks || (!this.isWholeBook && item.report?.kind === "restated");
      if (isPast && file === row.file && isNews && item.report?.kind !== "filled") closed.add(file);
      isPast ||= item === fill;
      if (item.counterpart !== undefined || item.report?.kind !== "filled") return false;
      if (item.ticket!.side === fill.ticket!.side) return false;
      const fits = areTwoSides(report!, item.report);
      // Another firm's fill may look just like one of this firm's, but those stay in their order.
      if (!fits && !this.isWholeBook) closed.add(file);
      if (fits && !closed.has(file) && (this.isWholeBook || Math.abs(item.time - time) <= this.gap)) nearest ??= item;
      return fits && report!.execId !== undefined && item.report.execId === report!.execId;
    });
    const other = namesake ?? nearest;
    if (other) other.counterpart = fill;
    return (fill.counterpart = other ?? null);
  }

  /** What must come before this fill, although another file gives it a later place. */
  awaitedBy(item: Item): Item | undefined {
    const other = item.report?.kind === "filled" ? this.counterpartOf(item) : null;
    if (!other) return undefined;
    const isNews = ({ ticket, asks, report }: Item): boolean =>
      ticket === other.ticket && (!!asks || report?.kind === "restated");
    const found = this.scan(Infinity, (each) => each === other || isNews(each));
    return found && isNews(found) && found !== item ? found : undefined;
  }

  private firstCauseOf(head: Item): Item {
    let first = head;
    const tried = [head];
    for (let cause = this.causeOf(first); cause; cause = this.causeOf(first)) {
      // Whatever comes before it in its own file does so still.
      const { file } = cause.row;
      const next = file === first.row.file ? cause : this.scan(Infinity, ({ row }) => row.file === file)!;
      if (tried.includes(next)) break;
      tried.push((first = this.bringForward(next)));
    }
    return first;
  }

  /** A trade cannot come before the entry of either party. */
  private causeOf(head: Item): Item | undefined {
    if (!head.asks) return this.awaitedBy(head);
    let cause: Item | undefined;
    this.scan(head.time + this.gap, (item) => {
      if (item.ticket !== head.ticket || item === head || !item.report) return false;
      const awaited = item.report.liquidity === "removed" ? this.awaitedBy(item) : undefined;
      // Within one file, the order stands.
      if (awaited?.row.file !== head.row.file) cause = awaited;
      return cause !== undefined || item.asks !== undefined;
    });
    return cause;
  }

  private bringForward(item: Item): Item {
    const { items, start } = this;
    if (items[start] !== item) items.splice(start, 0, ...items.splice(items.indexOf(item, start), 1));
    return item;
  }

  private resolveUpTo(time: Time): void {
    const { items } = this;
    for (
      ;
      this.resolved < items.length && (items[this.resolved]!.time <= time || this.resolved <= this.start);
      this.resolved++
    ) {
      this.fetchEntryOf(items[this.resolved]!);
      this.tickets.resolve(items[this.resolved]!);
    }
  }

  /** A drop copy may tell of a fill just before the order's own session tells of its entry. */
  private fetchEntryOf({ report, time }: Item): void {
    const { items, resolved } = this;
    if (!report?.shares || this.tickets.knows(report)) return;
    for (let at = resolved + 1; at < items.length && items[at]!.time <= time + this.gap; at++) {
      const other = items[at]!.report;
      if (other?.kind !== "accepted" || other.orderId !== report.orderId || other.id !== report.id) continue;
      return void items.splice(resolved, 0, ...items.splice(at, 1));
    }
  }
}

function areTwoSides(one: Report, other: Report): boolean {
  return (
    one.shares === other.shares &&
    one.price === other.price &&
    (one.liquidity === undefined || one.liquidity !== other.liquidity)
  );
}
