// Finds each order's first difference between two rulebooks. It remembers an order only while it rests in either.
import { describeOutcome, eventsByOrder, partiesTo } from "../../judging/events";
import { isRestingEvent, type EngineEvent } from "../../protocol/messages";
import { clauseByLabel, tellingRules } from "../../rulebooks/citations";
import type { Rulebook } from "../../rulebooks/rulebook";

export interface Outcome {
  readonly what: string;
  /** The rules that the other rulebook did not apply or, failing that, the ones that tell most. */
  readonly rules: readonly string[];
}

export interface Difference {
  readonly time: string;
  readonly symbol: string | null;
  readonly order: string;
  readonly outcomes: readonly Outcome[];
}

interface Tracked {
  /** Its resting shares under each rulebook. */
  readonly shares: number[];
  hasDiffered: boolean;
}

export class Comparison {
  private readonly bySymbol = new Map<string | null, Map<string, Tracked>>();

  constructor(private readonly rulebooks: readonly Rulebook[]) {}

  differencesIn(time: string, symbol: string | null, events: readonly EngineEvent[][]): Difference[] {
    const orders = this.bySymbol.get(symbol) ?? new Map<string, Tracked>();
    this.bySymbol.set(symbol, orders);
    const byOrder = events.map(eventsByOrder);
    const differences: Difference[] = [];

    for (const id of new Set(byOrder.flatMap((each) => [...each.keys()]))) {
      const order = orders.get(id) ?? { shares: [0, 0], hasDiffered: false };
      const own = byOrder.map((each) => each.get(id));
      if (!order.hasDiffered && describeOutcome(own[0]) !== describeOutcome(own[1])) {
        order.hasDiffered = true;
        const rules = this.rulesBehind(id, events);
        differences.push({
          time,
          symbol,
          order: id,
          outcomes: own.map((some, at) => ({ what: describeOutcome(some), rules: rules[at]! })),
        });
      }
      own.forEach((some = [], at) => (order.shares[at] = some.reduce(sharesAfter, order.shares[at]!)));
      if (order.shares.some((shares) => shares > 0)) orders.set(id, order);
      else orders.delete(id);
    }
    return differences;
  }

  private rulesBehind(id: string, events: readonly EngineEvent[][]): string[][] {
    const applied = this.rulebooks.map((rulebook, at) => {
      const labels = events[at]!.filter((event) => partiesTo(event).includes(id)).flatMap((event) => event.rules ?? []);
      return [...new Set(labels)].map((label) => clauseByLabel(rulebook, label)!);
    });
    return this.rulebooks.map((rulebook, at) => {
      const own = applied[at]!;
      const distinct = own.filter((clause) => !applied[1 - at]!.some((other) => other.id === clause.id));
      return tellingRules(
        rulebook,
        (distinct.length > 0 ? distinct : own).map((clause) => clause.label),
      );
    });
  }
}

function sharesAfter(shares: number, event: EngineEvent): number {
  if (event.type === "traded") return Math.max(0, shares - event.quantity);
  return isRestingEvent(event) ? event.quantity : 0;
}
