// What each command sets in motion.
import type { Command, FeesCommand, QuoteCommand, StartCommand } from "../../../../src/protocol/messages";
import { LAST_CLOSE, parseTime, REGULAR_CLOSE } from "../hours";
import { isOnTick, parsePrice } from "../prices";
import { findOrder, type Venue } from "../venue";

export type TradingCommand = Exclude<Command, StartCommand>;

export function handle(venue: Venue, command: TradingCommand): void {
  venue.rules.carryOut(venue, command);
  venue.rules.settle(venue);
}

export function carryOut(venue: Venue, command: TradingCommand): void {
  switch (command.type) {
    case "clock":
      return venue.rules.advanceClock(venue, parseTime(command.time));
    case "quote":
      return venue.rules.setQuote(venue, command);
    case "fees":
      return venue.rules.setFees(venue, command);
    case "order":
      return venue.rules.enter(venue, command);
    case "cancel":
      return venue.rules.cancel(venue, command.id);
    case "modify":
      return venue.rules.modify(venue, command);
    case "security":
      throw new Error("This engine does not offer the security feature");
  }
}

/** Stops at each close on the way, because what expires at the first can move what is left. */
export function advanceClock(venue: Venue, time: number): void {
  if (time < venue.now) throw new Error("The clock cannot go back");
  for (const close of [REGULAR_CLOSE, LAST_CLOSE]) {
    if (close <= venue.now || close > time) continue;
    venue.now = close;
    venue.rules.expire(venue);
    venue.rules.settle(venue);
  }
  venue.now = time;
}

export function expire(venue: Venue): void {
  const due = venue.book.filter((order) => order.expiresAt <= venue.now);
  for (const order of due) venue.rules.end(venue, order, "expired");
}

export function setQuote(venue: Venue, { bid, offer }: QuoteCommand): void {
  venue.away = { buy: quotedPrice(bid), sell: quotedPrice(offer) };
  venue.swept = { buy: null, sell: null };
}

export function setFees(venue: Venue, { remove, rebate }: FeesCommand): void {
  [venue.removeFee, venue.addRebate] = [parsePrice(remove), parsePrice(rebate)];
}

export function cancel(venue: Venue, id: string): void {
  const order = findOrder(venue, id);
  if (order !== undefined) venue.rules.end(venue, order, "cancelled");
}

function quotedPrice(text: string | null): number | null {
  if (text === null) return null;
  const price = parsePrice(text);
  if (!isOnTick(price)) throw new Error(`Off the tick: ${text}`);
  return price;
}
