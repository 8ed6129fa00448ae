// Makes a step definition's assertion of one engine's record, and puts the result into words.
import { describeState } from "./describe";
import type { Comparison } from "./difference";
import { objectionTo, spellTrades, type Assertion } from "./facts";
import { Notebook } from "./facts/notebook";
import type { EngineRecord } from "./facts/record";

export interface CheckResult extends Comparison {
  readonly holds: boolean;
  /** The clauses that the engine applied to what the step has checked so far. */
  readonly applied: readonly string[];
  /** The orders that the step is about so far. `applied` has only what they share. */
  readonly orders?: readonly string[];
}

export class Checker {
  /** By order. A step may be several sentences, and its citation covers them all. */
  private readonly applied = new Map<string, string[]>();

  /** The last sentence that a following "that" can refer to. */
  private lastAsserted: string = "";

  constructor(readonly record: EngineRecord) {}

  beginStep(): void {
    this.applied.clear();
  }

  /** Throws `InputError` if the engine's events cannot show the answer. */
  check(sentence: string, assertion: Assertion): CheckResult {
    const notebook = new Notebook(this.record, true);
    const objection = objectionTo(assertion, notebook);
    this.record.hasChecked = true;
    if (!notebook.keepsSubject) {
      this.record.sequence.noteAsserted(notebook.subject);
      this.lastAsserted = sentence;
    }
    for (const [id, labels] of notebook.applied) this.applied.set(id, [...(this.applied.get(id) ?? []), ...labels]);

    const applied = this.appliedToAll;
    if (!objection)
      return { holds: true, expected: sentence, actual: sentence, applied, orders: [...this.applied.keys()] };
    const seen = notebook.seen.at(-1);
    // A table is compared as two texts, and those are shown.
    if (seen === undefined)
      return { holds: false, expected: String(objection.expected), actual: String(objection.actual), applied };
    const expected = notebook.keepsSubject ? `${this.lastAsserted}, and ${sentence}` : sentence;
    return { holds: false, expected, actual: seen, applied };
  }

  /** What is left over at the end, when no step has accounted for it. */
  checkEnd(): CheckResult {
    const trades = this.record.trades.takeAll();
    const [rejected] = this.record.unassertedRejections;
    const expected = `no ${trades.length > 0 ? "trade" : "rejection"} that a step does not account for`;
    if (trades.length > 0)
      return {
        holds: false,
        expected,
        actual: spellTrades(trades),
        applied: [...new Set(trades.flatMap(({ rules }) => rules))],
      };
    return {
      holds: !rejected,
      expected,
      actual: rejected ? describeState(rejected) : expected,
      applied: rejected?.rules ?? [],
    };
  }

  /** A citation has to fit each order that the step is about. One that is only in a denial has all its rules. */
  private get appliedToAll(): string[] {
    const byOrder = [...this.applied].map(([id, labels]) =>
      labels.length > 0 ? labels : (this.record.ledger.orders.get(id)?.rules ?? []),
    );
    return [...new Set(byOrder[0])].filter((label) => byOrder.every((labels) => labels.includes(label)));
  }
}
