// Puts a check and the facts into the same words. The check holds if the two texts are equal.
import { InputError } from "../support/input-error";
import { spellEnding, spellQuote, spellRemaining, spellResting } from "../language/spelling";
import type { BookRow, Check, OrderCheck } from "../language/statements";
import { plural } from "../language/text";
import type { Command, EngineEvent } from "../protocol/messages";
import { groupBy } from "../support/groups";
import {
  describeFills,
  spellBook,
  spellDisplaying,
  spellLimit,
  spellMove,
  spellRouted,
  spellTimestamp,
} from "./check-words";
import { describeState } from "./describe";
import type { Comparison } from "./difference";
import type { Ledger, OrderState, RecordedTrade } from "./ledger";
import { Moves } from "./moves";
import { mayBeCalled } from "./price-names";
import { TradeChecks } from "./trade-checks";

export interface CheckResult extends Comparison {
  /** The clauses that the engine applied to what was checked. */
  readonly applied: readonly string[];
}

/** These add to another claim, and no citation rests on them. */
const ONLY_QUALIFY: readonly Check["kind"][] = [
  "priced",
  "stayed",
  "moved",
  "called",
  "on-book-of",
  "side",
  "part-filled",
];

/** Reads a ledger on a scenario's behalf, and keeps track of which trades and rejections its steps have accounted for. */
export class Checker {
  private readonly trades: TradeChecks;
  private readonly moves: Moves;
  private readonly unassertedRejections = new Set<OrderState>();
  private hasChecked: boolean = false;

  constructor(
    private readonly ledger: Ledger,
    private readonly exchange: string,
  ) {
    this.trades = new TradeChecks(ledger);
    this.moves = new Moves(ledger);
  }

  /** Call before recording an action's events: "remains" and "a new timestamp" look back to then. */
  beginAction(): void {
    this.moves.beginAction(this.hasChecked);
    if (this.hasChecked) this.trades.beginActions();
    this.hasChecked = false;
  }

  record(command: Command, events: readonly EngineEvent[]): void {
    this.moves.note(command, events);
    this.ledger.record(command, events);
    for (const { type, id } of events) {
      const order = this.ledger.orders.get(id);
      if (type === "rejected" && order?.status === "rejected") this.unassertedRejections.add(order);
    }
  }

  /** The first of a step's claims that does not hold or, if all do, its main one. A citation must fit each order named. */
  checkStep(check: Check, qualifiers: readonly Check[] = []): CheckResult {
    const seen = [check, ...qualifiers].map((each) => ({ ...this.resultOf(each), id: "id" in each ? each.id : "" }));
    this.hasChecked = true;
    const byOrder = [...groupBy(seen, ({ id }) => id).values()].map((own) => own.flatMap(({ applied }) => applied));
    const applied = [...new Set(byOrder[0])].filter((label) => byOrder.every((labels) => labels.includes(label)));
    const { expected, actual } = seen.find((each) => each.expected !== each.actual) ?? seen[0]!;
    return { expected, actual, applied };
  }

  /** What is left over at the end, when no step has accounted for it. */
  checkEnd(): CheckResult {
    const trades = this.resultOf({ kind: "trades", trades: [] });
    if (trades.expected !== trades.actual) return { ...trades, expected: "no trade that a step does not account for" };
    const [rejected] = this.unassertedRejections;
    if (!rejected) return trades;
    return {
      expected: "no rejection that a step does not account for",
      actual: describeState(rejected),
      applied: rejected.rules,
    };
  }

  /** Throws `InputError` if the engine's events cannot show the answer. */
  private resultOf(check: Check): CheckResult {
    switch (check.kind) {
      case "trade":
        return this.trades.one(check);
      case "every-trade":
        return this.trades.every(check);
      case "no-trade":
        return this.trades.none(check);
      case "trades":
        return this.trades.next(check.trades, Infinity);
      case "exchange":
        return {
          expected: `the exchange is ${check.exchange}`,
          actual: `the exchange is ${this.exchange}`,
          applied: [],
        };
      case "book":
        return { ...this.compareBook(check.rows), applied: [] };
      case "quote":
        return {
          expected: `the exchange displays ${spellQuote(check)}`,
          actual: `the exchange displays ${spellQuote(this.ledger.displayedQuote)}`,
          applied: [],
        };
      default: {
        const order = this.ledger.orders.get(check.id)!;
        const applied =
          check.kind === "resting" ? order.placedUnder : ONLY_QUALIFY.includes(check.kind) ? [] : order.rules;
        return { ...this.compareOrder(check, order), applied };
      }
    }
  }

  get unaccountedTrades(): RecordedTrade[] {
    return this.trades.unaccounted;
  }

  private compareOrder(
    check: Exclude<OrderCheck, { kind: "trade" | "every-trade" | "no-trade" }>,
    order: OrderState,
  ): Comparison {
    const { id } = check;
    const say = (expected: string, applies: boolean, actual: () => string): Comparison => ({
      expected,
      actual: applies ? actual() : describeState(order),
    });
    const rests = order.status === "resting";
    const filled = order.entered.quantity - order.remaining;
    switch (check.kind) {
      case "resting":
        return say(spellResting(id, check.ranked, check.displayed), rests, () =>
          spellResting(id, check.ranked && order.ranked, check.displayed === undefined ? undefined : order.displayed),
        );
      case "priced":
        if (rests && order.displayed === check.price && order.ranked !== check.price)
          throw new InputError(`${describeState(order)}. Say which of the two prices is meant`);
        return say(spellResting(id, check.price, undefined), rests, () => spellResting(id, order.ranked, undefined));
      case "stayed":
        return claim(`Order ${id} remains where it was`, this.moves.objectionToStaying(check.which, order));
      case "moved":
        return claim(spellMove(check), this.moves.objectionToMoving(check, order));
      case "modified":
        return claim(
          `Order ${id} is modified`,
          !this.moves.modified.has(id) && `no modify has left Order ${id} on the book`,
        );
      case "called": {
        const { as, price = order.ranked ?? "" } = check;
        const isSo = mayBeCalled(as, price, order, this.ledger);
        return claim(`$${price} is a ${as} price for Order ${id}`, !isSo && `$${price} is no ${as} price for it`);
      }
      case "side":
        return { expected: `Order ${id} is to ${check.side}`, actual: `Order ${id} is to ${order.side}` };
      case "part-filled":
        return claim(`Order ${id} is partly filled`, (filled === 0 || order.remaining <= 0) && describeFills(order));
      case "not-filled":
        if (filled > 0 && order.remaining > 0)
          throw new InputError(`${describeFills(order)}. Say "is not fully filled" or "does not trade"`);
        return claim(`Order ${id} is not filled`, filled > 0 && describeFills(order));
      case "unfilled":
        return claim(
          `Order ${id} leaves ${plural(check.quantity, "share")} unfilled`,
          order.remaining !== check.quantity && describeFills(order),
        );
      case "not": {
        // To deny a rejection does not account for one.
        const wasUnasserted = this.unassertedRejections.has(order);
        const seen = check.claims.map((each) => this.resultOf(each));
        if (wasUnasserted) this.unassertedRejections.add(order);
        const denied = [...new Set(seen.map(({ expected }) => expected))].join(", and ");
        return claim(
          `it is not so that ${denied}`,
          seen.every(({ expected, actual }) => expected === actual) && denied,
        );
      }
      case "on-book-of":
        return {
          expected: `Order ${id} is on the ${check.exchange} Book`,
          actual: `Order ${id} is on the ${this.exchange} Book`,
        };
      case "first-timestamp":
        return claim(
          `Order ${id} has the timestamp that it was posted with`,
          order.timestamp !== order.firstTimestamp && `Order ${id} has since had a new one`,
        );
      case "cancelled-back":
        return claim(`the exchange cancels Order ${id}`, order.cancelledByUser && `the User cancels Order ${id}`);
      case "remaining":
        return say(spellRemaining(id, check.quantity), rests || order.status === "filled", () =>
          spellRemaining(id, order.remaining),
        );
      case "displaying":
        return say(spellDisplaying(id, check.quantity), rests, () => spellDisplaying(id, sharesDisplayed(order)));
      case "ended":
        if (check.ending === "rejected") this.unassertedRejections.delete(order);
        return { expected: spellEnding(id, check.ending), actual: describeState(order) };
      case "routed":
        return say(spellRouted(id, check.quantity, check.nonDisplayed), order.status === "routed", () =>
          spellRouted(
            id,
            check.quantity && order.remaining,
            check.nonDisplayed && shown(order.routedNonDisplayed, "nonDisplayed"),
          ),
        );
      case "limit":
        return say(spellLimit(id, check.price), rests, () =>
          order.entered.price === null ? `Order ${id} has no limit` : spellLimit(id, shown(order.limit, "limit")),
        );
      case "timestamp":
        return say(spellTimestamp(id, check.isNew), rests, () => this.describeTimestamp(order));
    }
  }

  private describeTimestamp({ id, timestamp }: OrderState): string {
    shown(timestamp, "timestamp");
    const earlier = this.moves.beforeAction.has(id) ? this.moves.beforeAction.get(id)?.timestamp : timestamp;
    return earlier === undefined ? `Order ${id} has only just posted` : spellTimestamp(id, earlier !== timestamp);
  }

  private compareBook(rows: readonly BookRow[]): Comparison {
    const sided = new Set(rows.filter((row) => row.side).map((row) => row.id));
    const actual = this.ledger.book.map((order) => ({
      ...order,
      quantity: order.remaining,
      side: sided.has(order.id) ? order.side : undefined,
    }));
    return { expected: spellBook(rows), actual: spellBook(actual) };
  }
}

/** A claim holds unless there is an objection to it. */
function claim(expected: string, objection: string | false | undefined): Comparison {
  return { expected, actual: objection || expected };
}

function shown<T>(value: T | undefined, field: string): T {
  if (value === undefined)
    throw new InputError(`this cannot be judged, as the engine's events have no "${field}" field`);
  return value;
}

function sharesDisplayed({ entered, displayed, displayedQuantity, remaining }: OrderState): number {
  if (displayed === null) return 0;
  return entered.maxFloor ? shown(displayedQuantity, "displayedQuantity") : remaining;
}
