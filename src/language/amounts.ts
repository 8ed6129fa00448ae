import { InputError } from "../support/input-error";
import { canonicalPrice, formatPrice, isDecimal, ONE_DOLLAR, PENNY, toPrice } from "../protocol/price";
import { canBeQuoted, isTick, TICK_RULE, type Security } from "../protocol/security";
import { remembered } from "../support/remembered";

/** Reads "$10.05", "10.05" or "$1,000.50" as the protocol's decimal string. */
export const readPrice: (text: string) => string = remembered((text: string): string => {
  const digits = text.replace(/^(\$|usd) ?| ?(\$|usd)$/gi, "");
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits);
  // "10,025" may be a midpoint with a decimal comma, unless a dollar sign or a point settles it.
  if (/^\d+,\d+$/.test(digits) && !(grouped && text.startsWith("$"))) {
    throw new InputError(`the comma in the price "${text}" is ambiguous. Did you mean "$${digits.replace(",", ".")}"?`);
  }
  const plain = (grouped ? digits.replaceAll(",", "") : digits).replace(/^\./, "0.");
  if (!isDecimal(plain)) throw new InputError(`"${text}" is not a price. Write it like "$10.05"`);
  return canonicalPrice(plain);
});

/** One side of a quote; null where there is none. */
export function readQuotedPrice(text: string): string | null {
  if (/^(none|no (bid|offer)|n\/a|-+|)$/i.test(text)) return null;
  return readPrice(text);
}

/** `advice` says how the tick is set. */
export function requireOnTick(price: string | null, security: Security, advice: string): void {
  if (canBeQuoted(price, security)) return;
  const ticks = `the tick is $${formatPrice(security.tick)} from $1.00 up, and $0.0001 below`;
  const mayBeFiner = toPrice(price!) > ONE_DOLLAR && security.tick === PENNY;
  throw new InputError(`"${price}" cannot be quoted: ${ticks}${mayBeFiner ? `. For another tick, ${advice}` : ""}`);
}

export function readTick(text: string): string {
  const tick = readPrice(text);
  if (isTick(tick)) return tick;
  throw new InputError(`"${text}" cannot be a tick, which is ${TICK_RULE}`);
}

/** A fee or rebate: "-$0.0020", "$-0.0020" and "($0.0020)" are all negative. */
export function readSignedAmount(text: string): string {
  const unsigned = text.replace(/^\((.*)\)$/, "$1").replace(/^(\$?)-/, "$1");
  if (unsigned === text) return readPrice(text);
  return `-${readPrice(unsigned)}`;
}

export function readShares(text: string, least: number = 1): number {
  const digits = text.replace(/ ?shares?$/i, "").replace(/\.00?$/, "");
  if (!/^(\d{1,12}|[1-9]\d{0,2}([, ]\d{3}){1,3})$/.test(digits)) {
    const meant = /^\d{1,3}\.\d{3}$/.test(digits) ? digits.replace(".", ",") : "1,000";
    throw new InputError(`"${text}" is not a whole number of shares. Write it like "${meant}"`);
  }
  const shares = Number(digits.replace(/[, ]/g, ""));
  if (shares < least) throw new InputError(`the number of shares must be at least ${least}`);
  return shares;
}

// Both are loose on purpose: a near miss should reach the reader that can say what is wrong with it.
export const SHARES = String.raw`\d(?:[\d.,]*\d)?(?: \d{3}\b)*`;
export const AMOUNT = String.raw`(?:\$ ?|usd ?)?\.?\d(?:[\w.,]*\w)?(?:\$| dollars)?`;
