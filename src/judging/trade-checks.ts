// Which trades a scenario's steps have accounted for, and whether the next ones are as a step says.
import { spellTrade } from "../language/spelling";
import type { OrderCheck, Trade } from "../language/statements";
import { plural } from "../language/text";
import type { CheckResult } from "./checker";
import type { Ledger, RecordedTrade } from "./ledger";

type TradeCheck = Extract<OrderCheck, { kind: "trade" }>;
type NoTradeCheck = Extract<OrderCheck, { kind: "no-trade" }>;

export class TradeChecks {
  private accountedFor: number = 0;
  /** How many there had been when the actions since the last check began. */
  private earlier: number = 0;

  constructor(private readonly ledger: Ledger) {}

  get unaccounted(): RecordedTrade[] {
    return this.ledger.trades.slice(this.accountedFor);
  }

  beginActions(): void {
    this.earlier = this.ledger.trades.length;
  }

  /** The next `most` trades must be just these. */
  next(expected: readonly Trade[], most: number): CheckResult {
    const taken = this.unaccounted.slice(0, most);
    this.accountedFor += taken.length;
    const asNamed = taken.map((trade, index) => (trade.id === expected[index]?.with ? turned(trade) : trade));
    return resultOf(spellAll(expected), spellAll(asNamed), taken);
  }

  one(check: TradeCheck): CheckResult {
    const { id, with: other, quantity, price, isTaker } = check;
    if (other && quantity && price && isTaker === undefined)
      return this.next([{ id, with: other, quantity, price }], 1);

    // With none of its own still to come, it speaks again of trades that a step has just asserted.
    const isNew = this.unaccounted.some((trade) => fits(trade, { id, with: other }));
    const candidates = isNew
      ? this.unaccounted
      : this.ledger.trades.slice(this.earlier).filter((trade) => fits(trade, { id, with: other }));
    const run: RecordedTrade[] = [];
    for (const trade of candidates) {
      if (
        !fits(trade, { id, with: other, price }) ||
        (trade.id === id) !== (isTaker ?? trade.id === id) ||
        sharesIn(run) >= (quantity ?? Infinity)
      )
        break;
      run.push(trade);
    }
    if (isNew) this.accountedFor += run.length;
    const expected = `Order ${id} ${isTaker === undefined ? "" : `${isTaker ? "removes" : "provides"} liquidity and `}trades${spellTerms(check)}`;
    // Unless it names the other order, a number of shares is all that this one traded at that price.
    const next = candidates[run.length];
    const goesOn = next && !other && fits(next, { id, price });
    const holds = run.length > 0 && sharesIn(run) === (quantity ?? sharesIn(run)) && !goesOn;
    return resultOf(expected, holds ? expected : spellAll(candidates.slice(0, run.length + 1)), run);
  }

  every(check: Extract<OrderCheck, { kind: "every-trade" }>): CheckResult {
    const others = this.ledger.trades.filter((trade) => fits(trade, { id: check.id }) && !fits(trade, check));
    const expected = `Order ${check.id} trades only${spellTerms(check)}`;
    return resultOf(expected, others.length > 0 ? spellAll(others) : expected, []);
  }

  none(check: NoTradeCheck): CheckResult {
    const from = { entry: 0, "last-check": Math.min(this.earlier, this.accountedFor), "last-trade": this.accountedFor }[
      check.since
    ];
    const found = this.ledger.trades.slice(from).filter((trade) => fits(trade, check));
    const isDenied =
      found.length > 0 &&
      [sharesIn(found), ...found.map(({ quantity }) => quantity)].includes(check.quantity ?? sharesIn(found));
    const expected = `Order ${check.id} does not trade${spellTerms(check)}`;
    return {
      expected,
      actual: isDenied ? spellAll(found) : expected,
      applied: this.ledger.orders.get(check.id)!.rules,
    };
  }
}

function fits(trade: Trade, { id, with: other, price }: Partial<Trade>): boolean {
  const own = trade.id === id ? trade : turned(trade);
  return own.id === id && own.with === (other ?? own.with) && own.price === (price ?? own.price);
}

function turned<T extends Trade>(trade: T): T {
  return { ...trade, id: trade.with, with: trade.id };
}

function sharesIn(trades: readonly Trade[]): number {
  return trades.reduce((sum, { quantity }) => sum + quantity, 0);
}

function spellTerms({ with: other, quantity, price }: Partial<Trade>): string {
  return [quantity && ` ${plural(quantity, "share")}`, other && ` with Order ${other}`, price && ` at $${price}`]
    .filter(Boolean)
    .join("");
}

function spellAll(trades: readonly Trade[]): string {
  return trades.map(spellTrade).join("\n") || "there is no trade";
}

function resultOf(expected: string, actual: string, trades: readonly RecordedTrade[]): CheckResult {
  return { expected, actual, applied: [...new Set(trades.flatMap((trade) => trade.rules))] };
}
