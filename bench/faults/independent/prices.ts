// A price is a whole number of millionths of a dollar, which keeps fees, midpoints and half ticks exact.
import type { SideName } from "../../../src/protocol/messages";

export const DOLLAR = 1_000_000;
export const CENT = 10_000;
export const SUB_DOLLAR_TICK = 100;

export function parsePrice(text: string): number {
  if (!/^-?\d+(\.\d{1,6}0*)?$/.test(text)) throw new Error(`Not a price: ${text}`);
  return Math.round(Number(text) * DOLLAR);
}

export function formatPrice(price: number): string {
  const fraction = String(price % DOLLAR).padStart(6, "0");
  return `${Math.floor(price / DOLLAR)}.${fraction.replace(/0{1,4}$/, "")}`;
}

export function isOnTick(price: number): boolean {
  return price > 0 && price % (price < DOLLAR ? SUB_DOLLAR_TICK : CENT) === 0;
}

export function opposite(side: SideName): SideName {
  return side === "buy" ? "sell" : "buy";
}

/** The limit of an order that takes any price. */
export function anyPrice(side: SideName): number {
  return side === "buy" ? Number.MAX_SAFE_INTEGER : 0;
}

/** Whether `price` is more aggressive than `other`: higher for a buy, lower for a sell. */
export function isBeyond(side: SideName, price: number, other: number): boolean {
  return side === "buy" ? price > other : price < other;
}

export function reaches(side: SideName, price: number, other: number): boolean {
  return !isBeyond(side, other, price);
}

/** The less aggressive of two prices. A null one does not count. */
export function capped(side: SideName, price: number, cap: number | null): number {
  return cap !== null && isBeyond(side, price, cap) ? cap : price;
}

/** The most aggressive of some prices, or null if there are none. */
export function best(side: SideName, prices: readonly (number | null)[]): number | null {
  const known = prices.filter((price): price is number => price !== null);
  if (known.length === 0) return null;
  return side === "buy" ? Math.max(...known) : Math.min(...known);
}

/** The nearest price on the tick that is less aggressive than `price`. */
export function tickBehind(side: SideName, price: number): number {
  if (side === "buy") {
    const tick = price <= DOLLAR ? SUB_DOLLAR_TICK : CENT;
    return (Math.ceil(price / tick) - 1) * tick;
  }
  const tick = price < DOLLAR ? SUB_DOLLAR_TICK : CENT;
  return (Math.floor(price / tick) + 1) * tick;
}
