// Written out by hand, not run from the JSON Schema, because every order passes through here.
import { InputError } from "../support/input-error";
import { choicesFor, FIELDS, INSTRUCTIONS, takesShares, type Field } from "./instructions";
import { SIDES, type Command } from "./messages";
import { isDecimal, toPrice } from "./price";
import { canBeQuoted, isTick, TICK_RULE, USUAL_SECURITY, type Security } from "./security";
import { formatTime, toTime, type Time } from "./time";

type Fields = Readonly<Record<string, unknown>>;

/** What a command has to be consistent with. */
export interface EngineState {
  readonly now: Time;
  readonly security: Security;
  /** Whether it has had a quote or an order. */
  readonly hasBegun: boolean;
  isResting(id: string): boolean;
}

export const NEW_BOOK: EngineState = { now: 0, security: USUAL_SECURITY, hasBegun: false, isResting: () => false };

const CHECKS = new Map<string, (value: unknown) => void>(FIELDS.map((field) => [field, checkOf(field)]));

function checkOf(field: Field): (value: unknown) => void {
  const { usual } = INSTRUCTIONS[field];
  const choices = choicesFor(field);
  return (value) => {
    if (value === undefined || value === usual) return;
    if (!takesShares(field)) oneOf(field, value, choices);
    else if (value !== INSTRUCTIONS[field].least) shares(field, value);
  };
}

export function validateCommand(command: unknown, state: EngineState = NEW_BOOK): asserts command is Command {
  if (typeof command !== "object" || command === null) throw new InputError("a command must be a JSON object");
  const fields = command as Fields;
  switch (fields.type) {
    case "order":
      validateOrder(fields, state);
      break;
    case "cancel":
      text("id", fields.id);
      break;
    case "modify":
      validateModify(fields);
      break;
    case "quote":
      quotedPrice("bid", fields.bid, state.security);
      quotedPrice("offer", fields.offer, state.security);
      break;
    case "clock":
      validateClock(fields.time, state.now);
      break;
    case "fees":
      signedAmount("remove", fields.remove);
      signedAmount("rebate", fields.rebate);
      break;
    case "security":
      validateSecurity(fields, state);
      break;
    case "start":
      text("rulebook", fields.rulebook);
      break;
    default:
      refuse("type", fields.type, "start, clock, quote, fees, security, order, cancel or modify");
  }
}

function validateOrder(order: Fields, state: EngineState): void {
  text("id", order.id);
  oneOf("side", order.side, SIDES);
  shares("quantity", order.quantity);
  limitPrice(order.price);
  // Most orders have no instruction, so this is faster than looking for each one.
  for (const field in order) CHECKS.get(field)?.(order[field]);
  if (state.isResting(order.id)) throw new InputError(`order ${JSON.stringify(order.id)} is already on the book`);
}

function validateModify({ id, quantity, price }: Fields): void {
  text("id", id);
  if (quantity === undefined && price === undefined) throw new InputError('a modify needs a "quantity" or a "price"');
  // A new total of zero is well formed, and ends the order.
  if (quantity !== undefined && quantity !== 0) shares("quantity", quantity);
  if (price !== undefined && !isLimit(price)) refuse("price", price, 'a decimal string such as "10.05"');
}

function validateSecurity({ tick, roundLot }: Fields, { hasBegun }: EngineState): void {
  if (tick === undefined && roundLot === undefined) throw new InputError('a security needs a "tick" or a "roundLot"');
  if (tick !== undefined && !(typeof tick === "string" && isTick(tick)))
    refuse("tick", tick, `a string with ${TICK_RULE}`);
  if (roundLot !== undefined) shares("roundLot", roundLot);
  if (hasBegun) throw new InputError("the tick and the round lot must be set before the first quote or order");
}

function validateClock(value: unknown, now: Time): void {
  const time = typeof value === "string" ? toTime(value) : NaN;
  if (Number.isNaN(time)) refuse("time", value, 'a time such as "09:30:00.000"');
  if (time < now) throw new InputError(`time goes backward, from ${formatTime(now)} to ${formatTime(time)}`);
}

function text(field: string, value: unknown): asserts value is string {
  if (typeof value !== "string" || value === "") refuse(field, value, "a string that is not empty");
}

function shares(field: string, value: unknown): void {
  if (!Number.isSafeInteger(value) || (value as number) < 1) refuse(field, value, "a whole number above zero");
}

function oneOf(field: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  refuse(field, value, typeof choices[0] === "boolean" ? "true or false" : `one of ${choices.join(", ")}`);
}

/** A limit off the tick is well formed: rejecting it is the exchange's decision. */
function isLimit(value: unknown): boolean {
  return typeof value === "string" && (toPrice(value) > 0 || isDecimal(value));
}

function limitPrice(value: unknown): void {
  if (value === null || isLimit(value)) return;
  refuse("price", value, 'a decimal string such as "10.05", or null for a market order');
}

function quotedPrice(field: string, value: unknown, security: Security): void {
  if (value === null || (typeof value === "string" && canBeQuoted(value, security))) return;
  const advice = typeof value === "string" && isDecimal(value) ? ' (a "security" command sets the tick)' : "";
  refuse(field, value, `a decimal string on the tick such as "10.05", or null${advice}`);
}

function signedAmount(field: string, value: unknown): void {
  if (typeof value === "string" && isDecimal(value.replace(/^-/, ""))) return;
  refuse(field, value, 'a decimal string such as "0.0030"');
}

function refuse(field: string, value: unknown, wanted: string): never {
  const found = value === undefined ? "missing" : JSON.stringify(value).slice(0, 60);
  throw new InputError(`"${field}" must be ${wanted}, but is ${found}`);
}
