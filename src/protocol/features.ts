// What an engine may have or lack. It says which in its answer to `start`.

/** An engine is sent one of these only if it names it in `offers`. */
export const FEATURES = ["modify", "reserve", "fok", "lock-only-slide"] as const;

/** An engine is taken to have each of these, unless it names it in `lacks`. */
export const BASICS = [
  "away-quote",
  "clock",
  "sliding",
  "iso",
  "non-displayed",
  "post-only",
  "peg",
  "minimum-quantity",
  "routing",
  "gtx",
  "ioc",
  "market-order",
] as const;

export type Feature = (typeof FEATURES)[number];
export type Basic = (typeof BASICS)[number];
export type Capability = Basic | Feature;

export const CAPABILITIES: readonly Capability[] = [...BASICS, ...FEATURES];

export const CAPABILITY_NAMES: Readonly<Record<Capability, string>> = {
  "away-quote": "other markets' quotes",
  clock: "sessions and timers",
  sliding: "price sliding",
  iso: "ISOs",
  "non-displayed": "Non-Displayed Orders",
  "post-only": "Post Only",
  peg: "pegged orders",
  "minimum-quantity": "minimum quantities",
  routing: "routing",
  gtx: "GTX orders",
  ioc: "IOC orders",
  "market-order": "market orders",
  modify: "modifying an order",
  reserve: "Reserve Orders",
  fok: "Fill-or-Kill",
  "lock-only-slide": "the lock-only slide",
};

export function isBasic(name: unknown): name is Basic {
  return BASICS.includes(name as Basic);
}
