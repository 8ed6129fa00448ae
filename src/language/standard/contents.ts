// What a check speaks of.
import type { TradeTerms } from "../statements";
import { readBookTable, readTradeTable } from "../tables";
import { parametersOf, valuesOf, type Check } from ".";

function valuesNamed<Value>({ expression, values }: Check, name: RegExp): Value[] {
  return values.filter((_, at) => name.test(parametersOf(expression)[at]!)) as Value[];
}

/** Itself, and the claims that it denies or says of the past. */
export function withInnerClaims(check: Check): Check[] {
  return [
    check,
    ...valuesNamed<Check[]>(check, /^claims$/)
      .flat()
      .flatMap(withInnerClaims),
  ];
}

/** Its subject comes first. */
export function ordersIn(check: Check): string[] {
  const { expression, table = [] } = check;
  if (expression === "the trades are:") return readTradeTable(table).flatMap((trade) => [trade.id, trade.with]);
  if (expression === "the book is:") return readBookTable(table).map((row) => row.id);
  return withInnerClaims(check).flatMap((each) => [
    ...valuesNamed<string>(each, /^order$/),
    ...valuesNamed<TradeTerms>(each, /tradeTerms$/i).flatMap((terms) => terms.with ?? []),
  ]);
}

export function tradeClaimedIn(check: Check): (TradeTerms & { readonly id: string }) | undefined {
  const whole = valuesOf(check, "Order {order} trades {shares} share(s) with Order {order} at {price}");
  if (whole) return { id: whole[0], quantity: whole[1], with: whole[2], price: whole[3] };
  const part = valuesOf(check, "Order {order} trades{someTradeTerms}");
  return part && { id: part[0], ...part[1] };
}

/** "The locking price" and a trade-through mean nothing without one. */
export function needsAwayQuote(check: Check): boolean {
  return withInnerClaims(check).some(
    ({ expression, values }) =>
      /through/.test(expression) ||
      values.some((each) => typeof each === "string" && / (locking|crossing|NB[BO]|midpoint)/.test(each)),
  );
}
