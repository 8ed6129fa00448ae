import { MAX_BOOK_ROWS } from "../judging/describe";
import { withCommas } from "../language/text";
import type { RestingOrder } from "../judging/ledger";
import type { QuoteCommand, SideName } from "../protocol/messages";

export type Rung = readonly [bids: string, price: string, offers: string];

type Quote = Omit<QuoteCommand, "type">;

/** The book as a price ladder: bids to the left of each price, offers to the right. */
export function ladderOf(book: readonly RestingOrder[], quote: Quote | undefined): Rung[] {
  const all = [quote?.bid, quote?.offer, ...book.flatMap((order) => [order.ranked, order.displayed])];
  const prices = [...new Set(all.flatMap((price) => price ?? []))].sort((one, other) => Number(other) - Number(one));
  const at = (side: SideName, price: string): string => {
    const own = book.filter((order) => order.side === side && (order.ranked === price || order.displayed === price));
    const away =
      quote?.[side === "buy" ? "bid" : "offer"] === price ? [`(away ${side === "buy" ? "bid" : "offer"})`] : [];
    const shown = own.slice(0, MAX_BOOK_ROWS).map((order) => entryFor(order, price));
    return [...shown, ...(own.length > shown.length ? [`${own.length - shown.length} more`] : []), ...away].join(", ");
  };
  return prices.map((price) => [at("buy", price), `$${price}`, at("sell", price)]);
}

export function drawLadder(book: readonly RestingOrder[], quote: Quote | undefined): string[] {
  const rows: Rung[] = [["Bids", "Price", "Offers"], ...ladderOf(book, quote)];
  const width = (column: 0 | 1): number => Math.max(...rows.map((row) => row[column].length));
  return rows.map(([bids, price, offers]) =>
    `${bids.padStart(width(0))} | ${price.padEnd(width(1))} | ${offers}`.trimEnd(),
  );
}

function entryFor(order: RestingOrder, price: string): string {
  const { id, remaining, ranked, displayed, displayedQuantity = remaining } = order;
  if (displayed === null) return `Order ${id}: ${withCommas(remaining)} hidden`;
  if (price !== ranked) return `Order ${id}: ${withCommas(displayedQuantity)} shown`;
  if (price !== displayed) return `Order ${id}: ${withCommas(remaining)} ranked`;
  const reserve = remaining - displayedQuantity;
  return `Order ${id}: ${withCommas(displayedQuantity)}${reserve > 0 ? ` + ${withCommas(reserve)} in reserve` : ""}`;
}
