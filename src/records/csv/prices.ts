// Prices as programs and spreadsheets write them.
import { Decimal } from "decimal.js";
import { readPrice } from "../../language/amounts";
import { tidy } from "../../language/text";
import { formatPrice, ONE_DOLLAR, PENNY, tickAt, type Price } from "../../protocol/price";
import { InputError } from "../../support/input-error";

export const TICK_ADVICE = "give --tick";

const NO_PRICE = /^(none|no (bid|offer)|n\/?a|<na>|nan|null|\\n|-+|\.|\$?0*[.,]?0*)$/i;
/** Databento's is the largest 64-bit integer, scaled or not. */
const UNDEFINED_PRICE = /^9\.?223372036\.?85/;

/** How far a price may move by being kept as a 32-bit float, as a share of it. */
const SINGLE_PRECISION = 2 ** -23;

/** The finest that Regulation NMS provides for from $1.00 up. */
const FINEST_TICK: Price = PENNY / 2;

/** With a decimal point, and without what a binary fraction adds, as in 20.049999999999997. */
export function plainPrice(written: string, delimiter: string): string {
  const text = withPoint(tidy(written), delimiter);
  return /^\d*\.\d{11,}$|^\d(\.\d+)?e[+-]?\d\d?$/i.test(text) ? new Decimal(text).toDecimalPlaces(8).toFixed() : text;
}

/** One side of a quote; null where there is none. It may be off the tick. */
export function readSideOfQuote(written: string, delimiter: string, isInBillionths: boolean): string | null {
  if (NO_PRICE.test(tidy(written)) || UNDEFINED_PRICE.test(written)) return null;
  const isScaled = isInBillionths && /^\d+$/.test(written);
  const price = readPrice(isScaled ? new Decimal(written).div(1e9).toFixed() : plainPrice(written, delimiter));
  const nearest = toTick(price, FINEST_TICK, Decimal.ROUND_HALF_UP);
  const isNoise =
    /\.\d{5}/.test(price) && Math.abs(Number(nearest) - Number(price)) <= Number(price) * SINGLE_PRECISION;
  return isNoise ? nearest : price;
}

export function toTick(price: string, tick: Price, rounding: Decimal.Rounding): string {
  const units = new Decimal(price).times(ONE_DOLLAR);
  return formatPrice(units.toNearest(tickAt(units.toNumber(), tick), rounding).toNumber());
}

/** Semicolons mark a file from where the comma is the decimal sign. Elsewhere "1,200" is left to be refused. */
function withPoint(price: string, delimiter: string): string {
  if (delimiter === ";" && /^[1-9]\d{0,2}\.\d{3}$/.test(price)) {
    throw new InputError(
      `the point in the price "${price}" is ambiguous in a file with semicolons. Write two decimals or four`,
    );
  }
  if (!/^\$? ?(\d+|\d{1,3}([. ]\d{3})+),\d+ ?\$?$/.test(price)) return price;
  return delimiter !== ";" && /^\$? ?[1-9]\d{0,2},\d{3}$/.test(price)
    ? price
    : price.replace(/[. ]/g, "").replace(",", ".");
}
