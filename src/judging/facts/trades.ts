// Which trades a scenario's steps have accounted for, and which a step is about.
import type { Trade, TradeTerms } from "../../language/statements";
import type { Ledger, RecordedTrade } from "../ledger";

export type Since = "entry" | "last-check" | "last-trade";

export interface Taken {
  /** Those that the claim is about. */
  readonly trades: readonly RecordedTrade[];
  /** What a reader should see if the claim fails. */
  readonly shown: readonly RecordedTrade[];
}

export class TradeAccount {
  private accountedFor: number = 0;
  /** How many there had been when the actions since the last check began. */
  private earlier: number = 0;
  /** The claims that each trade has satisfied. It cannot satisfy one twice. */
  private readonly claimsOn = new Map<RecordedTrade, string[]>();

  constructor(private readonly ledger: Ledger) {}

  get unaccounted(): RecordedTrade[] {
    return this.ledger.trades.slice(this.accountedFor);
  }

  beginActions(): void {
    this.earlier = this.ledger.trades.length;
  }

  takeAll(): RecordedTrade[] {
    const trades = this.unaccounted;
    this.accountedFor += trades.length;
    return trades;
  }

  /** The next trades that fit or, if these orders have none to come, some that a step has just asserted. */
  take(id: string, terms: TradeTerms): Taken {
    const { unaccounted } = this;
    const isWhole = terms.with && terms.quantity && terms.price;
    const claim = JSON.stringify([isWhole ? [id, terms.with].sort() : [id, terms.with], terms.quantity, terms.price]);
    const isNew = unaccounted.some((trade) => fits(trade, id, { with: terms.with }));
    const trades = isNew ? runOf(unaccounted, id, terms) : this.assertedBefore(id, terms, claim);
    const next = unaccounted.slice(0, Math.max(1, trades.length + Number(sharesIn(trades) < (terms.quantity ?? 0))));
    if (isNew) this.accountedFor += trades.length;
    for (const trade of trades) this.claimsOn.set(trade, [...(this.claimsOn.get(trade) ?? []), claim]);
    return { trades, shown: isNew || trades.length === 0 ? next : trades };
  }

  since(since: Since, id: string, terms: TradeTerms): RecordedTrade[] {
    const { earlier, accountedFor } = this;
    const from = { entry: 0, "last-check": Math.min(earlier, accountedFor), "last-trade": accountedFor }[since];
    return this.ledger.trades.slice(from).filter((trade) => fits(trade, id, terms));
  }

  private assertedBefore(id: string, terms: TradeTerms, claim: string): RecordedTrade[] {
    const free = this.ledger.trades
      .slice(this.earlier, this.accountedFor)
      .filter((trade) => fits(trade, id, terms) && !this.claimsOn.get(trade)?.includes(claim));
    const runs = (terms.with ? free : free.slice(0, 1)).map((_, at) => runOf(free.slice(at), id, terms));
    return runs.find((run) => sharesIn(run) === terms.quantity) ?? runs[0] ?? [];
  }
}

/** Those at the start that fit. Unless the other order is named, a size is all that this one traded at that price. */
function runOf(trades: readonly RecordedTrade[], id: string, terms: TradeTerms): RecordedTrade[] {
  const most = (terms.with && terms.quantity) || Infinity;
  let shares = 0;
  const end = trades.findIndex(
    (trade) => !fits(trade, id, terms) || (shares += trade.quantity) - trade.quantity >= most,
  );
  return trades.slice(0, end < 0 ? undefined : end);
}

/** Its size is not compared. */
export function fits(trade: Trade, id: string, { with: other, price }: TradeTerms): boolean {
  const own = seenBy(id, trade);
  return own.id === id && own.with === (other ?? own.with) && own.price === (price ?? own.price);
}

/** With that order named first, if it is a party. */
export function seenBy<T extends Trade>(id: string | undefined, trade: T): T {
  return trade.with === id ? { ...trade, id: trade.with, with: trade.id } : trade;
}

export function sharesIn(trades: readonly Trade[]): number {
  return trades.reduce((sum, { quantity }) => sum + quantity, 0);
}
