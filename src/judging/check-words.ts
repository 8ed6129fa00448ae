// The words in which a check and the facts are compared.
import { spellResting } from "../language/spelling";
import type { BookRow, OrderCheck } from "../language/statements";
import { plural } from "../language/text";
import type { OrderState } from "./ledger";

export function spellDisplaying(id: string, quantity: number): string {
  return `Order ${id} displays ${plural(quantity, "share")}`;
}

export function describeFills({ id, entered, remaining }: OrderState): string {
  return `Order ${id} has traded ${entered.quantity - remaining} of its ${plural(entered.quantity, "share")}`;
}

export function spellMove({ id, which, from, isUp }: Extract<OrderCheck, { kind: "moved" }>): string {
  const how = `${isUp === undefined ? "" : isUp ? " up" : " down"}${from ? ` from $${from}` : ""}`;
  return which ? `Order ${id}'s ${which} price has moved${how}` : `Order ${id} has been slid or re-priced${how}`;
}

export function spellBook(rows: readonly BookRow[]): string {
  const lines = rows.map(
    (row) =>
      `${spellResting(row.id, row.ranked, row.displayed)}, ${row.side ? `to ${row.side} ` : ""}${plural(row.quantity, "share")}`,
  );
  return lines.sort().join("\n") || "the book is empty";
}

export function spellRouted(id: string, quantity: number | undefined, nonDisplayed: boolean): string {
  return `Order ${id} ${quantity ? `routes ${plural(quantity, "share")}` : "is routed"}${nonDisplayed ? " as a Non-Displayed Order" : ""}`;
}

export function spellLimit(id: string, price: string): string {
  return `Order ${id} has a limit price of $${price}`;
}

export function spellTimestamp(id: string, isNew: boolean): string {
  return `Order ${id} ${isNew ? "has a new" : "keeps its"} timestamp`;
}
