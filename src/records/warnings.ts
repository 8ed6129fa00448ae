// Input that can be read but looks wrong. Each of these changes nearly every outcome, and breaks no rule of syntax.
import { plural, withCommas } from "../language/text";
import { formatTime } from "../protocol/time";
import type { Row } from "./row";
import { gistOf } from "./selection";
import type { Sightings } from "./sightings";

const NEARLY_ALL = 0.9;
/** A real quote is crossed now and then, and a made-up one may be on purpose. */
const FEW = 10;
const SYMBOLS_SHOWN = 10;
/** In dollars. The round lot is assigned from past prices, so a day's price only suggests it. */
const DEAREST_WITH_USUAL_LOT = 250;

export function warningsAbout(all: readonly Sightings[]): string[] {
  return [unquoted, spelling, early, outOfHours, scale, oneSided, crossed, rivals].flatMap((check) => check(all) ?? []);
}

/** `unstated` are the symbols that were given no round lot. */
export function warningsOnSecurities(unseen: readonly string[], unstated: readonly Sightings[]): string[] {
  const dear = unstated.filter(
    ({ orders, offScale, firstPrice = 0 }) => orders > offScale && firstPrice > DEAREST_WITH_USUAL_LOT,
  );
  return [
    unseen.length > 0 && `a tick or round lot was given for ${unseen.join(", ")}, which no row names.`,
    dear.length > 0 &&
      `prices are above $${DEAREST_WITH_USUAL_LOT}${forSymbols(dear)}, where a round lot is usually under 100 shares. It was taken to be 100: give --round-lot.`,
  ].filter((warning) => warning !== false);
}

type Check = (all: readonly Sightings[]) => string | undefined;

const unquoted: Check = (all) => {
  const found = all.filter(({ orders, quotes }) => orders > 0 && quotes === 0);
  if (found.length === 0) return undefined;
  return `there were orders but no quote${forSymbols(found)}, so no away market limited them.`;
};

const spelling: Check = (all) => {
  const quoted = new Map(all.filter(({ quotes }) => quotes > 0).map(({ symbol }) => [gistOf(symbol ?? ""), symbol]));
  const pairs = all.flatMap(({ symbol, quotes }) => {
    const other = quotes === 0 && symbol !== null && quoted.get(gistOf(symbol));
    return other ? `"${symbol}" in the orders and "${other}" in the quotes` : [];
  });
  if (pairs.length === 0) return undefined;
  return `these are taken as different securities: ${pairs.slice(0, SYMBOLS_SHOWN).join("; ")}. If they are the same, spell them alike.`;
};

const early: Check = (all) => {
  const found = all.filter(({ early, quotes }) => early > 0 && quotes > 0);
  const { firstOrder, firstQuote } = found[0] ?? {};
  if (!firstOrder || !firstQuote) return undefined;
  const advice =
    firstOrder.time === firstQuote.time
      ? "At equal times, the file named first goes first"
      : "If a file's times are not Eastern, give --timezone";
  return `${plural(sum(found, "early"), "order")} came before the first quote${forSymbols(found)}, and met no away market: ${when(firstOrder)}, and ${when(firstQuote)}. ${advice}.`;
};

const outOfHours: Check = (all) => {
  const count = sum(all, "outOfHours");
  if (count === 0) return undefined;
  return `${plural(count, "order")} came while the exchange was closed. If a file's times are not Eastern, give --timezone.`;
};

const scale: Check = (all) => {
  const found = all.filter(({ offScale, orders, early }) => offScale > (orders - early) / 2);
  if (found.length === 0) return undefined;
  return `the quotes and the orders seem to be on different scales${forSymbols(found)}: ${found[0]?.firstOffScale}. Prices must be in dollars.`;
};

const oneSided: Check = (all) => {
  const [count, total] = [sum(all, "oneSided"), sum(all, "quotes")];
  if (count < 2 || count < NEARLY_ALL * total) return undefined;
  return `nearly every quote is one-sided (${withCommas(count)} of ${withCommas(total)}). An empty cell means that there is no bid or offer, not that it is unchanged.`;
};

const crossed: Check = (all) => {
  const found = all.filter(({ crossed, quotes }) => crossed > Math.max(quotes / 4, FEW));
  if (found.length === 0) return undefined;
  return `the away quote is crossed in ${withCommas(sum(found, "crossed"))} of ${plural(sum(found, "quotes"), "row")}${forSymbols(found)}. The bid and offer may be swapped, or a venue's quote may be stale because rows are missing.`;
};

const rivals: Check = (all) => {
  const found = all.filter(({ sources }) => new Set(sources).size < sources.length);
  if (found.length === 0) return undefined;
  return `the away quote comes by turns from ${found[0]?.sources.slice(0, 2).join(" and ")}${forSymbols(found)}, each replacing the other. To take the best of several, give each an "exchange" column.`;
};

function sum(all: readonly Sightings[], count: "quotes" | "oneSided" | "crossed" | "early" | "outOfHours"): number {
  return all.reduce((total, sightings) => total + sightings[count], 0);
}

function when({ file, line, time }: Row): string {
  return `${file}:${line} is at ${formatTime(time)}`;
}

function forSymbols(found: readonly Sightings[]): string {
  if (found[0]?.symbol === null) return "";
  const shown = found.slice(0, SYMBOLS_SHOWN).map(({ symbol }) => symbol);
  return ` for ${plural(found.length, "symbol")} (${shown.join(", ")})`;
}
