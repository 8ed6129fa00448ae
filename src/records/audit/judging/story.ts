// Remembers a little of each live order's past, and from that puts together what led to a finding.
import type { Market } from "../../../obligations/view/market";
import type { Command, EngineEvent, FeesCommand } from "../../../protocol/messages";
import type { Security } from "../../../protocol/security";
import type { Ticket } from "../acts/act";
import type { Picture } from "./picture";
import type { Moment, QuoteRow, Step } from "./step";

/** Of each order, besides its entry; and of the whole book. */
const MOMENTS_KEPT = 8;
const RECENT_KEPT = 4;
/** On each side. */
const NEIGHBOURS = 4;

export interface Episode {
  /** In order. The last is the finding's own. */
  readonly moments: readonly Moment[];
  /** The keys of the orders that the finding is about. */
  readonly orders: readonly string[];
  readonly fees: FeesCommand | undefined;
  readonly security: Security;
}

export class Story {
  fees: FeesCommand | undefined;
  /** That of the latest step. It is made only if it is wanted, as most quotes move nothing. */
  private current: Moment | undefined;
  private make: (() => Moment) | undefined;
  private quote: QuoteRow | undefined;
  private readonly recent: Moment[] = [];

  constructor(
    readonly symbol: string | null,
    private readonly market: Market,
    private readonly picture: Picture,
  ) {}

  get moment(): Moment {
    return (this.current ??= this.make!());
  }

  record({ act, quote }: Step, command: Command, events: readonly EngineEvent[]): void {
    const { commandNumber: number, now: time } = this.market;
    this.quote = quote ?? this.quote;
    this.current = undefined;
    this.make = () => ({ number, time, command, events, rows: act?.rows ?? [], quote: this.quote });
    if (!act || (events.length === 0 && !act.subject)) return;
    const { moment, recent } = this;
    if (recent.push(moment) > RECENT_KEPT) recent.shift();
    for (const { parties } of act.told) {
      for (const { past, standing } of parties)
        if (standing !== "unjudged" && past.at(-1) !== moment && past.push(moment) > MOMENTS_KEPT) past.splice(1, 1);
    }
  }

  /** Also finds one that has just ended, or that a stranger stands in for. */
  ticketOf(key: string, { act }: Step): Ticket | undefined {
    const named = act?.told.flatMap(({ parties }) => parties) ?? [];
    return this.picture.tickets.get(key) ?? [...named, act?.subject].find((each) => each?.key === key);
  }

  /** The pasts of these orders, of the orders in this step, and of those near the top of the book. */
  episodeOf(tickets: readonly Ticket[], { act }: Step): Episode {
    const near = this.market.sides.flatMap(({ side, ranked }) =>
      ranked
        .firstFew(side.unbounded, side.opposite.unbounded)
        .filter((order, at) => at < NEIGHBOURS || order.isIso)
        .slice(0, 2 * NEIGHBOURS),
    );
    const present = act?.told.slice(0, 2 * MOMENTS_KEPT).flatMap(({ parties }) => parties) ?? [];
    const cast = [...tickets, ...present, ...near.flatMap(({ id }) => this.picture.tickets.get(id) ?? [])];
    const moments = new Set([...cast.flatMap(({ past }) => past), ...this.recent, this.moment]);
    return {
      moments: [...moments].sort((one, other) => one.number - other.number),
      orders: tickets.map(({ key }) => key),
      fees: this.fees,
      security: this.market.security,
    };
  }
}
