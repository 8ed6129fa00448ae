// Whether a price is what a step calls it. The filings name a price by how it stood when the order was ranked there.
import type { PriceName } from "../../language/standard/parameters";
import { toPrice, type Price } from "../../protocol/price";
import type { Ledger, OrderState } from "../ledger";

/** Between the best of these bids and the best of these offers. */
function isMidway(price: string, bids: (string | null)[], offers: (string | null)[]): boolean {
  const amounts = (prices: (string | null)[]): Price[] => prices.flatMap((each) => (each ? toPrice(each) : []));
  return Math.max(...amounts(bids)) + Math.min(...amounts(offers)) === 2 * toPrice(price);
}

export function namesOf(price: string, order: OrderState, ledger: Ledger): PriceName[] {
  const lastTrade = ledger.trades.findLast(
    (trade) => trade.price === price && [trade.id, trade.with].includes(order.id),
  );
  const parties = lastTrade ? [lastTrade.id, lastTrade.with].flatMap((id) => ledger.orders.get(id) ?? []) : [order];
  const awayFrom = ({ side, faced }: OrderState): string[] =>
    [faced, ledger.awayFacing(side)].flatMap((each) => each ?? []);
  const locksBook = ({ side, status }: OrderState): boolean =>
    ledger.book.some(
      (other) =>
        other.side !== side &&
        (status === "resting" || !parties.includes(other)) &&
        [other.ranked, other.displayed].includes(price),
    );
  const crosses = (party: OrderState): boolean =>
    awayFrom(party).some((away) => (Number(price) - Number(away)) * (party.side === "buy" ? 1 : -1) > 0);
  const [{ bid, offer }, own] = [ledger.quote, ledger.displayedQuote];
  const names: Record<PriceName, boolean> = {
    "the locking price": parties.some((party) => awayFrom(party).includes(price) || locksBook(party)),
    "a crossing price": parties.some(crosses),
    "the NBB": price === bid,
    "the NBO": price === offer,
    "the midpoint": isMidway(price, [bid], [offer]) || isMidway(price, [bid, own.bid], [offer, own.offer]),
    "its limit": price === order.entered.price,
    "its ranked price": order.ranked === price,
    "its displayed price": order.displayed === price,
    "the ranked price of either order": parties.some(({ ranked }) => ranked === price),
    "the displayed price of either order": parties.some(({ displayed }) => displayed === price),
  };
  return (Object.keys(names) as PriceName[]).filter((name) => names[name]);
}
