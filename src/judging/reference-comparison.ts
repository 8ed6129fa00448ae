// Runs the reference engine beside the one under test, to learn whether a difference rests on an assumed reading.
import { createEngine } from "../engine";
import { spellTrade } from "../language/spelling";
import type { Command, Engine, EngineEvent } from "../protocol/messages";
import { REGULAR_CLOSE, toTime } from "../protocol/time";
import type { Clause, Rulebook } from "../rulebooks/rulebook";
import { describeFully } from "./describe";
import { Ledger, type RecordedTrade } from "./ledger";
import { Checker } from "./checker";
import { partiesTo } from "./events";

export interface Divergence {
  /** The orders whose state or trades differ. */
  readonly orders: readonly string[];
  /** The assumed readings that the reference engine had applied to any of them. */
  readonly assumptions: readonly string[];
}

export class ReferenceComparison {
  readonly ledger = new Ledger();
  readonly checker: Checker;
  /** Only the first counts: once two books differ, anything may follow. */
  divergence: Divergence | undefined;
  private readonly reference: Engine;
  private readonly assumptions = new Map<string, string[]>();
  private readonly lateDayOrders = new Set<string>();

  constructor(private readonly rulebook: Rulebook) {
    this.checker = new Checker(this.ledger, rulebook.exchange);
    this.reference = createEngine(rulebook.id);
  }

  get divergenceIsAssumed(): boolean {
    return (this.divergence?.assumptions.length ?? 0) > 0;
  }

  /** Call once `theirs` has recorded `theirEvents`. Returns the reference engine's events. */
  follow(command: Command, theirEvents: readonly EngineEvent[], theirs: Ledger): EngineEvent[] {
    const earlierTrades = this.ledger.trades.length;
    const events = this.reference.send(command);
    this.checker.record(command, events);
    for (const event of events) for (const id of partiesTo(event)) this.assume(id, event.assumed ?? []);
    if (command.type === "order" && command.tif !== "gtx" && toTime(this.ledger.time) >= REGULAR_CLOSE)
      this.lateDayOrders.add(command.id);
    for (const event of theirEvents) {
      const clause = this.clauseBehind(event);
      if (clause?.basis === "assumed") this.assume(event.id, [clause.label]);
    }
    if (this.divergence) return events;

    const touched = [...events, ...theirEvents].flatMap(partiesTo);
    const differing = new Set([
      ...touched.filter((id) => stateIn(this.ledger, id) !== stateIn(theirs, id)),
      ...partiesToDifferingTrades(this.ledger.trades.slice(earlierTrades), theirs.trades.slice(earlierTrades)),
    ]);
    if (differing.size > 0) {
      const orders = [...differing];
      // How a modify is handled bears on every order that it moves, or leaves alone.
      const ofModify =
        command.type === "modify" ? events.flatMap(({ id, assumed = [] }) => (id === command.id ? assumed : [])) : [];
      const assumptions = [...ofModify, ...orders.flatMap((id) => this.assumptions.get(id) ?? [])];
      this.divergence = { orders, assumptions: [...new Set(assumptions)] };
    }
    return events;
  }

  /** The reference names no reading while it leaves an order alone, though another engine may then act on its own. */
  private clauseBehind({ type, id }: EngineEvent): Clause | undefined {
    if (type === "expired" && this.lateDayOrders.has(id)) return this.rulebook.clauses.get("late-day-order");
    const { displayed, reprice } = this.ledger.orders.get(id)?.entered ?? {};
    const movesAgain = type === "repriced" && displayed === false && reprice?.startsWith("multiple");
    return movesAgain ? this.rulebook.clauses.get("non-displayed-sliding") : undefined;
  }

  private assume(id: string, labels: readonly string[]): void {
    this.assumptions.set(id, [...new Set([...(this.assumptions.get(id) ?? []), ...labels])]);
  }
}

function stateIn(ledger: Ledger, id: string): string | undefined {
  const order = ledger.orders.get(id);
  return order && describeFully(order).join();
}

function partiesToDifferingTrades(ours: readonly RecordedTrade[], theirs: readonly RecordedTrade[]): string[] {
  const eitherWayRound = (trade: RecordedTrade | undefined): string | undefined =>
    trade && spellTrade(trade.id < trade.with ? trade : { ...trade, id: trade.with, with: trade.id });
  const differing = (some: readonly RecordedTrade[], others: readonly RecordedTrade[]): RecordedTrade[] =>
    some.filter((trade, index) => eitherWayRound(trade) !== eitherWayRound(others[index]));
  return [...differing(ours, theirs), ...differing(theirs, ours)].flatMap((trade) => [trade.id, trade.with]);
}
