// The ledger and the engine's decisions, in words.
import {
  dollars,
  spellEnding,
  spellPosition,
  spellRemaining,
  spellResting,
  spellRules,
  spellTable,
  spellTrade,
} from "../language/spelling";
import { plural, withCommas } from "../language/text";
import type { EngineEvent, RestingEvent } from "../protocol/messages";
import type { OrderState, RestingOrder } from "./ledger";

/** More rows than this would bury the point, and make long scenarios' reports grow quadratically. */
export const MAX_BOOK_ROWS = 40;

export function describeState({ id, status, ranked, displayed }: OrderState): string {
  if (status === "unreported") return `the engine did not say what became of Order ${id}`;
  return status === "resting" ? spellResting(id, ranked, displayed) : spellEnding(id, status);
}

/** The `Then` sentences that pin an order down. */
export function describeFully(order: OrderState): string[] {
  const state = describeState(order);
  return order.status === "resting" ? [state, spellRemaining(order.id, order.remaining)] : [state];
}

export function bookRows(book: readonly RestingOrder[]): string[][] {
  const rows = book
    .slice(0, MAX_BOOK_ROWS)
    .map((order) => [
      order.id,
      order.side === "buy" ? "Buy" : "Sell",
      withCommas(order.remaining),
      dollars(order.ranked),
      order.displayed === null ? "not displayed" : dollars(order.displayed),
    ]);
  if (book.length > rows.length) rows.push([`and ${book.length - rows.length} more`, "", "", "", ""]);
  return [["order", "side", "shares", "ranked", "displayed"], ...rows];
}

export function describeBook(book: readonly RestingOrder[]): string {
  return book.length === 0 ? "The book is empty." : ["The book:", ...spellTable(bookRows(book))].join("\n  ");
}

function describeSize({ quantity, displayedQuantity = quantity }: RestingEvent): string {
  return `${plural(quantity, "share")}${displayedQuantity < quantity ? `, ${withCommas(displayedQuantity)} of them displayed` : ""}`;
}

export function describeEvent(event: EngineEvent): string {
  switch (event.type) {
    case "posted":
      return `${spellResting(event.id, event.ranked, event.displayed)} (${describeSize(event)})`;
    case "repriced":
      return spellResting(event.id, event.ranked, event.displayed).replace(" is ", " is now ");
    case "modified":
      return `Order ${event.id} is modified, and ${spellPosition(event.ranked, event.displayed)} (${describeSize(event)})`;
    case "traded":
      return spellTrade(event);
    case "routed":
      return `Order ${event.id} routes ${plural(event.quantity, "share")}`;
    case "held":
      return `Order ${event.id} stays where it is`;
    case "reloaded":
      return `Order ${event.id}'s display is topped up${event.displayedQuantity ? ` to ${plural(event.displayedQuantity, "share")}` : ""}, and goes to the back of the queue`;
    default:
      return spellEnding(event.id, event.type);
  }
}

export function describeDecision(event: EngineEvent): string {
  const reason = event.reason ? `: ${event.reason}` : "";
  return `${describeEvent(event)}${reason}.${event.rules?.length ? ` Under ${spellRules(event.rules)}.` : ""}`;
}
