// Whether a scenario asserts what an example's sentence states.
import { spellEnding, spellRemaining, spellResting, spellTradeTerms } from "../../language/spelling";
import type { Check } from "../../language/standard";
import { tradeClaimedIn } from "../../language/standard/contents";
import type { Ending, TradeTerms } from "../../language/statements";
import { readBookTable, readTradeTable } from "../../language/tables";

/** One price, size, ending or trade. That an order "is slid" or "remains" is left to the prices to show. */
export type Fact = { readonly id: string } & (
  | { readonly kind: "ranked" | "displayed" | "limit"; readonly value: string | null }
  | { readonly kind: "remaining"; readonly value: number }
  | { readonly kind: "ending"; readonly value: Ending }
  | { readonly kind: "trade"; readonly value: TradeTerms }
);

const ENDINGS: readonly (readonly [RegExp, Ending])[] = [
  [/ is filled/, "filled"],
  [/ is cancelled/, "cancelled"],
  [/ is rejected/, "rejected"],
  [/ (is routed|routes)/, "routed"],
  [/ has expired/, "expired"],
];

/** A table has as many as its rows give. */
export function factsIn(check: Check): Fact[] {
  const { expression, table = [] } = check;
  if (expression === "the trades are:")
    return readTradeTable(table).map(({ id, ...value }) => ({ id, kind: "trade", value }));
  if (expression === "the book is:")
    return readBookTable(table).flatMap(({ id, ranked, displayed, quantity }): Fact[] => [
      ...positionOf(id, ranked, displayed),
      { id, kind: "remaining", value: quantity },
    ]);
  const trade = tradeClaimedIn(check);
  if (trade) return [{ id: trade.id, kind: "trade", value: trade }];

  const [id, first, second] = check.values as [string, string, string];
  switch (expression) {
    case "Order {order} is ranked at {price} and displayed at {price}":
      return positionOf(id, first, second);
    case "Order {order} is ranked and displayed at {price}":
      return positionOf(id, first, first);
    case "Order {order} is ranked at {price} and not displayed":
      return positionOf(id, first, null);
    case "Order {order} is ranked at {price}":
    case "Order {order} rests at {price}":
      return [{ id, kind: "ranked", value: first }];
    case "Order {order} is displayed at {price}":
    case "Order {order} is not displayed":
      return [{ id, kind: "displayed", value: first ?? null }];
    case "Order {order} has a limit price of {price}":
      return [{ id, kind: "limit", value: first }];
    case "Order {order} has {count} share(s) remaining":
      return [{ id, kind: "remaining", value: Number(first) }];
    default:
      return ENDINGS.filter(([words]) => words.test(expression)).map(([, value]) => ({ id, kind: "ending", value }));
  }
}

function positionOf(id: string, ranked: string, displayed: string | null): Fact[] {
  return [
    { id, kind: "ranked", value: ranked },
    { id, kind: "displayed", value: displayed },
  ];
}

export function spellFact({ id, kind, value }: Fact): string {
  if (kind === "trade") return `Order ${id} trades${spellTradeTerms(value)}`;
  if (kind === "ending") return spellEnding(id, value);
  if (kind === "remaining") return spellRemaining(id, value);
  if (kind === "limit") return `Order ${id} has a limit price of $${value}`;
  return kind === "ranked" ? spellResting(id, value!, undefined) : spellResting(id, undefined, value);
}

export function asserts(asserted: Fact, stated: Fact): boolean {
  if (asserted.kind !== "trade" || stated.kind !== "trade")
    return asserted.id === stated.id && asserted.kind === stated.kind && asserted.value === stated.value;
  const [own, { with: other, quantity, price }] = [asserted.value, stated.value];
  const hasParties = [stated.id, other ?? stated.id].every((party) => party === asserted.id || party === own.with);
  return hasParties && own.quantity === (quantity ?? own.quantity) && own.price === (price ?? own.price);
}

/** The price that it says an order has, or trades at. */
export function pricesIn({ kind, value }: Fact): string[] {
  const price = kind === "trade" ? value.price : kind === "remaining" || kind === "ending" ? undefined : value;
  return price ? [price] : [];
}

/** Whether the two give one order different prices of the same kind. */
export function contradicts(one: Fact, other: Fact): boolean {
  const isPrice = one.kind === "ranked" || one.kind === "displayed";
  return isPrice && one.id === other.id && one.kind === other.kind && one.value !== other.value;
}
