// Writes commands and outcomes as the sentences that would be read back to them.
import type { Capability } from "../protocol/features";
import type { Command, ModifyCommand, OrderCommand } from "../protocol/messages";
import { isMarketOrder } from "../protocol/terms";
import { spell } from "../rulebooks/citations";
import { spellInstructions } from "./instructions";
import type { Ending, Trade, TradeTerms } from "./statements";
import { plural, withCommas } from "./text";

export function dollars(price: string | null): string {
  return price === null ? "none" : `$${price}`.replace("$-", "-$");
}

export function spellQuote({ bid, offer }: { bid: string | null; offer: string | null }): string {
  return `${dollars(bid)} x ${dollars(offer)}`;
}

export function spellOrder(order: OrderCommand): string {
  const price = isMarketOrder(order) ? " at market" : order.price === null ? "" : ` at ${dollars(order.price)}`;
  const terms = `${order.side === "buy" ? "Buy" : "Sell"} ${withCommas(order.quantity)}${price}`;
  const instructions = spellInstructions(order);
  return instructions.length > 0 ? `${terms} - ${instructions.join(", ")}` : terms;
}

export function spellCommand(command: Command): string {
  switch (command.type) {
    case "start":
      return `the rules of ${command.rulebook}`;
    case "clock":
      return `the time reaches ${command.time}`;
    case "quote":
      return `the NBBO updates to ${spellQuote(command)}`;
    case "fees":
      return `the fee to remove is ${dollars(command.remove)} and the rebate to add is ${dollars(command.rebate)}`;
    case "security":
      return [
        command.tick && `the tick is ${dollars(command.tick)}`,
        command.roundLot && `the round lot is ${plural(command.roundLot, "share")}`,
      ]
        .filter(Boolean)
        .join(" and ");
    case "order":
      return `Order ${command.id} is entered: ${spellOrder(command)}`;
    case "cancel":
      return `the User cancels Order ${command.id}`;
    case "modify":
      return `the User modifies Order ${command.id} to ${spellModification(command)}`;
  }
}

export function spellModification({ quantity, price }: ModifyCommand): string {
  return [quantity !== undefined && plural(quantity, "share"), price && dollars(price)].filter(Boolean).join(" at ");
}

/** A price left undefined goes unmentioned. */
export function spellResting(id: string, ranked: string | undefined, displayed: string | null | undefined): string {
  return `Order ${id} is ${spellPosition(ranked, displayed)}`;
}

export function spellPosition(ranked: string | undefined, displayed: string | null | undefined): string {
  if (ranked === undefined && displayed === undefined) return "on the book";
  if (ranked === undefined) return displayed ? `displayed at $${displayed}` : "not displayed";
  if (displayed === undefined) return `ranked at $${ranked}`;
  if (displayed === ranked) return `ranked and displayed at $${ranked}`;
  return `ranked at $${ranked} and ${displayed === null ? "not displayed" : `displayed at $${displayed}`}`;
}

export function spellEnding(id: string, ending: Ending): string {
  return `Order ${id} ${ending === "expired" ? "has" : "is"} ${ending}`;
}

export function spellRemaining(id: string, quantity: number): string {
  return `Order ${id} has ${plural(quantity, "share")} remaining`;
}

export function spellTrade(trade: Trade): string {
  return `Order ${trade.id} trades${spellTradeTerms(trade)}`;
}

/** Each with a space before it. */
export function spellTradeTerms({ with: other, quantity, price }: TradeTerms): string {
  return [quantity && ` ${plural(quantity, "share")}`, other && ` with Order ${other}`, price && ` at $${price}`]
    .filter(Boolean)
    .join("");
}

export function spellRules(labels: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(labels.map(spell));
}

/** By the names that the protocol gives them. */
export function spellCapabilities(capabilities: readonly Capability[], joiner: "and" | "or" = "and"): string {
  const type = joiner === "and" ? "conjunction" : "disjunction";
  return new Intl.ListFormat("en-GB", { type }).format(capabilities.map((each) => `"${each}"`));
}

/** How a step that is no standard sentence was read, a sentence to a line. */
export function spellReading(sentences: readonly string[] = []): string[] {
  return sentences.map((sentence, at) => `${at === 0 ? "Read as:" : "     and"} ${sentence}`);
}

/** Rows as a Gherkin table, with its columns lined up. */
export function spellTable(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`);
}
