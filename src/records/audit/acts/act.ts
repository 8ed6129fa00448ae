// What the venue did, in one form for every kind of log.
import type { Command, EngineEvent, OrderCommand, RestingEvent, SideName } from "../../../protocol/messages";
import { inOneShape } from "../../../protocol/terms";
import type { Time } from "../../../protocol/time";
import type { Row } from "../../row";
import type { Doubt } from "../judging/doubt";
import type { Moment } from "../judging/step";

/** An order, as far as the log has shown it. */
export class Ticket {
  private static issued: number = 0;
  /** Its id in commands and events, which no other order has. */
  readonly key: string;
  /** Undefined if its entry is missing, or is not modelled. */
  terms: OrderCommand | undefined;
  /** What an order that is not judged could still have done to others. A null limit is no bound. */
  side: SideName | undefined;
  limit: string | null = null;
  mayBeIso: boolean = true;
  /** The row that entered it, and the venue's latest word on it. */
  entry: Row | undefined;
  latest: Row | undefined;
  /** An "unfinished" order is held to less, as the log lacks some of what the venue said of it. */
  standing: "judged" | "unfinished" | "unjudged" = "unjudged";
  /** Whether it has been counted among those that are not judged, and whether its end has been judged. */
  isLost: boolean = false;
  isOver: boolean = false;
  /** Whether the venue gave its prices when it last said that it rests. */
  hasPrices: boolean = false;
  cameNearBoundary: boolean = false;
  /** Whether it is open when its one second ends. */
  isMistimed: boolean = false;
  /** Its entry, and the last few things that happened to it. */
  readonly past: Moment[] = [];
  /** A duty that was not met in time. What the log later shows of the order settles whether that was a breach. */
  overdue: { readonly duty: "cancel" | "expiry"; readonly doubt: Doubt } | undefined;

  /** `name` is its id in the log: empty for the other side of a trade that the log shows only one side of. */
  constructor(
    readonly name: string,
    readonly session: string = "",
  ) {
    this.key = `${++Ticket.issued}:${name}`;
  }

  get isStranger(): boolean {
    return this.name === "";
  }

  /** Call as each act that tells of it is judged, which is some time after the act is read. */
  hear({ command, subject, doubts }: Act, event?: Told["event"], row?: Row): void {
    const { overdue } = this;
    const asked = subject === this ? command : undefined;
    this.latest = row ?? this.latest;
    if (asked?.type === "modify") this.limit = asked.price ?? this.limit;
    if (!overdue || doubts.get(this) === overdue.doubt) return;
    // It has traded when it should have been gone, or has been dealt with after all.
    const isLate = overdue.duty === "expiry" && (event?.type === "expired" || event?.type === "cancelled");
    if (overdue.duty === "expiry" && event?.type === "traded") overdue.doubt.settle(true, "violation");
    else if (isLate || asked?.type === "cancel") overdue.doubt.settle(false, "unseen");
    else return;
    this.overdue = undefined;
  }

  accept(terms: OrderCommand, entry: Row, reprice: OrderCommand["reprice"] = terms.reprice): void {
    this.terms = Object.assign(inOneShape(terms, this.key), { reprice });
    this.side = terms.side;
    this.limit = terms.price;
    this.mayBeIso = terms.iso === true;
    this.entry = entry;
  }
}

export function nameIn(key: string): string {
  return key.slice(key.indexOf(":") + 1);
}

/** The order rests, and the log does not say where. */
export interface Unpriced extends Pick<RestingEvent, "type" | "id" | "quantity"> {
  readonly ranked?: undefined;
}

/** One event, with the orders that it names and the row that tells of each. A trade's taker comes first. */
export interface Told {
  readonly event: EngineEvent | Unpriced;
  readonly parties: readonly Ticket[];
  readonly rows: readonly Row[];
  /** For a trade: whether the log leaves it to be inferred which party took. */
  readonly isTakerInferred?: boolean;
}

/** An order that can be judged no further. */
export interface Loss {
  readonly ticket: Ticket;
  readonly why: string;
  readonly row: Row;
  /** Whether it may have borne on others before the log showed it. */
  readonly wasUnseen?: boolean;
}

/** A command and its answer, or something that the venue did unasked. */
export class Act {
  command: Command | undefined;
  /** The order that the command is about. */
  subject: Ticket | undefined;
  readonly told: Told[] = [];
  /** Every row that it was read from. */
  readonly rows: Row[] = [];
  readonly losses: Loss[] = [];
  readonly ended: Ticket[] = [];
  /** It happened no later than this. */
  until: Time;
  /** If it answers a move of the clock: the time before that move. */
  since: Time | undefined;
  /** Whether another file has something so close in time that either may have come first. */
  isOutOfSequence: boolean = false;
  /** Whether the log may hold only part of the answer to the subject's entry. */
  isUnfinished: boolean = false;
  /** A doubt that hangs over all that is said of the subject, or of these others. */
  readonly doubts = new Map<Ticket, Doubt>();

  constructor(public time: Time) {
    this.until = time;
  }

  get hasTrades(): boolean {
    return this.told.some(({ event }) => event.type === "traded");
  }
}

export const ENTRY_MISSING = "its entry is not in the log";
export const UNANSWERED = "the log has no answer to it";

/** The last few orders to end, so that a fill which follows a cancel is not taken for some other order's. */
export class RecentlyEnded {
  private readonly forgetters = new Array<(() => void) | undefined>(1_000);
  private count: number = 0;

  add(forget: () => void): void {
    const at = this.count++ % this.forgetters.length;
    this.forgetters[at]?.();
    this.forgetters[at] = forget;
  }
}
