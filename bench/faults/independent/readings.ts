// What a lawful venue might do otherwise. Each is off unless it is named, and any of them may be combined.

export const READINGS = [
  {
    name: "trades-through-crossed-quote",
    description: "Trades through the away quote while that quote is crossed, as Rule 611(b)(4) allows.",
  },
  {
    name: "midpoint-ignores-odd-lots",
    description: "Counts its own display toward the midpoint only from the price where it adds up to a round lot.",
  },
  {
    name: "rejects-late-day-orders",
    description: "Rejects a Day order from 16:00 on, where it would otherwise live until 20:00.",
  },
  {
    name: "cut-rechecks-minimum",
    description: "Trades when a cut in size brings a resting order's minimum quantity within reach.",
  },
  {
    name: "trades-through-off-hours",
    description:
      "Lets a displayed order take past the away quote outside regular hours, when Rule 611 is not in force.",
  },
  {
    name: "takes-market-orders-off-hours",
    description: "Accepts a market order in every session, not only in regular hours.",
  },
  {
    name: "level-outlasts-iso",
    description:
      "Keeps an ISO's price open for displayed orders after it has left, until the next away quote or 16:00.",
  },
  { name: "repriced-iso-opens-nothing", description: "Opens no level at the new price of a modified ISO." },
  {
    name: "cancels-behind-a-lock",
    description:
      "Cancels a displayed order that arrives at a price where the book is locked, as 11.13(a)(4)(C) allows.",
  },
  {
    name: "trades-when-lock-clears",
    description: "Matches two non-displayed orders once the displayed order that kept them apart has left.",
  },
  {
    name: "post-only-steps-back",
    description: "Rests a blocked displayed Post Only order that may slide one tick behind the book, uncancelled.",
  },
  {
    name: "cancels-pegs-without-midpoint",
    description: "Cancels resting pegs when the best quote becomes crossed or one-sided.",
  },
  {
    name: "reloads-under-round-lot",
    description: "Tops up a Reserve Order as soon as it shows less than a round lot, not only when it shows nothing.",
  },
  {
    name: "unsliding-keeps-priority",
    description: "Keeps a slid order's time priority when its display moves up and its ranked price stays.",
  },
] as const;

export type ReadingName = (typeof READINGS)[number]["name"];

export function readingNamed(name: string): ReadingName {
  const reading = READINGS.find((candidate) => candidate.name === name);
  if (reading === undefined) throw new Error(`No such reading: ${name}`);
  return reading.name;
}
