// The order in which things happened, for "first", "then", "again" and "at once".
import { isRemark, isRestingEvent, type Command, type EngineEvent, type RestingEvent } from "../../protocol/messages";
import { describeEvent } from "../describe";
import { partiesTo } from "../events";
import type { Ledger, RecordedTrade } from "../ledger";

/** What a sentence was about, and where that stands among all the events. */
export interface Happening {
  readonly id: string;
  readonly kind: "trade" | "ending" | "position" | "move" | "modify";
  readonly first: number;
  readonly last: number;
  /** Set if it may also be taken to have come about earlier than it was reported. */
  readonly began?: number;
  readonly trades: readonly RecordedTrade[];
  /** The other order in those trades, if the sentence named it. */
  readonly other?: string;
}

/** An order is filled, or partly so, just after its trade. */
const JUST_AFTER = 0.5;

export class Sequence {
  /** What the last sentence was about, and what the last one before it was that was about anything. */
  latest: Happening | undefined;
  private previous: Happening | undefined;
  private readonly log: { readonly event: EngineEvent; readonly command: Command; readonly answerStart: number }[] = [];
  private readonly placeOfTrade = new Map<RecordedTrade, number>();
  private readonly lastPosition = new Map<string, number>();
  private readonly lastModify = new Map<string, number>();
  private readonly lastEvent = new Map<string, number>();
  private lastActionStart: number = 0;
  private sinceCheck: number = 0;

  constructor(private readonly ledger: Ledger) {}

  beginAction(followsCheck: boolean): void {
    this.latest = this.previous = undefined;
    this.lastActionStart = this.log.length;
    if (followsCheck) this.sinceCheck = this.log.length;
  }

  /** Call once the ledger has recorded them. */
  note(command: Command, events: readonly EngineEvent[]): void {
    const answerStart = this.log.length;
    for (const event of events.filter((each) => !isRemark(each))) {
      const at = this.log.push({ event, command, answerStart }) - 1;
      if (event.type === "traded") this.placeOfTrade.set(this.ledger.trades[this.placeOfTrade.size]!, at);
      if (event.type === "modified") this.lastModify.set(event.id, at);
      if (isRestingEvent(event) && !this.leavesInPlace(event)) this.lastPosition.set(event.id, at);
      for (const id of partiesTo(event)) this.lastEvent.set(id, at);
    }
  }

  /** Unset for a sentence that is about no event. */
  noteAsserted(happening: Happening | undefined): void {
    this.previous = this.latest ?? this.previous;
    this.latest = happening;
  }

  ofTrades(id: string, trades: readonly RecordedTrade[]): Happening | undefined {
    const places = trades.map((trade) => this.placeOfTrade.get(trade)!);
    return trades.length > 0 ? { id, kind: "trade", first: places[0]!, last: places.at(-1)!, trades } : undefined;
  }

  afterTrade(id: string, trade: RecordedTrade | undefined): Happening | undefined {
    const at = trade && this.placeOfTrade.get(trade)! + JUST_AFTER;
    return trade && { id, kind: "trade", first: at!, last: at!, trades: [trade] };
  }

  ofOrder(id: string, kind: Exclude<Happening["kind"], "trade">): Happening | undefined {
    const found = (kind === "ending" ? this.lastEvent : kind === "modify" ? this.lastModify : this.lastPosition).get(
      id,
    );
    if (found === undefined) return undefined;
    const { event, answerStart } = this.entryAt(found);
    const at = found + (event.type === "traded" ? JUST_AFTER : 0);
    // A moved order's trades are reported first, although it is the move that leads to them.
    const isMoved = event.type === "repriced" || event.type === "modified";
    const trade = this.log
      .slice(answerStart, found)
      .findIndex((each) => each.event.type === "traded" && each.event.id === id);
    const began = isMoved && trade >= 0 ? answerStart + trade - JUST_AFTER : undefined;
    // The modify itself is never later than its trades.
    const first = kind === "modify" && began !== undefined ? began + JUST_AFTER : at;
    return { id, kind, first, last: at, began, trades: [] };
  }

  /** What keeps it from being first: an earlier trade, ending or move of the same kind. */
  before({ id, kind, first }: Happening): string[] {
    const { event: own, answerStart } = this.entryAt(first);
    const isEarlier = (event: EngineEvent, at: number): boolean => {
      const isOwn = partiesTo(event).includes(id);
      if (kind === "move") return isOwn && event.type === "repriced";
      if (kind === "trade")
        return event.type === "traded" && (isOwn || (at >= answerStart && partiesTo(own).includes(event.id)));
      const tradedFirst = isOwn && event.type === "traded" && own.type !== "traded";
      if (kind === "position" && own.type === "posted" && event.type === "posted") return at >= this.sinceCheck;
      const endsAnother = kind === "ending" && partiesTo(event).some((other) => other !== id && this.endsAt(other, at));
      return (at >= answerStart && tradedFirst) || (at >= this.sinceCheck && endsAnother);
    };
    return this.log
      .slice(0, Math.floor(first))
      .flatMap(({ event }, at) => (isEarlier(event, at) ? describeEvent(event) : []));
  }

  /** An order may be posted and slid in one event, and one that has not moved is "then" just where it was. */
  followsPrevious({ kind, first }: Happening): boolean {
    const { previous } = this;
    if (!previous || (kind === "position" && first < this.sinceCheck)) return true;
    const earlier = previous.began ?? previous.last;
    return kind === "position" || kind === "move" ? first >= earlier : first > earlier;
  }

  isOnEntryOf(id: string, { first, last }: Happening): boolean {
    return [first, last].map((at) => this.entryAt(at).command).every((each) => each.type === "order" && each.id === id);
  }

  isAtOnce(happening: Happening): boolean {
    const { id, first } = happening;
    const { event } = this.entryAt(first);
    const waited = event.type === "traded" && event.id !== id;
    return !waited && (first >= this.lastActionStart || this.isOnEntryOf(id, happening));
  }

  entryAt(at: number): { event: EngineEvent; command: Command; answerStart: number } {
    return this.log[Math.floor(at)]!;
  }

  get previousEvent(): EngineEvent | undefined {
    return this.previous && this.entryAt(this.previous.last).event;
  }

  private leavesInPlace({ type, id, ranked, displayed }: RestingEvent): boolean {
    const before = this.log[this.lastPosition.get(id) ?? -1]?.event as RestingEvent | undefined;
    return type === "modified" && before?.ranked === ranked && before.displayed === displayed;
  }

  private endsAt(id: string, at: number): boolean {
    return this.lastEvent.get(id) === at && this.ledger.orders.get(id)?.status !== "resting";
  }
}
