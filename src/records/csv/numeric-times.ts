import type { Vendor } from "./vendors";

/** Writes a vendor's number as HH:MM:SS and decimals. Anything else is left as it is. */
export function clockTime(text: string, style: NonNullable<Vendor["numericTimes"]>): string {
  return style === "HHMMSS" ? fromPacked(text) : fromSeconds(text);
}

/** Three, six or nine decimals follow with no point. A program that took it for a number has dropped a leading zero. */
function fromPacked(text: string): string {
  if (!/^\d{5,6}(\d{3}){1,3}$/.test(text)) return text;
  const digits = text.length % 3 === 0 ? text : `0${text}`;
  return `${digits.slice(0, 2)}:${digits.slice(2, 4)}:${digits.slice(4, 6)}.${digits.slice(6)}`;
}

/** Since midnight, as SAS keeps a time. */
function fromSeconds(text: string): string {
  const [, whole, decimals = ""] = /^(\d{5})(\.\d+)?$/.exec(text) ?? [];
  if (!whole) return text;
  const parts = [Number(whole) / 3600, (Number(whole) / 60) % 60, Number(whole) % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":") + decimals;
}
