import type { Command, Engine, EngineEvent, OrderCommand, RestingEvent } from "../../src/protocol/messages";
import { formatPrice } from "../../src/protocol/price";
import { bare } from "./bare";
import type { Circumstance } from "./circumstances/circumstance";
import { Ledger } from "./ledger";
import type { Order } from "./order";

type Answer = readonly EngineEvent[];
type Changes = Partial<OrderCommand>;

/** The reference engine, and the ways in which a behaviour may tamper with it while its answers still add up. */
export class Venue {
  readonly ledger = new Ledger();

  constructor(
    /** Or, for an engine with two faults, one that has the other. */
    private readonly reference: Engine,
    private readonly circumstances: readonly Circumstance[],
  ) {}

  /** Whether the fault's circumstance holds for this order. */
  afflicts(order: Order): boolean {
    return this.circumstances.every((circumstance) => circumstance.holds(order, this.ledger));
  }

  /** The resting limit orders that pass the test, and for which the circumstance holds. */
  afflicted(test: (order: Order) => boolean): Order[] {
    return this.ledger.resting((order) => test(order) && this.afflicts(order));
  }

  send(command: Command): EngineEvent[] {
    return bare(this.reference.send(command));
  }

  enter(order: Order, changes: Changes = {}): EngineEvent[] {
    return this.send({ ...order.command, ...changes });
  }

  /** Amends an answer so that the order is cancelled where it would have posted. */
  cancelInstead(answer: Answer, { id }: Order): EngineEvent[] {
    return [...withoutOutcome(answer, id), ...this.send({ type: "cancel", id })];
  }

  /** Amends an answer by swapping the order for a changed one. Its User sees a move, or nothing at all. */
  reenter(answer: Answer, order: Order, changes: Changes = {}): EngineEvent[] {
    const { id } = order;
    const amended = withoutOutcome(answer, id);
    amended.push(...this.send({ type: "cancel", id }).slice(1));
    const quantity = order.remaining - sharesTraded(amended, id);
    if (quantity === 0) return amended;

    for (const event of this.enter(order, { iso: false, routable: false, quantity, ...changes })) {
      if (event.id === id && event.type === "posted") amended.push(...asReported(event, order, amended));
      else amended.push(event.type === "rejected" ? { type: "cancelled", id } : event);
    }
    return amended;
  }

  reenterAll(answer: EngineEvent[], orders: Iterable<Order>, changesTo?: (order: Order) => Changes): EngineEvent[] {
    return [...orders].reduce((amended, order) => this.reenter(amended, order, changesTo?.(order)), answer);
  }
}

export function restingEventOf(answer: Answer, id: string): RestingEvent | undefined {
  return answer.findLast((event): event is RestingEvent => event.id === id && "ranked" in event);
}

export function sharesTraded(answer: Answer, id: string): number {
  return answer.reduce((sum, event) => sum + (event.type === "traded" && concerns(event, id) ? event.quantity : 0), 0);
}

function concerns(event: EngineEvent, id: string): boolean {
  return event.id === id || (event.type === "traded" && event.with === id);
}

/** Takes back the last word on an order, unless that was a trade. */
function withoutOutcome(answer: Answer, id: string): EngineEvent[] {
  const last = answer.findLast((event) => concerns(event, id));
  return answer.filter((event) => event !== last || event.type === "traded");
}

/** An order posts only once, and a return to the same prices is news only after a trade. */
function asReported(posted: RestingEvent, order: Order, earlier: Answer): RestingEvent[] {
  const reported = restingEventOf(earlier, order.id);
  if (!reported && order.timestamp === 0) return [posted];
  const { ranked, displayed } = reported ?? {
    ranked: formatPrice(order.ranked),
    displayed: order.displayed === null ? null : formatPrice(order.displayed),
  };
  const hasTaken = earlier.some((event) => event.type === "traded" && event.id === order.id);
  return posted.ranked === ranked && posted.displayed === displayed && !hasTaken
    ? []
    : [{ ...posted, type: "repriced" }];
}
