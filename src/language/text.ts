// Undoes what word processors and PDFs do to plain text.
import { distance } from "fastest-levenshtein";

export function splitLines(text: string): string[] {
  return text.split(/\r*\n|[\r\v\u0085\u2028\u2029]/);
}

/** Makes every kind of space a plain one, and drops what cannot be seen. Safe for titles, which keep their wording. */
export function plainSpaces(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  // A zero-width joiner before an emoji is part of the picture.
  return text.replace(/[\p{Zs}\t\f\r\n]/gu, " ").replace(/(?!\u200d(?=\p{Extended_Pictographic}))[\p{Cf}\p{Cc}]/gu, "");
}

/** The form in which sentences and values are read. */
export function tidy(text: string): string {
  if (!/[^ -[\]-~]| {2}/.test(text)) return text.trim();
  return plainSpaces(text)
    .replace(/[¹²³⁰⁴-⁹]+/g, "") // Footnote marks, which would otherwise turn into digits.
    .normalize("NFKC")
    .replace(/[\p{Pd}\u2212]/gu, "-")
    .replace(/[‘’‚′]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/×/g, "x")
    .replace(/\\\$/g, "$")
    .replace(/ {2,}/g, " ")
    .trim();
}

export function nearest(text: string, candidates: Iterable<string>): string {
  const apart = (candidate: string): number => distance(text.toLowerCase(), candidate.toLowerCase());
  return [...candidates].reduce((best, candidate) => (apart(candidate) < apart(best) ? candidate : best));
}

export function isNear(text: string, word: string, edits: number): boolean {
  return distance(text.toLowerCase(), word.toLowerCase()) <= edits;
}

/** Not `toLocaleString`, whose first call costs more than a small run spends on its scenarios. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}
