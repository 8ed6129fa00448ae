// Runs the reference engine beside the one under test, to learn whether a difference rests on an assumed reading.
import { createEngine } from "../engine";
import { spellTrade } from "../language/spelling";
import { isTurnedAway } from "../obligations/terms/validity";
import type { Command, Engine, EngineEvent } from "../protocol/messages";
import { clauseFor, type Clause, type Rulebook } from "../rulebooks/rulebook";
import { describeFully } from "./describe";
import type { Ledger, RecordedTrade } from "./ledger";
import { Checker } from "./checker";
import { EngineRecord } from "./facts/record";
import { partiesTo } from "./events";
import type { Exchange } from "./evidence";
import { labelOfObjection, openReadingsIn } from "./open-readings";

export class ReferenceComparison {
  readonly ledger: Ledger;
  readonly checker: Checker;
  /** The orders whose state or trades first differed. Once two books differ, anything may follow. */
  firstDiffering: readonly string[] | undefined;
  private readonly reference: Engine;
  private readonly exchanges: Exchange[] = [];
  private readonly assumptions = new Map<string, string[]>();
  /** It replays the flow, so it is called only if needed, and once. */
  private findExplanations: (() => string[]) | undefined;
  private explained: string[] | undefined;

  constructor(
    private readonly rulebook: Rulebook,
    private readonly theirs: Ledger,
  ) {
    this.checker = new Checker(new EngineRecord(rulebook.exchange, true));
    this.ledger = this.checker.record.ledger;
    this.reference = createEngine(rulebook);
  }

  /** The assumed readings that could explain the first difference. */
  get explanations(): string[] {
    return this.findExplanations ? (this.explained ??= [...new Set(this.findExplanations())]) : [];
  }

  /** Call once their ledger has recorded `theirEvents`. Returns the reference engine's events. */
  follow(command: Command, theirEvents: readonly EngineEvent[]): EngineEvent[] {
    const { theirs } = this;
    const earlierTrades = this.ledger.trades.length;
    const events = this.reference.send(command);
    this.checker.record.add(command, events);
    if (this.firstDiffering) return events;

    this.exchanges.push({ command, events });
    for (const event of events) for (const id of partiesTo(event)) this.assume(id, event.assumed ?? []);
    for (const event of theirEvents) if (this.movesOnItsOwnReading(event)) this.assume(event.id, [this.sliding.label]);
    const touched = [...events, ...theirEvents].flatMap(partiesTo);
    const differing = new Set([
      ...touched.filter((id) => stateIn(this.ledger, id) !== stateIn(theirs, id)),
      ...partiesToDifferingTrades(this.ledger.trades.slice(earlierTrades), theirs.trades.slice(earlierTrades)),
    ]);
    if (differing.size > 0) this.diverge([...differing], command, events);
    return events;
  }

  private diverge(ids: readonly string[], command: Command, events: readonly EngineEvent[]): void {
    const { rulebook } = this;
    const statuses = ids.map((id) => [id, this.theirs.orders.get(id)?.status ?? ""] as const);
    // How a modify is handled bears on every order that it moves, or leaves alone.
    const ofModify =
      command.type === "modify" ? events.flatMap(({ id, assumed = [] }) => (id === command.id ? assumed : [])) : [];
    this.firstDiffering = ids;
    this.findExplanations = () => {
      const { ofMarket, ofOrders } = openReadingsIn(rulebook, this.exchanges);
      const turnedAway = statuses.flatMap(([id, status]) => {
        const objection = ofOrders.get(id);
        return objection && isTurnedAway(objection, status) ? labelOfObjection(rulebook, objection) : [];
      });
      return [...turnedAway, ...ofModify, ...ids.flatMap((id) => this.assumptions.get(id) ?? []), ...ofMarket];
    };
  }

  private get sliding(): Clause {
    return clauseFor(this.rulebook, "non-displayed-sliding")!;
  }

  /** Where that clause is only assumed, a non-displayed Multiple order may move although the reference leaves it. */
  private movesOnItsOwnReading({ type, id }: EngineEvent): boolean {
    const { displayed, reprice = "" } = this.ledger.orders.get(id)?.entered ?? {};
    return (
      type === "repriced" && displayed === false && reprice.startsWith("multiple") && this.sliding.basis === "assumed"
    );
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
