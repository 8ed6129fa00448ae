import type {
  Command,
  Engine,
  EngineEvent,
  ModifyCommand,
  OrderCommand,
  RestingEvent,
} from "../../src/protocol/messages";
import { formatPrice } from "../../src/protocol/price";
import { restingEventOf, sharesTraded, withoutOutcome, type Answer } from "./answer";
import { bare } from "./bare";
import type { Circumstance } from "./circumstances/circumstance";
import { Ledger } from "./ledger";
import type { Order } from "./order";

type Changes = Partial<OrderCommand>;

/** How an order that a behaviour gave to the reference differs from the one that its User knows. */
interface StandIn {
  /** Shares that count in the User's total, and that the reference never saw. */
  readonly unseen: number;
  price: string | null;
}

/** The reference engine, and the ways in which a behaviour may tamper with it while its answers still add up. */
export class Venue {
  readonly ledger = new Ledger();
  private readonly standIns = new Map<string, StandIn>();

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
    if (command.type === "modify") return this.modify(command);
    // Its id may have been another order's.
    if (command.type === "order") this.standIns.delete(command.id);
    return bare(this.reference.send(command));
  }

  enter(order: Order, changes: Changes = {}): EngineEvent[] {
    return this.enterStandIn({ ...order.command, ...changes }, order.command.quantity);
  }

  /** Carries out a modify as a cancel and a changed order. Its User is answered as for any modify. */
  replace(order: Order, modify: ModifyCommand, changes: Changes): EngineEvent[] {
    const { id, quantity: total = order.command.quantity, price = order.command.price } = modify;
    const others = this.send({ type: "cancel", id }).slice(1);
    const entry = this.enterStandIn({ ...order.command, price, quantity: total - order.filled, ...changes }, total);
    return [...others, ...entry].map((event) => {
      if (event.type === "posted") return { ...event, type: "modified" };
      return event.type === "rejected" ? { type: "cancelled", id } : event;
    });
  }

  /** Costs a limit order its place in the queue. Its User is told only if that moves it. */
  sendToBack(answer: Answer, order: Order): EngineEvent[] {
    this.ledger.sentToBack.push(order);
    const events = this.modify({ type: "modify", id: order.id, price: formatPrice(order.limit) });
    return events.reduce<EngineEvent[]>(
      (sofar, event) => sofar.concat(event.type === "modified" ? asReported(event, order, sofar) : event),
      [...answer],
    );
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

  private enterStandIn(command: OrderCommand, total: number): EngineEvent[] {
    const answer = this.send(command);
    this.standIns.set(command.id, { unseen: total - command.quantity, price: command.price });
    return answer;
  }

  /** Restates a modify for a stand-in, so that a cut is still a cut, and by as many shares. */
  private modify(modify: ModifyCommand): EngineEvent[] {
    const order = this.ledger.book.get(modify.id);
    const standIn = this.standIns.get(modify.id);
    if (!order || !standIn) return bare(this.reference.send(modify));

    const restated = { ...modify };
    if (modify.quantity !== undefined) restated.quantity = Math.max(0, modify.quantity - standIn.unseen);
    if (modify.price !== undefined && !order.isMovedBy(modify)) restated.price = standIn.price ?? modify.price;
    const answer = bare(this.reference.send(restated));
    if (answer.length > 0) standIn.price = restated.price ?? standIn.price;
    return answer;
  }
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
