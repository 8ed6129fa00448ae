// Prices are held as whole numbers of $0.0001, so that comparing them is exact.

export const CENT = 100;
export const DOLLAR = 10_000;

/** Null if the price is finer than $0.0001. */
export function parsePrice(text: string): number | null {
  const [dollars = "", decimals = ""] = text.split(".");
  if (/[1-9]/.test(decimals.slice(4))) return null;
  return Number(dollars) * DOLLAR + Number(decimals.slice(0, 4).padEnd(4, "0"));
}

export function isOnTick(price: number): boolean {
  return price > 0 && (price < DOLLAR || price % CENT === 0);
}

export function formatPrice(price: number): string {
  const decimals = String(price % DOLLAR).padStart(4, "0");
  return `${String(Math.floor(price / DOLLAR))}.${decimals.replace(/0{1,2}$/, "")}`;
}
