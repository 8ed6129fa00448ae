// What one sentence has looked at. If its assertion fails, that is what the reader is told was so instead.
import { InputError } from "../../support/input-error";
import type { OrderState } from "../ledger";
import type { EngineRecord } from "./record";
import type { Happening } from "./sequence";

export class Notebook {
  readonly seen: string[] = [];
  /** The clauses that the engine applied to what was looked at, for each order. */
  readonly applied: [id: string, labels: readonly string[]][] = [];
  /** The event that a following "that" is about. */
  subject: Happening | undefined;
  /** Set by a sentence that only says more about the one before it. */
  keepsSubject: boolean = false;

  constructor(
    readonly record: EngineRecord,
    /** Unset for a claim that is denied or said of the past, which accounts for no rejection. */
    readonly isAsserted: boolean,
  ) {}

  /** At an earlier time, the order may not have been entered yet. */
  order(id: string): OrderState {
    const entered = { type: "order", id, side: "buy", quantity: 0, price: null } as const;
    const unknown = {
      id,
      side: "buy",
      entered,
      status: "unreported",
      remaining: NaN,
      rules: [],
      placedUnder: [],
    } as const;
    return this.record.ledger.orders.get(id) ?? unknown;
  }

  note(fact: string, id?: string, labels?: readonly string[]): void {
    this.seen.push(fact);
    if (id && labels) this.applied.push([id, labels]);
  }
}

/** For a field that only some engines report. */
export function reported<T>(value: T | undefined, field: string): T {
  if (value === undefined)
    throw new InputError(`this cannot be judged, as the engine's events have no "${field}" field`);
  return value;
}
