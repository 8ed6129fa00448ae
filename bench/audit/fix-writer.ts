// Writes an engine's turns as the FIX messages that Cboe and its members would have exchanged.
import type { EngineEvent, ModifyCommand, OrderCommand, RestingEvent } from "../../src/protocol/messages";
import { isRestingEvent } from "../../src/protocol/messages";
import { isImmediate, isMarketOrder } from "../../src/protocol/terms";
import type { Time } from "../../src/protocol/time";
import type { Turn } from "./recording";

export type Fields = Record<number, string | number | null | undefined>;

export interface Sent {
  readonly time: Time;
  readonly session: string;
  readonly isFromVenue: boolean;
  readonly type: string;
  readonly fields: Fields;
}

export interface Dialect {
  /** Whether 9690 and 9691 are on. */
  readonly prices: boolean;
  readonly restatements: boolean;
  /** Whether both sides of a trade have one ExecID. */
  readonly sharedExecId: boolean;
  /** Whether fills leave out who added and who removed. */
  readonly lacks9730?: boolean;
}

interface Live {
  readonly order: OrderCommand;
  readonly session: string;
  readonly orderId: string;
  id: string;
  limit: string | null;
  total: number;
  traded: number;
}

const TIME_IN_FORCE = { day: 0, ioc: 3, fok: 4, gtx: 5 };
const DISPLAYED = {
  slide: "S",
  "multiple-slide": "M",
  adjust: "P",
  "multiple-adjust": "m",
  cancel: "R",
  "slide-lock-only": "L",
};
const PEGS = { midpoint: "M", "alternate-midpoint": "L" };

/** A hidden order's Multiple instruction is its port's, so such orders go through sessions whose names end in this. */
export const MULTIPLE = "M";

/** The nearest order that FIX can express. */
export function expressible(order: OrderCommand): OrderCommand {
  if (order.displayed !== false && !order.peg) return order;
  const reprice =
    order.reprice === "cancel" ? "cancel" : order.reprice?.startsWith("multiple") ? "multiple-slide" : undefined;
  return { ...order, displayed: false, reprice, iso: order.iso && !order.peg };
}

export class FixWriter {
  private readonly live = new Map<string, Live>();
  private readonly issued = new Map<string, number>();
  private count: number = 0;
  private turn!: Turn;

  constructor(
    private readonly dialect: Dialect,
    private readonly firmOf: (id: string) => string,
    private readonly send: (message: Sent) => void,
  ) {}

  write(turn: Turn): void {
    const { command, events } = (this.turn = turn);
    const target = "id" in command ? this.find(command.id) : undefined;
    let answered: EngineEvent | undefined;
    if (command.type === "order") answered = this.enter(command);
    if (command.type === "cancel" && target) answered = this.cancel(target);
    if (command.type === "modify" && target) answered = this.modify(target, command);
    for (const event of events) if (event !== answered) this.tell(event);
  }

  private find(id: string): Live | undefined {
    return this.live.get(`${this.turn.symbol} ${id}`);
  }

  /** Every session counts its ids from 1, so that they collide. */
  private nextId(session: string): string {
    this.issued.set(session, (this.issued.get(session) ?? 0) + 1);
    return `C${this.issued.get(session)}`;
  }

  private enter(order: OrderCommand): EngineEvent | undefined {
    const { symbol, events } = this.turn;
    const { id, displayed, reprice, peg, iso, quantity, price, tif = "day" } = order;
    const session = this.firmOf(id) + (displayed === false && reprice === "multiple-slide" ? MULTIPLE : "");
    const live = {
      order,
      session,
      orderId: `O${++this.count}`,
      id: this.nextId(session),
      limit: price,
      total: quantity,
      traded: 0,
    };
    this.live.set(`${symbol} ${id}`, live);
    this.request(live, "D", {
      11: live.id,
      38: quantity,
      40: peg ? "P" : isMarketOrder(order) ? 1 : 2,
      44: price,
      59: TIME_IN_FORCE[tif],
      18: peg ? PEGS[peg] : iso ? "f" : undefined,
      110: order.minQuantity,
      111: order.maxFloor,
      9303: order.postOnly ? "P" : order.routable ? "R" : "B",
      9479: displayed === false ? (reprice === "cancel" ? "r" : "I") : reprice && DISPLAYED[reprice],
    });
    const answer = events.find((event) => event.id === id && (event.type === "posted" || event.type === "rejected"));
    if (answer?.type === "rejected") this.end(live, 8, { 58: "Z: rejected" });
    else this.report(live, 0, this.pricesOf(live, answer as RestingEvent | undefined));
    return answer;
  }

  private cancel(live: Live): EngineEvent | undefined {
    const ids = { 11: this.nextId(live.session), 41: live.id };
    this.request(live, "F", ids);
    const answer = this.turn.events.find(({ id, type }) => id === live.order.id && type === "cancelled");
    if (answer) this.end(live, 4, { ...ids, 58: "U: user requested" });
    return answer;
  }

  private modify(live: Live, { id, quantity = live.total, price }: ModifyCommand): EngineEvent | undefined {
    const { time, events } = this.turn;
    const ids = { 11: this.nextId(live.session), 41: live.id };
    this.request(live, "G", { ...ids, 38: quantity, 44: price ?? live.limit });
    if (!events.some((event) => event.id === id)) {
      this.send({
        time,
        session: live.session,
        isFromVenue: true,
        type: "9",
        fields: { ...ids, 37: live.orderId, 434: 2 },
      });
      return undefined;
    }
    Object.assign(live, { id: ids[11], total: quantity, limit: price ?? live.limit });
    const answer = events.find(
      (event) => event.id === id && event.type === (quantity <= live.traded ? "cancelled" : "modified"),
    );
    if (answer?.type === "cancelled") this.end(live, 5, ids);
    else this.report(live, 5, { ...ids, ...this.pricesOf(live, answer as RestingEvent | undefined) });
    return answer;
  }

  private tell(event: EngineEvent): void {
    const live = this.find(event.id);
    if (!live) return;
    if (event.type === "traded") {
      const execId = `E${++this.count}`;
      this.fill(live, event.quantity, event.price, "R", execId);
      this.fill(
        this.find(event.with)!,
        event.quantity,
        event.price,
        "A",
        this.dialect.sharedExecId ? execId : `${execId}A`,
      );
    } else if (event.type === "routed") this.fill(live, event.quantity, live.limit ?? "1.00", "X", `E${++this.count}`);
    else if (!isRestingEvent(event))
      this.end(live, 4, {
        58: event.type === "expired" ? "X: expired" : isImmediate(live.order) ? "N: no liquidity" : "L: would lock",
      });
    else if (this.dialect.restatements)
      this.report(live, "D", { 378: live.order.peg ? 3 : 6, ...this.pricesOf(live, event) });
  }

  private fill(live: Live, shares: number, price: string, liquidity: string, execId: string): void {
    live.traded += shares;
    const isSaid = liquidity === "X" || !this.dialect.lacks9730;
    const fields = { 17: execId, 31: price, 32: shares, 9730: isSaid ? liquidity : undefined };
    if (live.traded < live.total) this.report(live, 1, fields);
    else this.end(live, 2, fields);
  }

  private pricesOf({ order }: Live, event: RestingEvent | undefined): Fields {
    // A hidden order is given the price at which it would be displayed.
    return this.dialect.prices && event
      ? { 9690: event.ranked, 9691: order.displayed === false ? event.ranked : event.displayed }
      : {};
  }

  private end(live: Live, execType: number, fields: Fields): void {
    this.report(live, execType, { ...fields, 151: 0 });
    this.live.delete(`${this.turn.symbol} ${live.order.id}`);
  }

  private report(live: Live, execType: number | string, more: Fields): void {
    const { id, orderId, total, traded, limit, session } = live;
    const fields = {
      11: id,
      14: traded,
      17: `E${++this.count}`,
      20: 0,
      37: orderId,
      38: total,
      44: limit,
      150: execType,
      151: total - traded,
    };
    this.send({
      time: this.turn.time,
      session,
      isFromVenue: true,
      type: "8",
      fields: Object.assign(fields, this.identify(live), more),
    });
  }

  private request(live: Live, type: string, fields: Fields): void {
    this.send({
      time: this.turn.time,
      session: live.session,
      isFromVenue: false,
      type,
      fields: Object.assign(this.identify(live), fields),
    });
  }

  private identify({ order }: Live): Fields {
    return { 54: order.side === "buy" ? 1 : 2, 55: this.turn.symbol };
  }
}
