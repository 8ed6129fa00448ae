import { InputError } from "../support/input-error";
import type { OrderCommand, SideName } from "../protocol/messages";
import { AMOUNT, readPrice, readShares, SHARES } from "./amounts";
import { readInstructions, refuseIfNotModelled, SIZED_INSTRUCTIONS } from "./instructions";
import { withDigits } from "./number-words";

/** Each is taken out of the text in turn. Whatever is left has to be instructions. */
const TERMS = {
  price: new RegExp(
    String.raw`(?:(?:\b(?:at|with) )?(?:\b(?:an?|the) )?\b(?:limit(?: price)?|price|lmt)(?: of| at)?:? |\b(?:priced |limited )?(?:at|to(?= \$)) |@ ?|(?<![-\w])(?=\$|\d+\.\d\d(?:\d\d)?\b))(${AMOUNT}|(?:the )?market\b|mkt\b)(?: (?:per|a) share)?|\b(market|mkt)\b(?![ -]peg)`,
    "i",
  ),
  shares: new RegExp(
    String.raw`(?<![\w$.-])(?:(?:quantity|qty|size)(?: of|:)? )?(${SHARES})(?:[ -]?(?:shares?|shs?)\b)?(?: of (?!an?\b)[a-z.]+\b)?`,
    "i",
  ),
  side: /\b(?:side:? |bid to (?=buy|purchase)|offer to (?=sell))?(buy|sell|bid|offer|purchase)(?:s|ing|er)?\b(?:[ -]side)?|^\W*([bs])\b/i,
};

const NO_LIMIT = /\b(?:no|without an?) limit(?: price)?\b/i;

/** Reads "Buy 1,000 at $10.06 - Displayed", "a hidden order to sell 200 shares at $10.04" and the like. `frame` matches words to pass over. */
export function readOrder(id: string, text: string, frame?: RegExp): OrderCommand {
  let rest = text.replace(/(?<![\w$.,])(\d+)k\b/i, (_, thousands: string) => `${thousands}000`);
  if (/\bon[ -](open|close)\b/i.test(text)) refuseIfNotModelled(text);
  if (frame) rest = rest.replace(frame, " ").replace(/ {2,}/g, " ");
  const sized = SIZED_INSTRUCTIONS.flatMap(({ pattern }) => pattern.exec(rest)?.[0] ?? []);
  for (const words of sized) rest = rest.replace(words, ",");
  const [price = "", shares, side] = Object.values(TERMS).map((pattern) => {
    const [, first, second] = pattern.exec(rest) ?? [];
    rest = rest.replace(pattern, ",");
    return first ?? second;
  });
  const lacksPrice = !price && !/peg|mid-?point/i.test(rest);
  if (lacksPrice || !shares || !side) {
    refuseIfNotModelled(text);
    const lacks = !side ? "side" : lacksPrice ? "price" : "number of shares";
    throw new InputError(
      `this is not an order: it has no ${lacks}. Write it like "Buy 100 at $10.05 - Displayed, Day"`,
    );
  }
  if (/m(arke|k)t/i.test(price) && /\blimit\b|\$\d/i.test(rest.replace(NO_LIMIT, "")))
    throw new InputError("an order cannot be both a market order and one with a limit");
  if (/\b(buy|sell)\b/i.test(rest)) throw new InputError('this order has two sides. Write it like "Buy 100 at $10.05"');
  const instructions = [price ? rest : rest.replace(NO_LIMIT, ""), ...sized].join(", ");
  return orderFrom({ id, side: side.replace(/purchase/i, "buy"), shares, price, instructions });
}

export function orderFrom(fields: Record<"id" | "side" | "shares" | "price" | "instructions", string>): OrderCommand {
  const instructions = readInstructions(fields.instructions);
  const hasNoLimit = instructions.peg && /^(|-+|none|no limit)$/i.test(fields.price);
  return {
    type: "order",
    id: fields.id,
    side: readSide(fields.side),
    quantity: readShares(fields.shares),
    price: hasNoLimit ? null : readLimit(fields.price),
    ...instructions,
  };
}

export function readLimit(text: string): string | null {
  return /^((the )?market|mkt)$/i.test(text) ? null : readPrice(text);
}

export function readSide(text: string): SideName {
  if (/^(buy|b|bid)$/i.test(text)) return "buy";
  if (/^(sell|s|offer)$/i.test(text)) return "sell";
  refuseIfNotModelled(text);
  throw new InputError(`"${text}" is not a side. Write "Buy" or "Sell"`);
}

/** Reads "Order 1" or "1". Letter case does not tell two orders apart. */
export function readOrderId(text: string): string {
  const id = /^(?:order ?#?)?(\w+)$/i.exec(withDigits(text))?.[1];
  if (!id) throw new InputError(`"${text}" does not name an order. Write it like "Order 1"`);
  return id.toUpperCase();
}
