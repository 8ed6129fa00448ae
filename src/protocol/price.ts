import { Decimal } from "decimal.js";
import { remembered } from "../support/remembered";

/** A whole number of $0.00001, which holds every midpoint and half tick exactly. */
export type Price = number;

export const ONE_DOLLAR: Price = 100_000;
export const PENNY: Price = 1_000;
export const SUB_DOLLAR_TICK: Price = 10;

/** Nine digits of dollars keep the sum of two prices a safe integer. */
const DECIMAL = /^\d{1,9}(\.\d{1,10})?$/;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** NaN unless the text is a decimal that a Price can hold. */
export const toPrice: (text: string) => Price = remembered((text: string): Price => {
  if (!isDecimal(text)) return NaN;
  const units = new Decimal(text).times(ONE_DOLLAR);
  return units.isInteger() ? units.toNumber() : NaN;
});

/** For a price that is being judged, and so may be finer than any Price: that one keeps its fraction. */
export function toNearestPrice(text: string): Price {
  return toPrice(text) || Number(text) * ONE_DOLLAR;
}

export const formatPrice: (price: Price) => string = remembered((price: Price): string =>
  canonicalPrice(new Decimal(price).div(ONE_DOLLAR)),
);

/** One spelling for each amount, so that "10.5" and "10.500" compare equal as text. */
export function canonicalPrice(amount: Decimal.Value): string {
  const decimal = new Decimal(amount);
  return decimal.toFixed(Math.max(2, decimal.decimalPlaces()));
}

/** The least Price that is no smaller than the sum of two signed amounts. */
export function sumRoundedUp(first: string, second: string): Price {
  return Decimal.sum(first, second).times(ONE_DOLLAR).ceil().toNumber();
}

/** The minimum price variation of a bid or offer at this price. `tick` is the security's. */
export function tickAt(price: Price, tick: Price): Price {
  return price >= ONE_DOLLAR ? tick : SUB_DOLLAR_TICK;
}

export function isOnTick(price: Price, tick: Price): boolean {
  return price > 0 && price % tickAt(price, tick) === 0;
}

export function tickAbove(price: Price, tick: Price): Price {
  return price + tickAt(price, tick);
}

export function tickBelow(price: Price, tick: Price): Price {
  return price - tickAt(price - 1, tick);
}
