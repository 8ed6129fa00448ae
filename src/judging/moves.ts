// Where orders stood before: "remains" looks back to the last action, and "is re-priced" to the last check.
import { spellResting } from "../language/spelling";
import type { OrderCheck, WhichPrice } from "../language/statements";
import { isRestingEvent, type Command, type EngineEvent } from "../protocol/messages";
import type { Ledger, OrderState } from "./ledger";

export type Position = Pick<OrderState, "ranked" | "displayed" | "timestamp">;

const BOTH: readonly WhichPrice[] = ["ranked", "displayed"];

export class Moves {
  /** Where the orders that the last action touched stood before it. */
  readonly beforeAction = new Map<string, Position>();
  /** The same for those placed since the last check. */
  private readonly beforeActions = new Map<string, Position>();
  /** The orders that a modify since the last check has put back on the book. */
  readonly modified = new Set<string>();
  private justEntered: string = "";

  constructor(private readonly ledger: Ledger) {}

  beginAction(followsCheck: boolean): void {
    this.beforeAction.clear();
    if (!followsCheck) return;
    this.beforeActions.clear();
    this.modified.clear();
  }

  /** Call before the ledger records them. */
  note(command: Command, events: readonly EngineEvent[]): void {
    // In a table of orders, each is on the book by the time that the next arrives.
    this.beforeAction.delete(this.justEntered);
    this.justEntered = command.type === "order" ? command.id : "";
    // An order that is given a used id inherits no earlier position.
    this.beforeAction.delete(this.justEntered);
    this.beforeActions.delete(this.justEntered);
    for (const event of events) {
      const { id } = event;
      const was = id === this.justEntered ? {} : { ...this.ledger.orders.get(id) };
      if (!this.beforeAction.has(id)) this.beforeAction.set(id, was);
      if (event.type === "modified") this.modified.add(id);
      if (isRestingEvent(event) && this.beforeActions.get(id)?.ranked === undefined) this.beforeActions.set(id, was);
    }
  }

  /** How the last action changed that price, or either, if it did. */
  objectionToStaying(which: WhichPrice | undefined, order: OrderState): string | undefined {
    const was = this.beforeAction.get(order.id);
    if (!was) return undefined;
    if (was.ranked === undefined) return `Order ${order.id} has only just posted`;
    if ((which ? [which] : BOTH).every((price) => was[price] === order[price])) return undefined;
    return `${spellResting(order.id, was.ranked, was.displayed).replace(" is ", " was ")}, and has just moved`;
  }

  /** An order that has only just posted has moved from its limit, if it is anywhere else. */
  objectionToMoving(check: Extract<OrderCheck, { kind: "moved" }>, order: OrderState): string | undefined {
    const { from, isUp } = check;
    const was = this.beforeActions.get(order.id);
    // A modify may move an order that is not slid, and may slide one to where it already was.
    const goesByPrice = this.modified.has(order.id) && was?.ranked !== undefined && !check.isSlid;
    const hasMoved = goesByPrice ? BOTH.some((price) => was[price] !== order[price]) : order.hasMoved;
    if (!was || !hasMoved) return `Order ${order.id} has not moved`;
    const which = check.which ?? (was.ranked === undefined ? undefined : check.ofResting);
    if (!which && !from && isUp === undefined) return undefined;
    const fits = (which ? [which] : BOTH).some((price) => {
      const before = was.ranked === undefined ? order.entered.price : was[price];
      const change = Number(order[price] ?? NaN) - Number(before ?? NaN);
      return Math.abs(change) > 0 && before === (from ?? before) && change > 0 === (isUp ?? change > 0);
    });
    if (fits) return undefined;
    return was.ranked === undefined
      ? `Order ${order.id} has only just posted`
      : spellResting(order.id, was.ranked, was.displayed).replace(" is ", " was ");
  }
}
